using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Batching;

/// <summary>What holds for all the rows of a spreadsheet of results, as lines of plain text.</summary>
internal sealed class SheetNotes(ReportStyle style, IReadOnlyList<string> notices, params RowCalculator[] sides)
{
    private readonly Words words = style.Words;

    /// <summary>The caveats, the inputs that no column shows, and how the table was read.</summary>
    public IEnumerable<string> Common =>
        field ??= [
            .. sides
                .SelectMany(side =>
                    TableBlocks
                        .Caveats(side)
                        .Select(caveat =>
                            caveat with
                            {
                                Origin = caveat.Origin ?? (sides.Length > 1 ? side.Side.Edition.Name : null),
                            }
                        )
                )
                .DistinctBy(caveat => caveat.Text)
                .Select(caveat =>
                    $"{words.Caveat}: {(caveat.Origin is null ? "" : $"[{caveat.Origin}] ")}{words.Of(caveat.Text)}"
                ),
            .. new TableBlocks(style).Fixed(sides).Select(line => PlainTextWriter.Of(line, style.Language)),
            .. notices.Select(notice => $"{words.Notice}: {notice}"),
        ];

    public IEnumerable<string> All(string tally) =>
        [
            sides is [var old, var @new]
                ? words.Against(old.Side.Name, @new.Side.Name)
                : $"{sides[0].Side.Name}: {words.Of(sides[0].Side.Provision!.Syntax.Description)}",
            $"{words.WallsOf(Path.GetFileName(sides[0].Walls.Sheet.File))}. {tally}.",
            .. Common,
            .. sides.SelectMany(side => side.Side.Edition.Sources).Distinct().Select(source => $"{words.Source}: {source}"),
            .. sides.Select(side => $"{words.Fingerprint}, {side.Side.Edition.Name}: {Fingerprint.Of(side.Side.Edition)}"),
            words.Disclaimer,
        ];
}
