using CsCheck;
using static MasonryRules.Testing.Walls;

namespace MasonryRules.Tests.Library;

public class CteTests
{
    private const string Safety = "category=II; execution=B";

    private const string Brick = "material=clay; group=perforated; f_b=10 MPa; f_m=7.5 MPa";

    [Fact]
    public void The_table_of_strengths_is_the_annex_rounded_but_for_three_cells()
    {
        (double Units, double Mortar)[] columns =
        [
            (5, 2.5), (5, 3.5), (10, 5), (10, 7.5), (15, 7.5), (15, 10), (20, 10), (20, 15), (25, 15),
        ];
        string[] groups = ["solid", "perforated", "lightened", "hollow"];
        var others =
            from kind in groups
            from column in columns
            let trace = Run("cte@2019/strength", $"{Safety}; group={kind}; f_b={column.Units} MPa; f_m={column.Mortar} MPa")
            where Math.Abs(trace.At("f_k") - trace.At("f_k_table")) > 0.5
            select (kind, column.Units, column.Mortar);
        Assert.Equal([("solid", 20, 10), ("hollow", 5, 3.5), ("hollow", 10, 5)], others);
    }

    [Fact]
    public void The_moments_at_a_joint_are_in_equilibrium_and_the_shorter_wall_takes_more() =>
        Seeded.ForAll(Gen.Select(Gen.Double[2, 5], Gen.Double[2, 5], Gen.Double[10, 300]), 50, joint =>
        {
            var (below, above, load) = joint;
            const string Floor = "t=240 mm; f_k=4 MPa; M_i=15 kN*m/m; EI_i=12000 kN*m^2/m; L_i=4.5 m; far_i=interior";
            var trace = Run("cte@2019/joint", $"{Safety}; {Floor}; h_below={below} m; h_above={above} m; N={load} kN/m");
            Near(trace.At("M"), trace.At("M_below") + trace.At("M_above"));
            Near(trace.At("M_below") * below, trace.At("M_above") * above);
            AtLeast(15, trace.At("M"));
        });

    [Fact]
    public void A_braced_edge_never_lengthens_a_wall_and_a_free_head_doubles_it() =>
        Seeded.ForAll(Gen.Select(Gen.Double[115, 400], Gen.Double[2, 6], Gen.Double[0.4, 12]), 60, wall =>
        {
            var (t, h, length) = wall;
            double Height(int edges, bool free = false) =>
                Run("cte@2019/effective_height", $"t={t} mm; h={h} m; L={length} m; edges={edges}; free_top={free}").At("h_d");
            AtLeast(Height(0), Height(1));
            AtLeast(Height(1), Height(2));
            Near(2 * Height(2), Height(2, free: true));
        });

    [Fact]
    public void Neither_the_annex_nor_creep_makes_a_wall_stronger() =>
        Seeded.ForAll(Gen.Select(Gen.Double[115, 400], Gen.Double[2, 4], Gen.Double[0, 8]), 50, wall =>
        {
            var (t, h, moment) = wall;
            const string Loaded = "L=4 m; f_k=4 MPa; material=clay; N=100 kN/m";
            double Middle(string more) =>
                Run("cte@2019/vertical", $"{Safety}; {Loaded}; t={t} mm; h={h} m; M_mid={moment} kN*m/m; {more}").At("N_Rd_mid");
            AtLeast(Middle("method=simple"), Middle("method=annex"));
            AtLeast(Middle("method=simple"), Middle("waive_creep=false"));
        });

    [Fact]
    public void The_increase_under_a_bearing_keeps_its_bounds_and_is_less_as_printed() =>
        Seeded.ForAll(Gen.Select(Gen.Double[100, 1500], Gen.Double[0, 3000], Gen.Double[0, 3000]), 50, bearing =>
        {
            var (length, left, right) = bearing;
            const string Wall = "t=240 mm; h_c=2.7 m; d_b=200 mm; solid_brick=true; f_k=4 MPa; N=50 kN";
            double Increase(string bound) =>
                Run(
                        "cte@2019/concentrated_load",
                        $"{Safety}; {Wall}; l_b={length} mm; a_1={left} mm; a_2={right} mm; spread_bound={bound}"
                    )
                    .At("xi");
            Assert.InRange(Increase("least"), 1, 1.5);
            Assert.InRange(Increase("greatest"), 1, Increase("least"));
        });

