using MasonryRules.Diagnostics;
using MasonryRules.Operations.Titles;

namespace MasonryRules.Operations.Columns;

/// <summary>
/// Finds the column that an option names by its title, with or without its unit, or by its letters as in <c>$G</c>.
/// </summary>
internal static class ColumnFinder
{
    /// <summary>Whether a title could be the one that is named, however loosely.</summary>
    public static bool Resembles(ColumnTitle title, string name) =>
        Loose(title.Name) == Loose(name) || Loose(title.Text) == Loose(name);

    /// <summary>All that fit it equally well. T is not t while a column has that very title.</summary>
    public static List<TableColumn> All(IEnumerable<TableColumn> columns, string name, bool loosely = true)
    {
        name = TitleWords.OneLine(Accents.Compose(name));
        var unquoted =
            name is ['"', .. var inner, '"'] && !inner.Contains('"') ? inner
            : name is ['\'', .. var within, '\''] ? within
            : name;
        IEnumerable<ColumnTitle> TitlesOf(TableColumn column) =>
            column.Wordings.Concat(column.Above.Where(each => !each.IsShared));
        Func<TableColumn, bool>[] ways =
        [
            column => column.Address.Equals(unquoted, StringComparison.OrdinalIgnoreCase),
            column => TitleWords.OneLine(column.Title) == unquoted || column.Own.Text == unquoted,
            column => TitlesOf(column).Any(title => title.Name == unquoted),
            column =>
                Resembles(ColumnTitle.Of(column.Title), unquoted) || TitlesOf(column).Any(title => Resembles(title, unquoted)),
        ];
        var usable = columns.Where(column => !column.IsContinuation && unquoted != "").ToList();
        return ways.SkipLast(loosely ? 0 : 1).Select(way => usable.Where(way).ToList()).FirstOrDefault(found => found.Count > 0)
            ?? [];
    }

    /// <summary>Null after adding what is wrong.</summary>
    public static TableColumn? One(IReadOnlyList<TableColumn> columns, string name, string option, List<Problem> problems)
    {
        var found = All(columns, name);
        if (found.Count != 1)
        {
            problems.Add(
                found.Count == 0
                    ? MappingMessages.NoSuchColumn(
                        option,
                        name,
                        columns.Select(column => column.Own.Name).Where(title => title != "")
                    )
                    : MappingMessages.TitleTwice(option, name, found.Select(column => column.Address))
            );
        }

        return found is [var only] ? only : null;
    }

    /// <summary>The shortest name that finds this column and no other.</summary>
    public static string NameOf(TableColumn column, IReadOnlyList<TableColumn> columns) =>
        new[] { column.Own.Name, TitleWords.OneLine(column.Title) }.FirstOrDefault(name =>
            !name.AsSpan().ContainsAny("\"'=") && All(columns, name) is [var only] && only.Index == column.Index
        )
        ?? column.Address;

    private static string Loose(string text) =>
        TitleWords.Plain(text).Replace("_", "", StringComparison.Ordinal).Replace(" ", "", StringComparison.Ordinal);
}
