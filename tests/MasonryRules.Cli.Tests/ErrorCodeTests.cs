namespace MasonryRules.Cli.Tests;

/// <summary>Errors of the command, each by its code and the gist of its message.</summary>
public sealed class ErrorCodeTests : IDisposable
{
    private const int BadInputStatus = 2;

    private const string PierRules = """
        code pier edition 1

        provision part
            input N : kN
            let half = N / 2
        end

        provision axial
            input t : cm
            input loads : kN list = [10<kN>; 20<kN>]
            let parts = loads |> map(fun N -> part(N = N))
            check axial = sum(loads) <= t * 10<kN/cm>
        end
        """;

    private readonly Scratch scratch = new();

    public ErrorCodeTests()
    {
        scratch.Write("own/pier/pier.rules", PierRules);
        scratch.Write("wall.json", """{ "provision": "pier@1/axial", "inputs": { "t": "12 cm" } }""");
        scratch.Write("walls.csv", "wall,t [cm]\nA,12\n");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("sweep pier@1/axial t=12cm --vary loads=1kN", "MR552: 'loads' is a list or a record")]
    [InlineData("sweep pier@1/axial --vary t=12cm --show weight", "MR555: 'weight' is not a value that a design table can show")]
    [InlineData("solve wall.json --for t", "MR556: 't' has no usual range")]
    [InlineData("run wall.json -o absent/report.html", "MR608: The output cannot be written here")]
    [InlineData("rn wall.json", "MR609: 'rn' is not a command")]
    [InlineData("batch pier@1/axial walls.csv --sheet North", "MR621: There is no sheet 'North'")]
    [InlineData("run wall.json --why half", "MR902: 'half' is worked out more than once")]
    [InlineData("audit wall.json --tolerance loose", "MR907: 'loose' is not a tolerance")]
    [InlineData("audit own", "MR908: There is no case file in this folder")]
    public void A_bad_command_is_refused(string command, string said) => AssertRefused(command, said);

    [Fact]
    public void A_table_needs_a_column_for_each_input_that_has_no_default()
    {
        scratch.Write("walls.csv", "wall,b [cm],H [m]\nA,12,2.5\n");
        AssertRefused(
            "batch cirsoc103@2006/reduction walls.csv",
            "MR532: No column gives the input 'Eccentricity at the head' (e_c)"
        );
    }

    [Fact]
    public void An_edition_cannot_amend_one_that_amends_it()
    {
        scratch.Write("own/a/a.rules", "code a edition 1 amends b@1");
        scratch.Write("own/b/b.rules", "code b edition 1 amends a@1");
        AssertRefused("run a@1/p", "MR241: a@1 rests on itself: a@1 -> b@1 -> a@1");
    }

    [Fact]
    public void A_case_has_a_limited_number_of_claims()
    {
        WriteClaims("pier@1/axial", """ "t": "12 cm" """, count: 1_001);
        AssertRefused("audit claims.json", "MR810: There are more than 1,000 claims");
    }

    [Fact]
    public void An_audit_takes_a_limited_number_of_steps()
    {
        // One run is within its own limit, but the case is worked again for each wrong figure.
        const int Steps = 50;
        var steps = Rules.Lines(Steps, n => $"let x{n} = sum(range(1, 9999))");
        scratch.Write("own/long/long.rules", $"code long edition 1\nprovision p\n{steps}\nend");
        WriteClaims("long@1/p", "", Steps);
        AssertRefused("audit claims.json", "MR811: Marking takes more than 20,000,000 steps");
    }

    [Fact]
    public void The_results_must_fit_in_a_workbook_beside_the_columns_of_the_table()
    {
        // With the thickness, these fill every column of a sheet.
        var notes = Enumerable.Range(1, 16_383).Select(n => $",note {n}").ToList();
        scratch.Write("walls.csv", $"t [cm]{string.Concat(notes)}\n12{Rules.Repeat(",x", notes.Count)}\n");
        AssertRefused("batch pier@1/axial walls.csv -o results.xlsx", "MR823: A workbook cannot hold more than");
        Assert.False(File.Exists(scratch.At("results.xlsx")));
    }

    /// <summary>Writes a case that claims the figure 1 for each of the steps x1, x2 and so on.</summary>
    private void WriteClaims(string provision, string inputs, int count)
    {
        var claims = string.Join(", ", Enumerable.Range(1, count).Select(n => $"\"x{n}\": \"1\""));
        var json = $$"""{ "provision": "{{provision}}", "inputs": { {{inputs}} }, "claims": { {{claims}} } }""";
        scratch.Write("claims.json", json);
    }

    private void AssertRefused(string command, string said)
    {
        var run = Masonry.Run(scratch.Root, command + " --rules own");
        Assert.Contains(said, run.Messages);
        Assert.Equal(BadInputStatus, run.Status);
    }
}
