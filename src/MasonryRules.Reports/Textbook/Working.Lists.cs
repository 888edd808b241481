using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

// Lists that follow one another: one item of each is worked, and one table holds them all.
internal sealed partial class Working
{
    /// <summary>So few values with no formula need no table.</summary>
    private const int MostInLine = 4;

    private readonly ListTables tables = new(scopes);

    private static int CountOf(EvaluatedStep list) => ((ListValue)list.Value).Items.Count;

    private List<string> RowNames(CallScope scope, EvaluatedStep list) =>
        tables.RowNames(scope.Derivation, list.Step.Syntax, list.Step.Type, CountOf(list));

    private bool ShareTable(CallScope scope, EvaluatedStep one, EvaluatedStep other) =>
        CountOf(one) == CountOf(other)
        && scope.Read(one).Body is ListReading { Table: null }
        && scope.Read(other).Body is ListReading { Table: null }
        && RowNames(scope, one).SequenceEqual(RowNames(scope, other));

    private List<Block> Lists(CallScope scope, List<EvaluatedStep> lists)
    {
        var first = lists[0];
        if (
            scope.Read(first).Body is ListReading { Table: { } table } cells
            && tables.Marked(table, (ListValue)first.Value) is [_, ..] marked
        )
        {
            RichText test =
                cells.KeptBy is { } kept && kept.Sides.Any(side => side.Symbolic is not null) ? Wanted(kept, table) : "";
            return [WithNotes(scope, first, single.Entry(scope, first) with { Body = [new Line(test)] }), .. marked];
        }

        var rows = RowNames(scope, first);
        var item = WorkedItem(scope, ((ListValue)lists[^1].Value).Items);
        var worked = lists.FindAll(list => HasFormula(scope, list));
        if (
            worked.Count == 0
            && rows.Count <= MostInLine
            && lists.TrueForAll(list => list.Step.Type is ListType { Item: not (RecordType or ListType) })
        )
        {
            return lists.ConvertAll(
                Block (list) =>
                    WithNotes(scope, list, single.Entry(scope, list) with { Body = [InLine(list, rows)], IsBrief = false })
            );
        }

        List<Block> blocks =
        [
            .. lists.Select(list => WithNotes(scope, list, Entry(scope, list, item, rows[item], worked.Contains(list)))),
        ];
        var columns = lists.SelectMany(list =>
            tables.Columns(scope, list.Step.Syntax, (ListValue)list.Value, (ListType)list.Step.Type)
        );
        if (rows.Count > 1 || worked.Count < lists.Count)
        {
            blocks.AddRange(FigureTable.Of(rows.ConvertAll(row => (RichText)row), [.. columns], Words.Language));
        }

        if (rows.Count > 1 && worked.Count > 0)
        {
            blocks.Add(
                new Folded(Words.EachItem, () => OtherItems(scope, worked, rows, item))
                {
                    Anchor = "rows-" + scope.Derivation.PathOf(first.Name),
                }
            );
        }

        return blocks;
    }

    private Line InLine(EvaluatedStep list, List<string> rows)
    {
        var type = ((ListType)list.Step.Type).Item;
        var items = ((ListValue)list.Value).Items.Zip(rows, (item, row) =>
            (RichText)$"{Labels.InSentence(row)}: {scopes.Figures.Text(item, type)}"
        );
        return new(RichText.Join("; ", items));
    }

    /// <summary>What a cell must be to be kept, with the table's own symbol for the cell.</summary>
    private RichText Wanted(Compared test, Table table)
    {
        Expr cell = table.Syntax.Naming.Symbol is null
            ? new WordsExpr(Labels.InSentence(Words.Value))
            : new SymbolExpr(ReaderSymbol.Of(table.Syntax.Naming, table.Name, Words.Language));
        var sides = test.Sides.Select(side => side.Symbolic ?? (side.Figures.IsLiteral ? scopes.Figures.Symbolic(side) : cell));
        return test.Sides.All(side => side.Figures.Operation is null)
            ? Words.Must(Maths.ForReader(new CompareExpr([.. sides], test.Signs)))
            : "";
    }

    /// <summary>
    /// The item whose check governs, if the lists lead to a call for each item. Otherwise the greatest of the last list.
    /// </summary>
    private int WorkedItem(CallScope scope, IReadOnlyList<Value> items)
    {
        var count = items.Count;
        var governing = scopes.Trace.Governing?.Name ?? "";
        var call = scope
            .Derivation.Steps.Where(step => step.Calls.Count == count)
            .SelectMany(step => step.Calls)
            .FirstOrDefault(each => governing.StartsWith(each.Path + ".", StringComparison.Ordinal));
        return call is not null && CallFamily.PositionsIn(call) is [var at] && at < count
            ? at
            : Enumerable.Range(0, count).Reverse().MaxBy(each => (items[each] as NumberValue)?.Si ?? 0);
    }

    private static bool HasFormula(CallScope scope, EvaluatedStep list) =>
        list.Step.Syntax.Naming.Show != Showing.Result
        && scope.Read(list).Body is ListReading items
        && items.Items.Any(item =>
            item is not Scalar { Figures.Operation: null, Asides: [], Facts: [] }
            || item is Scalar { Symbolic: SigmaExpr or CallExpr or BinaryExpr }
        );

    /// <summary>A list that only gathers values has its entry as the key to its column.</summary>
    private StepEntry Entry(CallScope scope, EvaluatedStep list, int item, string row, bool isWorked)
    {
        var entry = single.Entry(scope, list, item);
        if (isWorked)
        {
            return entry with { Title = $"{entry.Title} ({Labels.InSentence(row)})" };
        }

        RichText symbol =
            list.Step.Type.Innermost is NumberType
                ? scope.SymbolOf(list.Step.Syntax, list.Step.Type)
                : "";
        return entry with { Body = [new Line(symbol)], IsBrief = !symbol.IsEmpty };
    }

    private List<Block> OtherItems(CallScope scope, List<EvaluatedStep> lists, List<string> rows, int worked) =>
        [
            .. from at in Enumerable.Range(0, rows.Count)
            where at != worked
            let equations = lists.SelectMany(list =>
                single.Equations(scope.Own(list.Name), scope.Read(list).Body!, list.Step.Type, at)
            )
            select new StepEntry(rows[at], null, [.. equations]) { IsClose = true },
        ];
}
