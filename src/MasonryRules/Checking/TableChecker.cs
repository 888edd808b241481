using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Checking;

/// <summary>
/// Reads a table's layout from its heading. The heading opens with the names of the keys that run down the rows.
/// If one key is left, the other headings are its values; if none is, they name the results.
/// </summary>
internal sealed class TableChecker
{
    /// <summary>Reading this many keys of cells counts as one step of checking.</summary>
    private const int KeysPerStep = 4;

    private readonly TableStatement syntax;
    private readonly List<Diagnostic> errors;
    private readonly List<TableKey> keys;
    private readonly RuleType result;

    /// <summary>The keys that run down the rows.</summary>
    private readonly List<TableKey> down = [];

    private TableChecker(Checker checker, TableStatement syntax)
    {
        this.syntax = syntax;
        errors = checker.Errors;
        keys = [.. syntax.Keys.Select((key, at) => new TableKey(key.Id.Name, checker.Types.Resolve(key.Type), key.Kind, at))];
        result = checker.Types.Resolve(syntax.Result);
    }

    private IEnumerable<RuleType> Results => result is RecordType record ? record.Fields.Select(part => part.Type) : [result];

    /// <summary>Null after reporting what is wrong.</summary>
    public static Table? Check(Checker checker, TableStatement syntax)
    {
        var errorsBefore = checker.Errors.Count;
        var table = new TableChecker(checker, syntax);
        var checkedTable = table.TypesAreSound() && checker.Errors.Count == errorsBefore ? table.Read(checker.Resolver) : null;
        return checker.Errors.Count == errorsBefore ? checkedTable : null;
    }

    private bool TypesAreSound()
    {
        Declarations.AreDistinct(syntax.Keys.Select(key => key.Id), errors);
        errors.AddRange(
            syntax
                .Keys.Where(
                    (_, at) =>
                        keys[at].Type is ListType or RecordType
                        || (keys[at].Kind != KeyKind.Exact && keys[at].Type is ChoiceType or TruthType)
                )
                .Select(key => TableMessages.BadKeyType().At(key.Type.Span))
        );
        var interpolates = keys.Exists(key => key.Kind == KeyKind.Linear);
        if (Results.Any(type => type is ListType or RecordType || (interpolates && type is ChoiceType or TruthType)))
        {
            errors.Add(TableMessages.BadResultType().At(syntax.Result.Span));
        }

        if (syntax.Rows.Count < 2)
        {
            errors.Add(TableMessages.NoRows().At(syntax.Id.Span));
        }

        return !keys.Select(key => key.Type).Concat(Results).Any(type => type is UnknownType);
    }

    private void FindRowKeys(RowSyntax heading)
    {
        foreach (var cell in heading.Cells)
        {
            var key = keys.Find(each => cell is NameCell name && name.Name == each.Name);
            if (key is null || down.Contains(key))
            {
                break;
            }

            down.Add(key);
        }
    }

    private Table? Read(DeclarationResolver resolver)
    {
        var heading = syntax.Rows[0];
        FindRowKeys(heading);
        var columns = heading.Cells.Skip(down.Count).ToList();
        var across = keys.FindAll(key => !down.Contains(key));
        if (!HeadingFits(columns, across))
        {
            var problem = TableMessages.BadHeading([.. keys.Select(key => key.Name)], (result as RecordType)?.Names);
            errors.Add(problem.At(heading.Span));
            return null;
        }

        if (!resolver.Spend((long)syntax.Rows.Count * heading.Cells.Count * keys.Count / KeysPerStep, syntax.Id.Span))
        {
            return null;
        }

        var errorsBefore = errors.Count;
        var columnLines =
            across.Count == 0
                ? []
                : columns.Select(cell => new KeyedLine([TableCells.Key(cell, across[0], errors)], cell.Span)).ToList();
        var rowLines = new List<KeyedLine>();
        var entries = new List<TableEntry>();
        foreach (var row in syntax.Rows.Skip(1).Where(row => RowFits(row, heading)))
        {
            var rowKeys = new KeyedLine([.. down.Select((key, at) => TableCells.Key(row.Cells[at], key, errors))], row.Span);
            rowLines.Add(rowKeys);
            if (across.Count == 0)
            {
                entries.Add(Entry(rowKeys, null, Cells(row, columns)));
            }
            else
            {
                entries.AddRange(columnLines.Select((columnKeys, at) => Entry(rowKeys, columnKeys, Cell(row, at, result))));
            }
        }

        if (errors.Count == errorsBefore)
        {
            TableCells.CheckDistinct(rowLines, down, resolver, errors);
            TableCells.CheckDistinct(columnLines, across, resolver, errors);
        }

        List<TableKey> laidOut = [.. down, .. across];
        return new(
            syntax,
            keys,
            result,
            entries,
            [.. laidOut.Where(key => key.Kind != KeyKind.Linear), .. laidOut.Where(key => key.Kind == KeyKind.Linear)]
        );
    }

    private bool HeadingFits(List<CellSyntax> columns, List<TableKey> across) =>
        (across.Count, result) switch
        {
            (0, RecordType record) => columns
                .Select(cell => (cell as NameCell)?.Name)
                .Order(StringComparer.Ordinal)
                .SequenceEqual(record.Names.Order(StringComparer.Ordinal)),
            (0, _) => columns is [NameCell],
            (1, not RecordType) => columns.Count > 0,
            _ => false,
        };

    private bool RowFits(RowSyntax row, RowSyntax heading)
    {
        var fits = row.Cells.Count >= down.Count && row.Cells.Count <= heading.Cells.Count;
        if (!fits)
        {
            errors.Add(TableMessages.RowLength(row.Cells.Count, heading.Cells.Count).At(row.Span));
        }

        return fits;
    }

    private TableEntry Entry(KeyedLine rowKeys, KeyedLine? columnKeys, Value value) =>
        new([.. keys.Select(key => down.Contains(key) ? rowKeys.Keys[down.IndexOf(key)] : columnKeys!.Keys[0])], value);

    /// <summary>The results of a row that has a column for each.</summary>
    private Value Cells(RowSyntax row, List<CellSyntax> columns)
    {
        if (result is not RecordType record)
        {
            return Cell(row, 0, result);
        }

        var fields = new Dictionary<string, Value>();
        foreach (var column in columns.Cast<NameCell>())
        {
            fields[column.Name] = Cell(row, fields.Count, record.Find(column.Name)!);
        }

        return fields.Values.All(value => value is NoValue) ? fields.Values.First() : new RecordValue(fields);
    }

    /// <summary>A row that stops short is empty from there on.</summary>
    private Value Cell(RowSyntax row, int column, RuleType type) =>
        row.Cells.ElementAtOrDefault(down.Count + column) is { } cell and not EmptyCell
        && TableCells.Value(cell, type, errors) is { } value
            ? value
            : new NoValue(Phrase.Say("reason.empty-cell", ("table", Labels.Quoted(syntax))));
}
