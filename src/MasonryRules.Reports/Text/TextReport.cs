using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Text;

/// <summary>A trace as a hand calculation. The verdict comes last, where a terminal leaves it in view.</summary>
internal static class TextReport
{
    private const int WidestName = 30;
    private const int InputWidth = 33;

    public static string Write(Trace trace, ReportStyle style, params IEnumerable<string> notices) =>
        Write(new(trace, style) { Notices = [.. notices] });

    /// <summary>A report that goes on after the verdict leaves the warnings out, to give them at its own end.</summary>
    public static string Write(Calculation calculation, bool withWarnings = true)
    {
        var (page, trace, words) = (new TextPage(), calculation.Trace, calculation.Words);
        var inputs = new InputLines(calculation).All();
        Head(
            page,
            trace.Title,
            trace.Derivation.Provision,
            Provenance.Lines(trace.Edition, trace.Caveats, calculation.AllNotices, words),
            words
        );
        Section(page, words.Inputs, inputs.Count > 0, () => inputs.ForEach(input => Input(page, input, input.Depth, words)));
        new PlainTextWriter(page, words.Language).Write([
            new Heading(2, words.Derivation),
            .. new StepBlocks(calculation, null).Steps(),
        ]);
        Section(page, words.Checks, calculation.Checks.Count > 0, () => Checks(page, calculation));
        Conclusion(page, calculation, withWarnings);
        return page.ToString();
    }

    public static void Head(TextPage page, string? title, Provision provision, IEnumerable<Line> provenance, Words words)
    {
        page.Prose(title ?? "");
        page.Prose(provision.FullName);
        page.Prose(words.Of(provision.Syntax.Description));
        page.Gap();
        new PlainTextWriter(page, words.Language).Write(provenance);
    }

    public static void Section(TextPage page, string heading, bool hasContent, Action write)
    {
        if (hasContent)
        {
            page.Gap();
            page.Line(heading.ToUpperInvariant());
            page.Indented(write);
        }
    }

    private static void Checks(TextPage page, Calculation calculation)
    {
        var rows = calculation.Checks.Select(check => Row(check, calculation)).ToList();
        var nameWidth = Math.Min(WidestName, rows.Max(row => row.Name.Length)) + 2;
        var outcomeWidth = rows.Max(row => row.Sides.Length > 0 ? row.Outcome.Length : 0) + 2;
        var ratioWidth = rows.Max(row => row.Ratio.Length) is > 0 and var widest ? widest + 2 : 0;
        foreach (var (name, outcome, ratio, sides) in rows)
        {
            var fits = name.Length < nameWidth;
            if (!fits)
            {
                page.Prose(name);
            }

            var lead = (fits ? name : "").PadRight(nameWidth);
            if (sides.Length == 0)
            {
                page.Prose(outcome, lead);
            }
            else
            {
                page.Formula(sides, lead + outcome.PadRight(outcomeWidth) + ratio.PadRight(ratioWidth));
            }
        }

        page.Prose(calculation.Legend);
    }

    private static CheckRow Row(TraceCheck check, Calculation calculation) =>
        new(
            check.Name + Calculation.Mark(check),
            calculation.Brief(check),
            calculation.Style.Utilisation(check) ?? "",
            calculation.Sides(check) is { } sides ? Printer.Page(sides, calculation.Style.Language) : ""
        );

    private static void Input(TextPage page, InputLine input, int levels, Words words)
    {
        if (levels > 0)
        {
            page.Indented(() => Input(page, input, levels - 1, words));
            return;
        }

        page.Beside(
            input.Name
                + (input.Value.IsEmpty ? "" : " = " + PlainTextWriter.Of(input.Value, words.Language))
                + (input.IsAssumed ? $" ({words.Assumed})" : "")
                + (input.Typed.Length == 0 ? "" : $" ({words.TypedAs(input.Typed)})"),
            Math.Max(0, InputWidth - (2 * input.Depth)),
            input.Description
        );
    }

    private static void Conclusion(TextPage page, Calculation calculation, bool withWarnings)
    {
        var (trace, words) = (calculation.Trace, calculation.Words);
        page.Gap();
        page.Prose(trace.Obstacles.Count > 0 ? words.OutOfScopeBecause : "");
        foreach (var obstacle in trace.Obstacles)
        {
            page.Prose(words.Of(obstacle), "  - ");
        }

        new PlainTextWriter(page, words.Language).Write(VerdictNotes.Additions(trace, words));
        new PlainTextWriter(page, words.Language).Write(VerdictNotes.Warnings(withWarnings ? trace.Warnings : [], words));
        page.Prose(PlainTextWriter.Of(calculation.Governing ?? RichText.Empty, words.Language), words.Governing + ": ");
        page.Line(words.Verdict(trace.Verdict));
    }

    private sealed record CheckRow(string Name, string Outcome, string Ratio, string Sides);
}
