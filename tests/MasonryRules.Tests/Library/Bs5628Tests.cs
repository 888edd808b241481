using CsCheck;
using static MasonryRules.Testing.Walls;

namespace MasonryRules.Tests.Library;

public class Bs5628Tests
{
    private const string Cracked = "bs5628@course/freestanding_cracked";
    private const string Masonry = "rho=1800 kgf/m3; f_k=40.8 kgf/cm2";

    [Fact]
    public void A_cracked_wall_is_fully_used_at_the_strength_that_it_needs_and_has_no_width_left_at_its_limit() =>
        Seeded.ForAll(Gen.Select(Gen.Double[1, 4], Gen.Double[30, 150], Gen.Double[1.05, 1.4]), 60, wall =>
        {
            var (h, wind, spare) = wall;
            var limit = Run(Cracked, $"{Masonry}; h={h} m; W_k={wind} kgf/m2; t=30 cm").At("t_limit");
            Assert.InRange(Run(Cracked, $"{Masonry}; h={h} m; W_k={wind} kgf/m2; t={limit} cm").At("w_available"), -1e-9, 1e-9);
            var needed = Run(Cracked, $"{Masonry}; h={h} m; W_k={wind} kgf/m2; t={limit * spare} cm").At("f_k_req");
            var full = Run(Cracked, $"{Masonry}; h={h} m; W_k={wind} kgf/m2; t={limit * spare} cm; f_k={needed} kgf/cm2");
            Near(1, full.Governing!.Utilisation!.Value);
        });

    [Theory]
    [InlineData("freestanding_cracked", "M_R", Masonry + "; h=3 m")]
    [InlineData("freestanding_uncracked", "m_r", "rho=1800 kgf/m3; f_ky=4 kgf/cm2; h=3 m")]
    [InlineData("panel", "m_rx", "f_kx=11 kgf/cm2; f_ky=4 kgf/cm2; h=3 m; L=4 m; support=E")]
    [InlineData("arch", "q_lat", "f_k=40 kgf/cm2; L=2 m")]
    public void More_thickness_is_never_weaker(string provision, string strength, string rest) =>
        Seeded.ForAll(Gen.Select(Gen.Double[8, 80], Gen.Double[0, 20]), 40, wall =>
        {
            double At(double t) => Run($"bs5628@course/{provision}", $"{rest}; W_k=90 kgf/m2; t={t} cm").At(strength);
            AtLeast(At(wall.Item1 + wall.Item2), At(wall.Item1));
        });

    [Fact]
    public void Alpha_grows_with_the_height_and_falls_as_mu_grows_or_an_edge_is_held() =>
        Seeded.ForAll(Gen.Select(Gen.Double[0.3, 0.9], Gen.Double[0.3, 1.6], Gen.Double[0, 0.1]), 60, panel =>
        {
            var (mu, shape, more) = panel;
            static double Alpha(char support, double mu, double shape) =>
                Run("bs5628@course/panel", $"t=1 m; W_k=0; L=1 m; h={shape} m; f_kx=1 MPa; f_ky={mu} MPa; support={support}")
                    .At("alpha");
            foreach (var support in "ACDEHI")
            {
                AtLeast(Alpha(support, mu, shape + more), Alpha(support, mu, shape));
                AtLeast(Alpha(support, mu, shape), Alpha(support, mu + more, shape));
            }

            foreach (var pair in (string[])["AC", "CD", "DH", "HI", "AE", "EH"])
            {
                AtLeast(Alpha(pair[0], mu, shape), Alpha(pair[1], mu, shape));
            }
        });

    [Theory]
    [InlineData("C", 0.25, 1, Verdict.OutOfScope)]
    [InlineData("A", 0.25, 1, Verdict.Pass)]
    [InlineData("C", 0.5, 1.75, Verdict.Pass)]
    [InlineData("C", 0.5, 1.8, Verdict.OutOfScope)]
    [InlineData("A", 1.1, 1, Verdict.OutOfScope)]
    public void A_panel_beyond_its_own_part_of_the_table_is_out_of_scope(string support, double mu, double h, Verdict verdict) =>
        Assert.Equal(
            verdict,
            Run("bs5628@course/panel", $"t=1 m; W_k=0; L=1 m; h={h} m; f_kx=1 MPa; f_ky={mu} MPa; support={support}").Verdict
        );

    [Fact]
    public void With_no_wind_the_least_lateral_load_still_acts_and_an_arch_passes()
    {
        Near(0.015 * 1800 * 0.5 * 4.5, Run(Cracked, $"{Masonry}; h=3 m; W_k=0; t=50 cm").At("M_A"));
        Assert.Equal(Verdict.Pass, Run("bs5628@course/arch", $"t=13 cm; L=3 m; W_k=0; f_k=40 kgf/cm2").Verdict);
    }
}
