using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Text;

/// <summary>
/// Lays text out in 80 columns. Nothing is cropped, and every character of a user's text is made harmless here.
/// </summary>
internal sealed class TextPage
{
    /// <summary>One level of indentation.</summary>
    public const string Indent = "  ";

    /// <summary>The least space between two columns.</summary>
    public const int Gutter = 2;

    private const int Width = 80;

    /// <summary>Very deep nesting stops moving right, rather than squeeze the text to less than this.</summary>
    private const int Narrowest = 24;

    /// <summary>The indentation of a text whose lead is too long to stand beside it.</summary>
    private const int UnderLongLead = 4;

    private readonly StringBuilder text = new();
    private string margin = "";
    private bool wantsGap;

    /// <summary>Where the page, or the body of its latest section, starts in the text. No gap comes there.</summary>
    private int top;

    /// <summary>The characters that a line can hold after the margin.</summary>
    public int Room => Width - margin.Length;

    public bool Fits(string line) => line.Length <= Room;

    /// <summary>One blank line before whatever comes next, however often it is asked for.</summary>
    public void Gap() => wantsGap = text.Length > top;

    /// <summary>A title after a gap, and a body indented directly under it.</summary>
    public void Section(string title, Action writeBody)
    {
        Gap();
        Line(title);
        top = text.Length;
        Indented(writeBody);
    }

    public void Indented(Action write, string by = Indent)
    {
        EndGap();
        var outer = margin;
        if (Room - by.Length >= Narrowest)
        {
            margin += by;
        }

        Recursion.Guard(() =>
        {
            write();
            return true;
        });
        margin = outer;
        wantsGap = false;
    }

    /// <summary>Words, with further lines indented past the lead.</summary>
    public void Prose(string words, string lead = "") => Lay(lead, LineBreaks.Prose(words, RoomAfter(lead)));

    public void Formula(string formula, string lead = "") => Lay(lead, LineBreaks.Formula(formula, RoomAfter(lead)));

    /// <summary>Words on the left, and a clause at the right edge.</summary>
    public void Heading(string words, string? clause)
    {
        if (string.IsNullOrWhiteSpace(clause) || clause.Length > Room / 2)
        {
            Prose(string.IsNullOrWhiteSpace(clause) ? words : $"{words} [{clause}]".TrimStart());
            return;
        }

        var lines = LineBreaks.Prose(words, Room - clause.Length - Gutter).DefaultIfEmpty("").ToList();
        lines[0] = lines[0].PadRight(Room - clause.Length) + clause;
        lines.ForEach(Line);
    }

    /// <summary>The same, with a ruled line between the two where there is room for one.</summary>
    public void RuledHeading(string words, string? clause)
    {
        var rule = Room - words.Length - (clause is null ? 1 : clause.Length + Gutter + 1);
        Heading(rule > 0 ? $"{words} {new string('─', rule)}" : words, clause);
    }

    /// <summary>A paragraph whose further lines are indented a little.</summary>
    public void Hanging(string words)
    {
        var lines = LineBreaks.Prose(words, Room - Indent.Length).ToList();
        for (var at = 0; at < lines.Count; at++)
        {
            Line(at == 0 ? lines[at] : Indent + lines[at]);
        }
    }

    /// <summary>A formula in a column of some width, and words beside it, or under it when it is too long.</summary>
    public void Beside(string left, int width, string words)
    {
        if (left.Length + Gutter > width || words.Length == 0)
        {
            Formula(left);
            left = "";
        }

        Prose(words, left.PadRight(width));
    }

    /// <summary>
    /// A line that has its breaks already. Its no-break spaces become ordinary ones, and none is left at its end.
    /// </summary>
    public void Line(string line)
    {
        EndGap();
        text.Append((margin + PlainText.Of(line).Replace(Printer.Glue, ' ')).TrimEnd()).Append('\n');
    }

    /// <summary>A line with all its spaces as they are.</summary>
    public void Verbatim(string line)
    {
        EndGap();
        text.Append(margin).Append(PlainText.Of(line)).Append('\n');
    }

    public override string ToString() => text.ToString();

    private void EndGap()
    {
        if (wantsGap)
        {
            text.Append(margin.TrimEnd()).Append('\n');
            wantsGap = false;
        }
    }

    private bool IsTooLong(string lead) => lead.Length > UnderLongLead && Room - lead.Length < Narrowest;

    private int RoomAfter(string lead) => Room - (IsTooLong(lead) ? UnderLongLead : lead.Length);

    private void Lay(string lead, IEnumerable<string> lines)
    {
        if (IsTooLong(lead))
        {
            Prose(lead.Trim());
            lead = new(' ', UnderLongLead);
        }

        foreach (var line in lines)
        {
            Line(lead + line);
            lead = new(' ', lead.Length);
        }
    }
}
