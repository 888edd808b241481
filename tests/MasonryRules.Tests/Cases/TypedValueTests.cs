using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Cases;

public class TypedValueTests
{
    [Theory]
    [InlineData("cm", "12 cm", "12 cm")]
    [InlineData("cm", " 12cm ", "12 cm")]
    [InlineData("cm", "12\u00A0CM", "12 cm")]
    [InlineData("cm", "2,5 m", "2.5 m")]
    [InlineData("cm", "1.23456 m", "1.23456 m")]
    [InlineData("cm", "0.125 m", "0.125 m")]
    [InlineData("cm", "0,125 m", "0.125 m")]
    [InlineData("cm", ".5 m", "0.5 m")]
    [InlineData("cm", "0", "0 cm")]
    [InlineData("kPa", "90 kg/m2", "90 kgf/m^2")]
    [InlineData("kPa", "90 kg/m²", "90 kgf/m^2")]
    [InlineData("kPa", "40.8 Kg / cm^2", "40.8 kgf/cm^2")]
    [InlineData("kPa", "−59 kgf/m^2", "-59 kgf/m^2")]
    [InlineData("kPa", "2 Mpa", "2 MPa")]
    [InlineData("kN*m", "5 kN·m", "5 kN*m")]
    [InlineData("kN*m", "5 kNm", "5 kN*m")]
    [InlineData("kN*m", "5 kN.m", "5 kN*m")]
    [InlineData("kN*m", "5 t-m", "5 tf*m")]
    [InlineData("kN*m", "5 N mm", "5 N*mm")]
    [InlineData("kN*m/m", "5 kgm/m", "5 kgf*m/m")]
    [InlineData("kN", "1.2e3 N", "1.2e3 N")]
    [InlineData("kN", "1,200E+3 N", "1.200e+3 N")]
    [InlineData("kN", "3 t", "3 tf")]
    [InlineData("kN", "3 ton", "3 tf")]
    [InlineData("kN", "1.200,5 N", "1200.5 N")]
    [InlineData("kN", "1,200.5 N", "1200.5 N")]
    [InlineData("kN", "1.200.000 N", "1200000 N")]
    [InlineData("kN", "1 200 N", "1200 N")]
    [InlineData("kN", "1234.567 N", "1234.567 N")]
    [InlineData("kN", "3 Tn.", "3 tf")]
    [InlineData("kN", "3 toneladas", "3 tf")]
    [InlineData("kN*m", "3 Tn-m", "3 tf*m")]
    [InlineData("kN", "30 kips", "30 kip")]
    [InlineData("kPa", "1 tf/ft2", "1 tf/ft^2")]
    [InlineData("kPa", "20 PSF", "20 psf")]
    [InlineData("kN/m", "20 plf", "20 plf")]
    [InlineData("kN/m^3", "1800 kg/m3", "1800 kgf/m^3")]
    [InlineData("kg/m^3", "1800 kg/m3", "1800 kg/m^3")]
    [InlineData("kg", "2 t", "2 tonne")]
    [InlineData("°C", "40 K", "40 K")]
    [InlineData("K", "40ºC", "40 °C")]
    [InlineData("1/K", "6e-6 /°C", "6e-6 1/°C")]
    [InlineData("day", "28 días", "28 day")]
    [InlineData("h", "90 min", "90 min")]
    [InlineData("cm", "1/2 in", "0.5 in")]
    [InlineData("cm", "7 5/8 in", "7.625 in")]
    [InlineData("cm", "7-5/8\"", "7.625 in")]
    [InlineData("cm", "7⅝ pulg", "7.625 in")]
    [InlineData("cm", "6/8''", "0.75 in")]
    [InlineData("cm", "12'", "12 ft")]
    [InlineData("cm", "12'-6\"", "150 in")]
    [InlineData("cm", "12’ 6 1/2”", "150.5 in")]
    [InlineData("cm", "-1'6", "-18 in")]
    [InlineData("cm", "8 ft 8,5 in", "104.5 in")]
    [InlineData("cm", "1'005 mm", "1005 mm")]
    [InlineData("number", "1/400", "0.0025")]
    [InlineData("deg", "30°", "30 deg")]
    [InlineData("number", "5 %", "5 %")]
    [InlineData("count", "4", "4")]
    [InlineData("bool", "sí", "true")]
    [InlineData("bool", "SÍ", "true")]
    [InlineData("bool", "TRUE", "true")]
    [InlineData("bool", "Falso", "false")]
    [InlineData("Kind", "Solid", "solid")]
    [InlineData("m list", "1,5 m; 20 cm", "[1.5 m; 20 cm]")]
    [InlineData("m list", "[\"1 m\", 0]", "[1 m; 0 m]")]
    [InlineData("{ a : m; b : m = a } list", "[{\"a\": \"2 m\"}]", "[{a = 2 m; b = 2 m}]")]
    public void A_value_is_read_as(string type, string typed, string read) =>
        Assert.Equal(read, Read(type, typed).Value.Steps[0].Substituted);

