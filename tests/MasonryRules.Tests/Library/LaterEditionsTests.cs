using CsCheck;
using static MasonryRules.Testing.Walls;

namespace MasonryRules.Tests.Library;

/// <summary>The branches of ntc@2023, bs5628@2005 and ec6@2005 that no example reaches.</summary>
public class LaterEditionsTests
{
    [Theory]
    [InlineData(50, 1.5)]
    [InlineData(80, 1.5)]
    [InlineData(240, 1.25)]
    [InlineData(400, 1)]
    [InlineData(900, 1)]
    public void The_shape_factor_runs_from_one_and_a_half_to_one(double height, double f) =>
        Near(f, Run("ntc@2023/shear", $"t=14 cm; L=400 cm; H={height} cm; v_m=3 kg/cm2; V_u=1 t").At("f"));

    [Theory]
    [InlineData("material", "unit=clay; f_p=100 kg/cm2; mortar=III")]
    [InlineData("material", "unit=clay; f_p=50 kg/cm2; mortar=I")]
    [InlineData("vertical", "t=10 cm; L=4 m; H=251 cm; f_m=15 kg/cm2; position=inner; P_u=1 t")]
    [InlineData("vertical", "t=14 cm; L=4 m; H=250 cm; f_m=15 kg/cm2; position=inner; P_u=1 t; kind=interior")]
    [InlineData(
        "reinforced_shear",
        "t=14 cm; L=4 m; H=2 m; v_m=3 kg/cm2; V_u=1 t; f_m=40 kg/cm2; A_sh=1 cm2; s_h=20 cm; f_yh=500 MPa; kind=diaphragm"
    )]
    public void The_2023_norms_judge_only_what_they_cover(string provision, string inputs) =>
        Assert.Equal(Verdict.OutOfScope, Run($"ntc@2023/{provision}", $"{inputs}").Verdict);

    [Fact]
    public void Steel_and_a_large_eccentricity_count_in_2023() =>
        Near(
            0.6 * (1 - (2 * (4 + 0.5) / 12)) * (1 - Math.Pow(240.0 / 360, 2)) * ((15 * 3600) + (2 * 4200)),
            Run("ntc@2023/vertical", $"t=12 cm; L=300 cm; H=240 cm; f_m=15 kg/cm2; position=outer; P_u=1 t; e_c=4 cm; A_s=2 cm2")
                .At("P_R")
        );

    [Theory]
    [InlineData(20, 0, 0.70)]
    [InlineData(21, 15, 0.535)]
    [InlineData(27, 10, 0.33)]
    [InlineData(25, 20, null)]
    [InlineData(10, 31, null)]
    [InlineData(27.1, 0, null)]
    public void Beta_is_read_between_its_cells_and_never_beyond(double slenderness, double eccentricity, double? beta) =>
        Assert.Equal(
            beta,
            Run("bs5628@2005/vertical", $"t=100 mm; h={100 * slenderness} mm; e_x={eccentricity} mm; f_k=5 MPa; N=1 kN/m")
                .Values.GetValueOrDefault("beta")
                ?.Number
        );

    [Fact]
    public void The_Eurocode_caps_the_strengths_that_count()
    {
        Near(0.5 * Math.Pow(75, 0.7) * Math.Pow(20, 0.3), Run("ec6@2005/strength", $"K=0.5; f_b=90 MPa; f_m=30 MPa").At("f_k"));
        Near(0.5 * Math.Pow(4, 0.7) * Math.Pow(8, 0.3), Run("ec6@2005/strength", $"K=0.5; f_b=4 MPa; f_m=10 MPa").At("f_k"));
    }

    [Fact]
    public void A_Eurocode_wall_follows_the_formulas_with_creep_a_small_section_and_either_sign() =>
        Seeded.ForAll(Gen.Double[0.1, 0.3].Select(Gen.Double[2, 2.7], Gen.Double[-2, 2], Gen.Double[0.3, 2]), 100, wall =>
        {
            var (t, h, moment, length) = wall;
            var eccentricity = (Math.Abs(moment) / 100) + (h / 450);
            var middle = Math.Max(eccentricity + (h / t > 15 ? 0.002 * 1.5 * h / t * Math.Sqrt(t * eccentricity) : 0), 0.05 * t);
            var u = ((h / t / Math.Sqrt(1000)) - 0.063) / (0.73 - (1.17 * middle / t));
            Near(
                (1 - (2 * middle / t)) * Math.Exp(-u * u / 2) * t * length * 2500 * Math.Min(0.7 + (3 * t * length), 1),
                Run(
                        "ec6@2005/vertical",
                        $"t={t} m; L={length} m; h={h} m; f_k=5 MPa; gamma_M=2; creep=1.5; N=100 kN; M_mid={moment} kN*m"
                    )
                    .At("N_Rd")
            );
        });
}
