using MasonryRules.Diagnostics;
using MasonryRules.Operations.Titles;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Columns;

/// <summary>A second table, in which each row of the first finds its own by name. It is held whole.</summary>
internal sealed class JoinedTable
{
    private const string Option = "--on";

    private readonly List<(TableColumn First, TableColumn Second)> keys;
    private readonly List<TableColumn> added;

    private JoinedTable(TableHeader header, List<TableColumn> own, List<(TableColumn First, TableColumn Second)> keys, int offset)
    {
        Header = header;
        OwnColumns = own;
        this.keys = keys;
        added = own.FindAll(column => !keys.Exists(key => key.Second.Index == column.Index));
        Columns =
        [
            .. added.Select(
                (column, at) => column with { Index = offset + at, Letters = $"{Name}!{column.Letters}", IsJoined = true }
            ),
        ];
    }

    public TableHeader Header { get; }

    /// <summary>Its columns, as they stand in its own rows.</summary>
    public List<TableColumn> OwnColumns { get; }

    /// <summary>Those that it adds, as they stand after the first table's.</summary>
    public List<TableColumn> Columns { get; }

    public IEnumerable<TableColumn> KeysInFirst => keys.Select(key => key.First);

    public string Name => Header.Sheet.Name ?? Path.GetFileName(Header.Sheet.File)!;

    /// <summary>Null after adding what is wrong.</summary>
    /// <param name="header">That of the second table.</param>
    /// <param name="first">The columns of the first.</param>
    /// <param name="titles">Those that the user named to join by.</param>
    /// <param name="mayBeKey">With none named, whether a column of the first may serve if the second has it too.</param>
    /// <param name="problems">Where to add errors.</param>
    public static JoinedTable? Of(
        TableHeader header,
        List<TableColumn> first,
        IReadOnlyList<string> titles,
        Predicate<TableColumn> mayBeKey,
        List<Problem> problems
    )
    {
        var before = problems.Count;
        var second = HeaderColumns.Of(header);
        var pairs = titles
            .Select(title => title.Split('=', 2))
            .Select(sides =>
                (ColumnFinder.One(first, sides[0], Option, problems)!, ColumnFinder.One(second, sides[^1], Option, problems)!)
            )
            .ToList();
        if (titles.Count == 0)
        {
            pairs.AddRange(
                first
                    .FindAll(mayBeKey)
                    .SelectMany(column => ColumnFinder.All(second, column.Own.Name).Select(twin => (column, twin)))
            );
        }

        if (pairs.Count == 0)
        {
            problems.Add(MappingMessages.NoSharedColumn());
        }

        return problems.Count > before ? null : new(header, second, pairs, first.Count);
    }

    /// <summary>What names a row's wall in some columns.</summary>
    public static string KeyOf(SheetRow row, IEnumerable<TableColumn> columns) =>
        string.Join(" / ", columns.Select(column => TitleWords.OneLine(row[column.Index].Shown)));

    /// <summary>The same column in this table's own rows.</summary>
    public TableColumn OwnOf(TableColumn column) => added[column.Index - Columns[0].Index];

    public ILookup<string, SheetRow> Index(IEnumerable<SheetRow> rows) =>
        rows.ToLookup(row => KeyOf(row, keys.Select(key => key.Second)), StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Puts a row's own cells of this table into <paramref name="cells"/>, and gives that row or else what is wrong.
    /// </summary>
    public (SheetRow? Found, RowError? Error) Fill(SheetRow row, ILookup<string, SheetRow> index, Cell[] cells)
    {
        var key = KeyOf(row, KeysInFirst);
        var matches = KeysInFirst.Any(column => row[column.Index].IsEmpty) ? [] : index[key].ToList();
        var letters = keys[0].First.Letters;
        if (matches is not [var found, ..])
        {
            return (null, new(letters, RowMessages.NotInJoined(key, Name, KeysInFirst.Select(column => column.Own.Name))));
        }

        if (matches.Find(other => added.Exists(column => other[column.Index].Typed != found[column.Index].Typed)) is { } twin)
        {
            return (null, new(letters, RowMessages.TwiceInJoined(key, Name, found.Number, twin.Number)));
        }

        for (var at = 0; at < added.Count; at++)
        {
            cells[Columns[at].Index] = found[added[at].Index];
        }

        return (
            found,
            matches.Find(each => each.Error is not null) is { } bad
                ? bad.Error! with
                {
                    Column = $"{Name}!{bad.Error.Column}{bad.Number}",
                }
                : null
        );
    }
}
