using MasonryRules.Units;

namespace MasonryRules.Tests.Units;

public class NumbersTests
{
    [Theory]
    [InlineData(4.55, 2, "4.6")]
    [InlineData(1.005, 3, "1.01")]
    [InlineData(-1.0005, 4, "-1.001")]
    [InlineData(1.0 / 70, 6, "0.0142857")]
    [InlineData(0.000125, 4, "0.000125")]
    [InlineData(0.00001234, 4, "1.234e-5")]
    [InlineData(8.28e8, 4, "8.28e8")]
    [InlineData(123456.7, 4, "123457")]
    [InlineData(9.99996, 4, "10")]
    [InlineData(999999.7, 4, "1e6")]
    [InlineData(-0.0, 4, "0")]
    public void A_number_keeps_its_significant_digits_and_halves_round_up(double value, int digits, string shown) =>
        Assert.Equal(shown, Numbers.Write(value, digits));

    [Theory]
    [InlineData("mm", 1e-3)]
    [InlineData("in", 0.0254)]
    [InlineData("ft", 0.3048)]
    [InlineData("daN", 10)]
    [InlineData("MN", 1e6)]
    [InlineData("kgf", 9.80665)]
    [InlineData("tf", 9806.65)]
    [InlineData("lbf", 4.4482216152605)]
    [InlineData("kip", 4448.2216152605)]
    [InlineData("psi", 6894.757293168361)]
    [InlineData("ksi", 6894757.293168361)]
    [InlineData("GPa", 1e9)]
    [InlineData("kgf/cm^2", 98066.5)]
    [InlineData("kN/(m*cm)", 1e5)]
    [InlineData("kN*m^-1", 1e3)]
    [InlineData("1/mm", 1e3)]
    [InlineData("MPa^(1/2)", 1e3)]
    [InlineData("%", 0.01)]
    public void A_unit_has_its_defined_size(string unit, double si) =>
        Assert.True(Numbers.Same(si, UnitGrammar.Read(unit)!.Scale, 1e-14));

    [Theory]
    [InlineData("ton")]
    [InlineData("t")]
    [InlineData("m2")]
    [InlineData("m^")]
    [InlineData("m^(1/0)")]
    [InlineData("mm^999")]
    [InlineData("")]
    public void A_rule_takes_no_loose_unit(string unit) => Assert.Null(UnitGrammar.Read(unit));
}