    [Fact]
    public void The_triangle_of_stress_under_a_shear_wall_has_its_centroid_under_the_resultant() =>
        Seeded.ForAll(Gen.Select(Gen.Double[1, 8], Gen.Double[0.17, 0.49]), 50, wall =>
        {
            var (length, share) = wall;
            var trace = Run(
                "cte@2019/shear_wall",
                $"{Safety}; {Brick}; t=240 mm; L={length} m; N_k=250 kN; M={200 * share * length} kN*m; V=10 kN"
            );
            Near(share * length, (length / 2) - (trace.At("L_d") / 3));
        });

    [Fact]
    public void A_panel_is_as_near_failure_one_way_as_the_other_and_fixing_its_edges_helps() =>
        Seeded.ForAll(Gen.Select(Gen.Double[1.5, 8], Gen.Double[0.03, 0.4]), 40, panel =>
        {
            var (length, strength) = panel;
            const string Leaf = "t=115 mm; h=2.7 m; f_xk2=0.4 MPa; q_d=1 kPa";
            Trace On(string support) =>
                Run("cte@2019/panel", $"{Safety}; {Leaf}; L={length} m; support={support}; f_xk1={strength} MPa");
            var pinned = On("E");
            Near(pinned.At("M_Sd1") / pinned.At("M_Rd1"), pinned.At("M_Sd2") / pinned.At("M_Rd2"));
            AtLeast(On("A").At("alpha"), pinned.At("alpha"));
            AtLeast(pinned.At("alpha"), On("H").At("alpha"));
            AtLeast(On("D").At("alpha"), On("H").At("alpha"));
            AtLeast(On("H").At("alpha"), On("I").At("alpha"));
        });

    [Theory]
    [InlineData(10, 25, "q_arch1")]
    [InlineData(25.1, 35, "q_arch2")]
    [InlineData(35.1, 50, "q_buckling")]
    public void In_each_range_of_slenderness_the_arch_resists_one_of_the_articles_loads(double from, double to, string load) =>
        Seeded.ForAll(Gen.Select(Gen.Double[from, to], Gen.Double[2, 10]), 25, wall =>
        {
            var (slenderness, strength) = wall;
            var common = FormattableString.Invariant($"t=120 mm; h={120 * slenderness} mm; q_d=0.1 kPa");
            var code = Run("hispalyt@cte/side_by_side", $"{common}; {Safety}; f_k={strength} MPa; material=clay; f_m=5 MPa");
            var article = Run(
                "hispalyt@article/confined_wall",
                $"{common}; f_d={strength / 2.5} MPa; f_xd1=0.04 MPa; E={1000 * strength} MPa"
            );
            Near(article.At(load), code.At("q_code"));
            Near(article.At("q_R"), code.At("q_article"));
        });

    [Fact]
    public void More_steel_never_weakens_a_lintel_and_the_masonry_bounds_its_moment() =>
        Seeded.ForAll(Gen.Select(Gen.Double[250, 1500], Gen.Double[30, 1200]), 50, lintel =>
        {
            var (depth, steel) = lintel;
            const string Beam = "b=240 mm; cover=50 mm; L_n=2 m; bearing=250 mm; f_k=4 MPa; f_vk=0.3 MPa; q_d=10 kN/m";
            Trace With(double area) => Run("cte@2019/lintel", $"{Safety}; {Beam}; h={depth} mm; A_s={area} mm2");
            var trace = With(steel);
            AtLeast(With(steel + 20).At("M_Rd"), trace.At("M_Rd"));
            AtLeast(0.4 * 1.6 * 240 * Math.Pow(trace.At("d_ef"), 2) / 1e6, trace.At("M_Rd"));
        });
}
