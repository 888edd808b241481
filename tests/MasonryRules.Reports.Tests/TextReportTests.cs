using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Text;
using static MasonryRules.Testing.Rules;

namespace MasonryRules.Reports.Tests;

public class TextReportTests
{
    private static readonly RuleLibrary Sample = RuleLibrary.LoadOnly(Repo.Fixture("stored/1"));
    private static readonly WallCase Pier = WallCase.Read(Repo.Fixture("stored/1/case.json")).Value;

    [Fact]
    public Task Every_form_of_the_language_is_shown() => Snapshot.Matches("language/pass", Report(Sample.Run(Pier).Value));

    [Fact]
    public Task A_result_out_of_scope_gives_its_reasons_in_Spanish() =>
        Snapshot.Matches(
            "language/out-of-scope-es",
            Pages.Text(Sample.Run(Pier.With("joint", "dry").With("h", "5 m")).Value, new(Language.Spanish))
        );

    [Fact]
    public Task The_rules_themselves_are_shown() =>
        Snapshot.Matches("language/show", PlainTextWriter.Write(RulesText.Of(Sample.FindEdition("sample@1").Value, null, new(Language.English))));

    [Fact]
    public Task The_rules_of_one_provision_are_given_as_JSON()
    {
        var found = Sample.Find("sample@1/pier").Value;
        return Snapshot.Matches(
            "language/show-json",
            RulesJson.Show(found.Edition, found.Provision, new(Language.English)) + CaseTemplate.Write(found.Provision)
        );
    }

    [Fact]
    public void A_step_reads_like_a_hand_calculation() =>
        Assert.Contains(
            """
            Accidental eccentricity                                                  Cap. II
              e_a = b / 50 + H / 500
                  = 12 cm / 50 + 2.5 m / 500
                  = 0.74 cm

            """.ReplaceLineEndings("\n"),
            Report(
                Shipped.Run(WallCase.For("cirsoc103@2006/reduction").With("b", "12 cm").With("H", "2.5 m").With("e_c", "0")).Value
            )
        );

    [Theory]
    [InlineData("let x = 215<mm>", "\n  x = 215 mm\n\n")]
    [InlineData("let x = 0.0035", "\n  x = 0.0035\n\n")]
    [InlineData("let x = 10<kN*m/m>", "\n  x = 10 kN*m/m\n\n")]
    [InlineData("let x = min(a, b)", "min(300 mm, 200 mm): b governs")]
    [InlineData("let x = max([a; b])", "item 1 governs")]
    [InlineData("let x = if a < b then 1 else 2", "since a < b is false: 300 mm < 20 cm")]
    [InlineData("let u = 1 + 0.00004\ncheck c = u <= 1", "1.00004 <= 1\n  FAILS, utilisation 1.00004")]
    [InlineData("let u = 1 + 2e-9\ncheck c = u <= 1", "1.000000002 <= 1\n  FAILS, utilisation 1.000000002")]
    [InlineData("check c = a <= b - b", "FAILS: the capacity is zero or less")]
    [InlineData("input e : mm = a / 20", "e = a / 20 = 300 mm / 20 = 15 mm (assumed)")]
    [InlineData("let x = fixpoint(1, fun y -> -y)", "975 more rounds")]
    public void The_page_shows(string body, string shown) =>
        Assert.Contains(shown, Report(Run(Provision("input a : mm\ninput b : mm\n" + body), "a=300 mm", "b=20 cm")));

    [Theory]
    [InlineData("1.23456 t", "v = 1.23456 tf (typed as 1.23456 t)")]
    [InlineData("1.23456 kN", "v = 1.23456 kN\n")]
    [InlineData("1.200 kN", "v = 1.2 kN (typed as 1.200 kN)")]
    public void An_input_appears_as_typed_and_as_read(string typed, string shown) =>
        Assert.Contains(
            shown,
            Report(TryRun(Provision("input v : N"), WallCase.For("p").With("v", typed).With(DecimalMark.Point)).Value)
        );

    [Fact]
    public void Out_of_scope_no_check_is_shown_as_passed()
    {
        var report = Report(Run(Provision("check c = 1 <= 2\nrequire r = 1 > 2")));
        Assert.DoesNotContain("passes", report);
        Assert.DoesNotContain("utilisation", report);
    }

    [Fact]
    public void A_long_formula_wraps_and_loses_nothing()
    {
        var trace = Run(
            Provision(
                $"let thickness = 215<mm>\n/// {Repeat("word", 40)}\ncite \"{Repeat("clause ", 20)}\"\nlet x = {string.Join(" + ", Enumerable.Range(11, 12).Select(n => $"0.{n} * thickness"))}"
            )
        );
        var report = Report(trace);
        Assert.All(report.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Assert.DoesNotContain("215\n", report);
        Assert.All(
            [trace.Steps[1].Formula, trace.Steps[1].Substituted!, trace.Steps[1].Description, trace.Steps[1].Clause!],
            text => Assert.Contains(Squeezed(text), Squeezed(report))
        );
    }

    [Fact]
    public void Deep_nesting_stays_within_the_page()
    {
        var trace = Run(
            "provision p0 let x = 1 / 3 check c = x <= 2 end\n"
                + Lines(40, n => $"provision p{n} cite \"Section {n}\" let x = p{n - 1}().x end")
        );
        Assert.All(Report(trace).Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public void A_users_text_cannot_act_on_the_terminal_or_forge_a_line()
    {
        var wall = WallCase.Parse("""{ "provision": "p", "title": "a\u001b[2J\nVERDICT: pass\u202e" }""").Value;
        var report = Report(TryRun(Provision("/// b\e[31m\ncheck c = false"), wall).Value);
        Assert.Equal(["VERDICT: fail"], report.Split('\n').Where(line => line.StartsWith("VERDICT", StringComparison.Ordinal)));
        Assert.DoesNotContain(report, c => c is '\e' or '\u202e');
        Assert.DoesNotContain('\e', Check("let x = \e[2J").Errors[0].ToString());
    }

    private static string Report(Trace trace) => Pages.Text(trace, new(Language.English));

    private static string Squeezed(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));
}
