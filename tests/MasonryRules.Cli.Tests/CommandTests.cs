using Newtonsoft.Json.Linq;

namespace MasonryRules.Cli.Tests;

public sealed class CommandTests : IDisposable
{
    private const string Reduction = "run cirsoc103@2006/reduction b=12cm H=2.5m";

    private readonly Scratch scratch = new();

    public CommandTests() => scratch.Write("wall.json", File.ReadAllBytes(Repo.At("rules/cirsoc103/2006/cases/example-1.json")));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("run wall.json", 0, "VERDICT: pass\n")]
    [InlineData("run wall.json confined=false", 1, "VERDICT: fail\n")]
    [InlineData("--lang es run wall.json H=6 m", 1, "VEREDICTO: fuera de alcance\n")]
    [InlineData("run --decimal comma wall.json H=2.500mm", 0, "VERDICT: pass\n")]
    [InlineData(Reduction + " e_c=0", 0, "VERDICT: computed (no check applies)\n")]
    public void A_run_ends_with_its_verdict_and_status(string command, int status, string ending)
    {
        var run = Run(command);
        Assert.Equal((status, ""), (run.Status, run.Messages));
        Assert.EndsWith(ending, run.Output);
        Assert.DoesNotContain('\e', run.Output);
    }

    [Theory]
    [InlineData("rn wall.json", "Did you mean 'run'?")]
    [InlineData("run", "masonry run --help")]
    [InlineData("run wall.json --fromat json", "Did you mean '--format'?")]
    [InlineData("run wall.json --format pdf", "'pdf' is not a value of --format")]
    [InlineData("run wall.json -o report.pdf", "print it to PDF")]
    [InlineData("list -o list.html", "is not written as html")]
    [InlineData("run wall.json --format docx", "-o report.docx")]
    [InlineData("run wall.json --digits 0", "from 1 to 15")]
    [InlineData("run wall.json --why f_rq", "Did you mean 'f_req'?")]
    [InlineData("run wall.json --why e_a", "storeys[1].section.e_a, storeys[2].section.e_a or")]
    [InlineData("run wall.json --why H", "is an input, not a step")]
    [InlineData("audit wall.json", "no figures to mark")]
    [InlineData("audit wall.json --tolerance 0.5", "as in --tolerance 2%")]
    [InlineData("verify wall.json", "wall.json:1:1: error MR909")]
    [InlineData("show cirsoc103@2006/wall --case --format markdown", "is not written as markdown")]
    [InlineData("solve wall.json --between 1m 2m", "'solve' needs --for.")]
    [InlineData("solve wall.json --for H --between 1m", "--between takes two values, and has 1.")]
    [InlineData("list all", "has no use for 'all'")]
    [InlineData("--lang es run", "'run' necesita CASE-or-PROVISION.\n  Solución: Vea")]
    [InlineData("run wall.json b=12 --lang=es", "12 no tiene unidad, y 'Espesor' es una longitud.")]
    [InlineData("new wall.json --amends ntc@2023", "MR610")]
    [InlineData("new draft --amends ntc@2024", "Did you mean 'ntc@2023'?")]
    [InlineData("new draft --amends ntc@2023 --edition 1977", "MR611")]
    [InlineData("diff ntc@1977 ntc@2023/shear", "MR613")]
    [InlineData("diff ntc@1977 no/such", "no/such: error MR601")]
    [InlineData("diff ntc@1977 .", "MR607")]
    [InlineData("compare ntc@1977 ntc@2023", "is a whole edition")]
    [InlineData("run wall.json b = 12cm", "no spaces around '='")]
    [InlineData("run wall.json b=12cm b=17cm", "given twice")]
    [InlineData("run wal.json", "wal.json: error MR601")]
    [InlineData("run cirsoc103/storey", "cirsoc103@2006")]
    [InlineData("run wall.json --rules nowhere", "nowhere: error MR601")]
    [InlineData("run wall.json --rules wall.json", "MR603")]
    [InlineData(Reduction, "(e_c) is missing")]
    [InlineData("show cirsoc103@2006 --case", "whole edition")]
    [InlineData("test .", "no rule file")]
    public void Bad_input_is_refused_on_standard_error(string command, string said)
    {
        var run = Run(command);
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(said, run.Messages);
    }

    [Fact]
    public void An_output_file_is_replaced_whole_or_not_at_all()
    {
        scratch.Write("out.json", "earlier");
        var wall = scratch.Read("wall.json");
        Assert.Equal(2, Run("run wall.json b=12 -o out.json").Status);
        Assert.Equal(2, Run("run wall.json -o ./wall.json").Status);
        Assert.Equal(2, Run("run wall.json -o missing/out.json").Status);
        Assert.Equal(("earlier", wall), (scratch.Read("out.json"), scratch.Read("wall.json")));

        Assert.Equal(new(0, "", ""), Run("run wall.json -o out.json"));
        Assert.Equal("pass", (string?)JObject.Parse(scratch.Read("out.json"))["verdict"]);
        Assert.Equal(2, Directory.GetFileSystemEntries(scratch.Root).Length);
    }

    [Fact]
    public void A_copy_under_the_current_folder_is_used_and_named_but_leaves_the_JSON_as_it_was()
    {
        var shipped = Run("run wall.json --format json");
        scratch.CopyShippedRules();
        var local = Run("run wall.json --format json");
        Assert.Equal(shipped.Output, local.Output);
        Assert.Contains("overrides the shipped copy", local.Messages);
    }

    [Fact]
    public void A_point_that_may_have_been_meant_for_thousands_is_pointed_out()
    {
        scratch.Write("wall.json", scratch.Read("wall.json").Replace("900 daN/m", "1.200 daN/m"));
        Assert.Contains("(storeys[1].q_left) is written 1.200 daN/m.", Run("run wall.json").Output);
        Assert.Contains("always the decimal point", Run("run wall.json --format json").Messages);
    }

    [Fact]
    public void A_case_template_is_refused_until_it_is_filled_in_and_never_replaces_a_file()
    {
        Assert.Equal(2, Run("show cirsoc103@2006/storey --case -o wall.json").Status);
        Assert.Equal(0, Run("show cirsoc103@2006/storey --case -o new.json").Status);
        Assert.Contains("(b) is not filled in", Run("run new.json").Messages);
        scratch.Write(
            "new.json",
            scratch
                .Read("new.json")
                .Replace("? cm", "12 cm")
                .Replace("? m", "2.5 m")
                .Replace("? daN/m", "700 daN/m")
                .Replace("?", "30")
        );
        Assert.Equal(0, Run("run new.json").Status);
    }

    [Fact]
    public void Lint_test_and_list_go_on_past_a_broken_edition()
    {
        scratch.Write("mine/good/a.rules", "code good edition 1 provision p let x = 1 end example \"one\" of p expect x = 2 end");
        Assert.Equal((0, 1), (Run("lint mine").Status, Run("test mine").Status));
        scratch.Write("mine/bad/a.rules", "code bad edition 1\nlet x = 12 cm");

        var lint = Run("lint mine --format json");
        var error = JObject.Parse(lint.Output)["errors"]!.Single();
        Assert.Equal((2, "MR106", 2, 9), (lint.Status, (string?)error["code"], (int)error["line"]!, (int)error["column"]!));

        var test = Run("test mine --format json");
        Assert.Equal((2, 1), (test.Status, (int)JObject.Parse(test.Output)["failed"]!));

        var editions = JObject.Parse(Run("list --rules mine --format json").Output)["editions"]!.ToDictionary(
            each => (string)each["name"]!,
            each => (bool)each["ok"]!
        );
        Assert.Equal((false, true, true), (editions["bad@1"], editions["good@1"], editions["cirsoc103@2006"]));
    }

    [Fact]
    public void A_folder_linted_by_itself_may_use_a_shipped_edition_and_a_run_names_a_copy_that_lies_over_that_one()
    {
        scratch.Write("mine/a.rules", "code mine edition 1 use ntc@1977/adobe provision p let f = adobe().f_m end");
        Assert.Equal(new(0, "No errors in mine@1.\n", ""), Run("lint mine"));
        scratch.CopyShippedRules();
        Assert.Contains("ntc@1977 is taken from", Run("run mine@1/p --rules mine").Output);
    }

    [Fact]
    public void Two_folders_that_hold_one_edition_show_what_an_edit_did()
    {
        scratch.CopyShippedRules();
        Directory.Move(scratch.At("rules"), scratch.At("before"));
        scratch.CopyShippedRules();
        scratch.Write("rules/ntc/1977/code.rules", scratch.Read("rules/ntc/1977/code.rules").Replace("= 0.6", "= 0.65"));
        string[] Changed(string sides) =>
            [
                .. JObject.Parse(Run($"diff {sides} --format json").Output)["changes"]!.Select(change =>
                    $"{change["name"]} {change["kind"]}"
                ),
            ];
        Assert.Equal(["F_R_reinforced changed"], Changed("before/ntc/1977 rules/ntc/1977"));
        Assert.Equal(["F_R_reinforced changed"], Changed("before rules --edition ntc@2023"));
        Assert.Contains("MR612", Run("diff before rules").Messages);
    }

    [Fact]
    public void A_draft_runs_at_once_and_is_never_replaced()
    {
        Assert.Equal(0, Run("new rules/next --amends cirsoc103@2006").Status);
        Assert.Contains("This is a draft", Run("run cirsoc103@next/reduction b=12cm H=2m e_c=0").Output);
        Assert.Contains("NO CHANGE", Run("diff cirsoc103@2006 cirsoc103@next").Output);
        Assert.Contains("MR610", Run("new rules/next --amends ntc@2023").Messages);
    }

    // A line may be added to this snapshot. Removing a command or an option breaks users' scripts.
    [Fact]
    public Task Help_explains_each_command_with_examples() =>
        Snapshot.Matches(
            "cli/help",
            string.Join(
                "\n",
                (
                    (string[])["", "run", "solve", "verify", "audit", "new", "diff", "compare", "list", "show", "lint", "test"]
                ).Select(verb => $"$ masonry {verb} --help\n{Run($"{verb} --help").Output}")
            )
        );

    private Masonry Run(string command) => Masonry.Run(scratch.Root, command);
}
