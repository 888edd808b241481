using System.Text.RegularExpressions;
using AngleSharp.Dom;
using MasonryRules.Analysis;
using MasonryRules.Reports.Textbook;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using static MasonryRules.Reports.Tests.Textbook.HandCalculations;

namespace MasonryRules.Reports.Tests.Textbook;

/// <summary>What the reports of the shipped cases and examples must be, at the default level and as a summary.</summary>
public partial class ShippedReportTests
{
    public static TheoryData<string> Editions => [.. Rules.Shipped.Editions];

    [Theory]
    [MemberData(nameof(Editions))]
    public void No_report_holds_a_piece_of_a_program(string edition) =>
        Assert.All(CasesAndExamples(edition), trace => Assert.All(Languages, language =>
            {
                Assert.DoesNotMatch(Program(), AsText(trace, language));
                Assert.DoesNotMatch(Program(), OnPage(trace, language));
            }));

    [Theory]
    [MemberData(nameof(Editions))]
    public void No_Spanish_report_has_a_word_that_only_the_English_ones_have(string name)
    {
        var edition = Rules.Shipped.FindEdition(name).Value;
        var spanish = Vocabulary(File.ReadAllText(Repo.At("languages/es.json")), ValuesOnly());
        var rules = Rules.Shipped.Editions.SelectMany(each => Texts(Rules.Shipped.FindEdition(each).Value.Statements)).ToList();
        spanish.UnionWith(
            Vocabulary(
                string.Join(' ', rules.Where(text => text.Translations.Count > 1).Select(text => text.In(Language.Spanish)))
            )
        );
        var english = Vocabulary(string.Join(' ', rules.Where(text => text.Translations.Count > 1).Select(text => text.English)));
        english.UnionWith(["true", "false"]);
        english.ExceptWith(spanish);
        Assert.Contains("strength", english);
        Assert.All(CasesAndExamples(name), trace =>
        {
            var page = ToType().Replace(OnPage(trace, Language.Spanish), "");
            page = edition.SourceTitles.Aggregate(page, (rest, source) => rest.Replace(source.In(Language.Spanish), ""));
            Assert.Empty(Vocabulary(page).Intersect(english));
        });
    }

    [Theory]
    [MemberData(nameof(Editions))]
    public void Every_caveat_is_said_exactly_once(string edition) => Assert.All(CasesAndExamples(edition), trace =>
        {
            var report = Flowing(AsText(trace, Language.English));
            Assert.All(trace.Caveats, caveat => Assert.Equal(1, Regex.Count(report, Regex.Escape(Flowing(caveat.Text.English)))));
        });

    [Theory]
    [MemberData(nameof(Editions))]
    public void Every_link_leads_to_one_place(string edition) => Assert.All(CasesAndExamples(edition), trace =>
        {
            Pages.LinksHold(Paper(trace, Language.English));
            Pages.LinksHold(Paper(trace, Language.English, Detail.Summary));
        });

    [Fact]
    public void Every_link_holds_whatever_is_asked_about() =>
        Assert.All([Pages.Pier, Pages.Case("cirsoc103/2006/cases/example-2")], trace =>
            Assert.All(new StepIndex(trace.Derivation).Locations, step =>
                Pages.LinksHold(
                    CalculationDocuments.Typeset(new(trace, Pages.English) { Why = DerivationSlice.Of(trace, step.Path).Value })
                )
            )
        );

    [Theory]
    [MemberData(nameof(Editions))]
    public void A_report_keeps_to_its_length_and_ends_with_the_verdict(string edition) =>
        Assert.All(CasesAndExamples(edition), trace => Assert.All(Languages, language =>
            {
                var verdict = AsText(trace, language, Detail.Full).TrimEnd().Split('\n')[^1];
                foreach (var (detail, most) in new[] { (Detail.Calculation, 550), (Detail.Summary, 64) })
                {
                    var lines = AsText(trace, language, detail).TrimEnd().Split('\n');
                    Assert.True(lines.Length <= most, $"{trace.Title}: {lines.Length} lines as a {detail} in {language}");
                    Assert.All(lines, line => Assert.InRange(line.Length, 0, 80));
                    Assert.Equal(verdict, lines[^1]);
                }
            }));

