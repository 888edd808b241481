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
        var (trace, words, anchors) = (calculation.Trace, calculation.Words, new Anchors(calculation));
        return new(
            Provenance.TitleOf(trace.Title, trace.Derivation.Provision),
            words,
            [
                .. Provenance.Title(trace.Title, trace.Derivation.Provision, words),
                .. opening,
                Verdict(calculation),
                Checks(calculation),
                .. Legend(calculation),
                new Heading(2, words.SourcesAndCaveats),
                Provenance.Listed(Provenance.Lines(trace.Edition, trace.Caveats, calculation.AllNotices, words)),
                .. Inputs(calculation, anchored: true),
                .. new DependencyGraph(calculation, anchors).Draw(),
                new Heading(2, words.Derivation),
                .. new StepBlocks(calculation, anchors).Steps(),
                .. Provenance.Files(trace.Edition, words),
                new Line(words.Disclaimer),
                new Signatures(words.Signers, words.SignHere),
            ],
            Provenance.Footer(trace.Edition)
        );
    }

    /// <summary>For a screen that has the inputs beside it: the steps come as soon as the verdict and its caveats allow.</summary>
    public static Document Live(Calculation calculation)
    {
        var (trace, words) = (calculation.Trace, calculation.Words);
        var lines = Provenance
            .Lines(trace.Edition, trace.Caveats, calculation.AllNotices, words)
            .ToLookup(line => line.Lead.StartsWith(words.Source, StringComparison.Ordinal));
        return new(
            trace.Provision,
            words,
            [
                Verdict(calculation),
                Checks(calculation),
                .. Legend(calculation),
                Provenance.Listed(lines[false]),
                new Heading(2, words.Derivation),
                .. new StepBlocks(calculation, new(calculation)).Steps(),
                .. Inputs(calculation, anchored: true),
                .. Provenance.Files(trace.Edition, words),
                Provenance.Listed(lines[true]),
                new Line(words.Disclaimer),
            ]
        );
    }

    public static List<Block> Inputs(Calculation calculation, bool anchored = false) =>
        new InputLines(calculation).All() is [_, ..] inputs
            ? [new Heading(2, calculation.Words.Inputs), Inputs(inputs, calculation.Words, anchored)]
            : [];

    private static Banner Verdict(Calculation calculation)
    {
        var (trace, words) = (calculation.Trace, calculation.Words);
        RichText[] details =
        [
            trace.Obstacles.Count > 0 ? words.OutOfScopeBecause : "",
            .. trace.Obstacles.Select(obstacle => (RichText)words.Of(obstacle)),
            calculation.Governing is { } check ? (RichText)$"{words.Governing}: {check}" : RichText.Empty,
            calculation.Answer(),
            .. VerdictNotes.InBanner(VerdictNotes.Of(trace, words)),
        ];
        return new(
            VerdictNotes.Tempered(Calculation.ToneOf(trace.Verdict), trace.Warnings.Count > 0),
            words.Verdict(trace.Verdict),
            [.. details.Where(detail => !detail.IsEmpty)]
        );
    }

    private static List<Block> Legend(Calculation calculation) => calculation.Legend == "" ? [] : [new Line(calculation.Legend)];

    private static Grid Checks(Calculation calculation)
    {
        var words = calculation.Words;
        return new(
            [new(words.Check, 27), new(words.Outcome, 17), new(words.UtilisationHeading, 23), new(words.Compared, 33)],
            [
                .. calculation.Checks.Select(check => new Row([
                    $"{calculation.LinkTo(check)}{Calculation.Mark(check)}",
                    check.Passed is null
                        ? calculation.Brief(check)
                        : new Strong(calculation.Brief(check), Calculation.ToneOf(check)),
                    check.Utilisation is { } ratio
                        ? (RichText)$"{new Bar(ratio, Calculation.ToneOf(check))} {calculation.Style.Utilisation(check)}"
                        : RichText.Empty,
                    calculation.Sides(check) is { } sides ? new Maths(sides) : RichText.Empty,
                ])),
            ]
        );
    }

    private static Grid Inputs(List<InputLine> inputs, Words words, bool anchored) =>
        new(
            [new(words.Input, 19), new(words.Value, 27), new(words.Meaning, 54)],
            [
                .. inputs.Select(input => new Row(
                    [
                        Maths.Symbol(input.Name),
                        RichText.Join(
                            " ",
                            [
                                input.Value,
                                input.IsAssumed ? new Strong($"({words.Assumed})", Tone.Doubt) : RichText.Empty,
                                input.Typed.Length == 0 ? "" : $"({words.TypedAs(input.Typed)})",
                            ]
                        ),
                        input.Description,
                    ],
                    anchored && input.Depth == 0 ? Anchors.Input(input.Name) : null,
                    input.Depth
                )),
            ]
        );
}
