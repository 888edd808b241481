using System.Text.RegularExpressions;
using CsCheck;
using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Operations.Browsing;
using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Testing;
using MasonryRules.Reports.Markdown;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Reports.Tests;

/// <summary>Whatever is done to a file, every stage down to the page gives a result or an error with a place.</summary>
public partial class MutationTests
{
    private static readonly string RuleText = File.ReadAllText(Repo.Fixture("stored/1/pier.rules"));
    private static readonly string CaseText = File.ReadAllText(Repo.Fixture("stored/1/case.json"));
    private static readonly Words English = new(Language.English);

    private static readonly RuleSelection Original = new(Pages.Pier.Edition, Pages.Pier.Derivation.Provision);

    private static readonly string[] Intruders =
    [
        "",
        "0",
        "-1",
        "1e306",
        "1e-320",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        "\"",
        "\\",
        "|",
        ",",
        ";",
        ":",
        "<",
        ">",
        "\n",
        "/",
        "^",
        "end",
        "null",
        "true",
        "[]",
        "\u0001",
        "\ud83e\uddf1",
        "é",
    ];

    [Fact]
    public void No_mutation_of_an_edition_that_shares_inputs_and_uses_another_crashes()
    {
        var (library, reports) = (RuleLibrary.LoadOnly(Repo.Fixture("stored/2")), 0);
        var wall = WallCase.Read(Repo.Fixture("stored/2/case.json"));
        Seeded.ForAll(Mutations(File.ReadAllText(Repo.Fixture("stored/2/lintel/lintel.rules"))), 300, text =>
            reports += Exercise(
                Checker.Check([new("lintel.rules", text)], true, (name, at) => library.FindEdition(name, at)),
                wall
            )
        );
        Assert.True(reports > 15);
    }

    [Fact]
    public void No_mutation_of_a_rule_file_crashes()
    {
        var survivors = 0;
        Seeded.ForAll(Mutations(RuleText), 1_200, text =>
            survivors += Exercise(Checker.Check([new("pier.rules", text)]), WallCase.Parse(CaseText))
        );
        Assert.True(survivors > 100, $"Only {survivors} mutations got as far as a report.");
    }

    [Theory]
    [InlineData("7", "drawn.rules")]
    [InlineData("7-names", "piers.rules")]
    [InlineData("8", "house.rules")]
    [InlineData("8-coverage", "walls.rules")]
    public void No_mutation_of_a_sample_of_the_later_statements_crashes(string version, string file)
    {
        var (wall, reports) = (WallCase.Read(Repo.Fixture($"stored/{version}/case.json")), 0);
        Seeded.ForAll(Mutations(File.ReadAllText(Repo.Fixture($"stored/{version}/{file}"))), 300, text =>
            reports += Exercise(Checker.Check([new(file, text)]), wall)
        );
        Assert.True(reports > 15, $"Only {reports} mutations got as far as a report.");
    }

    [Fact]
    public void No_mutation_of_a_case_file_crashes()
    {
        var (edition, survivors) = (Checker.Check([new("pier.rules", RuleText)]), 0);
        Seeded.ForAll(Mutations(CaseText), 1_500, text => survivors += Exercise(edition, WallCase.Parse(text)));
        Assert.True(survivors > 100, $"Only {survivors} mutations got as far as a report.");
    }

    [Fact]
    public void No_formula_that_the_checker_accepts_crashes()
    {
        var survivors = 0;
        Seeded.ForAll(Formulas.Tree(2).Select(Printer.Rule), 3_000, formula =>
            survivors += Exercise(Rules.Check(Formulas.Around(formula)), new(WallCase.For("p")))
        );
        Assert.True(survivors > 100, $"Only {survivors} formulas got as far as a report.");
    }

    /// <summary>One or two pieces replaced by another piece of the file or by an intruder, or the file cut short.</summary>
    private static Gen<string> Mutations(string text)
    {
        var pieces = Piece().Matches(text).Select(match => match.Value).ToArray();
        var edit = Gen.Int[0, pieces.Length - 1].Select(Gen.OneOf(Seeded.Pick(pieces), Seeded.Pick(Intruders)), Gen.Int[0, 3]);
        return Gen.Frequency(
            (1, Gen.Int[0, text.Length].Select(length => text[..length])),
            (
                19,
                edit.Array[1, 2]
                    .Select(edits =>
                    {
                        var changed = pieces.ToArray();
                        Array.ForEach(edits, each =>
                            changed[each.Item1] = each.Item2 + (each.Item3 == 0 ? changed[each.Item1] : "")
                        );
                        return string.Concat(changed);
                    })
            )
        );
    }

    /// <summary>1 if it got as far as a report.</summary>
    private static int Exercise(Result<Edition> edition, Result<WallCase> wall)
    {
        var result = edition.Then(rules =>
            wall.Then(inputs =>
                rules.Provisions is [.., var last] ? CaseRunner.Run(rules, last, inputs) : new(Array.Empty<Diagnostic>())
            )
        );
        Assert.All(result.Errors, error => Assert.Contains($"error {error.Code}: ", error.ToString()));
        Assert.All(edition.Errors.Concat(wall.Errors), error => Assert.NotNull(error.Line));
        if (!result.IsOk)
        {
            return 0;
        }

        var (rules, json) = (edition.Value, result.Value.ToJson());
        var pages =
            Pages.Text(result.Value, new(Language.English))
            + json
            + PlainTextWriter.Write(RulesText.Of(rules, rules.Provisions[^1], English))
            + MarkdownWriter.Write(new RulesDocument(rules, null, English, isTypeset: false).Write())
            + RulesJson.Show(rules, null, English)
            + CaseTemplate.Write(rules.Provisions[^1])
            + string.Concat(rules.Examples.Select(example => Pages.Text(ExampleRun.Of(rules, example), English)));
        pages += string.Concat(
            ((ReportFormat[])[ReportFormat.Html, ReportFormat.Latex, ReportFormat.Markdown]).Select(format =>
                Pages.Write(format, Pages.Of(result.Value, Pages.Unusual))
            )
        );
        var byHand = Textbook.HandCalculations.Paper(result.Value, Language.Spanish);
        Pages.LinksHold(byHand);
        pages += Pages.Write(ReportFormat.Latex, byHand) + Pages.Write(ReportFormat.Markdown, byHand);
        pages += Textbook.HandCalculations.AsText(result.Value, Language.English, Detail.Summary);
        pages += Pages.Write(ReportFormat.Html, new RulesDocument(rules, null, English, isTypeset: true).Write());
        if (CaseComparison.Of(Original, new(rules, rules.Provisions[^1]), wall.Value, null) is { IsOk: true } contrast)
        {
            pages +=
                Pages.Write(ReportFormat.Text, new ComparisonDocument(contrast.Value, Pages.English).Write([]))
                + ComparisonJson.Write(contrast.Value, English)
                + Pages.Write(ReportFormat.Html, new DiffDocument(new(new(Original.Edition), new(rules)), English).Write([]));
        }

        Assert.DoesNotMatch("NaN|Infinity|∞", pages);
        Assert.Equal(Verdicts.Write(result.Value.Verdict), (string?)JObject.Parse(json)["verdict"]);
        return 1;
    }

    [GeneratedRegex(@"[\w.]+|\s+|.")]
    private static partial Regex Piece();
}
