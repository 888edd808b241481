using System.Globalization;
using MasonryRules.Analysis;
using static MasonryRules.Reports.Markdown.Document;

namespace MasonryRules.Reports.Markdown;

/// <summary>The register of errata as a page: a tally, then each wrong figure beside the right one.</summary>
internal static class ErrataMarkdown
{
    public static string Write(IReadOnlyList<ExampleRun> runs, Words words)
    {
        var (page, editions) = (new Document(), runs.GroupBy(run => run.Edition.Name).ToList());
        page.Heading(1, words.ErrataHeading);
        page.Paragraph($"{words.ErrataLead} {words.MadeBy(Code("masonry test --errata --format markdown"))}");
        page.Table(words.TallyColumns, editions.Select(edition => Tally(edition.Key, [.. edition])));
        foreach (var edition in editions.Where(edition => edition.Any(run => run.Errata.Count > 0)))
        {
            page.Heading(2, Code(edition.Key));
            page.Bullets(edition.First().Edition.Sources.Select(source => $"**{words.Source}**: {Literal(source)}"));
            foreach (var provision in edition.Where(run => run.Errata.Count > 0).GroupBy(run => run.Example.Provision.Name))
            {
                page.Heading(3, Code(provision.Key));
                page.Table(
                    words.ErrataColumns,
                    provision.SelectMany(run => run.Errata.Select((figure, at) => Row(run, figure, at, words)))
                );
            }
        }

        if (runs.Any(run => !run.Passed))
        {
            page.Heading(2, words.FailingExamples);
            page.Bullets(
                runs.SelectMany(run =>
                    run.Failures.Select(failure =>
                        $"{Code(run.Provision)}, {Literal(run.Title)}: {Literal(words.Of(failure.Problem.Message))}"
                    )
                )
            );
        }

        return page.ToString();
    }

    private static IEnumerable<string> Tally(string edition, List<ExampleRun> runs) =>
        new[]
        {
            runs.Count,
            runs.Sum(run => run.Figures.Count(figure => figure.IsPrinted)),
            runs.Sum(run => run.Errata.Count(figure => !figure.IsVerdict)),
            runs.Sum(run => run.Errata.Count(figure => figure.IsVerdict)),
        }
            .Select(count => count.ToString(CultureInfo.InvariantCulture))
            .Prepend(Code(edition));

    private static string[] Row(ExampleRun run, FigureOutcome figure, int at, Words words) =>
        [
            at > 0
                ? ""
                : Literal(
                    run.Title
                        + (
                            run.Example.Syntax.Clause is { } clause && !run.Title.Contains(clause, StringComparison.Ordinal)
                                ? $" ({clause})"
                                : ""
                        )
                ),
            figure.IsVerdict ? $"**{figure.Name}**" : Code(figure.Name),
            Literal(figure.Written),
            Literal(words.Of(figure.Computed)),
            Literal(words.Of(figure.Syntax.Erratum!)),
        ];
}
