using System.Diagnostics;
using System.Text;
using MasonryRules.Cli.Tests.Tables;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Cli.Tests;

/// <summary>What Windows and macOS do to files and their names.</summary>
public class FileHabitsTests : TableTestBase
{
    private const string Amendment = "code ec6 edition annex amends ec6@2005\n";
    private const string Stricter = "amend shear\n    /// Compresión mínima\n    check thickness = t >= 400<mm>\nend\n";
    private const string Wall =
        "ec6@annex/shear t=200mm l_c=3m f_vk0=0.2MPa f_b=10MPa gamma_M=2.5 N=260kN V=40kN --rules ~/annex";

    private static readonly string Example = $"\"{Repo.At("rules/ntc/2023/cases/joint-steel.json")}\"";

    [Theory]
    [InlineData("espesor.rules.txt", 2, "espesor.rules.txt: error MR615")]
    [InlineData("espesor.RULES.txt.TXT", 2, "espesor.RULES.")]
    [InlineData("espesor.rules.rtf", 2, "MR615")]
    [InlineData("espesor.rule", 2, "MR615")]
    [InlineData("espesor.txt", 0, "espesor.txt seems")]
    [InlineData("espesor.rules", 1, "VERDICT: fail")]
    [InlineData("espesor.rules.bak", 0, "VERDICT: pass")]
    public void A_rule_file_with_another_ending_is_not_left_out_in_silence(string name, int status, string said)
    {
        Put("annex/amendment.rules", Amendment);
        Put("annex/" + name, Stricter);
        var run = Run($"run {Wall}");
        Assert.Equal(status, run.Status);
        Assert.Contains(said, (run.Messages + run.Output).Replace("\n  ", " "));
    }

    [Fact]
    public void A_misnamed_copy_of_a_shipped_edition_does_not_give_way_to_it()
    {
        Put("annex/all.rules.txt", "code ec6 edition 2005\n");
        Assert.Contains("MR615", Run($"run {Wall.Replace("@annex", "@2005")}").Messages);
    }

    [Fact]
    public void A_trace_verifies_whichever_way_the_accents_are_saved()
    {
        Put("annex/amendment.rules", Amendment);
        Put("annex/compresión.rules", Stricter);
        var composed = Run($"run {Wall} --format json").Output;
        File.Delete(At("annex/compresión.rules"));
        Put("annex/compresio\u0301n.rules", Stricter.Replace("ó", "o\u0301").Replace("í", "i\u0301"));
        Assert.Equal(composed, Run($"run {Wall} --format json").Output);
    }

    [Theory]
    [InlineData("--rules ~/annex")]
    [InlineData("")]
    public void An_older_trace_of_decomposed_rules_still_verifies(string rules)
    {
        Put("annex/compresio\u0301n.rules", File.ReadAllBytes(Repo.Fixture("decomposed/rules.bak")));
        var run = Run($"verify \"{Repo.Fixture("decomposed/trace.json")}\" {rules}");
        Assert.Contains("REPRODUCED", run.Output);
    }

    [Fact]
    public void JSON_on_standard_output_survives_any_code_page()
    {
        var json = Run($"run {Example} --format json --lang es").Output;
        Assert.True(Ascii.IsValid(json));
        Assert.Contains("ó", JObject.Parse(json).ToString());
    }

    [Fact]
    public void A_guessed_encoding_is_said()
    {
        Put("annex/amendment.rules", Amendment + Stricter, Encoding.Latin1);
        Assert.Contains("was read as Windows-1252", Run("lint ~/annex").Messages);
        Put("wall.json", """{"provision": "ec6@annex/shear", "title": "Baño"}""", Encoding.Latin1);
        var notes = Run($"run ~/wall.json {Wall.Split(' ', 2)[1]} --format json").Messages;
        Assert.Contains("amendment.rules does not show its encoding", notes);
        Assert.Contains("wall.json does not show its encoding", notes);
    }

    [Fact]
    public void A_file_that_is_open_elsewhere_is_left_alone()
    {
        Put("r.html", "earlier");
        using (File.Open(At("r.html"), FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            Assert.Matches("MR614.*\n.*close it", Run($"run {Example} -o ~/r.html").Messages);
        }

        Put("~$r.html", "owner");
        Assert.Equal(OperatingSystem.IsWindows(), !Run($"run {Example} -o ~/r.html").Messages.Contains("~$r.html"));
        Assert.Equal(OperatingSystem.IsWindows(), File.ReadAllText(At("r.html")) != "earlier");
    }

    [Fact]
    public async Task An_empty_file_is_replaced_and_a_pipe_is_written_to()
    {
        Put("empty.txt", "");
        Run($"run {Example} -o ~/empty.txt");
        var report = File.ReadAllText(At("empty.txt"));
        Assert.Contains("VERDICT", report);
        if (!OperatingSystem.IsWindows())
        {
            await Process.Start("mkfifo", [At("p.txt")]).WaitForExitAsync();
            var received = Task.Run(() => File.ReadAllText(At("p.txt")));
            Run($"run {Example} -o ~/p.txt");
            Assert.Equal(report, await received.WaitAsync(TimeSpan.FromMinutes(1)));
            Assert.Equal(0, new FileInfo(At("p.txt")).Length);
        }
    }
}
