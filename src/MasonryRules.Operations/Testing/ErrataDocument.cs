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
        var tally = new Grid(
            [.. words.TallyColumns.Select(title => new Column(title))],
            [.. editions.Select(edition => TallyRow(edition.Key, [.. edition]))]
        );
        return new(
            words.ErrataHeading,
            words,
            [
                new Heading(1, words.ErrataHeading),
                new Line($"{words.ErrataLead} {words.MadeBy(new Code("masonry test --errata"))}"),
                tally,
                .. editions.SelectMany(edition => EditionSection(edition, words)),
                .. FailuresSection(runs, words),
            ]
        );
    }

    /// <summary>The written or the computed <paramref name="text"/> of a figure, in the reader's language.</summary>
    public static string FigureText(FigureOutcome figure, string text, Words words)
    {
        if (figure.IsVerdict && !words.Language.IsEnglish)
        {
            return words.Name(Verdicts.Read(text));
        }

        return figure.Agrees is null ? text : words.Language.Number(text);
    }

    private static List<Block> EditionSection(IEnumerable<ExampleRun> runs, Words words)
    {
        var withErrata = runs.Where(run => run.Errata.Count > 0).ToList();
        if (withErrata.Count == 0)
        {
            return [];
        }

        var edition = withErrata[0].Edition;
        var sources = Provenance.Listed(Provenance.Lines(edition, [], [], words));
        List<Block> blocks = [new Heading(2, new Code(edition.Name)), sources];
        foreach (var provision in withErrata.GroupBy(run => run.Example.Provision.Name))
        {
            var rows = provision.SelectMany(run => ErrataRows(run, words));
            blocks.Add(new Heading(3, new Code(provision.Key)));
            blocks.Add(Sections.Table(words.ErrataColumns, [22, 14, 15, 15, 34], rows));
        }

        return blocks;
    }

    private static List<Block> FailuresSection(IEnumerable<ExampleRun> runs, Words words)
    {
        RichText Describe(ExampleRun run, Diagnostic failure) =>
            $"{new Code(run.Provision)}, {run.Title}: {words.Of(failure.Problem.Message)}";
        var failures = runs.SelectMany(run => run.Failures, Describe).ToList();
        return failures.Count == 0 ? [] : [new Heading(2, words.FailingExamples), new Bullets(failures)];
    }

    private static Row TallyRow(string edition, List<ExampleRun> runs) =>
        new([
            new Code(edition),
            $"{runs.Count}",
            $"{runs.Sum(run => run.Figures.Count(figure => figure.IsPrinted))}",
            $"{runs.Sum(run => run.Errata.Count(figure => !figure.IsVerdict))}",
            $"{runs.Sum(run => run.Errata.Count(figure => figure.IsVerdict))}",
        ]);

    /// <summary>Only an example's first row has its title.</summary>
    private static IEnumerable<RichText[]> ErrataRows(ExampleRun run, Words words)
    {
        RichText[] Cells(FigureOutcome figure, int at) =>
            [
                at == 0 ? TitleWithClause(run) : "",
                figure.IsVerdict ? (Inline)new Strong(words.VerdictWord) : new Code(figure.Name),
                FigureText(figure, figure.Written, words),
                FigureText(figure, words.Of(figure.Computed), words),
                words.Of(figure.Syntax.Erratum!),
            ];
        return run.Errata.Select(Cells);
    }

    private static string TitleWithClause(ExampleRun run) =>
        run.Example.Syntax.Clause is { } clause && !run.Title.Contains(clause, StringComparison.Ordinal)
            ? $"{run.Title} ({clause})"
            : run.Title;
}
