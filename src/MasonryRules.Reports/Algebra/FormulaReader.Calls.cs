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
            (RecordValue cells, RecordType fields) => new RecordReading(field =>
                new Scalar(CellSymbol(fields, field, cells.Fields[field]), new(cells.Fields[field], fields.Find(field)!))
            ),
            (NumberValue, _) when Result is null => new Scalar(TableSymbol(table), new(visit.Value, visit.Type)),
            _ => Plain(visit),
        };
        List<Aside> asides = [.. keys.SelectMany(key => key.Asides), new Used(table.Syntax)];
        return result.After(visit.Note is TableNote note ? [.. asides, new LookedUp(note, keys, Result is null ? result : null)] : asides);
    }

    private SymbolExpr? CellSymbol(RecordType fields, string field, Value cell) =>
        cell is NumberValue && NamedValues.FieldOf(fields, field)?.Naming is { Symbol: not null } naming
            ? new(ReaderSymbol.Of(naming, field, Language))
            : null;

    private Expr? TableSymbol(Table table) =>
        table.Syntax.Naming.Symbol is null ? null : new SymbolExpr(ReaderSymbol.Of(table.Syntax.Naming, table.Name, Language));

    private Reading Call(ProvisionCall call, Visit visit) =>
        visit.Note is ProvisionNote note ? Called(note.Derivation, call.Arguments.Keys.Zip(Operands(visit)).ToDictionary(), visit) : Plain(visit);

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
            : unknown.After([.. formula.Asides, new Solved(note, unknown, formula, range)]);
    }
}
