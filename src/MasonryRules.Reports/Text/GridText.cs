namespace MasonryRules.Reports.Text;

/// <summary>A table in plain text. Where it is too wide, its widest columns wrap.</summary>
internal static class GridText
{
    public const string NewLine = "\n";

    private const int Gutter = 2;
    private const int Narrowest = 6;

    /// <param name="page">The page.</param>
    /// <param name="rows">The heading, and then the rows.</param>
    public static void Write(TextPage page, IReadOnlyList<List<string>> rows)
    {
        var widths = rows[0]
            .Select((_, column) => Math.Clamp(rows.Max(row => row[column].Split(NewLine).Max(line => line.Length)), 1, page.Room))
            .ToList();

        // A word is cut only when wrapping at spaces is not enough.
        foreach (
            var least in (List<int>[])
                [
                    [
                        .. widths.Select(
                            (_, column) =>
                                rows.Max(row =>
                                    row[column].Split([" ", NewLine], StringSplitOptions.None).Max(word => word.Length)
                                )
                        ),
                    ],
                    widths.ConvertAll(_ => Narrowest),
                ]
        )
        {
            while (
                widths.Sum() + (Gutter * (widths.Count - 1)) > page.Room
                && Enumerable.Range(0, widths.Count).Where(column => widths[column] > Math.Max(least[column], Narrowest)).ToList()
                    is [_, ..] loose
            )
            {
                widths[loose.MaxBy(column => widths[column])]--;
            }
        }

        foreach (
            var row in (IEnumerable<List<string>>)[rows[0], widths.ConvertAll(width => new string('-', width)), .. rows.Skip(1)]
        )
        {
            var cells = row.Select(
                    (cell, column) => cell.Split(NewLine).SelectMany(line => LineBreaks.Prose(line, widths[column])).ToList()
                )
                .ToList();
            for (var line = 0; line < cells.Max(cell => cell.Count); line++)
            {
                page.Line(
                    string.Concat(
                        cells.Select((cell, column) => (cell.ElementAtOrDefault(line) ?? "").PadRight(widths[column] + Gutter))
                    )
                );
            }
        }
    }
}
