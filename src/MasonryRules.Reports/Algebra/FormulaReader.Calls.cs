using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Algebra;

// Functions, tables, provisions and iterations.
internal sealed partial record FormulaReader
{
    private Language Language => Figures.Words.Language;

    /// <summary>A function's body stands in its place, with the arguments' formulas in place of its parameters.</summary>
    private Reading Inlined(FunctionCall call, Visit visit)
    {
        var function = call.Function.Syntax;
        var arguments = visit.Parts.SkipLast(1).Select(Inner.Read).ToList();
        var inside = (this with { Locals = [] }).With(function.Parameters.Select(parameter => parameter.Id.Name), arguments);
        var body = inside.Read(visit.Parts[^1]);
        return (function.Naming.Show == Showing.Result ? Plain(visit) : body).After([new Used(function)]);
    }

    /// <summary>A table's result stands as its figure, unless the rule gives it a symbol.</summary>
    private Reading LookUp(TableCall call, Visit visit)
    {
        var table = call.Table;
        var keys = Operands(visit).Cast<Scalar>().ToList();
        var result = (visit.Value, visit.Type) switch
        {
            (RecordValue cells, RecordType fields) => new RecordReading(field => new Scalar(
                null,
                new(cells.Fields[field], fields.Find(field)!)
            )),
            (NumberValue, _) when Result is null => new Scalar(TableSymbol(table), new(visit.Value, visit.Type)),
            (NumberValue, _) when visit.Note is TableNote cells => BetweenCells(cells, keys, visit) ?? Plain(visit),
            _ => Plain(visit),
        };
        List<Aside> asides = [.. keys.SelectMany(key => key.Asides), new Used(table.Syntax)];
        return result.After(
            visit.Note is TableNote note ? [.. asides, new LookedUp(note, keys, Result is null ? result : null)] : asides
        );
    }

    /// <summary>The straight line between two cells that differ in one key. Null for any other look-up.</summary>
    private Reading? BetweenCells(TableNote note, List<Scalar> keys, Visit visit)
    {
        if (
            note.Cells is not [var first, var second]
            || note.Table.Keys.Where(key => first.Keys[key.Position] != second.Keys[key.Position]).ToList() is not [var key]
        )
        {
            return null;
        }

        PointKey[] ends =
        [
            .. note.Cells.Select(cell => cell.Keys[key.Position]).OfType<PointKey>().Where(point => !point.IsInfinite),
        ];
        static ListReading Listed(IEnumerable<Value> values, RuleType type) =>
            ListReading.Of([.. values.Select(value => Reading.Of(value, type))]);
        return ends.Length == 2
            ? Interpolated(
                keys[key.Position],
                Listed(ends.Select(end => end.Value), key.Type),
                Listed([first.Result, second.Result], visit.Type),
                visit
            )
            : null;
    }

    private Expr? TableSymbol(Table table) =>
        table.Syntax.Naming.Symbol is null ? null : new SymbolExpr(ReaderSymbol.Of(table.Syntax.Naming, table.Name, Language));

    private Reading Call(ProvisionCall call, Visit visit) =>
        visit.Note is ProvisionNote note
            ? Called(note.Derivation, Sequences.Pair(call.Arguments.Keys, Operands(visit)), visit)
            : Plain(visit);

    /// <summary>An iteration that is its step's whole value is that step's own equation, with the step on both sides.</summary>
    private Reading Iterated(Lambda function, Visit visit)
    {
        if (visit.Note is not IterationNote note)
        {
            return Plain(visit);
        }

        var own = (Result as Scalar)?.Symbolic;
        var unknown = new Scalar(own ?? new SymbolExpr(ReaderSymbol.OfIdentifier(note.Parameter)), new(visit.Value, visit.Type));
        var range = visit.Parts.SkipLast(1).Select(Inner.Read).Cast<Scalar>().ToList();
        var formula = (Scalar)Inner.With(function.Parameters, [unknown]).Read(visit.Parts[^1]);
        return own is not null && !note.IsRoot
            ? formula.After([new Solved(note, unknown, null, range)])
            : unknown.After([.. formula.Asides.Where(aside => aside is not Fact), new Solved(note, unknown, formula, range)]);
    }
}
