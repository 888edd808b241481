using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Columns;

/// <summary>
/// One pass over a table's walls. It adds to each row its cells of the joined table, and the formulas' results.
/// </summary>
internal sealed class RowBuilder
{
    private const int MostListed = 20;

    private readonly InputTable table;
    private readonly ColumnPlan plan;
    private readonly JoinedTable? joined;
    private readonly ColumnReader[][] sources;
    private readonly Dictionary<string, Unit?> unitsByText = [];
    private readonly List<Phrase> passedOver = [];
    private readonly HashSet<string> keysUsed = new(StringComparer.OrdinalIgnoreCase);
    private int passedOverCount;

    public RowBuilder(InputTable table, ColumnPlan plan, JoinedTable? joined)
    {
        this.table = table;
        this.plan = plan;
        this.joined = joined;
        sources =
        [
            .. plan.Formulas.Select(formula =>
                formula.Sources.Select(each => new ColumnReader(each, each.Type, 0, table.MarkOf(each))).ToArray()
            ),
        ];
    }

    /// <param name="walls">The rows of the first table.</param>
    /// <param name="second">Those of the joined one.</param>
    /// <param name="tell">Is given, after the last row, what a reader should know about the rows that are no walls.</param>
    public IEnumerable<SheetRow> Rows(WallRows walls, WallRows? second, Action<List<Phrase>> tell)
    {
        var index = joined?.Index(second!.Read(row => PassOver(row, joined.Name)));
        foreach (var own in walls.Read(row => PassOver(row, null)))
        {
            var row = joined is null && sources.Length == 0 ? own : Extend(own, index);
            var error = row.Error ?? table.Tons.ErrorOf(row, unitsByText) ?? Unnamed(row);
            yield return error is null ? row : row with { Error = error };
        }

        var unused = index?.Select(each => each.Key).Where(key => !keysUsed.Contains(key)).ToList() ?? [];
        Phrase?[] last =
        [
            passedOverCount > MostListed ? ColumnNotes.MorePassedOver(passedOverCount - MostListed) : null,
            unused.Count > 0 ? ColumnNotes.UnusedInJoined(joined!.Name, unused) : null,
        ];
        tell([.. passedOver, .. last.OfType<Phrase>()]);
    }

    private void PassOver(SheetRow row, string? inTable)
    {
        passedOverCount++;
        if (passedOverCount <= MostListed)
        {
            passedOver.Add(
                ColumnNotes.PassedOver(inTable is null ? $"{row.Number}" : $"{inTable}!{row.Number}", OtherRows.TextOf(row))
            );
        }
    }

    /// <summary>A load case with no name could belong to any wall.</summary>
    private RowError? Unnamed(SheetRow row)
    {
        foreach (var column in plan.Groups)
        {
            if (row[column.Index].IsEmpty || row[column.Index].Kind == CellKind.Fault)
            {
                return new(column.LettersIn(row), RowMessages.NoGroup(column.Title));
            }
        }

        return null;
    }

    private SheetRow Extend(SheetRow own, ILookup<string, SheetRow>? index)
    {
        var cells = new Cell[table.Width];
        own.CopyTo(cells.AsSpan(0, table.OwnWidth), table.Sheet.Separator);
        var row = own with { Cells = cells };
        if (joined is not null)
        {
            keysUsed.Add(JoinedTable.KeyOf(own, joined.KeysInFirst));
            var (found, error) = joined.Fill(own, index!, cells);
            row = row with { Error = own.Error ?? error, JoinedRow = found?.Number };
        }

        for (var at = 0; at < sources.Length && row.Error is null; at++)
        {
            if (Calculate(row, at) is { } error)
            {
                row = row with { Error = error };
            }
        }

        return row;
    }

    /// <summary>An empty cell in a formula is an error, since the input's default is not what the formula says.</summary>
    private RowError? Calculate(SheetRow row, int position)
    {
        var formula = plan.Formulas[position];
        var values = new double[sources[position].Length];
        foreach (var (at, reader) in sources[position].Index())
        {
            var cell = row[reader.Column.Index];
            values[at] = cell.IsEmpty ? double.NaN : reader.Read(cell);
            if (double.IsNaN(values[at]))
            {
                var problem = cell.IsEmpty ? RowMessages.EmptyInFormula(formula.Entry.ToString()) : reader.Refusal(cell);
                return new(reader.Column.Source.LettersIn(row), problem);
            }
        }

        var result = row.Cells[plan.Columns.Count + position] = formula.Evaluate(values);
        return result.IsEmpty ? new(null, RowMessages.FormulaHasNoValue(formula.Entry.ToString())) : null;
    }
}
