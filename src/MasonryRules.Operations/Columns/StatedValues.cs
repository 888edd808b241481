using System.Text.RegularExpressions;
using MasonryRules.Operations.Titles;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Columns;

/// <summary>
/// Finds a value such as <c>e_c = 4.5 cm</c> in a title block, a footnote or a remark, when its input is not read from anywhere.
/// </summary>
/// <param name="matcher">The inputs.</param>
/// <param name="unread">Those that take a default, or a case file's value.</param>
internal sealed partial class StatedValues(InputMatcher matcher, IReadOnlySet<string> unread)
{
    /// <summary>In one cell.</summary>
    public RowError? InText(Cell cell, Sheet sheet, int column)
    {
        if (
            unread.Count == 0
            || cell is not { Kind: CellKind.Text, Written: { } text }
            || !text.AsSpan().ContainsAny('=', ':')
            || !text.Any(char.IsLetter)
        )
        {
            return null;
        }

        var inputs =
            from statement in Statement().Matches(text[..Math.Min(text.Length, Limits.WordLength * 5)])
            let name = statement.Groups["name"].Value.Trim()
            select InputNamed(name, MatchKind.Worded) ?? InputNamed(name.Split(' ')[^1], MatchKind.Exact);
        return inputs.FirstOrDefault(input => input is not null) is { } found
            ? new(sheet.Letters(column), RowMessages.ValueNotRead(found, text))
            : null;
    }

    /// <summary>In a row that is no wall: also a name in one cell, with a figure beside it or under it.</summary>
    public RowError? InRow(SheetRow row, Sheet sheet, SheetRow? under = null)
    {
        for (var at = 0; at < row.Cells.Length; at++)
        {
            if (InText(row[at], sheet, at) is { } error)
            {
                return error;
            }

            var beside = row.Cells.Skip(at + 1).FirstOrDefault(cell => cell.IsOwn && cell.Text.Trim() != "=");
            var value =
                TableColumn.IsNumber(beside) || row[at].Text.TrimEnd() is [.., '=' or ':'] ? beside : under?[at] ?? default;
            if (row[at].IsOwn && !value.IsEmpty && InputNamed(row[at].Text.TrimEnd('=', ':', ' '), MatchKind.Worded) is { } input)
            {
                return new(sheet.Letters(at), RowMessages.ValueNotRead(input, $"{row[at].Text.Trim()} {value.Shown}"));
            }
        }

        return null;
    }

    private string? InputNamed(string name, MatchKind loosest) =>
        matcher.Matches(ColumnTitle.Of(name)).Find(match => match.Kind <= loosest && unread.Contains(match.Path))?.Path;

    /// <summary>A colon states a value only before a figure.</summary>
    [GeneratedRegex(@"(?<=^|[=:;,.])(?<name>[^=:;,.]+)(=\s*\S|:\s*[-−]?\d)")]
    private static partial Regex Statement();
}
