using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Reports.Contents;

/// <summary>A calculation as a report to sign: the verdict and the checks first, then all that they rest on.</summary>
internal static class TraceDocument
{
    /// <param name="calculation">The trace, and how to show it.</param>
    /// <param name="opening">What stands before the verdict, such as the answer to a solve.</param>
    public static Document Of(Calculation calculation, params IEnumerable<Block> opening)
    {
        var trace = calculation.Trace;
        var words = calculation.Words;
        var anchors = new Anchors(calculation);
        return new(
            Provenance.TitleOf(trace.Titles, trace.Derivation.Provision, words),
            words,
            [
                .. Provenance.Title(trace.Titles, trace.Derivation.Provision, words),
                .. opening,
                Verdict(calculation),
                CheckSummary.Of(calculation).Table,
                .. CheckSummary.Legend(calculation),
                .. SketchBlocks.Of(trace.Derivation, calculation.Style),
                new Heading(2, words.SourcesAndCaveats),
                Provenance.Listed(Provenance.Lines(trace.Edition, trace.Caveats, calculation.AllNotices, words)),
                .. Inputs(calculation, anchored: true),
                .. new DependencyGraph(calculation, anchors).Draw(),
                new Heading(2, words.Derivation),
                .. new StepBlocks(calculation, anchors).Steps(),
                .. Provenance.Files(trace.Edition, words),
                new Line(words.Disclaimer),
                ConfirmBlocks.Of(trace, words),
                new Signatures(words.Signers, words.SignHere),
            ],
            Provenance.Footer(trace.Edition)
        );
    }

    /// <summary>
    /// For a screen that has the inputs beside it: the steps come as soon as the verdict and its caveats allow.
    /// </summary>
    public static Document Live(Calculation calculation)
    {
        var trace = calculation.Trace;
        var words = calculation.Words;
        var provenance = Provenance.Lines(trace.Edition, trace.Caveats, calculation.AllNotices, words);
        bool IsSource(Line line) => line.Lead.StartsWith(words.Source, StringComparison.Ordinal);
        return new(
            trace.Provision,
            words,
            [
                Verdict(calculation),
                .. SketchBlocks.Of(trace.Derivation, calculation.Style),
                CheckSummary.Of(calculation).Table,
                .. CheckSummary.Legend(calculation),
                Provenance.Listed(provenance.Where(line => !IsSource(line))),
                new Heading(2, words.Derivation),
                .. new StepBlocks(calculation, new(calculation)).Steps(),
                .. Inputs(calculation, anchored: true),
                .. Provenance.Files(trace.Edition, words),
                Provenance.Listed(provenance.Where(IsSource)),
                new Line(words.Disclaimer),
                ConfirmBlocks.Of(trace, words),
            ]
        );
    }

    public static List<Block> Inputs(Calculation calculation, bool anchored = false) =>
        new InputLines(calculation).All() is [_, ..] inputs
            ? [new Heading(2, calculation.Words.Inputs), Inputs(inputs, calculation.Words, anchored)]
            : [];

    private static Banner Verdict(Calculation calculation) =>
        Findings.Of(calculation).Banner(calculation, VerdictNotes.Of(calculation.Trace, calculation.Words));

    private static Grid Inputs(List<InputLine> inputs, Words words, bool anchored) =>
        new(
            [new(words.Input, 19), new(words.Value, 27), new(words.Meaning, 54)],
            [
                .. inputs.Select(input => new Row(
                    [Maths.Symbol(input.Name), RichText.Join(" ", [input.Value, input.Remarks(words)]), input.Description],
                    anchored && input.Depth == 0 ? Anchors.Input(input.Name) : null,
                    input.Depth
                )),
            ]
        );
}
