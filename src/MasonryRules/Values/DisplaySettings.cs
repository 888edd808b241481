using MasonryRules.Units;

namespace MasonryRules.Values;

/// <summary>How results are shown: to how many significant digits, and in which units.</summary>
internal sealed record DisplaySettings(int Digits, UnitSystem Units)
{
    public const int MostDigits = 15;

    public static readonly DisplaySettings Usual = new(Numbers.ShownDigits, UnitSystem.AsRules);

    /// <summary>Whether a result that is too large for its unit takes a larger one.</summary>
    public bool EnlargesUnits { get; init; }

    /// <summary>How near a line's own figures must come to its result: 0.05 % at four digits.</summary>
    public double ReadBackTolerance => 5 / Math.Pow(10, Math.Min(Digits, MostDigits - 2));

    /// <summary>The unit to show a number in. One too large for the reader's system stays in the rule's.</summary>
    public Unit UnitOf(NumberValue number, Unit own)
    {
        var asked = Units.For(own);
        var unit = Numbers.Fits(asked.FromSi(number.Si)) ? asked : own;
        var isWrittenOut = number.Digits?.AsSpan().ContainsAny('e', 'E') == false && ReferenceEquals(unit, number.Unit);
        return EnlargesUnits && !isWrittenOut ? LargerUnits.For(unit, number.Si) : unit;
    }
}
