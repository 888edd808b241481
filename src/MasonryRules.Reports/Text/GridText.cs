namespace MasonryRules.Reports.Text;

/// <summary>A table in plain text. Where it is too wide, its widest columns wrap.</summary>
internal static class GridText
{
    public const string NewLine = "\n";

    private const int Narrowest = 6;

    /// <param name="page">The page.</param>
    /// <param name="rows">The heading, and then the rows.</param>
    public static void Write(TextPage page, IReadOnlyList<List<string>> rows)
    {
        var widths = Longest(rows, [NewLine]).ConvertAll(length => Math.Clamp(length, 1, page.Room));

        // A word is cut only when wrapping at spaces is not enough.
        Narrow(widths, Longest(rows, [" ", NewLine]), page.Room);
        Narrow(widths, widths.ConvertAll(_ => Narrowest), page.Room);

        WriteRow(page, rows[0], widths);
        WriteRow(page, widths.ConvertAll(width => new string('-', width)), widths);
        foreach (var row in rows.Skip(1))
        {
            WriteRow(page, row, widths);
        }
    }

    /// <summary>For each column, the length of the longest piece that its cells split into.</summary>
    private static List<int> Longest(IReadOnlyList<List<string>> rows, string[] separators)
    {
        int LongestIn(string cell) => cell.Split(separators, StringSplitOptions.None).Max(piece => piece.Length);
        return [.. rows[0].Select((_, column) => rows.Max(row => LongestIn(row[column])))];
    }

    /// <summary>Takes a character at a time from the widest column, until the table fits or each is at its least.</summary>
    private static void Narrow(List<int> widths, List<int> least, int room)
    {
        while (widths.Sum() + (TextPage.Gutter * (widths.Count - 1)) > room)
        {
            var loose = Enumerable.Range(0, widths.Count).Where(at => widths[at] > Math.Max(least[at], Narrowest)).ToList();
            if (loose.Count == 0)
            {
                return;
            }

            widths[loose.MaxBy(at => widths[at])]--;
        }
    }

    private static void WriteRow(TextPage page, List<string> row, List<int> widths)
    {
        var cells = row.Select((cell, at) => Wrapped(cell, widths[at])).ToList();
        for (var line = 0; line < cells.Max(cell => cell.Count); line++)
        {
            var pieces = cells.Select((cell, at) => (cell.ElementAtOrDefault(line) ?? "").PadRight(widths[at] + TextPage.Gutter));
            page.Line(string.Concat(pieces));
        }
    }

    private static List<string> Wrapped(string cell, int width) =>
        [.. cell.Split(NewLine).SelectMany(line => LineBreaks.Prose(line, width))];
}
