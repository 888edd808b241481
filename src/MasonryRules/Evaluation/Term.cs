using MasonryRules.BuiltIns;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>
/// How a step of arithmetic is written, and how it is done. The evaluator and the page share it, so they cannot disagree.
/// </summary>
internal sealed record Operation(Func<IReadOnlyList<Expr>, Expr> Write, Func<IReadOnlyList<Value>, Value> Compute)
{
    /// <summary>Its signs, when it is a comparison.</summary>
    public IReadOnlyList<string>? Signs { get; init; }
}

/// <summary>A formula with its values put in: a value, and the operation on other terms that gave it, if any.</summary>
internal sealed record Term(Value Value, RuleType Type, Operation? Operation, IReadOnlyList<Term> Operands)
{
    public Term(Value value, RuleType type)
        : this(value, type, null, []) { }

    /// <summary>Whether the rule itself wrote this figure.</summary>
    public bool IsLiteral { get; init; }

    /// <summary>
    /// The line to print, or null if some part of it has no value to put in. Figures get more than the usual digits
    /// when a reader who worked from them would otherwise reach another result.
    /// </summary>
    public Expr? Line(DisplaySettings display)
    {
        if (!IsComplete())
        {
            return null;
        }

        var tolerance = display.ReadBackTolerance;
        while (display.Digits < Numbers.AllDigits && Operation is not null && !Agree(ReadBack(display), Value, tolerance))
        {
            display = display with { Digits = display.Digits + 1 };
        }

        return Write(display);
    }

    /// <summary>The line with its computed figures at so many digits, whatever it then comes to.</summary>
    public Expr Write(DisplaySettings display) =>
        Operation is null
            ? ValueLiterals.Write(Value, Type, display)
            : Recursion.Guard(() => Operation.Write([.. Operands.Select(operand => operand.Write(display))]));

    /// <summary>
    /// The same operation on its operands' results, all in the smallest of their units. A bare zero stays bare.
    /// </summary>
    public Term Collapsed()
    {
        var type = Operands
            .Aggregate((least, operand) => operand.Type.ShownUnit.Scale < least.Type.ShownUnit.Scale ? operand : least)
            .Type;
        return this with { Operands = [.. Operands.Select(operand => new Term(InCommonUnit(operand.Value), type))] };

        Value InCommonUnit(Value value) =>
            value is NumberValue { Si: 0, Unit.IsNone: true } ? value
            : ValueLiterals.Fit(value, type) ? ValueLiterals.InOwnUnits(value, type)
            : ArithmeticFailures.TooLarge;
    }

    private static bool Agree(Value read, Value computed, double tolerance) =>
        (read, computed) switch
        {
            (NumberValue a, NumberValue b) => Numbers.Same(a.Si, b.Si, tolerance),
            (NamedValue a, NamedValue b) => a.Name == b.Name,
            (ListValue a, ListValue b) => a.Items.Count == b.Items.Count
                && Sequences.ForAll(a.Items.Count, at => Agree(a.Items[at], b.Items[at], tolerance)),
            (RecordValue a, RecordValue b) => ReferenceEquals(a, b)
                || a.Fields.All(field => Agree(field.Value, b.Fields[field.Key], tolerance)),
            _ => read is NoValue && computed is NoValue,
        };

    private bool IsComplete() =>
        Operation is null ? Value is not NoValue : Recursion.Guard(() => Operands.All(operand => operand.IsComplete()));

    /// <summary>What a reader gets by working the line from its printed figures.</summary>
    private Value ReadBack(DisplaySettings display)
    {
        if (Operation is null)
        {
            return ValueLiterals.AsShown(Value, Type, display);
        }

        var operands = Recursion.Guard(() => Operands.Select(operand => operand.ReadBack(display)).ToList());
        return operands.Find(operand => operand is NoValue) ?? Operation.Compute(operands);
    }
}
