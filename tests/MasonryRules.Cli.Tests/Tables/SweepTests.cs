using System.Globalization;

namespace MasonryRules.Cli.Tests.Tables;

public class SweepTests : TableTestBase
{
    private const string Wall = $"sweep {Shear} L=1.2m H=2.5m v_m=3kg/cm2 V_u=2t";

    private static readonly string Arch = $"sweep \"{Repo.At("rules/hispalyt/article/cases/half-brick-wall.json")}\"";

    [Theory]
    [InlineData("t=10cm..20cm:5cm", "", "10 15 20")]
    [InlineData("t=10..21:5 cm", "", "10 15 20")]
    [InlineData("t=100mm..0,2m:5cm", "", "100 150 200")]
    [InlineData("t=0.1m..0.3m:0.1m", "", "0.1 0.2 0.3")]
    [InlineData("t=12cm,17cm", "", "12 17")]
    [InlineData("t=120,170,270mm", "", "120 170 270")]
    [InlineData("t=12,5;17cm", "", "12.5 17")]
    [InlineData("t=12,5cm,17cm", "", "12.5 17")]
    [InlineData("t=12,17cm", "--decimal point", "12 17")]
    [InlineData("t=12,17cm", "--decimal comma", "12.17")]
    public void Values_come_from_a_range_or_a_list(string vary, string options, string values) =>
        Assert.Equal(
            values,
            string.Join(' ', Rows($"{Wall} --vary {vary} {options}").Select(row => (string?)row.Properties().First().Value))
        );

    [Theory]
    [InlineData("--vary t=12,17cm", "MR551")]
    [InlineData("--vary t=10cm..20cm", "MR551")]
    [InlineData("--vary t", "MR551")]
    [InlineData("--vary t=10..20:5", "MR513")]
    [InlineData("--vary t=20cm..10cm:5cm", "MR553")]
    [InlineData("--vary t=10cm..20cm:0cm", "MR553")]
    [InlineData("--vary t=1cm..1m:1e-9cm", "MR824")]
    [InlineData("--vary t=1cm..1m:0.001cm", "MR824")]
    [InlineData("--vary t=1kN..2kN:1kN", "MR515")]
    [InlineData("--vary V_R=1t", "MR550")]
    [InlineData("--vary t=1cm --vary t=2cm", "MR507")]
    [InlineData("--vary t=1cm --show VR", "Did you mean 'V_R'?")]
    [InlineData("--vary t=1cm --vary P=1t --vary kind --vary H=1m", "MR554")]
    [InlineData("--vary kind", "The input 'Thickness' (t) is missing")]
    [InlineData("--vary t=0cm..10cm:5cm", "t > 0")]
    public void A_bad_request_is_refused(string options, string said)
    {
        var run = Run($"{Wall} {options}");
        Assert.Equal(2, run.Status);
        Assert.Contains(said, run.Messages);
    }

    /// <summary>126 kgf for each centimetre carries 2 t from 15.873 cm.</summary>
    [Theory]
    [InlineData(Wall + " --vary t=10cm..30cm:10cm", "passes from Thickness = 15.88 cm")]
    [InlineData(Wall + " --vary t=30;10;20cm --digits 6", "passes from Thickness = 15.8731 cm")]
    [InlineData($"sweep {Shear} L=1.2m H=2.5m v_m=3kg/cm2 t=14cm --vary V_u=0t..3t:1t", "passes up to Design shear = 1.764 tf")]
    [InlineData(Wall + " --vary t=20;30cm", "passes in every row")]
    public void The_boundary_is_on_the_side_that_passes(string command, string said) =>
        Assert.Contains(said, Run(command).Output);

    [Fact]
    public void An_item_of_a_list_can_be_varied_and_shown() =>
        Assert.Matches(
            @"\n25 +29.96 +1.198 +fail",
            Run(
                $"sweep \"{Repo.At("rules/cirsoc103/2006/cases/example-1.json")}\" --vary storeys[3].f_Mk=20..40:5daN/cm2 --show f_req[3]"
            ).Output
        );

    [Fact]
    public void It_rebuilds_Tabla_1()
    {
        var printed = File.ReadLines(Repo.Fixture("cirsoc103-tabla-1.csv"))
            .Skip(1)
            .Select(line => line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())
            .ToList();
        string List(int column) =>
            string.Join(';', printed.Select(row => row[column].ToString(CultureInfo.InvariantCulture)).Distinct()) + "cm";
        var swept = Rows($"sweep cirsoc103@2006/reduction --vary e_c={List(2)} --vary H={List(1)} --vary b={List(0)} --show r")
            .ToDictionary(
                row => ((double)row["b [cm]"]!, (double)row["H [cm]"]!, (double)row["e_c [cm]"]!),
                row => (double?)row["r"]
            );
        Assert.Equal(265, printed.Count(row => Math.Abs(swept[(row[0], row[1], row[2])]!.Value - row[3]) <= 0.0005));
    }

    [Theory]
    [InlineData("domains", "--vary t=60mm..300mm:40mm --show domain --show q_R")]
    [InlineData("three-es", "--vary t=80;100;120mm --vary h=2,5;3,5m --vary fixed_ends --lang es")]
    public Task A_design_table(string name, string options) =>
        Snapshot.Matches($"tables/sweep-{name}", BatchTests.Unprinted(Run($"{Arch} {options}").Output));

    [Fact]
    public void The_chart_names_each_domain_and_marks_the_boundary()
    {
        var chart = Run($"{Arch} --vary t=60mm..300mm:10mm --show domain --format html")
            .Output.Split(["<svg class=\"chart\"", "</svg>"], StringSplitOptions.None)[1];
        Assert.All((string[])["beam 1", "beam 2", "arch 1", "arch 2", "collapse", "pass boundary"], label =>
            Assert.Contains($">{label}</text>", chart)
        );
        Assert.Contains(">Resisting thickness [mm]</text>", chart);
    }
}
