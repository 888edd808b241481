using CsCheck;
using static MasonryRules.Testing.Walls;

namespace MasonryRules.Tests.Library;

public class Nsr10Tests
{
    private const string Sheared = "t=150 mm; l_w=3000 mm; f_m=10 MPa; s=400 mm; placement=embedded; hinge=false";

    private const string Bent =
        "t=150 mm; h=2600 mm; l_w=3000 mm; cover=150 mm; f_m=10 MPa; kind=reinforced; flexure_governs=false; M_u=0";

    private const string Panels =
        "t=150 mm; h=2400 mm; f_m=10 MPa; h_c=200 mm; A_st=507 mm2; h_b=200 mm; A_beam=284 mm2; f_c=21 MPa; V_u=0";

    [Fact]
    public void The_decree_of_2012_takes_a_sixteenth_off_a_tie_column_in_compression_and_nothing_in_tension() =>
        Seeded.ForAll(Gen.Select(Gen.Double[20000, 90000], Gen.Double[200, 1500], Gen.Double[17.5, 35]), 40, column =>
        {
            var (area, steel, concrete) = column;
            Trace In(int year) =>
                Run($"nsr10@{year}/tie_column", $"A_c={area} mm2; A_st={steel} mm2; f_c={concrete} MPa; P_uc=0");
            var (before, after) = (In(2010), In(2017));
            Near(before.At("P_nc") * 15 / 16, after.At("P_nc"));
            Near(before.At("P_nt"), after.At("P_nt"));
        });

    [Fact]
    public void An_end_column_of_equal_panels_takes_the_force_of_the_general_formula() =>
        Seeded.ForAll(Gen.Select(Gen.Int[1, 8], Gen.Double[1, 3.6], Gen.Double[10, 3000]), 40, wall =>
        {
            var (panels, bay, moment) = wall;
            var arms = Enumerable.Range(0, panels + 1).Select(i => (i - (panels / 2.0)) * bay).ToList();
            var trace = Run(
                "nsr10@2017/confined_wall",
                $"{Panels}; panels={panels}; l_c={bay} m; P_max=0; P_min=0; M_u={moment} kN*m"
            );
            Near(moment * arms[^1] / arms.Sum(arm => arm * arm), trace.At("dP"));
        });

    [Fact]
    public void The_neutral_axis_balances_the_axial_load() =>
        Seeded.ForAll(Gen.Select(Gen.Double[80, 2000], Gen.Double[10, 1600]), 60, wall =>
        {
            var (steel, load) = wall;
            var trace = Run("nsr10@2017/in_plane_bending", $"{Bent}; A_s={steel} mm2; P_u={load} kN");
            var newtons = (0.8 * 10 * 150 * trace.At("a")) + (steel * (trace.At("f_s1") + trace.At("f_s2")));
            Near(load / trace.At("phi"), newtons / 1000, 1e-6);
        });

    [Fact]
    public void The_default_reading_of_the_rising_factor_is_never_the_stronger() =>
        Seeded.ForAll(Gen.Select(Gen.Double[80, 2000], Gen.Double[0, 600]), 40, wall =>
        {
            var (steel, load) = wall;
            double By(string reading) =>
                Run("nsr10@2017/in_plane_bending", $"{Bent}; A_s={steel} mm2; P_u={load} kN; transition={reading}").At("M_R");
            AtLeast(By("greater"), By("lesser"));
        });

    [Fact]
    public void Shear_strength_falls_to_the_steels_where_the_masonrys_is_reached_unless_the_other_reading_is_chosen() =>
        Seeded.ForAll(Gen.Select(Gen.Double[20, 140], Gen.Double[0, 400]), 40, wall =>
        {
            var (steel, load) = wall;
            Trace At(double shear, string sharing = "steel_alone") =>
                Run(
                    "nsr10@2017/shear",
                    $"{Sheared}; A_v={steel} mm2; P_u={load} kN; M_u=5000 kN*m; V_u={shear} kN; sharing={sharing}"
                );
            var limit = 0.6 * At(1).At("V_m");
            var (under, over) = (At(0.999 * limit), At(1.001 * limit));
            Near(Math.Min(under.At("V_sum"), under.At("V_max")), under.At("V_n"));
            Near(over.At("V_s"), over.At("V_n"));
            Near(under.At("V_n"), At(1.001 * limit, "masonry_and_steel").At("V_n"));
            Assert.True(over.Warns("stops before the equation"));
            Assert.False(under.Warns("stops before the equation"));
        });

    [Fact]
    public void Wind_or_earthquake_raises_every_allowable_stress_by_a_third_in_2017_and_by_nothing_in_2010() =>
        Seeded.ForAll(Gen.Select(Gen.Double[4, 28], Seeded.Pick("F_a", "F_b", "F_t", "F_v")), 30, wall =>
        {
            var (strength, stress) = wall;
            const string plain = "t=150 mm; h=2400 mm; shear_by=plain; unit=solid; mortar=S; f_a=0.4 MPa; f_am=0.3 MPa";
            double In(int year, string lateral) =>
                Run($"nsr10@{year}/allowable_wall", $"{plain}; f_m={strength} MPa; lateral={lateral}").At(stress);
            var unraised = In(2010, "false");
            Near(unraised, In(2010, "true"));
            Near(unraised, In(2017, "false"));
            Near(unraised * 4 / 3, In(2017, "true"));
        });

    [Theory]
    [InlineData("shear", Sheared + "; l_w=1000 mm; A_v=500 mm2; s=1000 mm; M_u=90 kN*m; V_u=80 kN", Verdict.Fail)]
    [InlineData("in_plane_bending", Bent + "; A_s=129 mm2; P_u=-100 kN", Verdict.Fail)]
    [InlineData("in_plane_bending", Bent + "; A_s=129 mm2; P_u=90000 kN", Verdict.Fail)]
    [InlineData("in_plane_bending", Bent + "; A_s=0; P_u=100 kN", Verdict.OutOfScope)]
    [InlineData("out_of_plane", "t=150 mm; h=2400 mm; A_s=0; f_m=10 MPa; P_u=50 kN; M_u=1 kN*m", Verdict.OutOfScope)]
    [InlineData("bearing", "t=150 mm; t_n=150 mm; f_m=10 MPa; w=300 mm; e=0; P_u=600 kN", Verdict.Fail)]
    [InlineData("bearing", "t=150 mm; t_n=150 mm; f_m=10 MPa; w=60 mm; e=1 m; P_u=300 kN", Verdict.Fail)]
    public void An_extreme_wall_does_not_pass(string provision, string inputs, Verdict verdict) =>
        Assert.Equal(verdict, Run($"nsr10@2017/{provision}", $"{inputs}").Verdict);
}
