using System.Diagnostics;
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
    /// <summary>What the key of a dimension starts with, and that of no other type.</summary>
    public const char DimensionStart = '<';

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
            ListValue or NoValue => "-",
            _ => throw new UnreachableException(),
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
            NamedTypeSyntax named => OfTypeName(named.Text),
            _ => throw new UnreachableException(),
        };

    public string Of(InputStatement input) => $"input {Of(input.Type)} = {Of(input.Default)} where {Of(input.Where)}";

    /// <param name="formula">Null has an empty key.</param>
    /// <param name="locals">The parameters in scope, outermost first. They are keyed by position, not by name.</param>
    public string Of(Expr? formula, params IReadOnlyList<string> locals) =>
        Recursion.Guard(() =>
            formula switch
            {
                null => "",
                NumberExpr number => OfNumber(number),
                TruthExpr truth => truth.Value ? "true" : "false",
                TextExpr text => Printer.Rule(text),
                NameExpr name => OfName(name.Name, locals),
                UnaryExpr { Sign: "not" } not => $"not({Of(not.Operand, locals)})",
                UnaryExpr or BinaryExpr { Sign: "+" or "-" } => OfChain(formula, "+", "-", locals),
                BinaryExpr { Sign: "*" or "/" } => OfChain(formula, "*", "/", locals),
                BinaryExpr { Sign: "^" } power => $"^({Of(power.Left, locals)},{Of(power.Right, locals)})",
                BinaryExpr logic => OfLogic(logic, locals),
                CompareExpr comparison => OfComparison(comparison, locals),
                MatchExpr match => OfMatch(match, locals),
                RecordExpr record => OfRecord(record, locals),
                FieldExpr { Target: NameExpr type } choice when IsChoiceType(type.Name) => choice.Field.Name,
                FieldExpr field => $"{Of(field.Target, locals)}.{field.Field.Name}",
                CallExpr call => OfCall(call.Callee.Name, [.. call.Arguments], locals),
                PipeExpr pipe => OfCall(pipe.Call.Callee.Name, [new(null, pipe.Value), .. pipe.Call.Arguments], locals),
                LambdaExpr fun => $"fun({Of(fun.Body, [.. locals, .. fun.Parameters.Select(name => name.Name)])})",
                _ => Ordered(formula.GetType().Name, formula.Children.Select(part => Of(part, locals))),
            }
        );

    private static string Of(Dimension measure) =>
        $"{DimensionStart}{measure.Force} {measure.Length} {measure.Time} {measure.Angle} {measure.Temperature}>";

    private static string Ordered(string head, IEnumerable<string> parts) => $"{head}({string.Join(',', parts)})";

    private static string Unordered(string head, IEnumerable<string> parts) => Ordered(head, parts.Order(StringComparer.Ordinal));

    /// <summary>Zero is the same in any unit, or with none.</summary>
    private static string OfNumber(NumberExpr number)
    {
        var unit = (number.Unit is null ? null : UnitGrammar.Read(number.Unit)) ?? Unit.None;
        var value = NumberValue.Written(number.Digits, unit);
        return value.Si == 0 ? "0" : Of(value) + Of(unit.Dimension);
    }

    private static string OfName(string name, IReadOnlyList<string> locals)
    {
        var position = locals.ToList().LastIndexOf(name);
        if (position >= 0)
        {
            return FormattableString.Invariant($"#{position}");
        }

        return name == "π" ? "pi" : name;
    }

    /// <summary>The terms of a sum or the factors of a product, each with whether it is taken away or divides.</summary>
    private static List<Operand> Operands(Expr formula, string sign, string inverse)
    {
        var found = new List<Operand>();
        var pending = new Stack<Operand>([new(formula, IsInverse: false)]);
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

    private bool IsChoiceType(string name) => choices.Exists(choice => choice.Name == name);

    /// <summary>A unit stands for what it measures, unless the edition declares a type of that name.</summary>
    private string OfTypeName(string name)
    {
        var isDeclared = declared[name].Any(each => each.Keyword == "type");
        return !isDeclared && UnitGrammar.Read(name == "number" ? "1" : name) is { } unit ? Of(unit.Dimension) : name;
    }

    private string OfChain(Expr formula, string sign, string inverse, IReadOnlyList<string> locals)
    {
        var operands = Operands(formula, sign, inverse);
        return Unordered(sign, operands.Select(part => (part.IsInverse ? inverse : sign) + Of(part.Formula, locals)));
    }

    /// <summary>The operands of <c>and</c> and <c>or</c> keep their order, since one may guard the next.</summary>
    private string OfLogic(BinaryExpr logic, IReadOnlyList<string> locals) =>
        Ordered(logic.Sign, Operands(logic, logic.Sign, inverse: "").Select(part => Of(part.Formula, locals)));

    private string OfRecord(RecordExpr record, IReadOnlyList<string> locals) =>
        Unordered("record", record.Fields.Select(field => $"{field.Name!.Name}={Of(field.Value, locals)}"));

    private string OfMatch(MatchExpr match, IReadOnlyList<string> locals)
    {
        var cases = new List<string>();
        foreach (var arm in match.Arms)
        {
            var body = Of(arm.Body, locals);
            cases.AddRange(Cases(match, arm).Select(name => $"{name}->{body}"));
        }

        return Unordered($"match {Of(match.Subject, locals)}", cases);
    }

    /// <summary><c>a &gt; b</c> is turned round to <c>b &lt; a</c>.</summary>
    private string OfComparison(CompareExpr comparison, IReadOnlyList<string> locals)
    {
        var operands = comparison.Operands.Select(operand => Of(operand, locals)).ToList();
        var signs = comparison.Signs.ToList();
        if (signs.Exists(sign => sign is ">" or ">="))
        {
            operands.Reverse();
            signs.Reverse();
            signs = signs.ConvertAll(sign => sign == "<>" ? sign : sign.Replace('>', '<'));
        }

        return signs is ["=" or "<>"] ? Unordered(signs[0], operands) : Ordered(string.Join(' ', signs), operands);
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

    private string OfCall(string name, List<Argument> arguments, IReadOnlyList<string> locals)
    {
        var callable = declared[name].FirstOrDefault(each => NameSets.Of(each) == NameSet.Callables);
        if (callable is not null && OfDeclaredCall(callable, arguments, locals) is { } key)
        {
            return key;
        }

        var values = arguments.Select(argument => Of(argument.Value, locals)).ToList();
        if (declared[name].Any(each => NameSets.Of(each) == NameSet.Provisions))
        {
            // A bare name as a provision's argument gives the input of that name.
            var inputs = arguments.Select(argument => (argument.Name ?? argument.Value as NameExpr)?.Name);
            return Unordered(name, inputs.Zip(values, (input, value) => $"{input}={value}"));
        }

        return name is "min" or "max" ? Unordered(name, values) : Ordered(name, values);
    }

    /// <summary>A call of the edition's own function or table. Null when the arguments do not fit its parameters.</summary>
    private string? OfDeclaredCall(Declaration callable, List<Argument> arguments, IReadOnlyList<string> locals)
    {
        var parameters = Binder.ParameterNames(callable);
        var hasUnknownName = arguments.Exists(argument => argument.Name is not null && !parameters.Contains(argument.Name.Name));
        if (parameters.Count != arguments.Count || hasUnknownName)
        {
            return null;
        }

        var unnamed = new Queue<Argument>(arguments.Where(argument => argument.Name is null));
        var values = new List<string>();
        foreach (var parameter in parameters)
        {
            var given = arguments.Find(argument => argument.Name?.Name == parameter) ?? unnamed.Dequeue();
            values.Add(Of(given.Value, locals));
        }

        // A table's keys keep their names in whatever order they are declared. A function's parameters keep their places.
        return callable is TableStatement
            ? Unordered(callable.Name, parameters.Zip(values, (key, value) => $"{key}={value}"))
            : Ordered(callable.Name, values);
    }

    private sealed record Operand(Expr Formula, bool IsInverse);
}
