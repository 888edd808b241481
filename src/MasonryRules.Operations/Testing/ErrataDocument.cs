using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;

namespace MasonryRules.Operations.Testing;

/// <summary>The register of errata: a tally, then each wrong figure beside the right one.</summary>
internal static class ErrataDocument
{
    public static Document Of(IReadOnlyList<ExampleRun> runs, Words words)
    {
        var editions = runs.GroupBy(run => run.Edition.Name).ToList();
        List<RichText> failures =
        [
            .. runs.SelectMany(run =>
                run.Failures.Select(failure =>
                    (RichText)$"{new Code(run.Provision)}, {run.Title}: {words.Of(failure.Problem.Message)}"
                )
            ),
        ];
        return new(
            words.ErrataHeading,
            words,
            [
                new Heading(1, words.ErrataHeading),
                new Line($"{words.ErrataLead} {words.MadeBy(new Code("masonry test --errata"))}"),
                new Grid(
                    [.. words.TallyColumns.Select(title => new Column(title))],
                    [.. editions.Select(edition => Tally(edition.Key, [.. edition]))]
                ),
                .. editions
                    .Select(edition => edition.Where(run => run.Errata.Count > 0).ToList())
                    .Where(wrong => wrong.Count > 0)
                    .SelectMany(wrong => Edition(wrong, words)),
                .. failures.Count == 0 ? [] : (Block[])[new Heading(2, words.FailingExamples), new Bullets(failures)],
            ]
        );
    }

    /// <summary>The written and the computed figure of an example, in the reader's words.</summary>
    public static string Said(FigureOutcome figure, string text, Words words) =>
        figure.IsVerdict && words.Language != Language.English ? words.Name(Verdicts.Read(text))
        : figure.Agrees is null ? text
        : words.Language.Number(text);

    private static List<Block> Edition(List<ExampleRun> runs, Words words) =>
        [
            new Heading(2, new Code(runs[0].Edition.Name)),
            Provenance.Listed(Provenance.Lines(runs[0].Edition, [], [], words)),
            .. runs.GroupBy(run => run.Example.Provision.Name)
                .SelectMany(provision =>
                    (Block[])
                        [
                            new Heading(3, new Code(provision.Key)),
                            new Grid(
                                [.. words.ErrataColumns.Zip([22, 14, 15, 15, 34], (title, weight) => new Column(title, weight))],
                                [.. provision.SelectMany(run => run.Errata.Select((figure, at) => Row(run, figure, at, words)))]
                            ),
                        ]
                ),
        ];

    private static Row Tally(string edition, List<ExampleRun> runs) =>
        new([
            new Code(edition),
            $"{runs.Count}",
            $"{runs.Sum(run => run.Figures.Count(figure => figure.IsPrinted))}",
            $"{runs.Sum(run => run.Errata.Count(figure => !figure.IsVerdict))}",
            $"{runs.Sum(run => run.Errata.Count(figure => figure.IsVerdict))}",
        ]);

    private static Row Row(ExampleRun run, FigureOutcome figure, int at, Words words) =>
        new([
            at > 0
                ? ""
                : run.Title
                    + (
                        run.Example.Syntax.Clause is { } clause && !run.Title.Contains(clause, StringComparison.Ordinal)
                            ? $" ({clause})"
                            : ""
                    ),
            figure.IsVerdict ? (Inline)new Strong(words.VerdictWord) : new Code(figure.Name),
            Said(figure, figure.Written, words),
            Said(figure, words.Of(figure.Computed), words),
            words.Of(figure.Syntax.Erratum!),
        ]);
}
