using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

// Calls of functions, tables and provisions.
internal sealed partial class Evaluator
{
    /// <summary>
    /// A line shows only the result of a call that took more steps, since <see cref="Term.Line"/> repeats calls.
    /// </summary>
    private const int MostStepsToReplay = 200;

    /// <summary>Searching this many keys of a table's entries counts as one step.</summary>
    private const int EntriesPerStep = 50;

    /// <summary>A function's result for other arguments, leaving no mark on any trace.</summary>
    private static Value Replay(Function function, IReadOnlyList<Value> arguments)
    {
        var frame = new Frame(new WorkBudget(MostStepsToReplay * 2), path: "", edition: "");
        return new Evaluator(frame, new Dictionary<string, Value>()) { notes = null }.Enter(function, arguments).Value;
    }

    private EvaluatedFormula Enter(Function function, IReadOnlyList<Value> arguments) =>
        Within(null, [.. function.Syntax.Parameters.Select(parameter => parameter.Id.Name)], arguments, () =>
            EvaluateFormula(function.Body, function.Type)
        );

    private T Within<T>(Local? visible, IReadOnlyList<string> parameters, IReadOnlyList<Value> arguments, Func<T> evaluate)
    {
        var outer = locals;
        for (var at = 0; at < parameters.Count; at++)
        {
            visible = new(parameters[at], arguments[at], visible);
        }

        locals = visible;
        var result = evaluate();
        locals = outer;
        return result;
    }

    private Term Call(FunctionCall call)
    {
        var function = call.Function;
        var arguments = EvaluateAll(call.Arguments);
        if (FirstMissing(call, arguments) is { } missing)
        {
            return new(missing, call.Type);
        }

        var spentBefore = frame.Budget.Spent;
        var body = Enter(function, [.. arguments.Select(argument => argument.Value)]);
        notes?.Add(new FunctionNote(function.Syntax, body));
        var showsResultOnly =
            function.CallsProvision
            || frame.Budget.Spent - spentBefore > MostStepsToReplay
            || arguments.Exists(argument => argument.Type.Innermost is RecordType);
        if (showsResultOnly)
        {
            return new(body.Value, call.Type);
        }

        var operation = PrimitiveOperations.Call(function.Syntax.Name, values => Replay(function, values));
        return new(body.Value, call.Type, operation, arguments);
    }

    private Term Call(TableCall call)
    {
        var table = call.Table;
        var arguments = EvaluateAll(call.Arguments);
        frame.Budget.Spend((long)table.Entries.Count * table.Keys.Count / EntriesPerStep, call.Syntax.Span);
        if (FirstMissing(call, arguments) is { } missing)
        {
            return new(missing, call.Type);
        }

        var lookup = new TableLookup(table, [.. arguments.Select(argument => argument.Value)]);
        frame.Budget.Spend(lookup.Cells.Count * table.Keys.Count, call.Syntax.Span);
        if (lookup.Cells.Count > 0)
        {
            notes?.Add(new TableNote(table, lookup.Cells));
        }

        return new(
            lookup.Value,
            call.Type,
            PrimitiveOperations.Call(table.Name, values => new TableLookup(table, values).Value),
            arguments
        );
    }

    private Term Call(ProvisionCall call)
    {
        var provision = call.Provision;
        var arguments = EvaluateAll([.. call.Arguments.Values]);
        if (FirstMissing(call, arguments) is { } missing)
        {
            return new(missing, call.Type);
        }

        arguments.ForEach(argument => MarkAllRead(argument.Value));
        var given = Sequences.Pair(call.Arguments.Keys, arguments.ConvertAll(argument => argument.Value));
        var derivation = madeCalls is { Count: > 0 }
            ? madeCalls.Dequeue()
            : Frame.Run(provision, given, frame.Budget, frame.PathFor(label), withoutChecks, frame.Substitute) with
            {
                Arguments = Sequences.Pair(call.Arguments.Keys, [.. call.Arguments.Values.Select(argument => argument.Syntax)]),
                ItemName = itemName,
            };
        frame.Budget.Spend((long)derivation.Path.Length * (derivation.Steps.Count + 1) / CharactersPerStep, call.Syntax.Span);
        var value = ResultOf(derivation);
        var passed = call.Arguments.Keys.Where(name => given[name] is not NoValue).ToList();
        var operation = new Operation(
            operands => new CallExpr(provision.Syntax.Id, PrimitiveOperations.NamedArguments(passed, operands)),
            _ => value
        );
        var term = new Term(value, call.Type, operation, arguments.FindAll(argument => argument.Value is not NoValue));
        if (value is RecordValue)
        {
            calls.Add(derivation);
            notes?.Add(new ProvisionNote(term, derivation));
        }

        return term;
    }

    /// <summary>What the caller of a provision gets: the record of its lets, or the reason why there is none.</summary>
    private Value ResultOf(Derivation derivation)
    {
        if (frame.Budget.ExceededLimit is not null)
        {
            return NoValueReasons.PastLimit;
        }

        if (derivation.Refusals is [var refusal, ..])
        {
            return NoValueReasons.Refused(derivation.Provision, refusal.Reason);
        }

        var lets = derivation
            .Steps.Where(step => step.Step.Kind == StepKind.Let && derivation.Provision.Result.Find(step.Name) is not null)
            .ToDictionary(step => step.Name, step => step.Value);
        return new RecordValue(lets) { Origin = derivation.Path, CalledFor = derivation.ItemName };
    }
}
