using System.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

// The built-in functions that take a fun: those over lists, and the iterations.
internal sealed partial class Binder
{
    private Bound BindForEach(WrittenCall call, ForEachKind kind)
    {
        if (SeparateFun(call, 1) is not { } parts)
        {
            return new Invalid(call.Whole);
        }

        var list = BindAsList(parts.Values[0]);
        var function = BindFun(parts.Fun, [ItemType(list)], body => kind == ForEachKind.Map ? Bind(body) : BindCondition(body));
        var type = kind switch
        {
            ForEachKind.Map => ListOf(function.Body.Type),
            ForEachKind.Filter => list.Type,
            ForEachKind.All or ForEachKind.Any => RuleType.Truth,
            _ => throw new UnreachableException(),
        };
        return new ForEach(call.Whole, type, kind, list, function);
    }

    private Bound BindFold(WrittenCall call)
    {
        if (SeparateFun(call, 2) is not { } parts)
        {
            return new Invalid(call.Whole);
        }

        // F# writes fold(f, start, list).
        var listFirst = call.IsPiped || !IsFun(call.Arguments[0]);
        var list = BindAsList(parts.Values[listFirst ? 0 : 1]);
        var start = BindStart(parts.Values[listFirst ? 1 : 0], parts.Fun, [ItemType(list)]);
        return new Fold(
            call.Whole,
            start.Type,
            list,
            start,
            BindFun(parts.Fun, [start.Type, ItemType(list)], body => BindNext(body, start))
        );
    }

    private Bound BindFixpoint(WrittenCall call)
    {
        if (SeparateFun(call, 1) is not { } parts)
        {
            return new Invalid(call.Whole);
        }

        var start = Numeric(BindStart(parts.Values[0], parts.Fun, []));
        return new Fixpoint(
            call.Whole,
            start.Type,
            start,
            BindFun(parts.Fun, [start.Type], body => InIteration(() => BindNext(body, start)))
        );
    }

    private Bound BindRoot(WrittenCall call)
    {
        if (SeparateFun(call, 1) is not { } parts)
        {
            return new Invalid(call.Whole);
        }

        var ends = BindNumbers(parts.Values, TypeMessages.Compares);
        return new RootSearch(
            call.Whole,
            ends.Type,
            ends.Items[0],
            ends.Items[1],
            BindFun(parts.Fun, [ends.Type], body => InIteration(() => Numeric(Bind(body))))
        );
    }

    private bool IsFun(Expr expr) =>
        expr is LambdaExpr || (expr is NameExpr name && !IsValue(name.Name) && IsCallable(name.Name));

    /// <summary>Finds the one function among the arguments. A function's bare name stands for a fun that calls it.</summary>
    private FunAndValues? SeparateFun(WrittenCall call, int arity)
    {
        if (call.Arguments.Where(IsFun).ToList() is not [var given])
        {
            // Binding a misspelt name reports it, and a broken function has been reported, so neither needs a second error.
            var misspelt = call.Arguments[^1] is NameExpr last && !IsValue(last.Name) && !IsFun(last) && Bind(last).IsUnknown;
            var broken = call.Arguments.Any(argument =>
                argument is NameExpr name && checker.Callables.Find(name.Name) is BrokenStatement
            );
            if (!misspelt && !broken)
            {
                Fail(call.Whole, CallMessages.NeedsFun(call.Function.Forms));
            }

            return null;
        }

        var fun = given as LambdaExpr ?? FunThatCalls((NameExpr)given, arity);
        if (fun.Parameters.Count != arity)
        {
            Fail(given, CallMessages.NeedsFun(call.Function.Forms));
            return null;
        }

        return Declarations.AreDistinct(fun.Parameters.Where(name => name.Name != "_"), errors)
            ? new(fun, [.. call.Arguments.Where(argument => !ReferenceEquals(argument, given))])
            : null;
    }

    private LambdaExpr FunThatCalls(NameExpr callee, int arity)
    {
        var own = checker.Callables.Find(callee.Name) is { } callable ? ParameterNames(callable) : [];
        var names = (own.Count == arity ? own : ["x", "y"]).Take(arity).Select(name => callee with { Name = name }).ToList();
        return new(names, new CallExpr(callee, [.. names.Select(name => new Argument(null, name))]) { Span = callee.Span });
    }

    private Lambda BindFun(LambdaExpr fun, IReadOnlyList<RuleType> types, Func<Expr, Bound> bindBody) =>
        new(
            [.. fun.Parameters.Select(name => name.Name)],
            Deeper(fun, () => With(fun.Parameters, types, () => bindBody(fun.Body)))
        );

    /// <summary>
    /// A start of 0 or [] takes its type from what the fun makes of it, found by a trial whose errors are dropped.
    /// </summary>
    private Bound BindStart(Expr start, LambdaExpr fun, IReadOnlyList<RuleType> otherParameters)
    {
        if (!IsBareZero(start) && start is not ListExpr { Items: [] })
        {
            return Bind(start);
        }

        var realErrors = errors;
        errors = [];
        var trial = BindFun(fun, [RuleType.Unknown, .. otherParameters], body => Bind(body)).Body;
        errors = realErrors;
        return Bind(start, !trial.IsUnknown || otherParameters.Any(type => type is UnknownType) ? trial.Type : null);
    }

    /// <summary>The body of a fold's or a fixpoint's fun, which must give something like the start.</summary>
    private Bound BindNext(Expr body, Bound start)
    {
        var next = Bind(body, start.Type);
        return TypeRules.AreAlike(next.Type, start.Type)
            ? next
            : Fail(
                body,
                TypeMessages.Clash(TypeMessages.Drifts(start.Type, next.Type), start, next, DimensionAdvice.For(start, next.Type))
            );
    }

    private Bound InIteration(Func<Bound> bind)
    {
        var wasInIteration = inIteration;
        inIteration = true;
        var bound = bind();
        inIteration = wasInIteration;
        return bound;
    }

    private sealed record FunAndValues(LambdaExpr Fun, IReadOnlyList<Expr> Values);
}
