using System.Globalization;
using MasonryRules.Checking;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Diffing;

/// <summary>
/// Gives a formula a key that is the same for every way of writing it: in other units, with terms or factors in
/// another order, with a pipe, with named arguments, or with other names for its parameters. It does no algebra, so
/// <c>x / 2</c> and <c>0.5 * x</c> differ.
/// </summary>
internal sealed class CanonicalForm(Edition edition)
{
    private readonly ILookup<string, Declaration> declared = edition
        .Statements.OfType<Declaration>()
        .ToLookup(declaration => declaration.Name);
    private readonly List<ChoiceStatement> choices = [.. edition.Statements.OfType<ChoiceStatement>()];

    public static string Of(Value value) =>
        value switch
        {
            NumberValue number => number.Si == 0 ? "0" : number.Si.ToString("G14", CultureInfo.InvariantCulture),
            NamedValue named => named.Name,
            RecordValue record => Unordered("record", record.Fields.Select(field => $"{field.Key}={Of(field.Value)}")),
            _ => "-",
        };

    /// <summary>What a type measures or holds, whatever unit it is shown in. A named type is compared by itself.</summary>
    public static string Of(RuleType type) =>
        type switch
        {
            NumberType number => number.IsCount ? "count" : Of(number.Unit.Dimension),
            ListType list => Of(list.Item) + " list",
            RecordType { Name: null } record => Unordered(
                "record",
                record.Fields.Select(field => $"{field.Name}:{Of(field.Type)}")
            ),
            _ => type.Written,
        };

    public string Of(TypeSyntax? type) =>
        type switch
        {
            null => "",
            ListTypeSyntax list => Of(list.Item) + " list",
            RecordTypeSyntax record => Unordered("record", record.Fields.Select(field => $"{field.Name}:{Of(field)}")),
            NamedTypeSyntax { Text: var name }
                when !declared[name].Any(each => each.Keyword == "type")
                    && UnitGrammar.Read(name is "number" ? "1" : name) is { } unit => Of(unit.Dimension),
            _ => ((NamedTypeSyntax)type).Text,
        };

    public string Of(InputStatement input) => $"input {Of(input.Type)} = {Of(input.Default)} where {Of(input.Where)}";

    public string Of(Expr? formula, params IReadOnlyList<string> locals) =>
        Recursion.Guard(() =>
            formula switch
            {
                null => "",
                NumberExpr number => Number(number),
                TruthExpr truth => truth.Value ? "true" : "false",
                NameExpr name => locals.ToList().LastIndexOf(name.Name) is >= 0 and var at ? FormattableString.Invariant($"#{at}")
                : name.Name is "π" ? "pi"
                : name.Name,
                UnaryExpr { Sign: "not" } not => $"not({Of(not.Operand, locals)})",
                UnaryExpr or BinaryExpr { Sign: "+" or "-" } => Chain(formula, "+", "-", locals),
                BinaryExpr { Sign: "*" or "/" } => Chain(formula, "*", "/", locals),
                BinaryExpr { Sign: "^" } power => $"^({Of(power.Left, locals)},{Of(power.Right, locals)})",
                BinaryExpr logic =>
                    $"{logic.Sign}({string.Join(',', Operands(logic, logic.Sign, "", false).Select(part => Of(part.Formula, locals)))})",
                CompareExpr comparison => Compared(comparison, locals),
                MatchExpr match => Unordered(
                    $"match {Of(match.Subject, locals)}",
                    match.Arms.SelectMany(arm =>
                        Of(arm.Body, locals) is var body ? Cases(match, arm).Select(name => $"{name}->{body}") : []
                    )
                ),
                RecordExpr record => Unordered(
                    "record",
                    record.Fields.Select(field => $"{field.Name!.Name}={Of(field.Value, locals)}")
                ),
                FieldExpr { Target: NameExpr type } choice when choices.Exists(each => each.Name == type.Name) => choice
                    .Field
                    .Name,
                FieldExpr field => $"{Of(field.Target, locals)}.{field.Field.Name}",
                CallExpr call => Call(call, null, locals),
                PipeExpr pipe => Call(pipe.Call, pipe.Value, locals),
                LambdaExpr fun => $"fun({Of(fun.Body, [.. locals, .. fun.Parameters.Select(name => name.Name)])})",
                _ => $"{formula.GetType().Name}({string.Join(',', formula.Children.Select(part => Of(part, locals)))})",
            }
        );

    private static string Of(Dimension measure) => $"<{measure.Force} {measure.Length} {measure.Time} {measure.Angle}>";

