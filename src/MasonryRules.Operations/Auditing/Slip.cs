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

    public static Slip? Find(Value claimed, Value? expected, Tolerance tolerance)
    {
        if (claimed is not NumberValue { Si: not 0 } figure || expected is not NumberValue { Si: not 0 and var right })
        {
            return null;
        }

        var near = Tolerance.Printed with { Share = Math.Min(Loosest, Math.Max(tolerance.Share, Tolerance.Printed.Share)) };
        var kgf = NamedUnit.Find("kgf")!.Scale;
        var tens = Math.Round(Math.Log10(Math.Abs(figure.Si / right)));
        var hasForce = !figure.Unit!.Dimension.Force.IsZero;
        var scale = Math.Pow(10, tens);
        Slip?[] candidates =
        [
            new(SlipKind.Sign, -1),
            tens != 0 && Math.Abs(tens) <= MostPowers ? new(SlipKind.PowerOfTen, scale) : null,
            .. new[] { kgf / 10, 10 / kgf }
                .Where(_ => Math.Abs(tens) <= MostPowers && (hasForce || Math.Abs(tens) == 1))
                .Select(factor => new Slip(tens == 0 ? SlipKind.KgfAsDecanewton : SlipKind.KgfForNewton, factor * scale)),
        ];

        // 10 and 9.81 are near enough for a short figure to fit both. The rounder is then the likelier.
        return candidates
            .OfType<Slip>()
            .FirstOrDefault(slip => near.Agrees(figure, right * slip.Factor) && IsTelling(figure, slip))
            ?? (
                Swaps(figure).Any(swapped => (near with { Share = 0 }).Agrees(swapped, right))
                    ? new(SlipKind.SwappedDigits, figure.Si / right)
                    : null
            );
    }

    /// <summary>Any figure of one or two digits is within 2 % of something.</summary>
    private static bool IsTelling(NumberValue figure, Slip slip) =>
        slip.Kind is SlipKind.Sign or SlipKind.PowerOfTen
        || Numbers.LastDigit(figure.Digits!) * figure.Unit!.Scale
            <= Math.Abs(figure.Si) / (slip.Kind == SlipKind.KgfForNewton ? 10 : 100);

    private static IEnumerable<NumberValue> Swaps(NumberValue figure)
    {
        var digits = figure.Digits!;
        return Enumerable
            .Range(0, Math.Max(0, digits.Split('e')[0].Length - 1))
            .Where(at => char.IsAsciiDigit(digits[at]) && char.IsAsciiDigit(digits[at + 1]))
            .Select(at => NumberValue.Written(digits[..at] + digits[at + 1] + digits[at] + digits[(at + 2)..], figure.Unit!));
    }
}
