using System.Globalization;
using CsCheck;
using static MasonryRules.Testing.Walls;

namespace MasonryRules.Tests.Library;

public class Inpres103Tests
{
    private const string Place = "zone=4; site=SD; group=B";

    [Fact]
    public void The_storey_forces_add_up_to_the_base_shear_and_follow_weight_times_height() =>
        Seeded.ForAll(Gen.Select(Gen.Double[100, 900], Gen.Double[100, 900], Gen.Double[2, 4]), 30, building =>
        {
            var (top, low, height) = building;
            var storeys = Text($$"""[{"W": "{{top}} kN", "H": "{{height}} m"}, {"W": "{{low}} kN", "H": "3 m"}]""");
            var trace = Run("inpres103@2018/static_forces", $"{Place}; wall_type=M1; storeys={storeys}");
            var forces = List(trace, "F");
            Near(2.5 * 0.4 / 3 * (top + low), forces.Sum());
            Near(top * (height + 3) / (low * 3), forces[0] / forces[1]);
        });

    [Fact]
    public void The_walls_shares_balance_the_storey_shear_and_its_torsion() =>
        Seeded.ForAll(Plans, 30, plan =>
        {
            var trace = Storey(plan, "x", 200);
            var shares = List(trace, "V_direct").Zip(List(trace, "V_torsion"), (direct, torsion) => direct + torsion).ToList();
            Near(200, shares[0] + shares[1]);
            Near(200 * plan.Centre, (shares[1] * 8) + (shares[3] * 10));
            Assert.Equal(0, shares[2] + shares[3], 1e-8);
        });

    [Fact]
    public void Each_wall_of_a_building_takes_the_worse_of_the_two_directions() =>
        Seeded.ForAll(Plans, 20, plan =>
        {
            static string Wall(string axis, double x, double y, double length) =>
                Text($$"""{"name": "M", "k": 0, "direction": "{{axis}}", "x_w": "{{x}} m", "y_w": "{{y}} m", """)
                + Text($$""" "L": "{{length}} m", "t": "180 mm", "N_D": "0 kN", "h_c": "200 mm", "d_b": "10 mm"}""");
            string[] walls = [Wall("x", 5, 0, plan.South), Wall("x", 5, 8, 4), Wall("y", 0, 4, plan.West), Wall("y", 10, 4, 4)];
            var all = string.Join(',', walls);
            var mass = Text($"{plan.Centre} m");
            var storey = $$"""{"name": "1", "W": "600 kN", "H": "3 m", "x_G": "{{mass}}", "y_G": "{{mass}}"}""";
            var building = Run(
                "inpres103@2018/building",
                $"{Place}; relief=counted; wall_type=M1; mortar=I; B_x=10 m; B_y=8 m; storeys=[{storey}]; walls=[{all}]"
            );
            var worst = building.At("drift_ratio") switch
            {
                <= 1.2 => "low",
                <= 1.4 => "medium",
                _ => "extreme",
            };
            var (x, y) = (List(Storey(plan, "x", 200, worst), "V_u"), List(Storey(plan, "y", 200, worst), "V_u"));
            Assert.All(List(building, "V_u").Index(), wall => Near(Math.Max(x[wall.Index], y[wall.Index]), wall.Item));
        });

    [Fact]
    public void Compression_raises_the_shear_strength_to_no_more_than_double() =>
        Seeded.ForAll(Gen.Double[0, 1500], 40, load =>
        {
            static double At(double axial) =>
                Run("inpres103@2018/shear", $"t=180 mm; L=4 m; f_v=0.22 MPa; N_u={axial} kN; V_u=0").At("V_d");
            AtLeast(At(load + 10), At(load));
            AtLeast(2 * At(0), At(load));
        });

    [Fact]
    public void A_wall_without_tie_columns_at_its_nominal_moment_has_the_masonry_strength_at_its_edge() =>
        Seeded.ForAll(Gen.OneOf(Gen.Double[0.01, 0.99], Gen.Const(0.5)), 50, share =>
        {
            var (strength, t, length) = (2000.0, 0.18, 3.0);
            var load = share * strength * t * length;
            var e = Run("inpres103@2018/untied_bending", $"t=180 mm; L=3 m; f_m=2 MPa; N_u={load} kN; M_u=0").At("M_n") / load;
            var edge = e <= length / 6 ? load / (t * length) * (1 + (6 * e / length)) : 2 * load / (3 * t * ((length / 2) - e));
            Near(strength, edge);
        });

