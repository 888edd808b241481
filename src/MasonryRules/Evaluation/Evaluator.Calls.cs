using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

// Calls of functions, tables and provisions.
internal sealed partial class Evaluator
{
    /// <summary>A call that took more steps is put in as its result, since reading the line back would repeat them.</summary>
    private const int CheapCall = 200;

    private const int EntriesPerStep = 50;

    /// <summary>A function's result for other arguments, leaving no mark on any trace.</summary>
    private static Value Replay(Function function, IReadOnlyList<Value> arguments) =>
        new Evaluator(new(new(CheapCall * 2), "", ""), new Dictionary<string, Value>()) { notes = null }
            .Enter(function, arguments)
            .Value;

    private EvaluatedFormula Enter(Function function, IReadOnlyList<Value> arguments) =>
        Within(null, [.. function.Syntax.Parameters.Select(parameter => parameter.Id.Name)], arguments, () =>
            Work(function.Body, function.Type)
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
        var (function, arguments) = (call.Function, EvaluateAll(call.Arguments));
        if (Lack(call, arguments) is { } lack)
        {
            return new(lack, call.Type);
        }

        var before = frame.Budget.Spent;
        var body = Enter(function, [.. arguments.Select(argument => argument.Value)]);
        notes?.Add(new FunctionNote(function.Syntax, body));
        return
            function.CallsProvision
            || frame.Budget.Spent - before > CheapCall
            || arguments.Exists(argument => argument.Type.Innermost is RecordType)
            ? new(body.Value, call.Type)
            : new(body.Value, call.Type, PrimitiveOperations.Call(function.Syntax.Name, values => Replay(function, values)), arguments);
    }

    private Term Call(TableCall call)
    {
        var (table, arguments) = (call.Table, EvaluateAll(call.Arguments));
        frame.Budget.Spend((long)table.Entries.Count * table.Keys.Count / EntriesPerStep, call.Syntax.Span);
        if (Lack(call, arguments) is { } lack)
        {
            return new(lack, call.Type);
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
        var (provision, arguments) = (call.Provision, EvaluateAll([.. call.Arguments.Values]));
        if (Lack(call, arguments) is { } lack)
        {
            return new(lack, call.Type);
        }

        arguments.ForEach(argument => PassOn(argument.Value));
        var given = Sequences.Pair(call.Arguments.Keys, arguments.ConvertAll(argument => argument.Value));
        var derivation = Frame.Run(provision, given, frame.Budget, frame.PathFor(label), withoutChecks, frame.Substitute) with
        {
            Arguments = Sequences.Pair(call.Arguments.Keys, [.. call.Arguments.Values.Select(argument => argument.Syntax)]),
        };
        frame.Budget.Spend((long)derivation.Path.Length * (derivation.Steps.Count + 1) / CharactersPerStep, call.Syntax.Span);
        Value value =
            frame.Budget.Breach is not null ? NoValueReasons.PastLimit
            : derivation.Refusals is [var refusal, ..] ? NoValueReasons.Refused(provision.Name, refusal.Reason)
            : new RecordValue(
                derivation
                    .Steps.Where(step => step.Step.Kind == StepKind.Let && provision.Result.Find(step.Name) is not null)
                    .ToDictionary(step => step.Name, step => step.Value)
            )
            {
                Origin = derivation.Path,
            };
        var operation = new Operation(
            operands => new CallExpr(provision.Syntax.Id, PrimitiveOperations.NamedArguments(call.Arguments.Keys, operands)),
            _ => value
        );
        var term = new Term(value, call.Type, operation, arguments);
        if (value is RecordValue)
        {
            calls.Add(derivation);
            notes?.Add(new ProvisionNote(term, derivation));
        }

        return term;
    }
}
