using MasonryRules.BuiltIns;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Checking;

/// <summary>Proposes the fix for two quantities that should measure the same thing and do not.</summary>
internal static class DimensionAdvice
{
    /// <summary>What lies between a mass and its weight.</summary>
    private static readonly Dimension Gravity = Dimension.OfForce.Times(Dimension.OfMass.Pow(-1));

    /// <summary>The fix when <paramref name="found"/> should be like <paramref name="wanted"/>.</summary>
    public static Phrase? For(Bound found, RuleType wanted) =>
        For(found)
        ?? (found, found.Type, wanted) switch
        {
            (
                Literal { Syntax: NumberExpr or UnaryExpr, Value: NumberValue written },
                NumberType { Unit.IsNone: true },
                NumberType { Unit.IsNone: false } other
            ) => TypeMessages.GiveUnit(written.Digits!, other.Unit.Text),
            (_, NumberType have, NumberType want) => Factor(found, have.Unit, want.Unit),
            (_, ListType list, NumberType) when TypeRules.AreAlike(list.Item, wanted) => TypeMessages.ReduceList,
            (_, RecordType record, not RecordType) when record.Fields.Count > 0 => TypeMessages.PickField(record.Names),
            (_, RecordType have, RecordType want) => TypeMessages.CompareFields(have.Names, want.Names),
            (_, ListType { Item: RecordType have }, ListType { Item: RecordType want }) => TypeMessages.CompareFields(
                have.Names,
                want.Names
            ),
            (NameRef or ConstantRef or LocalRef, _, ChoiceType choice)
                when found.Syntax is NameExpr name && choice.Has(name.Name) => NameMessages.QualifyChoice(choice.Name, name.Name),
            _ => null,
        };

    /// <summary>The fix for a formula whose unit has a fractional power, or null when it has none.</summary>
    public static Phrase? For(Bound formula)
    {
        if (!IsFractional(formula))
        {
            return null;
        }

        while (formula is Primitive primitive && primitive.Operands.FirstOrDefault(IsFractional) is { } part)
        {
            formula = part;
        }

        return TypeMessages.MakeHomogeneous(
            Homogeneous(formula) is { } rewritten ? Printer.Rule(rewritten) : "(f / 1<MPa>)^0.85 * 1<MPa>"
        );
    }

    /// <summary>A power or a square root, rewritten to give its operand's unit. Null for any other formula.</summary>
    private static Expr? Homogeneous(Bound formula)
    {
        if (formula is OperatorCall { Operator: Operator.Power, Operands: [var number, var exponent] })
        {
            var plain = new BinaryExpr(number.Syntax, "/", OneUnitOf(number));
            return new BinaryExpr(new BinaryExpr(plain, "^", exponent.Syntax), "*", OneUnitOf(number));
        }

        if (formula is BuiltInCall call && BuiltInFunctions.Get(call.Name).TypeRule == BuiltInTypeRule.SquareRoot)
        {
            var operand = call.Operands[0];
            return new CallExpr(new(call.Name), [new(null, new BinaryExpr(operand.Syntax, "*", OneUnitOf(operand)))]);
        }

        return null;
    }

    private static NumberExpr OneUnitOf(Bound number) => new("1", number.Type.ShownUnit.Text);

    private static bool IsFractional(Bound formula) => formula.Type is NumberType { Unit.Dimension.IsWhole: false };

    /// <summary>A width or an area left out is the usual mistake. Any other gap more likely means a wrong name or unit.</summary>
    private static Phrase Factor(Bound found, Unit have, Unit want)
    {
        var missing = want.Over(have).Dimension;
        var spare = have.Over(want).Dimension;
        if (missing == Gravity || spare == Gravity)
        {
            return TypeMessages.MassIsNoWeight;
        }

        return missing with { Length = 0 } != Dimension.None || (missing.Name ?? spare.Name) is not { } factor
            ? TypeMessages.CheckNames
            : TypeMessages.MissingFactor(Printer.Rule(found.Syntax), divides: missing.Name is null, factor);
    }
}
