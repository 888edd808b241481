using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Auditing;

/// <summary>The likeliest first.</summary>
internal enum SlipKind
{
    PowerOfTen,

    /// <summary>The figure is in kgf where its unit says N, or the reverse.</summary>
    KgfForNewton,

    /// <summary>1 kgf was taken as 10 N.</summary>
    KgfAsDecanewton,
    Sign,
    SwappedDigits,
}

/// <summary>A usual slip that would turn the right figure into the claimed one, by the given factor.</summary>
internal sealed record Slip(SlipKind Kind, double Factor)
{
    private const int MostPowers = 12;

    /// <summary>A figure this much out agrees with some slip's by chance, so a looser tolerance is not used for slips.</summary>
    private const double Loosest = 0.01;

    /// <summary>Null when no usual slip explains the claimed figure.</summary>
    public static Slip? Find(Value claimed, Value? expected, Tolerance tolerance)
    {
        if (claimed is not NumberValue { Si: not 0 } figure || expected is not NumberValue { Si: not 0 and var right })
        {
            return null;
        }

        var near = Tolerance.Printed with { Share = Math.Min(Loosest, Math.Max(tolerance.Share, Tolerance.Printed.Share)) };
        foreach (var slip in SlipsByFactor(figure, right))
        {
            if (near.Agrees(figure, right * slip.Factor) && HasDigitsToShow(figure, slip))
            {
                return slip;
            }
        }

        var toLastDigit = near with { Share = 0 };
        var hasSwappedDigits = WithDigitsSwapped(figure).Any(swapped => toLastDigit.Agrees(swapped, right));
        return hasSwappedDigits ? new(SlipKind.SwappedDigits, figure.Si / right) : null;
    }

    /// <summary>A power of ten comes before kgf: 10 and 9.81 are near enough for a short figure to fit both.</summary>
    private static IEnumerable<Slip> SlipsByFactor(NumberValue figure, double right)
    {
        yield return new(SlipKind.Sign, -1);

        var power = Math.Round(Math.Log10(Math.Abs(figure.Si / right)));
        var isPlausible = Math.Abs(power) <= MostPowers;
        var scale = Math.Pow(10, power);
        if (isPlausible && power != 0)
        {
            yield return new(SlipKind.PowerOfTen, scale);
        }

        var hasForce = !figure.Unit!.Dimension.Force.IsZero;
        if (isPlausible && (hasForce || Math.Abs(power) == 1))
        {
            var kgf = NamedUnit.Find("kgf")!.Scale;
            var kind = power == 0 ? SlipKind.KgfAsDecanewton : SlipKind.KgfForNewton;
            yield return new(kind, kgf / 10 * scale);
            yield return new(kind, 10 / kgf * scale);
        }
    }

    /// <summary>A slip with kgf moves a figure by 2 %, which one with too few digits cannot tell from rounding.</summary>
    private static bool HasDigitsToShow(NumberValue figure, Slip slip) =>
        slip.Kind is SlipKind.Sign or SlipKind.PowerOfTen
        || Numbers.LastDigit(figure.Digits!) * figure.Unit!.Scale
            <= Math.Abs(figure.Si) / (slip.Kind == SlipKind.KgfForNewton ? 10 : 100);

    /// <summary>The figure with each two neighbouring digits swapped, its exponent aside.</summary>
    private static IEnumerable<NumberValue> WithDigitsSwapped(NumberValue figure)
    {
        var digits = figure.Digits!;
        return Enumerable
            .Range(0, Math.Max(0, digits.Split('e')[0].Length - 1))
            .Where(at => char.IsAsciiDigit(digits[at]) && char.IsAsciiDigit(digits[at + 1]))
            .Select(at => NumberValue.Written(digits[..at] + digits[at + 1] + digits[at] + digits[(at + 2)..], figure.Unit!));
    }
}
