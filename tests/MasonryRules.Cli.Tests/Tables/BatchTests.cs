using System.Text;
using MasonryRules.Cli.Shell;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Cli.Tests.Tables;

public class BatchTests : TableTestBase
{
    private const string Mixed = """
        muro;t [cm];L [m];H [m];v_m [kg/cm2];V_u [t];kind;Empuje [t];F_R
        Añejo;14;1,2;2,5;3;1;;-5;1
        =SUM(A1);14;1,2;2,5;3;2;confined;-5 t;1
        <script>;14;1,2;2,5;3;1;interior;;1
        "D; E";catorce;;2,5;3;1;;;1
        """;

    [Theory]
    [InlineData("csv", "")]
    [InlineData("jsonl", "--units si")]
    [InlineData("text", "")]
    [InlineData("tsv", "--lang es")]
    public Task Every_row_is_done_and_the_bad_one_named(string format, string options)
    {
        Put("t.csv", Mixed);
        var run = Run($"batch {Shear} ~/t.csv --format {format} {options}");
        Assert.Equal(2, run.Status);
        return Snapshot.Matches($"tables/batch-{format}", Unprinted(run.Output + "\n-- messages\n" + run.Messages));
    }

    [Theory]
    [InlineData("1", "", 0)]
    [InlineData("9", "", 1)]
    [InlineData("1", "kind=interior", 1)]
    [InlineData("9", "V_u=1t", 0)]
    [InlineData("1", "V_u=1", 2)]
    [InlineData("1", "kindd=interior", 2)]
    public void The_status_is_that_of_the_worst_row(string shear, string options, int status)
    {
        Put("t.csv", $"{Titles}\nA,14,1.2,2.5,3,,{shear}");
        Assert.Equal(status, Run($"batch {Shear} ~/t.csv {options}").Status);
    }

    [Theory]
    [InlineData("P kN", "'P kN': read as 'Unfactored vertical load' (P), in kN")]
    [InlineData("p [t]", "'p [t]': read as 'Unfactored vertical load' (P), in tf")]
    [InlineData("V_R", "'V_R': not read, since the rules work it out themselves")]
    public void A_column_that_could_mislead_is_pointed_out(string title, string said)
    {
        Put("t.csv", $"t [cm],L [m],H [m],v_m [kg/cm2],V_u [t],{title}\n14,4,2.5,3,1,2");
        Assert.Contains(said, Run($"batch {Shear} ~/t.csv").Messages);
    }

    [Fact]
    public void A_file_opens_in_Excel_and_never_replaces_its_table()
    {
        Put("t.csv", Mixed);
        Run($"batch {Shear} ~/t.csv -o ~/r.csv");
        Assert.Equal(
            [
                .. Encoding.UTF8.GetPreamble(),
                .. Encoding.UTF8.GetBytes(Run($"batch {Shear} ~/t.csv").Output.ReplaceLineEndings()),
            ],
            File.ReadAllBytes(At("r.csv"))
        );
        Assert.Contains("it is the file that was read", Run($"batch {Shear} ~/t.csv -o ~/t.csv").Messages);
        Assert.Equal(Mixed, File.ReadAllText(At("t.csv")));
    }

    [Fact]
    public void A_table_that_breaks_half_way_leaves_the_earlier_result()
    {
        Put("r.csv", "earlier");
        Put(
            "t.csv",
            Titles + string.Concat(Enumerable.Repeat("\nA,14,4,2.5,3,8,7", 5000)) + "\n" + new string('x', Limits.RowLength + 1)
        );
        Assert.Equal(2, Run($"batch {Shear} ~/t.csv -o ~/r.csv").Status);
        Assert.Equal(("earlier", 2), (File.ReadAllText(At("r.csv")), Directory.GetFiles(At("")).Length));
    }

    [Fact]
    public void One_row_is_explained_as_a_run_would_be()
    {
        Put("t.csv", Mixed);
        var (row, run) = (
            Run($"batch {Shear} ~/t.csv --explain 3 --format json"),
            Run($"run {Shear} t=14cm L=1.2m H=2.5m v_m=3kg/cm2 V_u=2t --format json")
        );
        Assert.Equal(
            (1, JObject.Parse(run.Output)["steps"]!.ToString()),
            (row.Status, JObject.Parse(row.Output)["steps"]!.ToString())
        );
        Put("trace.json", row.Output);
        Assert.Equal(0, Run("verify ~/trace.json").Status);
        Assert.Contains("Row 5, column B", Run($"batch {Shear} ~/t.csv --explain 5").Messages);
        Assert.Contains("MR539", Run($"batch {Shear} ~/t.csv --explain 1").Messages);
    }

    [Fact]
    public void Lists_and_records_come_from_a_cell_or_from_columns()
    {
        Put(
            "own/a.rules",
            "code own edition 1\ntype Load = {\n  w : kN\n  f : number\n  }\nprovision p\n  input xs : m list\n  input loads : Load list\n  let total : m = sum(xs)\n  let heavy : kN = sum(loads.w)\n  let ws = loads.w\nend\n"
        );
        Put(
            "t.csv",
            "xs [cm],loads[2].w [kN],loads[2].f,loads[1].w [kN],loads[1].f\n10; 2.5 m,2,1,1.5,1\n\"[1, 2]\",,,4,1\n1,2,1,,\n1,x,1,1,1"
        );
        var rows = Rows("batch own@1/p ~/t.csv --rules ~/own");
        Assert.Equal(
            [(2.6, 3.5, "1.5; 2"), (0.03, 4, "4"), (null, null, null), (null, null, null)],
            rows.Select(row => ((double?)row["total [m]"], (double?)row["heavy [kN]"], (string?)row["ws [kN]"]))
        );
        Assert.StartsWith("Column B: ", (string?)rows[3]["message"]);
    }

    [Fact]
    public void A_column_changes_one_storey_of_a_case_file()
    {
        var wall = Repo.At("rules/cirsoc103/2006/cases/example-1.json");
        Put("t.csv", "storeys[2].f_Mk [daN/cm2]\n1\n90,5");
        Assert.Equal(
            ((string[])["1", "90.5"])
                .Select(strength => JObject.Parse(Run($"run \"{wall}\" storeys[2].f_Mk={strength}daN/cm2 --format json").Output))
                .Select(trace => (string?)trace["verdict"]),
            Rows($"batch \"{wall}\" ~/t.csv").Select(row => (string?)row["verdict"])
        );
    }

    [Fact]
    public void Text_stays_text_in_the_summary()
    {
        Put("t.csv", Mixed.Replace("Añejo", "<script>alert(1)</script>"));
        var page = Run($"batch {Shear} ~/t.csv --format html").Output;
        Assert.DoesNotContain("<script", page);
        Assert.Contains("&lt;script&gt;alert(1)", page);
        Assert.Contains("<svg class=\"chart\"", page);
    }

    [Fact]
    public void The_progress_bar_is_drawn_and_then_wiped()
    {
        using var screen = new StringWriter();
        using (var bar = new ProgressBar(screen, TimeSpan.Zero))
        {
            bar.Report(0.5);
        }

        Assert.Equal($"\r[{new string('#', 20),-40}]  50 %\r{"",48}\r", screen.ToString());
    }

    /// <summary>Without the fingerprints, which any edit to the rules changes.</summary>
    internal static string Unprinted(string report) =>
        System.Text.RegularExpressions.Regex.Replace(report, "[0-9a-f]{64}", "FINGERPRINT");
}
