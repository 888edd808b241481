using System.Diagnostics;
using MasonryRules.BuiltIns;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

// Calls of functions, tables and provisions.
internal sealed partial class Binder
{
    public static IReadOnlyList<string> ParameterNames(Declaration callable) =>
        callable switch
        {
            FunctionStatement function => [.. function.Parameters.Select(parameter => parameter.Id.Name)],
            TableStatement table => [.. table.Keys.Select(key => key.Id.Name)],
            _ => [],
        };

    private bool IsCallable(string name) =>
        checker.Callables.Find(name) is not null
        || checker.Provisions.Find(name) is not null
        || BuiltInFunctions.Find(name) is not null;

    /// <summary>The edition's own names come first, so that a new built-in function never changes a stored rule.</summary>
    private Bound BindCall(Expr whole, CallExpr call, Expr? piped)
    {
        var name = call.Callee.Name;
        var callable = checker.Callables.Find(name);
        var provision = checker.Provisions.Find(name);
        if (callable is BrokenStatement || provision is BrokenStatement)
        {
            return new Invalid(whole);
        }

        if (callable is not null && (provision is null || Takes(callable, call, piped)))
        {
            if (Arrange(call, piped, ParameterNames(callable)) is not { } arguments)
            {
                return new Invalid(whole);
            }

            return callable switch
            {
                TableStatement table => BindTableCall(whole, table, arguments),
                FunctionStatement function => BindFunctionCall(whole, function, arguments),
                _ => throw new UnreachableException(),
            };
        }

        if (provision is not null)
        {
            return piped is null ? BindProvisionCall(call, provision) : Fail(piped, CallMessages.UnnamedInput(name));
        }

        if (BuiltInFunctions.Find(name) is { } builtIn)
        {
            return BindBuiltIn(whole, call, piped, builtIn);
        }

        if (IsValue(name))
        {
            return Fail(call.Callee, CallMessages.NotCallable(name));
        }

        var nearest = Spelling.Nearest(name, [.. checker.Callables.Names, .. checker.Provisions.Names, .. BuiltInNames]);
        return Fail(call.Callee, CallMessages.UnknownFunction(name, nearest));
    }

    /// <summary>
    /// Whether a call's arguments fit a function or table. That decides between it and a provision of its name.
    /// </summary>
    private static bool Takes(Declaration callable, CallExpr call, Expr? piped)
    {
        var names = ParameterNames(callable);
        return names.Count == call.Arguments.Count + (piped is null ? 0 : 1)
            && call.Arguments.All(argument => argument.Name is null || names.Contains(argument.Name.Name));
    }

    /// <summary>The arguments in the order of the parameters. Null after reporting what is wrong.</summary>
    private Expr[]? Arrange(CallExpr call, Expr? piped, IReadOnlyList<string> parameters)
    {
        var owner = call.Callee.Name;
        var errorsBefore = errors.Count;
        var named = call.Arguments.Where(argument => argument.Name is not null).ToList();
        Declarations.AreDistinct(named.Select(argument => argument.Name!), errors);
        foreach (var unknown in named.Where(argument => !parameters.Contains(argument.Name!.Name)))
        {
            Fail(unknown.Name!, CallMessages.UnknownArgument(unknown.Name!.Name, Phrase.Verbatim(owner), parameters));
        }

        var unnamed = new Queue<Expr>(call.Arguments.Where(argument => argument.Name is null).Select(argument => argument.Value));
        var given = call.Arguments.Count + (piped is null ? 0 : 1);
        if (piped is not null && unnamed.Count > 0)
        {
            // Some readers would put the piped value first and others last, and either would compute.
            Fail(call, CallMessages.DoubtfulPipe(owner, parameters));
        }
        else if (errors.Count == errorsBefore && given != parameters.Count)
        {
            var form = $"{owner}({string.Join(", ", parameters)})";
            Fail(call, DecimalCommaError(call) ?? CallMessages.ArgumentCount([form], given));
        }

        // A repeated parameter is reported where it is declared.
        if (errors.Count > errorsBefore || parameters.Distinct().Count() < parameters.Count)
        {
            return null;
        }

        Expr ArgumentFor(string name) => named.Find(argument => argument.Name!.Name == name)?.Value ?? piped ?? unnamed.Dequeue();
        return [.. parameters.Select(ArgumentFor)];
    }

