using MasonryRules.Diagnostics;

namespace MasonryRules.Units;

/// <summary>Units for a message to offer. One alone would be copied, whatever the size of the user's figure.</summary>
internal static class UnitExamples
{
    private const string Offered =
        "mm cm m in ft mm^2 cm^2 m^2 in^2 mm^3 cm^3 m^3 mm^4 cm^4 m^4 N kN kgf tf kip N/mm kN/m kgf/m tf/m plf "
        + "MPa kPa kgf/cm^2 tf/m^2 psi psf kN*m kgf*m tf*m kip*ft kN/m^3 kgf/m^3 pcf m/s km/h deg rad "
        + "kg tonne lbm s min h day K °F";

    private static readonly Lazy<ILookup<Dimension, string>> ByDimension = new(() =>
        Offered.Split(' ').ToLookup(text => UnitGrammar.Read(text)!.Dimension)
    );

    /// <summary>The unit itself, and the common ones that measure the same.</summary>
    public static Phrase Like(Unit unit) =>
        new(language => MessageParts.Either(ByDimension.Value[unit.Dimension].Prepend(unit.Text).Distinct()).In(language));
}
