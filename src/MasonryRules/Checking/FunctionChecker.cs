using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

/// <summary>A function's declared types, unknown where it declares none.</summary>
internal sealed record FunctionOutline(FunctionStatement Syntax, IReadOnlyList<RuleType> Parameters, RuleType? Result);

/// <summary>
/// Checks a function once with unknown arguments, for its names and for loops, and then once for each different
/// set of argument types that it is called with.
/// </summary>
internal sealed class FunctionChecker(Checker checker)
{
    private readonly Dictionary<string, Result<Function>> instances = [];

    /// <summary>Null when the function is wrong whatever it is called with.</summary>
    public FunctionOutline? Outline(FunctionStatement syntax) =>
        checker.Resolver.Once(syntax, () =>
        {
            var errorsBefore = checker.Errors.Count;
            Declarations.AreDistinct(syntax.Parameters.Select(parameter => parameter.Id), checker.Errors);
            var outline = new FunctionOutline(
                syntax,
                [
                    .. syntax.Parameters.Select(parameter =>
                        parameter.Type is null ? RuleType.Unknown : checker.Types.Resolve(parameter.Type)
                    ),
                ],
                syntax.Type is null ? null : checker.Types.Resolve(syntax.Type)
            );
            Bind(outline, outline.Parameters, checker.Errors);
            return checker.Errors.Count == errorsBefore ? outline : null;
        });

    public Result<Function> Instance(FunctionOutline outline, IReadOnlyList<RuleType> arguments)
    {
        var key = $"{outline.Syntax.Name}({string.Join(',', arguments.Select(TypeRules.Key))})";
        if (!instances.TryGetValue(key, out var instance))
        {
            var errors = new List<Diagnostic>();
            var function = Bind(outline, arguments, errors);
            instances[key] = instance = errors.Count == 0 ? new(function) : new(errors[0]);
        }

        return instance;
    }

    private Function Bind(FunctionOutline outline, IReadOnlyList<RuleType> arguments, List<Diagnostic> errors)
    {
        var syntax = outline.Syntax;
        var binder = new Binder(checker, new(FormulaContext.Function), errors);
        var body = binder.With([.. syntax.Parameters.Select(parameter => parameter.Id)], arguments, () =>
            outline.Result is null ? binder.Bind(syntax.Body) : binder.BindAs(syntax.Body, outline.Result, syntax.Name)
        );
        return new(syntax, outline.Result ?? body.Type, body, binder.Deepest, binder.CallsProvision);
    }
}