    /// <summary>The error for two arguments that look like one number with a decimal comma, if there are such.</summary>
    private static Problem? DecimalCommaError(CallExpr call)
    {
        for (var at = 1; at < call.Arguments.Count; at++)
        {
            var left = call.Arguments[at - 1].Value;
            var right = call.Arguments[at].Value;
            if (
                left.Span.End + 1 == right.Span.Start
                && left.Parts().Last() is NumberExpr { Unit: null } whole
                && whole.Span.End == left.Span.End
                && whole.Span.Text.All(char.IsAsciiDigit)
                && right.Parts().OfType<NumberExpr>().FirstOrDefault() is { } decimals
                && decimals.Span.Start == right.Span.Start
                && decimals.Digits.All(char.IsAsciiDigit)
                && char.IsAsciiDigit(decimals.Span.Text[0])
            )
            {
                return SyntaxMessages.DoubtfulComma(whole.Digits, decimals.Span.Text);
            }
        }

        return null;
    }

    private Bound BindTableCall(Expr whole, TableStatement statement, Expr[] arguments) =>
        checker.Table(statement) is { } table
            ? new TableCall(whole, table, [.. table.Keys.Select((key, at) => BindAs(arguments[at], key.Type, key.Name))])
            : new Invalid(whole);

    private Bound BindFunctionCall(Expr whole, FunctionStatement statement, Expr[] arguments)
    {
        if (checker.Functions.Outline(statement) is not { } outline)
        {
            return new Invalid(whole);
        }

        var bound = arguments
            .Select(
                (argument, at) =>
                    outline.Parameters[at] is UnknownType
                        ? Bind(argument)
                        : BindAs(argument, outline.Parameters[at], statement.Parameters[at].Id.Name)
            )
            .ToList();
        if (bound.Exists(argument => argument.IsUnknown))
        {
            return new Invalid(whole);
        }

        var types = bound
            .Select((argument, at) => outline.Parameters[at] is UnknownType ? argument.Type : outline.Parameters[at])
            .ToList();
        var instance = checker.Functions.Instance(outline, types);
        if (!instance.IsOk)
        {
            return Fail(whole, TypeMessages.InFunction(statement.Name, instance.Errors[0]));
        }

        var function = instance.Value;
        return FitsNesting(whole, function.Depth + 1) && (!function.CallsProvision || MayCallProvision(whole))
            ? new FunctionCall(whole, function, bound)
            : new Invalid(whole);
    }

    private Bound BindProvisionCall(CallExpr call, Declaration statement)
    {
        if (!MayCallProvision(call) || checker.Provision(statement) is not { } provision)
        {
            return new Invalid(call);
        }

        if (call.Arguments.FirstOrDefault(argument => argument is { Name: null, Value: not NameExpr }) is { } unnamed)
        {
            return Fail(unnamed.Value, CallMessages.UnnamedInput(statement.Name));
        }

        var named = call
            .Arguments.Select(argument => argument with { Name = argument.Name ?? (NameExpr)argument.Value })
            .ToList();
        var owner = Phrase.Verbatim(statement.Name);
        var arguments = BindInputs(call, owner, provision.Signature, named, name => checker.IsBroken(statement, name));
        return arguments is not null && FitsNesting(call, provision.Depth + 1)
            ? new ProvisionCall(call, provision, arguments)
            : new Invalid(call);
    }

    /// <summary>A provision's checks count in the verdict, so it is called only where they are counted once.</summary>
    private bool MayCallProvision(Expr call)
    {
        CallsProvision = true;
        if (inIteration || scope.Context is not (FormulaContext.Step or FormulaContext.Function))
        {
            Fail(call, inIteration ? CallMessages.ProvisionInIteration() : CallMessages.ProvisionOutsideStep());
            return false;
        }

        return true;
    }

    /// <summary>Binds a part that the trace indents under its step: a fun's body, or what a branch tests.</summary>
    private Bound Deeper(Expr part, Func<Bound> bind)
    {
        var fits = FitsNesting(part, 1);
        depth++;
        var bound = fits ? bind() : new Invalid(part);
        depth--;
        return bound;
    }

    /// <summary>Notes that the trace goes so many levels deeper here. False after reporting that this is too deep.</summary>
    private bool FitsNesting(Expr at, int levels)
    {
        if (depth + levels > Limits.Nesting)
        {
            Fail(at, LimitMessages.NestedTooDeep());
            return false;
        }

        Deepest = Math.Max(Deepest, depth + levels);
        return true;
    }
}