    [Fact]
    public async Task The_first_sources_first_example_takes_at_most_200_lines()
    {
        var wall = Pages.Case("cirsoc103/2006/cases/example-1");
        Assert.All(Languages, language => Assert.InRange(AsText(wall, language).Split('\n').Length, 1, 200));
        await Snapshot.Matches(
            "reports/calculation-es",
            AsText(wall, Language.Spanish) + "\n\n" + AsText(wall, Language.Spanish, Detail.Summary)
        );
    }

    [Fact]
    public Task A_rule_file_with_no_labels_reads_as_a_calculation_too() =>
        Snapshot.Matches("reports/calculation-unlabelled", AsText(Pages.Pier, Language.English));

    [Fact]
    public void A_Word_file_is_valid_at_each_level() =>
        Assert.All([Detail.Summary, Detail.Calculation], detail =>
            Assert.Empty(
                CasesOf("cirsoc501@2006")
                    .Take(2)
                    .Append(Pages.Pier)
                    .SelectMany(trace => Pages.WordFaults(Paper(trace, Language.Spanish, detail)))
            )
        );

    [Theory]
    [MemberData(nameof(Editions))]
    public void Every_provision_input_and_check_has_a_label_in_both_languages_and_no_two_values_share_a_symbol(string name) =>
        Assert.All(Rules.Shipped.FindEdition(name).Value.Provisions, provision =>
        {
            var checks = provision.Steps.Where(step => step.Kind != StepKind.Let).Select(step => step.Syntax);
            List<Declaration> named = [provision.Syntax, .. provision.Signature.Inputs.Select(input => input.Syntax), .. checks];
            Assert.Empty(
                named
                    .Where(rule => (rule.Naming.Label ?? rule.Naming.EarlierLabel)?.Translations.Count != 2)
                    .Select(rule => $"{provision.Name}.{rule.Name}")
            );
            Assert.Empty(
                Languages
                    .SelectMany(language => new ProvisionSymbols(provision, language).Clashes)
                    .Select(value => $"{provision.Name}.{value}")
            );
        });

    /// <summary>All the words of the HTML, with its folds, and with a space between its elements.</summary>
    private static string OnPage(Trace trace, Language language)
    {
        var main = Pages.Browse(Paper(trace, language)).QuerySelector("main")!;
        main.QuerySelectorAll("code").ToList().ForEach(identifier => identifier.Remove());
        return string.Join(' ', main.Descendants<IText>().Select(text => text.Data));
    }

    private static IEnumerable<Phrase> Texts(IEnumerable<Statement> statements) =>
        statements.SelectMany(statement =>
            (
                (Phrase?[])
                    [
                        statement.Description,
                        statement.Naming.Label,
                        statement.Naming.Symbol,
                        statement.Citation,
                        (statement as CaveatStatement)?.Text,
                        (statement as StepStatement)?.Added,
                    ]
            )
                .OfType<Phrase>()
                .Concat(statement.Naming.Items)
                .Concat(
                    statement switch
                    {
                        ProvisionStatement provision => Texts(provision.Body),
                        RecordStatement record => Texts(record.Fields),
                        ChoiceStatement choice => choice.Cases.Select(each => each.Naming.Label ?? each.Description),
                        ExampleStatement example => [example.Titles],
                        _ => [],
                    }
                )
        );

    private static HashSet<string> Vocabulary(string text, Regex? leftOut = null) =>
        [.. Word().Matches(leftOut?.Replace(text, "") ?? text).Select(word => word.Value.ToLowerInvariant())];

    [GeneratedRegex(@"\bfun\b|\|>|▷|↦|map\(|\bmatch\b|fixpoint\(|[{}]|\de[-+]?\d|<=|>=")]
    private static partial Regex Program();

    [GeneratedRegex(@"\p{L}{4,}")]
    private static partial Regex Word();

    /// <summary>An identifier in brackets after its label, an option, or an edition's name.</summary>
    [GeneratedRegex(@" \([\w\[\].']+\) =|--detail full|\w+@\w+")]
    private static partial Regex ToType();

    /// <summary>A catalogue's keys and placeholders, and its entries that quote the rule language or the command.</summary>
    [GeneratedRegex(@"^  ""(error|help)\..*$|^  ""[^""]*""|\{[^}]*\}", RegexOptions.Multiline)]
    private static partial Regex ValuesOnly();
}
