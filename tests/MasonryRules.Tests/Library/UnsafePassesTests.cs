using static MasonryRules.Testing.Walls;

namespace MasonryRules.Tests.Library;

/// <summary>Walls that a source's text passes and an engineer would not, by the kind of fault.</summary>
public class UnsafePassesTests
{
    private const string Bending = "cirsoc501@2006/out_of_plane_strength";
    private const string GableA = "cirsoc501/2006/cases/example-1-gable-a";
    private const string House = "cirsoc501e/2006/cases/example-3-wall-m3y";
    private const string OffAxis = "t=200mm b=1m h=6m f_m=10MPa d=170mm P_uf=100kN A_s=100mm2 w_u=4N/mm";
    private const string Eccentric = "t=15cm L=300cm H=240cm f_m=40kgf/cm2 E=24000kgf/cm2 e_c2=1cm s_v=60cm";
    private const string Storey = "t=200mm L=1m h=4m f_k=7.3MPa gamma_M=2.2 N=250kN";

    [Theory]
    // A formula outside its assumptions.
    [InlineData(Bending, OffAxis, "section")]
    [InlineData(Bending, "t=200mm b=1m h=3m f_m=5MPa d=100mm w_u=15.8N/mm A_s=940mm2", "section")]
    [InlineData(Bending, "t=200mm b=1m h=2.5m f_m=10MPa d=100mm A_s=200mm2 P_uf=80kN e_u=200mm", "head")]
    // A demand and a capacity that are never compared.
    [InlineData(GableA, "bar_diameter=16mm A_s_beam=40mm2", "beam_bending")]
    [InlineData("hispalyt/article/cases/half-brick-wall", "U_R=10kN/m", "floors")]
    // A jump that rewards a worse wall.
    [InlineData("ntc@1977/vertical_detailed", "t=14cm L=400cm H=300cm f_m=15kgf/cm2 E=3750kgf/cm2 P_u=12tf e_c2=0.01cm", "accidental")]
    [InlineData(
        "ntc@1977/eccentric_load",
        "t=14cm L=400cm H=300cm f_m=15kgf/cm2 E=3750kgf/cm2 P_u=12tf e_c2=0.01cm A_sv=4cm2 s_v=60cm",
        "accidental"
    )]
    // A token amount that earns a factor.
    [InlineData("cirsoc501@2006/axial", "t=200mm L=1m h=3m f_m=5MPa P_u=400kN A_s=0.001mm2", "as_plain")]
    [InlineData("cirsoc501@2006/reinforced_shear", "t=200mm L=2m f_m=4MPa M=10kN*m V=90kN d_v=2m A_v=10mm2 s=1m V_u=180kN", "unreinforced.sliding")]
    public void A_wall_that_passes_by_the_text_alone_fails_an_added_check(string wall, string inputs, string check)
    {
        var trace = Case(wall, inputs);
        Assert.Equal((Verdict.Pass, Verdict.Fail), (trace.SourceVerdict, trace.Verdict));
        Assert.Contains(trace.Checks, each => each is { IsAdded: true, Passed: false } && each.Name == check);
    }

    [Theory]
    // A token amount that earns a factor.
    [InlineData("ntc@1977/eccentric_load", Eccentric + " P_u=45tf A_sv=0.01cm2", "least_steel")]
    // No bounds.
    [InlineData("ntc@1977/cracked_resistance", "A_T=2290cm2 t=12cm V_u=2.2tf", "reinforced")]
    [InlineData("ntc@1977/cracked_resistance", "A_T=2290cm2 t=12cm V_u=40tf A_sh=1.42cm2 s_h=10cm", "tested")]
    [InlineData("ec6@2005/shear", "t=100mm l_c=1m f_vk0=0.2MPa f_b=10MPa gamma_M=2.2 N=5000kN V=25kN", "not_crushed")]
    [InlineData("ntc/2023/cases/confined-wall-shear", "P=2000tf", "not_crushed")]
    [InlineData("cirsoc501@2006/axial", "t=200mm L=1m h=3m f_m=5MPa P_u=4000kN A_s=20000mm2", "steel_fits")]
    // Inputs that contradict each other.
    [InlineData("ntc@1977/in_plane_bending", "A_s=2.85cm2 d=100cm d_s=1000cm P_u=5tf P_R=30tf M_u=70tf*m", "depths_agree")]
    [InlineData(GableA, "bar_diameter=16mm H_column=3m", "column_reaches")]
    [InlineData(
        "cirsoc501@2006/column_detailing",
        "b=200mm h=200mm H=4m bars=1 bar_diameter=16mm tie_diameter=6mm tie_spacing=150mm",
        "four_bars"
    )]
    [InlineData(House, "top_storey=true", "one_floor_on_top")]
    [InlineData("bs5628/2005/cases/half-brick-wall", "t=330mm narrow_brick=true", "one_brick_wide")]
    [InlineData("bs5628/course/cases/panel", "t=14cm t_ef=50cm", "effective_fits")]
    // A safety factor under 1.
    [InlineData("ec6/2005/cases/inner-wall", "gamma_M=0.22", "safe_factors")]
    [InlineData("bs5628/course/cases/solid-wall", "gamma_f=0.14", "safe_factors")]
    public void A_wall_that_passes_by_the_text_alone_is_out_of_scope(string wall, string inputs, string requirement)
    {
        var trace = Case(wall, inputs);
        Assert.Equal((Verdict.Pass, Verdict.OutOfScope), (trace.SourceVerdict, trace.Verdict));
        Assert.Contains(trace.Requirements, each => each is { IsAdded: true, Passed: false } && each.Name == requirement);
    }

