using Newtonsoft.Json.Linq;

namespace MasonryRules.Cli.Tests;

public sealed class AuditingTests : IDisposable
{
    private readonly Scratch scratch = new();

    public AuditingTests()
    {
        var flawed = File.ReadAllText(Repo.At("rules/cirsoc103/2006/cases/top-storey-claims.json"));
        scratch.Write("class/flawed.json", flawed);
        scratch.Write("class/clean.json", flawed.Replace("0.483", "0.488").Replace("9.19", "10.25"));
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("out.html", "<!DOCTYPE html>")]
    [InlineData("out.MD", "# Primer")]
    [InlineData("out.tex", "% Compiles")]
    [InlineData("out.docx", "PK")]
    public void The_ending_chooses_the_format(string file, string start)
    {
        Assert.Equal(new(0, "", ""), Run($"run class/clean.json -o {file}"));
        Assert.StartsWith(start, scratch.Read(file));
    }

    [Fact]
    public void The_readers_options_change_a_report_and_never_the_trace()
    {
        const string Options = " --units si --digits 6 --why F_c";
        var (report, json) = (Run("run class/clean.json" + Options).Output, Run("run class/clean.json --format json" + Options));
        Assert.Contains("= 14.25 kN/m", report);
        Assert.DoesNotContain("f_req", report);
        Assert.Equal(Run("run class/clean.json --format json").Output, json.Output);
        Assert.Contains("change reports only", json.Messages);
    }

    [Fact]
    public void A_replay_has_its_status_and_never_replaces_the_trace()
    {
        Run("solve class/clean.json --for f_Mk --between 0.5MPa 2MPa -o trace.json");
        var replay = Run("verify trace.json --format json");
        Assert.Equal((0, "reproduced"), (replay.Status, (string?)JObject.Parse(replay.Output)["outcome"]));
        Assert.Equal(["search", "solution"], JObject.Parse(replay.Output)["not_compared"]!.Values<string>());
        Assert.Equal(2, Run("verify trace.json -o trace.json").Status);
        scratch.Write("trace.json", scratch.Read("trace.json").Replace("1425", "1325"));
        var edited = Run("verify trace.json --lang es");
        Assert.Equal(1, edited.Status);
        Assert.Contains("Lo primero que no cuadra es paso F_c", edited.Output);
    }

    [Fact]
    public void An_audit_fails_on_a_wrong_figure()
    {
        var audit = Run("audit class/flawed.json --format json");
        Assert.Equal((1, "wrong"), (audit.Status, (string?)JObject.Parse(audit.Output).SelectToken("claims.r.status")));
        Assert.Equal((0, 0), (Run("audit class/clean.json").Status, Run("audit class/flawed.json --tolerance 15%").Status));
    }

    [Fact]
    public void A_class_gets_a_table_and_a_report_each_whatever_one_file_holds()
    {
        scratch.Write("class/broken.json", "{");
        var audit = Run("audit class --format html -o marked/");
        Assert.Equal(2, audit.Status);
        Assert.Contains("broken.json:1:1: error MR501", audit.Messages);
        Assert.Equal(
            ["_class.html", "clean.html", "flawed.html"],
            Directory.GetFiles(scratch.At("marked")).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
        Assert.Contains("1 without errors, 1 with errors, 1 not marked", scratch.Read("marked/_class.html"));
        Assert.Equal(3, JObject.Parse(Run("audit class --format json").Output)["cases"]!.Count());
    }

    [Fact]
    public void Marks_never_replace_the_files_that_were_marked()
    {
        var before = scratch.Read("class/clean.json") + scratch.Read("class/flawed.json");
        Assert.Equal((2, 2), (Run("audit class --format json -o class").Status, Run("audit class -o class/clean.json").Status));
        Assert.Equal(before, scratch.Read("class/clean.json") + scratch.Read("class/flawed.json"));
    }

    private Masonry Run(string command) => Masonry.Run(scratch.Root, command);
}
