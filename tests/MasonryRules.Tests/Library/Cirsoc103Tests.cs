using System.Globalization;
using CsCheck;
using MasonryRules.Units;

namespace MasonryRules.Tests.Library;

public class Cirsoc103Tests
{
    private static readonly string[] Storey =
    [
        "b=12 cm",
        "H=2.5 m",
        "q_left=900 daN/m",
        "self_weight=700 daN/m",
        "f_Mk=30 daN/cm2",
    ];
    private static readonly string[] Pad =
    [
        "P=2500 daN",
        "F_c=3400 daN/m",
        "b=17 cm",
        "b_v=17 cm",
        "f_Mk=20 daN/cm2",
        "a=40 cm",
        "f_yd=3650 daN/cm2",
    ];

    [Fact]
    public void All_265_cells_of_Tabla_1_agree_to_their_three_decimals()
    {
        var rows = File.ReadLines(Repo.Fixture("cirsoc103-tabla-1.csv")).Skip(1).Select(line => line.Split(',')).ToList();
        Assert.Equal(265, rows.Count);
        Assert.All(rows, row =>
        {
            var r = Run("reduction", $"b={row[0]} cm", $"H={row[1]} cm", $"e_c={row[2]} cm").Value.Values["r"].Number!.Value;
            Assert.Equal(
                decimal.Parse(row[3], CultureInfo.InvariantCulture),
                Math.Round((decimal)r, 3, MidpointRounding.AwayFromZero)
            );
        });
    }

    [Theory]
    [InlineData("solid85", 40, 35, 30)]
    [InlineData("solid45", 25, 20, 15)]
    [InlineData("perforated80", 30, 25, 20)]
    [InlineData("perforated40", 20, 15, 12)]
    public void Tabla_3_is_as_printed(string brick, double one, double two, double three) =>
        Assert.Equal(
            [one, two, three],
            "123".Select(type => Run("strength", $"brick={brick}", $"mortar=type{type}").Value.Values["f_Mk"].Number!.Value)
        );

    [Theory]
    [InlineData("example-1", Verdict.Pass, "storeys[3].strength")]
    [InlineData("example-2", Verdict.Pass, "storeys[2].bearing")]
    [InlineData("example-3", Verdict.Fail, "storeys[2].bearing")]
    [InlineData("example-3-pad", Verdict.Pass, "length")]
    public void A_case_file_ends_as_the_text_does(string name, Verdict verdict, string governing)
    {
        var trace = WallCase.Read(Repo.At($"rules/cirsoc103/2006/cases/{name}.json")).Then(Rules.Shipped.Run).Value;
        Assert.Equal((verdict, governing), (trace.Verdict, trace.Governing!.Name));
    }

    [Theory]
    [InlineData("storey", "H=5 m", Verdict.OutOfScope)]
    [InlineData("storey", "q_left=0", Verdict.Pass)]
    [InlineData("storey", "q_above=9000 daN/m", Verdict.Fail)]
    [InlineData("storey", "P=100 daN", null)]
    [InlineData("storey", "q_above=-1 daN/m", null)]
    [InlineData("storey", "b_v=-1 cm", null)]
    [InlineData("bearing_pad", "a=35 cm", Verdict.Fail)]
    [InlineData("bearing_pad", "a=15 cm", Verdict.OutOfScope)]
    [InlineData("bearing_pad", "F_c=20000 daN/m", Verdict.OutOfScope)]
    [InlineData("bearing_pad", "confined=false", Verdict.Fail)]
    public void An_unusual_wall_is_judged_or_refused(string provision, string change, Verdict? verdict)
    {
        var result = Run(provision, [.. provision == "storey" ? Storey : Pad, change]);
        Assert.Equal(verdict, result.IsOk ? result.Value.Verdict : null);
    }

    [Fact]
    public void No_material_reaches_a_strength_above_the_table()
    {
        var trace = Run("materials", "f_req=41 daN/cm2").Value;
        Assert.Equal((Verdict.Fail, 0), (trace.Verdict, trace.Values["suitable"].Items!.Count));
    }

    [Fact]
    public void The_inputs_units_never_change_a_result()
    {
        string[] lengths = ["mm", "cm", "m", "in", "ft"],
            loads = ["daN/m", "kN/m", "N/mm", "kgf/cm", "tf/m", "kip/ft"];
        var storey = Gen.Select(
            Input("b", 10, 30, "cm", lengths),
            Input("H", 200, 400, "cm", lengths),
            Input("q_left", 0, 3, "tf/m", loads),
            Input("q_right", 0, 3, "tf/m", loads),
            Input("self_weight", 5, 12, "kN/m", loads),
            Input("P", 0, 2, "tf", ["N", "daN", "kN", "MN", "kgf", "lbf"]),
            Input("b_v", 10, 30, "cm", lengths),
            Input("f_Mk", 12, 40, "daN/cm^2", ["MPa", "kgf/cm^2", "kPa", "psi", "ksi"]),
            (a, b, c, d, e, f, g, h) => new[] { a, b, c, d, e, f, g, h }
        );
        var verdicts = new HashSet<Verdict>();
        Seeded.ForAll(storey, 300, inputs =>
        {
            var (one, other) = (
                Run("storey", [.. inputs.Select(input => input.Plain)]).Value,
                Run("storey", [.. inputs.Select(input => input.Converted)]).Value
            );
            verdicts.Add(one.Verdict);
            Assert.Equal((one.Verdict, one.Governing?.Name), (other.Verdict, other.Governing?.Name));
            Assert.Equal(one.Values.Keys, other.Values.Keys);
            Assert.All(one.Values.Where(step => step.Value.Number is not null), step =>
            {
                Assert.Equal(step.Value.Unit, other.Values[step.Key].Unit);
                Assert.True(Numbers.Same(step.Value.Number!.Value, other.Values[step.Key].Number!.Value), step.Key);
            });
        });
        Assert.Equal(3, verdicts.Count);
    }

    private static Gen<(string Plain, string Converted)> Input(string name, int low, int high, string unit, string[] others) =>
        Gen.Int[low, high]
            .Select(Seeded.Pick(others), (value, other) =>
                (
                    $"{name}={value} {unit}",
                    FormattableString.Invariant(
                        $"{name}={value * UnitGrammar.Read(unit)!.Scale / UnitGrammar.Read(other)!.Scale:E16} {other}"
                    )
                )
            );

    private static Result<Trace> Run(string provision, params string[] inputs) =>
        Rules.Shipped.Run(WallCase.For($"cirsoc103@2006/{provision}").Given(inputs));
}