    [Fact]
    public void A_reinforced_section_agrees_with_a_sum_over_thin_strips() =>
        Seeded.ForAll(Gen.Select(Gen.Double[150, 900], Gen.Double[0, 1000], Seeded.Pick("solid", "hollow_clay")), 30, wall =>
        {
            var (steel, load, unit) = wall;
            var trace = Run(
                "inpres103@2018/reinforced_bending",
                $"unit={unit}; t=200 mm; L=3 m; f_m=2.5 MPa; A_vm={steel} mm2/m; N_u={load} kN; M_u=0"
            );
            var (c, strain) = (trace.At("c") * 1000, unit == "solid" ? 0.0035 : 0.0025);
            var forces = Enumerable
                .Range(0, 3000)
                .Select(strip => strip + 0.5)
                .Select(x => (At: x, Force: steel / 1000 * Math.Clamp(200000 * strain * (c - x) / c, -420, 420)))
                .Append((At: 0.4 * c, Force: 0.8 * 2.5 * 200 * 0.8 * c))
                .ToList();
            Assert.Equal(load, forces.Sum(each => each.Force) / 1e3, 0.01);
            Near(forces.Sum(each => each.Force * (1500 - each.At)) / 1e6, trace.At("M_n"), 1e-5);
        });

    [Fact]
    public void A_confined_wall_agrees_with_the_provisions_for_its_parts() =>
        Seeded.ForAll(Gen.Select(Gen.Int[1, 4], Gen.Int[0, 2], Gen.Double[1.5, 5], Gen.Double[10, 200]), 25, wall =>
        {
            var (zone, k, span, force) = wall;
            var shared = Text($"zone={zone}; k={k}; t=180 mm; h_c=200 mm; bars=4; d_b=10 mm");
            var actions = Text($"L={span + 0.2} m; f_v=0.22 MPa; N_u=90 kN; V_u={force} kN");
            const string Hoops = "f_c=20 MPa; d_be=6 mm; s=150 mm; d_be_cr=6 mm; s_cr=80 mm; legs=4; b_c=180 mm";
            const string Building = "group=B; wall_type=M1; storeys=3; h_n=9 m; H=3 m";
            var whole = Run("inpres103@2018/confined_wall", $"{shared}; {actions}; {Building}");
            var column = Run("inpres103@2018/tie_column", $"{shared}; {Hoops}; L_o={span} m; H_o=3 m; V_up={force} kN");
            Near(Run("inpres103@2018/shear", $"t=180 mm; {actions}").At("V_d"), whole.At("V_d"));
            Near(Math.Max(force, column.At("N_uc")), whole.At("N_tie"));
            Near(column.At("N_dc"), whole.At("N_d"));
            Near(column.At("A_s_min"), whole.At("A_s_min"));
        });

    [Theory]
    [InlineData("zone=4; wall_type=M2; interior=true; storeys=1; h_n=3 m", 120)]
    [InlineData("zone=4; wall_type=M2; interior=false; storeys=1; h_n=3 m", 180)]
    [InlineData("zone=3; wall_type=M1; interior=true; storeys=1; h_n=3 m", 180)]
    [InlineData("zone=3; wall_type=M2; interior=true; storeys=1; h_n=3.1 m", 180)]
    [InlineData("zone=2; wall_type=M1; storeys=2; h_n=6 m", 120)]
    [InlineData("zone=2; wall_type=M1; storeys=2; h_n=6.1 m", 180)]
    [InlineData("zone=2; wall_type=M4; storeys=1; h_n=3 m", 180)]
    [InlineData("zone=1; wall_type=M2; storeys=1; h_n=3 m; group=A", 180)]
    public void Only_low_common_buildings_of_solid_brick_may_have_thin_walls(string wall, double least) =>
        Near(least, Run("inpres103@2018/wall_limits", $"group=B; t=180 mm; L=3 m; H=2.8 m; {wall}").At("t_min"));

    /// <summary>Four walls around a plan of 10 m by 8 m. Those to the north and east are 4 m long.</summary>
    private static Gen<(double South, double West, double Centre)> Plans =>
        Gen.Select(Gen.Double[2.5, 7], Gen.Double[2.5, 7], Gen.Double[3, 6]);

    private static Trace Storey((double South, double West, double Centre) plan, string along, double shear, string worst = "low")
    {
        static string Wall(string axis, double position, double length) =>
            Text($$"""{"direction": "{{axis}}", "position": "{{position}} m", "L": "{{length}} m", "t": "180 mm"}""");
        var walls = string.Join(',', Wall("x", 0, plan.South), Wall("x", 8, 4), Wall("y", 0, plan.West), Wall("y", 10, 4));
        var force = Text($"along={along}; V={shear} kN; centre={plan.Centre} m; width={(along == "x" ? 8 : 10)} m");
        return Run(
            "inpres103@2018/storey_shear",
            $"{Place}; {force}; unit=solid; f_m=2.25 MPa; f_v=0.22 MPa; H=3 m; elsewhere={worst}; walls=[{walls}]"
        );
    }

    private static List<double> List(Trace trace, string name) =>
        [.. trace.Values[name].Items!.Select(item => item.Number!.Value)];

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
