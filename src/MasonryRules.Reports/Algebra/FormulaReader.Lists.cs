using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Algebra;

// Lists. Each operation on one is read as what it does to an item, so that no fun and no pipe is left.
internal sealed partial record FormulaReader
{
    /// <summary>A longer sum, or choice of the greatest, is not written term by term.</summary>
    private const int MostTerms = 8;

    private static readonly WordsExpr Dots = new("…");

    private static ListReading Slice(ListReading list, int from, int count) =>
        new(count, at => list[from + at]) { Table = list.Table };

    private Reading Rows(CallExpr call, Visit visit)
    {
        var cells = (ListReading)Plain(visit);
        if (call.Arguments is not [{ Value: NameExpr name }] || Tables.GetValueOrDefault(name.Name) is not { } table)
        {
            return cells;
        }

        var general = new Scalar(TableSymbol(table) ?? new WordsExpr(Figures.Words.Of(Labels.Brief(table.Syntax))), visit.Term);
        return cells with
        {
            Table = table,
            General = new RecordReading(field => field == "value" ? general : null),
            Asides = [new Used(table.Syntax)],
        };
    }

    private Reading OfList(BuiltInCall call, ListReading list, List<Reading> operands, Visit visit)
    {
        var values = (visit.Value as ListValue)?.Items ?? [];
        return call.Name switch
        {
            "first" => list[0],
            "last" => list[list.Count - 1],
            "reverse" => new ListReading(list.Count, at => list[list.Count - 1 - at]),
            "take" => Slice(list, 0, values.Count),
            "skip" => Slice(list, list.Count - values.Count, values.Count),
            "append" => ListReading.Of([.. list.Items, .. ((ListReading)operands[1]).Items]),
            "indexed" => new ListReading(list.Count, at => new RecordReading(field => field == "item" ? list[at] : null)),
            "sum" => Sum(list, visit.Value, visit.Type),
            "running_sum" => new ListReading(list.Count, at => RunningTotal(list, at, values, ((ListType)visit.Type).Item)),
            "min" or "max" => Extreme(call, list, visit),
            _ => Plain(visit),
        };
    }

    private Scalar Sum(ListReading list, Value total, RuleType type)
    {
        var sigma = list.General is Scalar { Symbolic: { } general } && list.Count > 1 ? new SigmaExpr(general) : null;
        if (list.Count > MostTerms)
        {
            var (first, last) = (Figures.Symbolic((Scalar)list[0]), Figures.Symbolic((Scalar)list[list.Count - 1]));
            return new((Expr?)sigma ?? new BinaryExpr(new BinaryExpr(first, "+", Dots), "+", last), new(total, type))
            {
                Size = sigma is null ? MostSize / 2 : 1,
                Asides = sigma is null ? [Abridged.Instance] : [],
            };
        }

        var sum = list
            .Items.Cast<Scalar>()
            .Aggregate(Nothing(type), (before, item) => Apply(Operator.Add, type, null, before, item));
        return sigma is null ? sum : sum with { Symbolic = sigma };
    }

    /// <summary>A short total adds all the items so far. A long one adds the last item to the total before it.</summary>
    private Scalar RunningTotal(ListReading list, int at, IReadOnlyList<Value> totals, RuleType type)
    {
        var item = (Scalar)list[at];
        if (at == 0 || (item.Size == 1 && at < MostTerms))
        {
            return Sum(Slice(list, 0, at + 1), totals[at], type);
        }

        var before = Result is ListReading own ? (Scalar)own[at - 1] : new(null, new(totals[at - 1], type));
        return Apply(Operator.Add, type, totals[at], before, item);
    }

    private Scalar Extreme(BuiltInCall call, ListReading list, Visit visit)
    {
        var name = new NameExpr(Figures.Words.Function(call.Name));
        var ofAll = list.General is Scalar { Symbolic: { } general } ? new CallExpr(name, [new(null, general)]) : null;
        if (list.Count > MostTerms)
        {
            return new(ofAll, new(visit.Value, visit.Type)) { Asides = ofAll is null ? [Abridged.Instance] : list.Asides };
        }

        var extreme = list.Count == 1 ? (Scalar)list[0] : Function(call, visit, [.. list.Items.Cast<Scalar>()]);
        return ofAll is null || list.Count == 1 ? extreme : extreme with { Symbolic = ofAll };
    }

    private Reading Each(ForEach each, Visit visit)
    {
        var list = (ListReading)Inner.Read(visit.Parts[0]);
        List<Reading> results =
        [
            .. visit.Parts.Skip(1).Select((part, at) => Inner.With(each.Function.Parameters, [list[at]]).Read(part)),
        ];
        return each.Kind switch
        {
            ForEachKind.Map => ListReading.Of(results),
            ForEachKind.Filter => ListReading.Of([
                .. list.Items.Where((_, at) => visit.Parts[at + 1].Value is TruthValue { Holds: true }),
            ]) with
            {
                Table = list.Table,
                KeptBy = results.OfType<Scalar>().FirstOrDefault()?.Facts is [Compared test] ? test : null,
            },
            _ => DecidedBy(visit, results),
        };
    }

    private Reading Accumulated(Fold fold, Visit visit)
    {
        var list = (ListReading)Inner.Read(visit.Parts[0]);
        var total = Inner.Read(visit.Parts[1]);
        for (var at = 0; at < list.Count; at++)
        {
            // A list or a record that is rebuilt at every item would nest as deep as the list is long.
            var before = total is Scalar ? total : Plain(visit.Parts[at + 1]).After(at == 0 ? [] : [Abridged.Instance]);
            total = Inner.With(fold.Function.Parameters, [before, list[at]]).Read(visit.Parts[at + 2]);
        }

        return total;
    }
}
