using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;

namespace MasonryRules.Reports.Contents;

/// <summary>A trace as a hand calculation. The verdict comes last, where a terminal leaves it in view.</summary>
internal static class TextReport
{
    private const int InputWidth = 33;

    public static Document Of(Calculation calculation) =>
        new(
            Provenance.TitleOf(calculation.Trace.Titles, calculation.Trace.Derivation.Provision, calculation.Words),
            calculation.Words,
            Blocks(calculation, withWarnings: true)
        );

    /// <summary>A report that goes on after the verdict leaves the warnings out, to give them at its own end.</summary>
    public static List<Block> Blocks(Calculation calculation, bool withWarnings)
    {
        var trace = calculation.Trace;
        var words = calculation.Words;
        var notes = withWarnings ? VerdictNotes.Of(trace, words) : VerdictNotes.Additions(trace, words);
        var provenance = Provenance.Lines(trace.Edition, trace.Caveats, calculation.AllNotices, words);
        return
        [
            .. Head(trace.Titles, trace.Derivation.Provision, provenance, words),
            Inputs(calculation),
            new Heading(2, words.Derivation),
            .. new StepBlocks(calculation, null).Steps(),
            Checks(calculation),
            ConfirmBlocks.Of(trace, words),
            Findings.Of(calculation).Conclusion(calculation, notes),
        ];
    }

    /// <summary>The case's title if it has one, the provision and what it does, and where the rules come from.</summary>
    public static List<Block> Head(Phrase? titles, Provision provision, IReadOnlyList<Line> provenance, Words words)
    {
        var title = titles?.In(words.Language);
        var name = new Code(provision.FullName);
        List<Block> names = string.IsNullOrEmpty(title) ? [new Heading(1, name)] : [new Heading(1, title), new Line(name)];
        return [.. names, new Line(words.Of(provision.Syntax.Description)), new Passage(provenance)];
    }

    private static Section Inputs(Calculation calculation)
    {
        var words = calculation.Words;
        var entries = new InputLines(calculation).All().ConvertAll(input => Entry(input, words));
        var glossary = new Glossary(words.Input, words.Meaning, entries) { TermWidth = InputWidth };
        return new(words.Inputs, entries.Count == 0 ? [] : [glossary]);
    }

    private static GlossaryEntry Entry(InputLine input, Words words)
    {
        var stated = RichText.Join(" = ", [(RichText)new Code(input.Name), input.Value]);
        return new(RichText.Join(" ", [stated, input.Remarks(words)]), input.Description, input.Depth);
    }

    private static Section Checks(Calculation calculation)
    {
        var summary = CheckSummary.Of(calculation);
        return new(calculation.Words.Checks, summary.Checks.Count == 0 ? [] : [summary, .. CheckSummary.Legend(calculation)]);
    }


}
