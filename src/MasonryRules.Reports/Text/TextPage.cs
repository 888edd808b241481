using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Text;

/// <summary>Lays text out in 80 columns. Nothing is cropped, and every character of a user's text is made harmless here.</summary>
internal sealed class TextPage
{
    private const int Width = 80;

    /// <summary>Very deep nesting stops moving right, rather than squeeze the text to less than this.</summary>
    private const int Narrowest = 24;

    private readonly StringBuilder text = new();
    private string margin = "";
    private bool wantsGap;

    public int Room => Width - margin.Length;

    public bool Fits(string line) => line.Length <= Room;

    /// <summary>One blank line before whatever comes next, however often it is asked for.</summary>
    public void Gap() => wantsGap = text.Length > 0;

    public void Indented(Action write, string by = "  ")
    {
        EndGap();
        var outer = margin;
        margin += Room - by.Length >= Narrowest ? by : "";
        Recursion.Guard(() =>
        {
            write();
            return true;
        });
        (margin, wantsGap) = (outer, false);
    }

    /// <summary>Words, with further lines set in under the first.</summary>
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

        var lines = LineBreaks.Prose(words, Room - clause.Length - 2).DefaultIfEmpty("").ToList();
        lines[0] = lines[0].PadRight(Room - clause.Length) + clause;
        lines.ForEach(Line);
    }

    /// <summary>A formula in a column of some width, and words beside it, or under it when it is too long.</summary>
    public void Beside(string left, int width, string words)
    {
        if (left.Length + 2 > width || words.Length == 0)
        {
            Formula(left);
            left = "";
        }

        Prose(words, left.PadRight(width));
    }

    /// <summary>A line that is not wrapped.</summary>
    public void Line(string line)
    {
        EndGap();
        text.Append((margin + PlainText.Of(line).Replace(Printer.Glue, ' ')).TrimEnd()).Append('\n');
    }

    public override string ToString() => text.ToString();

    private void EndGap()
    {
        text.Append(wantsGap ? margin.TrimEnd() + "\n" : "");
        wantsGap = false;
    }

    private bool Hangs(string lead) => Room - lead.Length >= Narrowest;

    public int RoomAfter(string lead) => Room - (Hangs(lead) ? lead.Length : Math.Min(lead.Length, 4));

    private void Lay(string lead, IEnumerable<string> lines)
    {
        if (!Hangs(lead) && lead.Length > 4)
        {
            Prose(lead.Trim());
            lead = "    ";
        }

        foreach (var line in lines)
        {
            Line(lead + line);
            lead = new(' ', lead.Length);
        }
    }
}
