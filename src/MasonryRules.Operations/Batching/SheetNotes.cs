using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Batching;

/// <summary>What holds for all the rows of a spreadsheet of results, as lines of plain text.</summary>
internal sealed class SheetNotes(ReportStyle style, IReadOnlyList<string> notices, params RowCalculator[] calculators)
{
    private readonly Words words = style.Words;

    /// <summary>The caveats, what to confirm, the inputs that no column shows, and how the table was read.</summary>
    public IEnumerable<string> Common =>
        field ??= [
            .. SupersededNotice.Lines(Editions, words).Select(AsText),
            .. calculators.SelectMany(CaveatsOf).DistinctBy(caveat => caveat.Text).Select(CaveatLine),
            .. Confirmation.Lines(TableBlocks.Confirmations(calculators)).Select(ConfirmLine),
            .. ConfirmBlocks.ClausesLeft(Editions, words).Select(AsText),
            .. calculators[0].Table.Readings.Select(column => words.Of(column.Line)),
            .. new TableBlocks(style).Fixed(calculators).Select(AsText),
            .. notices.Select(notice => $"{words.Notice}: {notice}"),
        ];

    private IEnumerable<Edition> Editions => calculators.Select(calculator => calculator.Selection.Edition);

    /// <summary>The <see cref="Common"/> lines, between a title with the tally and the sources with their fingerprints.</summary>
    public IEnumerable<string> All(string tally)
    {
        var first = calculators[0];
        var title = calculators is [var old, var @new]
            ? words.Against(old.Selection.Name, @new.Selection.Name)
            : $"{first.Selection.Name}: {words.Of(first.Selection.Provision!.Syntax.Description)}";
        return
        [
            title,
            $"{words.WallsOf(Path.GetFileName(first.Table.Sheet.File))}. {tally}.",
            .. Common,
            .. Editions
                .SelectMany(edition => edition.SourceTitles.Select(words.Of))
                .Distinct()
                .Select(source => $"{words.Source}: {source}"),
            .. Editions.Select(edition => $"{words.Fingerprint}, {edition.Name}: {Fingerprint.Of(edition)}"),
            words.Disclaimer,
        ];
    }

    /// <summary>Where there are two editions, each caveat says which it comes from.</summary>
    private IEnumerable<TraceCaveat> CaveatsOf(RowCalculator calculator)
    {
        var origin = calculators.Length > 1 ? calculator.Selection.Edition.Name : null;
        return TableBlocks.Caveats(calculator).Select(caveat => caveat with { Origin = caveat.Origin ?? origin });
    }

    private string AsText(RichText line) => PlainTextWriter.Of(line, style.Language);

    private string ConfirmLine(Phrase condition) => $"{words.ToConfirm}: {words.Of(condition)}";

    private string CaveatLine(TraceCaveat caveat) =>
        caveat.Origin is null
            ? $"{words.Caveat}: {words.Of(caveat.Text)}"
            : $"{words.Caveat}: [{caveat.Origin}] {words.Of(caveat.Text)}";
}
