using System.Diagnostics;
using MasonryRules.BuiltIns;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

// The built-in functions that take a fun: those over lists, and the iterations.
internal sealed partial class Evaluator
{
    /// <summary>The value of a formula with some parameters in view, and no notes.</summary>
    public Value EvaluateWith(IReadOnlyList<string> parameters, IReadOnlyList<Value> arguments, Bound formula, RuleType type)
    {
        notes = null;
        seesProvision = true;
        return Within(null, parameters, arguments, () => EvaluateFormula(formula, type)).Value;
    }

    private EvaluatedFormula Enter(Lambda function, params IReadOnlyList<Value> arguments) =>
        Within(locals, function.Parameters, arguments, () => EvaluateFormula(function.Body, function.Body.Type));

    /// <summary>
    /// The fun on one item, which is its last argument. Provisions called in it get the item's position in their path.
    /// </summary>
    private Value OnItem(Lambda function, Bound list, int at, params IReadOnlyList<Value> arguments)
    {
        var outer = (label, itemName);

        // Only the outermost list names a call.
        itemName = label.EndsWith(']') ? itemName : (arguments[^1] as RecordValue)?.ItemName;
        label = Paths.Item(label, at);
        var body = Enter(function, arguments);
        (label, itemName) = outer;
        if (body.Term.Operation is not null || body.Notes.Count > 0)
        {
            notes?.Add(new ItemNote(at + 1, function.Parameters[^1], new(arguments[^1], ((ListType)list.Type).Item), body));
        }

        return body.Value;
    }

    /// <summary>Every item is worked, even after one has no value, so that the trace shows all that can be shown.</summary>
    private Value Each(ForEach each)
    {
        var source = Evaluate(each.List);
        if (FirstMissing(each, [source]) is { } missing)
        {
            return missing;
        }

        var items = ((ListValue)source.Value).Items;
        var results = ListOperations.Of([.. items.Select((item, at) => OnItem(each.Function, each.List, at, item))]);
        if (results is not ListValue { Items: var outcomes })
        {
            return results;
        }

        return each.Kind switch
        {
            ForEachKind.Map => results,
            ForEachKind.Filter => new ListValue([.. items.Where((_, at) => ((TruthValue)outcomes[at]).Holds)]),
            ForEachKind.All => new TruthValue(outcomes.All(outcome => ((TruthValue)outcome).Holds)),
            ForEachKind.Any => new TruthValue(outcomes.Any(outcome => ((TruthValue)outcome).Holds)),
            _ => throw new UnreachableException(),
        };
    }

    private Value Accumulate(Fold fold)
    {
        var operands = EvaluateAll([fold.List, fold.Start]);
        var total = FirstMissing(fold, operands) ?? operands[1].Value;
        for (var at = 0; total is not NoValue && at < ((ListValue)operands[0].Value).Items.Count; at++)
        {
            total = OnItem(fold.Function, fold.List, at, total, ((ListValue)operands[0].Value).Items[at]);
            total = ValueLiterals.Fit(total, fold.Type) ? total : ArithmeticFailures.TooLarge;
        }

        return total;
    }

    private Term Iterate(Bound whole, IReadOnlyList<Bound> given, Lambda function)
    {
        var operands = EvaluateAll(given);
        if (FirstMissing(whole, operands) is { } missing)
        {
            return new(missing, whole.Type);
        }

        if (!operands.TrueForAll(operand => ValueLiterals.Fit(operand.Value, whole.Type)))
        {
            return new(ArithmeticFailures.TooLarge, whole.Type);
        }

        var outcome = whole is RootSearch ? function.Body.Type : whole.Type;
        var outerNotes = notes;
        notes = null;
        var iteration = new Iteration(x =>
            Within(locals, function.Parameters, [new NumberValue(x)], () => EvaluateFormula(function.Body, outcome)).Value
        );
        var answer = iteration.Solve(operands);
        notes = outerNotes;
        if (answer is not NoValue { Kind: Absence.Blocked })
        {
            notes?.Add(
                new IterationNote(
                    whole is RootSearch,
                    function.Parameters[0],
                    whole.Type,
                    outcome,
                    iteration.Rounds,
                    answer is NoValue ? null : Enter(function, answer)
                )
            );
        }

        return new(answer, whole.Type);
    }
}
