using CsCheck;
using static MasonryRules.Testing.Walls;

namespace MasonryRules.Tests.Library;

public class Ntc1977Tests
{
    private const string Wall = "L=300 cm; H=250 cm; f_m=40 kgf/cm2; E=16000 kgf/cm2";

    [Fact]
    public void The_two_lines_of_the_interaction_diagram_meet_at_a_third_of_the_axial_resistance() =>
        Seeded.ForAll(Gen.Select(Gen.Double[1, 12], Gen.Double[100, 600], Gen.Double[10, 90]), 50, wall =>
        {
            var (steel, d, resistance) = wall;
            double At(double share) =>
                Run(
                        "ntc@1977/in_plane_bending",
                        $"A_s={steel} cm2; d={d} cm; d_s={d - 7} cm; P_R={resistance} tf; P_u={share * resistance / 3} tf; M_u=0"
                    )
                    .At("M_R");
            Near(At(1 - 1e-7), At(1 + 1e-7), 1e-6);
        });

    [Fact]
    public void An_unreinforced_wall_at_its_resisting_moment_has_the_limit_stress_at_its_end() =>
        Seeded.ForAll(Gen.OneOf(Gen.Double[0.01, 0.99], Gen.Const(0.5)), 60, share =>
        {
            var (limit, t, length) = (0.3 * 15, 14.0, 400.0);
            var load = share * limit * t * length;
            var moment = Run("ntc@1977/unreinforced_bending", $"t=14 cm; L=400 cm; f_m=15 kgf/cm2; P_u={load} kgf; M_u=0").Values[
                "M_R"
            ];
            var e = moment.In("kgf*cm") / load;
            Near(limit, e <= length / 6 ? load / (t * length) * (1 + (6 * e / length)) : 2 * load / (3 * t * ((length / 2) - e)));
        });

    [Fact]
    public void More_thickness_is_never_weaker_and_cross_walls_win_back_no_more_than_slenderness_took() =>
        Seeded.ForAll(
            Gen.Select(
                Gen.Double[12, 25],
                Gen.Double[0, 5],
                Gen.Double[0, 1600],
                Seeded.Pick("confined", "interior", "unreinforced")
            ),
            120,
            wall =>
            {
                var (t, e, spacing, kind) = wall;
                Trace At(double thickness) =>
                    Run(
                        "ntc@1977/vertical_detailed",
                        $"{Wall}; t={thickness} cm; P_u=20 tf; e_c1={e} cm; e_c2={e} cm; cross_spacing={spacing} cm; kind={kind}"
                    );
                var trace = At(t);
                AtLeast(At(t + 0.5).At("P_R"), trace.At("P_R"));
                AtLeast(trace.At("P_R"), trace.At("P_L"));
                AtLeast(trace.At("P_0"), trace.At("P_R"));
            }
        );

    [Theory]
    [InlineData(0, 84, 0, false)]
    [InlineData(250, 84, 0.7, true)]
    [InlineData(375, 84, 0.7, false)]
    [InlineData(875, 84, 0.29, false)]
    [InlineData(1250, 84, 0.2, false)]
    [InlineData(1251, 84, 0, true)]
    [InlineData(375, 83, 0, false)]
    public void B_follows_its_table_and_says_when_it_goes_beyond_it(double spacing, double length, double b, bool assumed)
    {
        var trace = Run(
            "ntc@1977/vertical_detailed",
            $"{Wall}; t=14 cm; P_u=0; cross_spacing={spacing} cm; cross_length={length} cm"
        );
        Assert.Equal((b, assumed), (trace.At("B"), trace.Warns("table of B")));
    }

    [Fact]
    public void A_reinforced_section_has_no_jump_as_it_opens_and_weakens_as_the_load_moves_out() =>
        Seeded.ForAll(Gen.Select(Gen.Double[15, 25], Gen.Double[1, 20], Gen.Double[0, 30]), 50, wall =>
        {
            var (t, steel, e) = wall;
            double At(double offset) =>
                Run("ntc@1977/eccentric_load", $"{Wall}; t={t} cm; A_sv={steel} cm2; s_v=40 cm; P_u=0; e_c2={offset} cm")
                    .At("P_R");
            var kern = (t / 6) - ((t + 25) / 30);
            Near(At(kern - 1e-7), At(kern + 1e-7), 1e-6);
            AtLeast(At(e), At(e + 0.1));
        });

    [Fact]
    public void The_steel_that_a_cracked_wall_is_given_carries_just_the_shear_that_it_was_given_for() =>
        Seeded.ForAll(Gen.Select(Gen.Double[2000, 6000], Gen.Double[1.2, 3.5], Gen.Double[0.05, 0.95]), 50, wall =>
        {
            var (area, stress, share) = wall;
            const string Steel = "t=12 cm; A_v=0.64 cm2; f_yv=2500 kgf/cm2; d_c=12 cm; s_h=30 cm; f_yh=6000 kgf/cm2";
            var design = Run("ntc@1977/cracked_shear", $"{Steel}; A_T={area} cm2; v_cr={stress} kgf/cm2; column_share={share}");
            var built = Run(
                "ntc@1977/cracked_resistance",
                $"{Steel}; A_T={area} cm2; V_u=0; s={design.At("s_max")} cm; A_sh={design.At("A_sh")} cm2"
            );
            Near(design.At("V"), built.At("V_R"));
        });

    [Fact]
    public void Stronger_units_or_mortar_never_give_weaker_masonry() =>
        Seeded.ForAll(Gen.Select(Seeded.Pick("clay", "concrete"), Gen.Double[25, 190], Gen.Int[0, 2]), 80, masonry =>
        {
            var (unit, strength, mortar) = masonry;
            string[] mortars = ["I", "II", "III", "IV"];
            double At(double units, int type) =>
                Run("ntc@1977/material", $"unit={unit}; f_p={units} kgf/cm2; mortar={mortars[type]}").At("f_m");
            AtLeast(At(strength + 10, mortar), At(strength, mortar));
            AtLeast(At(strength, mortar), At(strength, mortar + 1));
        });

    [Theory]
    [InlineData("material", "unit=clay; f_p=450 kgf/cm2; mortar=IV")]
    [InlineData("material", "unit=clay; f_p=100 kgf/cm2; mortar=IV; zone_C_or_D=true")]
    [InlineData("material", "unit=clay; f_p=100 kgf/cm2; mortar=I; tall_units=false")]
    [InlineData("compression_by_unit", "piece=sand_lime; mortar=I")]
    [InlineData("compression_by_unit", "piece=extruded_holes; mortar=I; f_p=150 kgf/cm2; net_share=0.5")]
    [InlineData("vertical", "t=14 cm; L=4 m; H=250 cm; f_m=15 kgf/cm2; position=inner; P_u=0; kind=unreinforced")]
    [InlineData("vertical_detailed", Wall + "; t=14 cm; P_u=70 tf")]
    [InlineData("eccentric_load", Wall + "; t=14 cm; P_u=70 tf; A_sv=5 cm2; s_v=40 cm")]
    [InlineData("in_plane_bending", "A_s=3 cm2; d=390 cm; d_s=385 cm; P_u=31 tf; P_R=30 tf; M_u=0")]
    public void Past_a_limit_that_the_notes_state_there_is_no_verdict(string provision, string inputs) =>
        Assert.Equal(Verdict.OutOfScope, Run($"ntc@1977/{provision}", $"{inputs}").Verdict);
}
