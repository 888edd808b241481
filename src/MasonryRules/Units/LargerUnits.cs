namespace MasonryRules.Units;

/// <summary>Finds the unit that an engineer would use for a figure that is too large for its own: kN*m for N*mm.</summary>
internal static class LargerUnits
{
    /// <summary>From here on a figure would need a power of ten.</summary>
    private const double TooLarge = 1e6;

    /// <summary>The newton and the pascal are so small that nobody counts many thousands of them.</summary>
    private const double OneThousand = 1e3;

    private static readonly Dictionary<string, string> Thousands = new()
    {
        ["N"] = "kN",
        ["daN"] = "kN",
        ["kgf"] = "tf",
        ["lbf"] = "kip",
        ["Pa"] = "kPa",
        ["kPa"] = "MPa",
        ["psi"] = "ksi",
    };

    /// <summary>The same object when the figure suits the unit, or when no other would do better.</summary>
    public static Unit For(Unit unit, double si)
    {
        bool Suits(Unit each) => Math.Abs(each.FromSi(si)) < Limit(each);

        if (Suits(unit))
        {
            return unit;
        }

        // Section moduli and inertias are tabulated in centimetres, however large they are.
        var isOfSection = unit.Dimension.Length.Value > 2 && unit.Factors is [{ Named.Name: "mm" or "cm" }];
        return isOfSection ? With(unit, _ => "cm") : Candidates(unit).FirstOrDefault(Suits) ?? unit;
    }

    private static double Limit(Unit unit) =>
        unit.Factors switch
        {
            [{ Named.Name: "N" }] => OneThousand,
            [{ Named.Name: "Pa" }] or [{ Named.Name: "N" }, { Power.Numerator: > 0 }] => 10 * OneThousand,
            _ => TooLarge,
        };

    /// <summary>From the smallest to the largest.</summary>
    private static IEnumerable<Unit> Candidates(Unit unit)
    {
        // A moment takes the longer length. A stress or a load per length keeps its own, which says what kind it is.
        var longer = unit.Dimension.Length.Value >= 0 ? With(unit, factor => LongerLength(factor, unit.IsUs)) : unit;
        if (!unit.Factors.Any(factor => factor.Named.Name == "N"))
        {
            yield return longer;
        }

        var larger = With(longer, Thousand);
        yield return larger;
        yield return With(larger, Thousand);
    }

    private static string? LongerLength(UnitFactor factor, bool isUs) =>
        factor.Named.Dimension != Dimension.OfLength ? null
        : isUs ? "ft"
        : "m";

    private static string? Thousand(UnitFactor factor) =>
        factor.Power == 1 ? Thousands.GetValueOrDefault(factor.Named.Name) : null;

    /// <summary>With each factor renamed, or kept where there is no name for it.</summary>
    private static Unit With(Unit unit, Func<UnitFactor, string?> rename)
    {
        List<UnitFactor> factors =
        [
            .. unit.Factors.Select(factor => rename(factor) is { } name ? factor with { Named = NamedUnit.Find(name)! } : factor),
        ];
        return factors.Count == 0 ? unit : new(factors, Unit.Written(factors));
    }
}
