using MasonryRules.Operations.Titles;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Columns;

/// <summary>Reads a header's rows downwards, as a title for each column.</summary>
internal static class HeaderColumns
{
    public static List<TableColumn> Of(TableHeader header)
    {
        // A workbook can have notes in a column with no title. In a text file, more cells than titles is a separator too many.
        var width = header.Sheet.Places?.Invoke().Count ?? header.Length;
        var samples = header.FirstRowsUnder.FindAll(row => !OtherRows.ReadsAsRemark(row));
        var columns = Enumerable.Range(0, width).Select(at => ColumnAt(header, at, samples)).ToList();

        // Under two headings, one title can stand twice.
        var titles = columns.ToLookup(column => column.Title);
        return columns.ConvertAll(column =>
            titles[column.Title].Count() > 1
            && column.Above is [.., var heading]
            && !column.Title.StartsWith(heading.Text, StringComparison.Ordinal)
                ? column with
                {
                    Title = $"{heading.Text} {column.Title}",
                }
                : column
        );
    }

    private static TableColumn ColumnAt(TableHeader header, int at, List<SheetRow> samples)
    {
        var parts = header
            .TitleRows.Where(row => !row[at].IsEmpty)
            .Select(row => ColumnTitle.Of(row[at].Shown) with { IsShared = IsShared(header, row, at) })
            .DistinctBy(part => part.Text)
            .ToList();
        var units = new List<TitleNote>();
        foreach (var cell in header.UnitRows.Select(row => row[at]).Where(cell => cell.Merged != MergedFrom.Above))
        {
            // A row of units may also hold the lower title of a column, with its own unit or with none.
            var title = ColumnTitle.Of(cell.Text);
            if (title.Name != "" && title.HasUnit && !ColumnTitle.IsUnit(cell.Text))
            {
                parts.Add(title);
            }
            else if (ColumnTitle.UnitIn(cell.Text) is { } unit)
            {
                units.Add(new(unit, UnitPlace.RowOfUnits));
            }
        }

        // A unit alone, on a line of its own, belongs to the title above it.
        if (parts is [_, .., { Name: "" } last])
        {
            parts = [.. parts[..^2], ColumnTitle.Of($"{parts[^2].Text} {last.Text}")];
        }

        return new(
            at,
            header.Sheet.Letters(at),
            TitleOf(header.MainRow[at].Shown.Trim(), parts, units),
            parts.LastOrDefault(ColumnTitle.Of(""))
        )
        {
            Above = [.. parts.SkipLast(1)],
            Beside = parts.Count == 1 ? HeadingToTheLeft(header, at) : null,
            UnitsUnder = units,
            Samples = [.. samples.Select(row => row[at]).Where(cell => !cell.IsEmpty)],
            IsContinuation =
                parts.Count > 0
                && header.OwnRows.All(row => row[at].IsEmpty || row[at].Merged == MergedFrom.Left)
                && !samples.Exists(row => row[at].IsOwn),
            HasFaultyTitle = header.TitleRows.Exists(row => row[at].Kind == CellKind.Fault),
        };
    }

    private static bool IsShared(TableHeader header, SheetRow row, int at) =>
        row[at].Merged == MergedFrom.Left
        || row[at + 1].Merged == MergedFrom.Left
        || (row[at + 1].IsEmpty && at + 1 < header.Length);

    private static ColumnTitle? HeadingToTheLeft(TableHeader header, int at)
    {
        if (header.TitleRows is not [.., var upper, var lower] || !upper[at].IsEmpty)
        {
            return null;
        }

        var start = Enumerable.Range(0, at).LastOrDefault(column => !upper[column].IsEmpty, -1);
        return start >= 0 && lower[start].IsOwn && upper[start].Merged == MergedFrom.Nowhere
            ? ColumnTitle.Of(upper[start].Text)
            : null;
    }

    /// <summary>The main row's text, with what it takes to read the results as a table again.</summary>
    private static string TitleOf(string main, List<ColumnTitle> parts, List<TitleNote> units)
    {
        var hasUnit = ColumnTitle.Of(main).HasUnit;
        var isOnlyUnit = main.Length > 1 && UnitSpellings.Read(main) is not null;
        if (main == "" || isOnlyUnit || (!hasUnit && parts.Exists(part => part.HasUnit)))
        {
            main = string.Join(' ', parts.Select(part => part.Text));
            hasUnit = parts.Exists(part => part.HasUnit);
        }

        return units is [var unit, ..] && !hasUnit ? $"{main} [{unit.Text}]".TrimStart() : main;
    }
}
