using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Units;

public class RuleUnitTests
{
    [Theory]
    [InlineData("1<psi> / 1<psf>", "144")]
    [InlineData("1<ksf> / 1<kPa>", "47.88")]
    [InlineData("1<klf> / 1<kN/m>", "14.59")]
    [InlineData("1<pcf> / 1<kgf/m^3>", "16.02")]
    [InlineData("1<tonne> / 1<lbm>", "2205")]
    [InlineData("1<day> / 1<min>", "1440")]
    [InlineData("9<°F> / 1<K>", "5")]
    [InlineData("20<plf> * 3<ft>", "60 lbf")]
    [InlineData("120<pcf> * 2<ft>", "240 lbf/ft^2")]
    [InlineData("2<kg> * 3<m/s^2>", "6 N")]
    [InlineData("0.5 * 1.25<kg/m^3> * (26<m/s>)^2", "422.5 N/m^2")]
    [InlineData("6e-6<1/°C> * 40<K> * 30000<mm>", "7.2 mm")]
    public void A_formula_gives(string formula, string result) => Assert.Equal(result, Evaluate(formula));

    [Fact]
    public void A_mass_is_no_weight() =>
        Assert.Contains("write kgf", Check(Provision("let w : kN/m^2 = 1800<kg/m^3> * 1<m>")).OnlyError().Fix);

    [Theory]
    [InlineData("psl")]
    [InlineData("ton")]
    [InlineData("hPa")]
    [InlineData("dm")]
    [InlineData("mN")]
    [InlineData("tsf")]
    public void No_unit_of_another_size_is_suggested(string unit)
    {
        Assert.StartsWith("The units are", Check(Provision($"let w = 2<{unit}>")).OnlyError().Fix);
        Assert.StartsWith("The units are", Check(Provision($"input w : {unit}")).OnlyError().Fix);
    }
}