    [Fact]
    public void About_its_axis_the_wall_is_weaker_by_the_axial_load_times_the_steels_offset()
    {
        var trace = Case(Bending, OffAxis);
        Assert.Equal(20.59, trace.Values["M_R"].In("kN*m"), 2);
        Near(trace.At("M_R") - (0.9 * 100_000 * (170 - 100)), trace.At("M_axis"));
        Assert.Equal(1.35, trace.Governing!.Utilisation!.Value, 2);
    }

    [Theory]
    [InlineData("ntc/2023/cases/confined-wall-shear", "V_u=4tf", "t", 12)]
    [InlineData("ntc/1977/cases/confined-wall-shear", "V_u=1tf", "t", 250 / 30.0)]
    [InlineData("ntc@2023/vertical", "L=4m H=2.4m f_m=40kgf/cm2 position=inner P_u=5tf", "t", 12)]
    [InlineData("cirsoc103/2006/cases/top-storey-claims", "H=250cm f_Mk=80daN/cm2", "b", 250 / (320 / 12.0))]
    [InlineData("cirsoc501@2006/axial", "L=1m h=3m f_m=10MPa P_u=1kN", "t", 6)]
    public void No_solve_offers_a_wall_thinner_than_the_code_allows_elsewhere(string wall, string inputs, string size, double least)
    {
        Assert.Equal(Verdict.Pass, Case(wall, FormattableString.Invariant($"{inputs} {size}={least + 0.001}cm")).Verdict);
        Assert.Equal(Verdict.OutOfScope, Case(wall, FormattableString.Invariant($"{inputs} {size}={least - 0.001}cm")).Verdict);
    }

    [Theory]
    [InlineData("M_top=10kN*m M_base=10kN*m", Verdict.Fail, 1.68)]
    [InlineData("M_top=10kN*m M_base=-10kN*m", Verdict.Fail, 1.68)]
    [InlineData("M_top=10kN*m M_base=10kN*m M_mid=0", Verdict.Pass, 0.74)]
    public void The_moment_at_mid_height_follows_those_at_the_ends_unless_it_is_given(string moments, Verdict verdict, double ratio)
    {
        var trace = Case("ec6@2005/vertical", $"{Storey} {moments}");
        Assert.Equal((verdict, ratio), (trace.Verdict, Math.Round(trace.Governing!.Utilisation!.Value, 2)));
    }

    [Theory]
    [InlineData("cirsoc103/2006/cases/example-1", "", "confined", "fails, at a utilisation of 1.92")]
    [InlineData(House, "", "own_weight", "fails")]
    [InlineData("ntc@1977/cracked_resistance", "A_T=2290cm2 t=12cm V_u=5tf A_sh=0.25cm2 s_h=30cm", "f_yh", "With \"2500 kgf/cm²\"")]
    [InlineData("bs5628/2005/cases/half-brick-wall", "", "e_x", "fails")]
    [InlineData("cirsoc103/2006/cases/example-1", "b=12m", "b", "Thickness (b) = 12 m: did you mean 12 cm?")]
    [InlineData("bs5628/course/cases/solid-wall", "rho=18000kgf/m3", "rho", "did you mean 1800 kgf/m³?")]
    [InlineData("ntc/2023/cases/confined-wall-shear", "v_m=3MPa", "v_m", "did you mean 3 kgf/cm²?")]
    public void A_pass_that_rests_on_a_default_or_a_slip_is_warned_of(string wall, string inputs, string input, string said)
    {
        var trace = Case(wall, inputs);
        Assert.Equal(Verdict.Pass, trace.Verdict);
        Assert.Contains(said, Assert.Single(trace.Warnings, warning => warning.Input == input).Message);
    }

    [Theory]
    [InlineData(GableA, "bar_diameter=16mm", "lightest.section")]
    [InlineData(House, "", "stress.compression")]
    [InlineData("ntc/2023/cases/joint-steel", "", "shear")]
    public void A_detail_that_is_met_never_governs(string wall, string inputs, string check)
    {
        var trace = Case(wall, inputs);
        Assert.Equal((Verdict.Pass, check), (trace.Verdict, trace.Governing!.Name));
    }

    [Theory]
    [InlineData(Bending, "t=200mm b=1m h=3m f_m=10MPa d=100mm P_uf=30kN e_u=30mm A_s=250mm2 w_u=3N/mm")]
    [InlineData("cirsoc501@2006/axial", "t=200mm L=1m h=3m f_m=5MPa P_u=480kN A_s=400mm2")]
    [InlineData("ntc@1977/eccentric_load", Eccentric + " P_u=45tf A_sv=4cm2 restraint=pinned")]
    [InlineData("ntc@1977/cracked_resistance", "A_T=2290cm2 t=12cm V_u=5tf A_sh=0.49cm2 s_h=25cm f_yh=6000kgf/cm2")]
    [InlineData("ntc@1977/in_plane_bending", "A_s=2.85cm2 d=390cm d_s=380cm P_u=5tf P_R=30tf M_u=25tf*m")]
    [InlineData("ec6@2005/shear", "t=200mm l_c=3m f_vk0=0.2MPa f_b=10MPa gamma_M=2.2 N=300kN V=80kN")]
    public void A_sound_wall_passes_with_no_warning(string wall, string inputs)
    {
        var trace = Case(wall, inputs);
        Assert.Equal((Verdict.Pass, ""), (trace.Verdict, string.Join(' ', trace.Warnings)));
    }

    /// <summary>A provision or a shipped case file, with inputs as <c>name=value</c> and spaces between them.</summary>
    private static Trace Case(string wall, string inputs) =>
        Rules
            .Shipped.Run(
                (wall.Contains('@') ? WallCase.For(wall) : WallCase.Read(Repo.At($"rules/{wall}.json")).Value)
                    .With(DecimalMark.Point)
                    .Given(inputs.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            )
            .Value;
}