    [Theory]
    [InlineData("cm", "12", "MR513", "cm, mm, m, in or ft")]
    [InlineData("%", "5", "MR513", "such as %")]
    [InlineData("deg", "30", "MR513", "deg or rad")]
    [InlineData("cm", "12 kN", "MR515", "a force")]
    [InlineData("cm", "0 kN", "MR515", "a force")]
    [InlineData("number", "2 m", "MR515", "a length")]
    [InlineData("cm", "12 cmm", "MR514", "cmm")]
    [InlineData("cm", "12 5 cm", "MR514", "5 cm")]
    [InlineData("cm", "12-15 cm", "MR514", "-15 cm")]
    [InlineData("cm", "12/14 cm", "MR514", "/14 cm")]
    [InlineData("cm", "12/16 cm", "MR514", "/16 cm")]
    [InlineData("cm", "1/0 in", "MR514", "/0 in")]
    [InlineData("cm", "1/2/2026", "MR514", "/2/2026")]
    [InlineData("cm", "8 ft 14 in", "MR514", "ft 14 in")]
    [InlineData("cm", "8 ft 8 cm", "MR514", "ft 8 cm")]
    [InlineData("kN", "30 k", "MR514", "'k'")]
    [InlineData("kPa", "1.6 ton/ft2", "MR526", "2000 lbf")]
    [InlineData("kPa", "1.6 t/ft2", "MR526", "write tf")]
    [InlineData("kN*m", "2 ton-ft", "MR526", "kip")]
    [InlineData("kip", "2 Tn", "MR526", "US units")]
    [InlineData("kg", "2 kgf", "MR515", "a mass")]
    [InlineData("cm", "2 1 m", "MR514", "1 m")]
    [InlineData("number", "3 1", "MR514", "1")]
    [InlineData("kN", "5 mN", "MR514", "mN")]
    [InlineData("kN", "1.200 kN", "MR516", "1200 or 1.2")]
    [InlineData("kN", "1,200 kN", "MR516", "1200 or 1.2")]
    [InlineData("kN", "1.2.3 kN", "MR512", "1.2.3")]
    [InlineData("kN", "1,20,000 kN", "MR512", "1,20,000")]
    [InlineData("number", "NaN", "MR512", "NaN")]
    [InlineData("number", "1e999", "MR311", "too large")]
    [InlineData("cm", "", "MR510", "not filled in")]
    [InlineData("cm", "? cm", "MR510", "not filled in")]
    [InlineData("count", "2.5", "MR520", "whole number")]
    [InlineData("count", "-1", "MR520", "whole number")]
    [InlineData("bool", "maybe", "MR519", "true or false")]
    [InlineData("Kind", "solit", "MR518", "Did you mean 'solid'? The choices are solid and hollow.")]
    [InlineData("m list", "[]", "MR520", "at least one")]
    [InlineData("{ a : m } list", "2 m", "MR511", "JSON object with a")]
    [InlineData("{ a : m where a > 0 } list", "[{\"a\": \"2 m\"}, {\"a\": \"-1 m\"}]", "MR520", "v[2].a = -1 m")]
    [InlineData("m where v > 0", "-1 m", "MR520", "v > 0")]
    public void A_value_is_refused(string type, string typed, string code, string said)
    {
        var error = Read(type, typed).OnlyError();
        Assert.Equal(code, error.Code);
        Assert.Contains(said, error.ToString());
    }

    [Theory]
    [InlineData("1.200", "2,5", DecimalMark.Detect, 1200.0)]
    [InlineData("1.200", "2.5", DecimalMark.Detect, 1.2)]
    [InlineData("1,200", "2.5", DecimalMark.Detect, 1200.0)]
    [InlineData("1,200", "0,125", DecimalMark.Detect, 1.2)]
    [InlineData("1.200", "1.000.000", DecimalMark.Detect, 1200.0)]
    [InlineData("1.200", "2", DecimalMark.Comma, 1200.0)]
    [InlineData("1.200", "2,5", DecimalMark.Point, 1.2)]
    [InlineData("1.200", "2", DecimalMark.Detect, null)]
    [InlineData("1.200", "2,5;2.5", DecimalMark.Detect, null)]
    public void Other_values_or_the_option_settle_a_doubtful_mark(string doubtful, string others, DecimalMark mark, double? read)
    {
        var result = TryRun(
            Provision("input v : number\ninput w : number list\nlet x = v"),
            WallCase.For("p").With("v", doubtful).With("w", others).With(mark)
        );
        Assert.Equal(read, result.IsOk ? result.Value.Values["x"].Number : null);
    }

    [Fact]
    public void Another_case_of_a_name_is_matched_only_when_one_input_fits()
    {
        var rules = Provision(
            "input h : m = 1<m>\ninput H : m = 2<m>\ninput fk : number = 0\ninput Fk : number = 0\ninput f_m : number = 0\nlet x = [h; H; f_m * 1<m>]"
        );
        Assert.Equal("[1 m; 5 m; 7 m]", Run(rules, "H=5 m", "F_M=7").Values["x"].ToString());
        Assert.Equal("MR508", TryRun(rules, "FK=1").OnlyError().Code);
        Assert.Contains("Did you mean 'f_m'?", TryRun(rules, "fm_=1").OnlyError().Fix);
    }

    [Theory]
    [InlineData("3 ton", "3 ft", false)]
    [InlineData("3 Tn", "36\"", false)]
    [InlineData("3 t", "3 ft", true)]
    [InlineData("3 ton", "1 m", true)]
    public void A_ton_is_refused_only_beside_US_units(string load, string length, bool isRead) =>
        Assert.Equal(isRead, TryRun(Provision("input P : kN\ninput L : m\nlet q = P / L"), "P=" + load, "L=" + length).IsOk);

    private static Result<Trace> Read(string type, string typed) =>
        TryRun(Provision($"input v : {type}\nlet x = v", "type Kind = solid | hollow"), "v=" + typed);
}