    private static string Unordered(string head, IEnumerable<string> parts) =>
        $"{head}({string.Join(',', parts.Order(StringComparer.Ordinal))})";

    private static string Number(NumberExpr number) =>
        ((number.Unit is null ? null : UnitGrammar.Read(number.Unit)) ?? Unit.None) is var unit
        && NumberValue.Written(number.Digits, unit) is { Si: not 0 } value
            ? Of(value) + Of(unit.Dimension)
            : "0";

    /// <summary>The terms of a sum or the factors of a product, each with whether it is taken away or divides.</summary>
    private static List<Operand> Operands(Expr formula, string sign, string inverse, bool isInverse)
    {
        var (found, pending) = (new List<Operand>(), new Stack<Operand>([new(formula, isInverse)]));
        while (pending.TryPop(out var part))
        {
            switch (part.Formula)
            {
                case BinaryExpr pair when pair.Sign == sign || pair.Sign == inverse:
                    pending.Push(new(pair.Right, part.IsInverse != (pair.Sign == inverse)));
                    pending.Push(part with { Formula = pair.Left });
                    break;
                case UnaryExpr minus when minus.Sign == inverse:
                    pending.Push(new(minus.Operand, !part.IsInverse));
                    break;
                default:
                    found.Add(part);
                    break;
            }
        }

        return found;
    }

    private string Chain(Expr formula, string sign, string inverse, IReadOnlyList<string> locals) =>
        Unordered(
            sign,
            Operands(formula, sign, inverse, false).Select(part => (part.IsInverse ? inverse : sign) + Of(part.Formula, locals))
        );

    private string Compared(CompareExpr comparison, IReadOnlyList<string> locals)
    {
        var (sides, signs) = (comparison.Operands.Select(side => Of(side, locals)).ToList(), comparison.Signs.ToList());
        if (signs.Exists(sign => sign is ">" or ">="))
        {
            sides.Reverse();
            signs = [.. Enumerable.Reverse(signs).Select(sign => sign == "<>" ? sign : sign.Replace('>', '<'))];
        }

        return signs is ["=" or "<>"] ? Unordered(signs[0], sides) : $"{string.Join(' ', signs)}({string.Join(',', sides)})";
    }

    /// <summary>The cases that an arm takes. Those of <c>_</c> are named when only one type can be meant.</summary>
    private IEnumerable<string> Cases(MatchExpr match, MatchArm arm)
    {
        var named = match.Arms.SelectMany(each => each.Choices).Select(choice => choice.Name).Where(name => name != "_").ToList();
        var types = choices
            .Select(type => type.Cases.Select(each => each.Id.Name).ToList())
            .Append(["true", "false"])
            .Where(cases => named.TrueForAll(cases.Contains))
            .ToList();
        return arm.Choices.SelectMany(choice => choice.Name == "_" && types is [var only] ? only.Except(named) : [choice.Name]);
    }

    private string Call(CallExpr call, Expr? piped, IReadOnlyList<string> locals)
    {
        var name = call.Callee.Name;
        List<Argument> arguments = [.. piped is null ? [] : (Argument[])[new(null, piped)], .. call.Arguments];
        var callable = declared[name].FirstOrDefault(each => NameSets.Of(each) == NameSet.Callables);
        var parameters = callable is null ? [] : Binder.ParameterNames(callable);
        if (
            callable is not null
            && parameters.Count == arguments.Count
            && arguments.TrueForAll(argument => argument.Name is null || parameters.Contains(argument.Name.Name))
        )
        {
            // A table's keys keep their names in whatever order they are declared. A function's parameters keep their places.
            var unnamed = new Queue<Argument>(arguments.Where(argument => argument.Name is null));
            var values = parameters
                .Select(parameter =>
                    Of((arguments.Find(argument => argument.Name?.Name == parameter) ?? unnamed.Dequeue()).Value, locals)
                )
                .ToList();
            return callable is TableStatement
                ? Unordered(name, parameters.Zip(values, (key, value) => $"{key}={value}"))
                : $"{name}({string.Join(',', values)})";
        }

        var keys = arguments.Select(argument => Of(argument.Value, locals)).ToList();
        return declared[name].Any(each => NameSets.Of(each) == NameSet.Provisions)
                ? Unordered(
                    name,
                    arguments.Zip(keys, (argument, key) => $"{(argument.Name ?? argument.Value as NameExpr)?.Name}={key}")
                )
            : name is "min" or "max" ? Unordered(name, keys)
            : $"{name}({string.Join(',', keys)})";
    }

    private sealed record Operand(Expr Formula, bool IsInverse);
}
