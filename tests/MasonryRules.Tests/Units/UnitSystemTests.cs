using MasonryRules.Units;

namespace MasonryRules.Tests.Units;

public class UnitSystemTests
{
    [Theory]
    [InlineData("daN", "kN", "kgf")]
    [InlineData("tf", "kN", "kgf")]
    [InlineData("daN/cm^2", "MPa", "kgf/cm^2")]
    [InlineData("N/mm^2", "MPa", "kgf/cm^2")]
    [InlineData("psi", "MPa", "kgf/cm^2")]
    [InlineData("MPa^0.5", "MPa^0.5", "kgf^0.5/cm")]
    [InlineData("daN/m^2", "kN/m^2", "kgf/m^2")]
    [InlineData("kPa", "kPa", "kgf/m^2")]
    [InlineData("N*mm", "kN*m", "kgf*m")]
    [InlineData("kgf*cm", "kN*m", "kgf*cm")]
    [InlineData("kN*m/m", "kN*m/m", "kgf*m/m")]
    [InlineData("kgf/m^3", "kN/m^3", "kgf/m^3")]
    [InlineData("cm^2", "cm^2", "cm^2")]
    [InlineData("in", "mm", "mm")]
    [InlineData("%", "%", "%")]
    public void A_unit_has_its_counterpart(string written, string si, string technical)
    {
        var unit = UnitGrammar.Read(written)!;
        Assert.Equal((si, technical), (UnitSystem.Si.For(unit).Text, UnitSystem.Technical.For(unit).Text));
        Assert.Equal(
            (unit.Dimension, unit.Dimension),
            (UnitSystem.Si.For(unit).Dimension, UnitSystem.Technical.For(unit).Dimension)
        );
    }
}
