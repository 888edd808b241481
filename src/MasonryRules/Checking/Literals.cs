using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Checking;

/// <summary>Reads the numbers that formulas and tables write.</summary>
internal static class Literals
{
    /// <summary>A written number, in its own unit or else the one implied. Null after reporting why not.</summary>
    public static NumberValue? Number(NumberExpr number, Unit implied, List<Diagnostic> errors)
    {
        if ((number.Unit is null ? implied : UnitGrammar.Read(number.Unit)) is not { } unit)
        {
            errors.Add(NameMessages.UnknownUnit(number.Unit!, []).At(number.Span));
            return null;
        }

        if (!double.IsFinite(Numbers.Parse(number.Digits) * unit.Scale))
        {
            errors.Add(TypeMessages.NumberTooLarge(number.Digits).At(number.Span));
            return null;
        }

        return NumberValue.Written(number.Digits, unit);
    }
}
