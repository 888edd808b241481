using CsCheck;
using static MasonryRules.Testing.Walls;

namespace MasonryRules.Tests.Library;

public class HispalytTests
{
    private static readonly Gen<Wall> Any = Gen.Select(
        Gen.Double[70, 300],
        Gen.Double[2, 6],
        Gen.Double[1, 6],
        Gen.Double[1500, 9000],
        Gen.Bool,
        (t, h, strength, modulus, isFixed) => new Wall(t, h, strength, modulus, isFixed)
    );

    [Fact]
    public void Where_the_second_arch_appears_the_three_limits_meet_and_the_deflection_is_a_quarter_of_the_thickness() =>
        Seeded.ForAll(Any.Select(Seeded.Pick(1 - 1e-7, 1, 1 + 1e-7)), 90, sample =>
        {
            var wall = sample.Item1 with
            {
                H = sample.Item1.T / 1000 * sample.Item1.Under(0).At("slenderness_arch2") * sample.Item2,
            };
            var limits = wall.Under(0);
            Near(limits.At("q_buckling"), limits.At("q_arch1"), 1e-6);
            Near(limits.At("q_buckling"), limits.At("q_arch2"), 1e-6);
            Near(wall.T / 4, wall.Under(limits.At("q_arch1")).At("d"), 1e-4);
        });

    [Fact]
    public void The_resistance_never_falls_as_the_wall_thickens() =>
        Seeded.ForAll(Any.Select(Gen.Double[0, 30]), 200, sample =>
            AtLeast((sample.Item1 with { T = sample.Item1.T + sample.Item2 }).Under(0).At("q_R"), sample.Item1.Under(0).At("q_R"))
        );

    [Fact]
    public void A_growing_load_takes_the_wall_through_the_domains_in_order_and_it_fails_only_at_collapse() =>
        Seeded.ForAll(Any, 30, wall =>
        {
            List<string> order = ["beam1", "beam2", "arch1", "arch2", "collapse"];
            var resistance = wall.Under(0).At("q_R");
            var traces = Enumerable.Range(0, 22).Select(step => wall.Under(resistance * Math.Pow(step / 20.0, 2))).ToList();
            var domains = traces.ConvertAll(trace => order.IndexOf(trace.Values["domain"].Choice!));
            Assert.Equal(domains.Order(), domains);
            Assert.Equal([.. Enumerable.Repeat(Verdict.Pass, 21), Verdict.Fail], traces.Select(trace => trace.SourceVerdict));
            Assert.DoesNotContain("d", traces[^1].Values.Keys);
        });

    [Fact]
    public void At_the_slenderness_with_no_arch_the_wall_buckles_as_it_cracks() => Seeded.ForAll(Any, 40, wall =>
        {
            var edge = (wall with { H = wall.T / 1000 * wall.Under(0).At("slenderness_no_arch") }).Under(0);
            Near(edge.At("q_beam2"), edge.At("q_buckling"));
        });

    private sealed record Wall(double T, double H, double Strength, double Modulus, bool IsFixed)
    {
        public Trace Under(double load) =>
            Run(
                "hispalyt@article/confined_wall",
                $"t={T} mm; h={H} m; f_d={Strength} MPa; f_xd1=0.1 MPa; E={Modulus} MPa; q_d={load} kN/m2; fixed_ends={IsFixed}"
            );
    }
}
