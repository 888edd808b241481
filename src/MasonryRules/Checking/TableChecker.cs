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
    private readonly TableStatement syntax;
    private readonly List<Diagnostic> errors;
    private readonly List<TableKey> keys;
    private readonly RuleType result;
    private readonly List<TableKey> down = [];

    private TableChecker(Checker checker, TableStatement syntax)
    {
        (this.syntax, errors) = (syntax, checker.Errors);
        keys = [.. syntax.Keys.Select((key, at) => new TableKey(key.Id.Name, checker.Types.Resolve(key.Type), key.Kind, at))];
        result = checker.Types.Resolve(syntax.Result);
    }

    private IEnumerable<RuleType> Results => result is RecordType record ? record.Fields.Select(part => part.Type) : [result];

    /// <summary>Null after reporting what is wrong.</summary>
    public static Table? Check(Checker checker, TableStatement syntax)
    {
        var before = checker.Errors.Count;
        var table = new TableChecker(checker, syntax);
        var checkedTable = table.TypesAreSound() && checker.Errors.Count == before ? table.Read(checker.Resolver) : null;
        return checker.Errors.Count == before ? checkedTable : null;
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

    private Table? Read(DeclarationResolver agenda)
    {
        var heading = syntax.Rows[0];
        foreach (var cell in heading.Cells)
        {
            var key = keys.Find(each => cell is NameCell name && name.Name == each.Name);
            if (key is null || down.Contains(key))
            {
                break;
            }

            down.Add(key);
        }

        var columns = heading.Cells.Skip(down.Count).ToList();
        var across = keys.FindAll(key => !down.Contains(key));
        if (!HeadingFits(columns, across))
        {
            errors.Add(TableMessages.BadHeading([.. keys.Select(key => key.Name)], (result as RecordType)?.Names).At(heading.Span));
            return null;
        }

        if (!agenda.Spend((long)syntax.Rows.Count * heading.Cells.Count * keys.Count / 4, syntax.Id.Span))
        {
            return null;
        }

        var before = errors.Count;
        var tops =
            across.Count == 0
                ? []
                : columns.Select(cell => new KeyedLine([TableCells.Key(cell, across[0], errors)], cell.Span)).ToList();
        var (sides, entries) = (new List<KeyedLine>(), new List<TableEntry>());
        foreach (var row in syntax.Rows.Skip(1).Where(row => RowFits(row, heading)))
        {
            var side = new KeyedLine([.. down.Select((key, at) => TableCells.Key(row.Cells[at], key, errors))], row.Span);
            sides.Add(side);
            entries.AddRange(
                across.Count == 0
                    ? [Entry(side, null, Cells(row, columns))]
                    : tops.Select((top, at) => Entry(side, top, Cell(row, at, result)))
            );
        }

        if (errors.Count == before)
        {
            TableCells.CheckDistinct(sides, down, agenda, errors);
            TableCells.CheckDistinct(tops, across, agenda, errors);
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
        errors.AddRange(fits ? [] : [TableMessages.RowLength(row.Cells.Count, heading.Cells.Count).At(row.Span)]);
        return fits;
    }

    private TableEntry Entry(KeyedLine side, KeyedLine? top, Value value) =>
        new([.. keys.Select(key => down.IndexOf(key) is >= 0 and var at ? side.Keys[at] : top!.Keys[0])], value);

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
            : new NoValue(Phrase.Say("reason.empty-cell", ("table", syntax.Name)));
}
