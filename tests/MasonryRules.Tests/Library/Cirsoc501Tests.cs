using CsCheck;
using static MasonryRules.Testing.Walls;

namespace MasonryRules.Tests.Library;

public class Cirsoc501Tests
{
    private const string Slender = "t=170 mm; b=1 m; h=6 m; f_m=2.25 MPa";

    [Fact]
    public void The_two_branches_of_the_axial_strength_meet_at_a_slenderness_of_99() =>
        Seeded.ForAll(Gen.Select(Gen.Double[100, 400], Seeded.Pick(0.0, 100)), 40, wall =>
        {
            var (t, steel) = wall;
            var (stocky, slender) = (
                Axial(t, 98.99999 * t / Math.Sqrt(12), steel),
                Axial(t, 99.00001 * t / Math.Sqrt(12), steel)
            );
            Near(stocky.At("P_n"), slender.At("P_n"), 1e-5);
            Assert.Equal((false, true), (stocky.Warns("slenderness of 99"), slender.Warns("slenderness of 99")));
        });

    [Fact]
    public void A_wall_is_never_weaker_for_more_thickness_or_steel_nor_stronger_for_more_height() =>
        Seeded.ForAll(Gen.Select(Gen.Double[100, 400], Gen.Double[2000, 9000], Gen.Double[1, 1.3]), 120, wall =>
        {
            var (t, h, more) = wall;
            var strength = Axial(t, h, 0).At("P_R");
            AtLeast(Axial(t * more, h, 0).At("P_R"), strength);
            AtLeast(Axial(t, h, 50).At("P_R"), strength);
            AtLeast(strength, Axial(t, h * more, 0).At("P_R"));
        });

    [Fact]
    public void The_shear_strength_has_no_jump_and_never_grows_with_the_shear_span() =>
        Seeded.ForAll(Gen.OneOf(Seeded.Pick(0.25, 1), Gen.Double[0.01, 1.5]).Select(Gen.Double[10, 3000]), 80, wall =>
        {
            double At(double ratio) =>
                Run(
                        "cirsoc501@2006/reinforced_shear",
                        $"t=170 mm; L=3 m; f_m=2 MPa; M={ratio} kN*m; V=1 kN; d_v=1 m; A_v={wall.Item2} mm2; s=400 mm; V_u=0"
                    )
                    .At("V_n");
            var (below, above) = (At(wall.Item1 - 1e-7), At(wall.Item1 + 1e-7));
            Near(below, above, 1e-6);
            AtLeast(below, above);
        });

    [Fact]
    public void The_P_delta_iteration_gives_the_closed_form_and_past_buckling_nothing_passes() =>
        Seeded.ForAll(Gen.OneOf(Gen.Double[0, 0.95], Gen.Double[1, 3]).Select(Seeded.Pick(0, 0.3, 1)), 80, wall =>
        {
            var (share, wind) = wall;
            var load = share * 48 * 850 * 2.25 * (1000 * Math.Pow(170, 3) / 12) / (5 * 6000.0 * 6000);
            var strength = Run(
                "cirsoc501@2006/out_of_plane_strength",
                $"{Slender}; d=170 mm; A_s=9 mm2; w_u={wind} N/mm; P_uw={load} N"
            );
            var service = Run("cirsoc501@2006/out_of_plane_deflection", $"{Slender}; f_r=1 MPa; w={wind} N/mm; P_w={load} N");
            if (share < 1)
            {
                Near(wind * 6000 * 6000 / 8 / (1 - share), strength.At("M_u"));
                Near(strength.At("delta_u"), service.At("delta_s"));
            }
            else
            {
                Assert.All([strength, service], trace => Assert.Contains("stable", trace.Reasons[0]));
            }
        });

    [Theory]
    [InlineData(19.125, "low")]
    [InlineData(19.2, "moderate")]
    [InlineData(76.5, "moderate")]
    [InlineData(77, "high")]
    public void An_axial_stress_past_the_sources_bound_is_said_and_the_check_goes_on(double load, string band)
    {
        var trace = Run("cirsoc501@2006/out_of_plane_strength", $"{Slender}; d=120 mm; A_s=100 mm2; P_uf={load} kN");
        Assert.Equal(
            (band, band != "low", Verdict.Pass),
            (trace.Values["stress_band"].Choice, trace.Warns("0.05 f_m"), trace.SourceVerdict)
        );
    }

    [Theory]
    [InlineData(109.9, null)]
    [InlineData(110, 4.0)]
    [InlineData(179.5, 4.0)]
    [InlineData(180, 4.5)]
    [InlineData(250, 4.5)]
    [InlineData(250.5, 6.0)]
    [InlineData(300, 6.0)]
    [InlineData(300.1, null)]
    public void The_simplified_code_has_one_row_for_each_thickness_that_it_covers(double t, double? spacing) =>
        Assert.Equal(
            spacing,
            Run("cirsoc501e@2006/lateral_support", $"t={t} mm; h=2 m; H=2 m; spacing=1 m")
                .Values.GetValueOrDefault("spacing_max")
                ?.Number
        );

    [Theory]
    [InlineData("cirsoc501/2006/cases/example-1-gable-a", "bars=10", Verdict.Pass, null)]
    [InlineData("cirsoc501/2006/cases/example-1-gable-a", "bars=10 h_beam=300mm d_beam=270mm", Verdict.Fail, "beam.stiffness")]
    [InlineData("cirsoc501/2006/cases/example-1-gable-a", "bars=10 d=85mm", Verdict.Fail, "lightest.bending")]
    [InlineData("cirsoc501/2006/cases/example-1-gable-b", "bars=10 tie_spacing=190mm A_v=0 C=-1.12", Verdict.Pass, null)]
    [InlineData("cirsoc501/2006/cases/example-2-east-wall", "A_s_axial=1500mm2 A_s=1500mm2 d=230mm", Verdict.Pass, null)]
    [InlineData("cirsoc501/2006/cases/example-2-east-wall", "A_s_axial=1500mm2 A_s=1500mm2 a_footing=600mm", Verdict.Fail, "base.soil")]
    [InlineData("cirsoc501e/2006/cases/example-3-wall-m3y", "mortar=N", Verdict.Fail, "stress.compression")]
    [InlineData("cirsoc501e/2006/cases/example-3-wall-m3y", "own_weight=11.2N/mm", Verdict.Fail, "stress.compression")]
    [InlineData("cirsoc501e/2006/cases/example-3-wall-m3y", "bars=3", Verdict.Fail, "frame.steel.bars")]
    public void A_change_to_a_building_reaches_the_check_that_it_should(
        string file,
        string changes,
        Verdict verdict,
        string? fails
    )
    {
        var wall = WallCase.Read(Repo.At($"rules/{file}.json")).Value.Given(changes.Split(' '));
        var trace = Rules.Shipped.Run(wall).Value;
        Assert.Equal((verdict, fails), (trace.Verdict, verdict == Verdict.Fail ? trace.Governing!.Name : null));
    }

    private static Trace Axial(double t, double h, double steel) =>
        Run("cirsoc501@2006/axial", $"t={t} mm; L=3 m; f_m=2 MPa; h={h} mm; A_s={steel} mm2; P_u=0");
}
