using MasonryRules.Cases;
using static MasonryRules.Reports.Tests.Textbook.HandCalculations;

namespace MasonryRules.Reports.Tests.Textbook;

/// <summary>How each form of the language reads, in a rule file that gives no hints unless the test is about one.</summary>
public class HandCalculationTests
{
    private const string Shared = """
        type Kind = confined | plain
        let factored(D, L) = 1.2 * D + 1.6 * L
        table grade(f : MPa linear, kind : Kind) : MPa
            | f  | confined | plain |
            | 5  | 2        | 1     |
            | 15 | 6        | 3     |
        provision storey
            input N : kN
            input R : kN = 100<kN>
            caveat "The second doubt." when N < 30<kN>
            let N_d = 1.5 * N
            let spare = N * 7
            check strength = N_d <= R
        end
        """;

    [Theory]
    [InlineData("let x = if a > 0 then a / 3 else a / 6", "a = 12 cm > 0, so x = a / 3 = 12 cm / 3 = 4 cm", "/ 6")]
    [InlineData("let x = if a = 0 then a else 2 * a", "a = 12 cm > 0, so x = 2 · a", "a = 0")]
    [InlineData("let x = if a < 1<cm> or a > 1<m> then a else 2 * a", "a = 12 cm > 1 cm; a = 12 cm < 100 cm, so", " or ")]
    [InlineData("let x = match kind with | confined -> 4 | plain -> 9", "kind: confined, so x = 4", "plain")]
    [InlineData("let x = if a > 0 label \"Two slabs\" then a / 3 else a", "Two slabs: x = a / 3", "> 0")]
    [InlineData("let x = factored(a, L = 0<cm>)", "x = 1.2 · a = 1.2 · 12 cm = 14.4 cm", "factored")]
    [InlineData(
        "let x = interpolate(clamp(a, 60<cm>, 90<cm>), [60<cm>; 90<cm>], [0.55; 0.75])",
        "a = 12 cm < 60 cm, so x = 0.55",
        "clamp"
    )]
    [InlineData(
        "let x = fixpoint(0, fun d -> a + d / 100)",
        "x = a + x / 100 = 12 cm + 12.12 cm / 100 = 12.12 cm By iteration: x = 0 → 12 → 12.12 cm",
        "round"
    )]
    [InlineData(
        "let x = grade(10<MPa>, kind)",
        "interpolated between f = 5 MPa: 2 MPa | f = 15 MPa: 6 MPa x = 2 MPa + (6 MPa - 2 MPa) · ((10 MPa - 5 MPa) / (15 MPa - 5 MPa)) = 4 MPa",
        "grade("
    )]
    [InlineData(
        "let x = sum([a; 2 * a] |> map(fun v -> v / 2))",
        "x = a / 2 + 2 · a / 2 = 12 cm / 2 + 2 · 12 cm / 2 = 18 cm",
        "["
    )]
    [InlineData("let n = range(1, 2) let x = n |> map(fun i -> i * a)", "x_2 = 2 · a = 2 · 12 cm = 24 cm", "n =")]
    [InlineData("let M : N*mm = 47.45<kN*m> * 1 check c = 64.36<kN*m> <= M", "64.36 kN·m > 47.45 kN·m → FAILS", "N·mm")]
    [InlineData("let x = (a / 1<cm>)^9", "5.16×10⁹", "e9")]
    [InlineData("\nshow inline\nlet h = a / 2 let x = h + a", "x = a / 2 + a", "h =")]
    [InlineData("\nshow result\nlet x = a * 77", "x = 924 cm", "77")]
    [InlineData("let s = storey(N = 10<kN>) let x = s.N_d", "N_d = 1.5 · N", "spare")]
    [InlineData("let N = 9<kN> let s = storey(N = 2 * N)", "2 · N = 2 · 9 kN = 18 kN → N = 18 kN", "N = 2 · N")]
    [InlineData("input P : cm = 0 let k = a / 7<cm> let x = a + P / k", "P = 0 cm, so x = a = 12 cm", "7 cm")]
    [InlineData("check c = a < 1<m> when kind = plain", "does not apply (kind: confined)", "passes")]
    public void A_formula_reads_as_by_hand(string steps, string shown, string hidden)
    {
        var report = ByHand($"input a : cm = 12<cm> input kind : Kind = confined {steps}", Shared);
        Assert.Contains(shown, report);
        Assert.DoesNotContain(hidden, report[report.IndexOf("DERIVATION", StringComparison.Ordinal)..]);
    }

    [Fact]
    public void Of_many_calls_the_governing_one_is_worked_and_the_others_are_rows_that_unfold()
    {
        var trace = Rules.Run(
            Rules.Provision("item \"Storey\"\nlet all = [20<kN>; 80<kN>; 40<kN>] |> map(fun N -> storey(N))", Shared)
        );
        var report = Flowing(AsText(trace, Language.English));
        Assert.Contains("Storey 2 (governs)", report);
        Assert.Contains("N_d = 1.5 · N = 1.5 · 80 kN = 120 kN", report);
        Assert.DoesNotContain("1.5 · 20 kN", report);
        Assert.Matches("Storey 1 20 30 .*0.3 Storey 2 80 120 .*1.2 FAILS Storey 3 40 60 .*0.6", report);
        Assert.Contains("Note: [Storey 1] The second doubt.", report);
        var folds = Pages.Browse(Paper(trace, Language.English)).QuerySelectorAll("details:not([open]) > summary");
        Assert.Equal(["Working: Storey 1", "Working: Storey 3"], folds.Select(title => title.TextContent));
    }

    [Fact]
    public void Two_calls_values_never_share_a_symbol()
    {
        var report = ByHand(
            "symbol \"A\"\nlet one = storey(N = 40<kN>)\nsymbol \"B\"\nlet two = storey(N = 50<kN>) let x = one.N_d + two.N_d",
            Shared
        );
        Assert.Contains("x = N_d,A + N_d,B = 60 kN + 75 kN", report);
    }

    [Fact]
    public void A_symbol_that_an_amendment_takes_as_a_name_gives_way()
    {
        var edition = Rules
            .Amend(
                "provision p symbol \"g\" input weight : kN = 2<kN> let x = weight end",
                "amend p let g = 3<kN> let x = weight + g end"
            )
            .Value;
        var trace = CaseRunner.Run(edition, edition.Provisions[0], WallCase.For("p")).Value;
        Assert.Contains("x = weight + g = 2 kN + 3 kN", Flowing(AsText(trace, Language.English)));
    }

    [Fact]
    public void Out_of_scope_the_requirement_is_in_words_and_the_other_checks_keep_their_figures()
    {
        var report = ByHand(
            "input M : kN = 9<kN>\n/// The wall is not cracked\nlabel \"Cracking\"\nrequire uncracked = M <= 5<kN>\nlabel \"Bending\"\ncheck c = M <= 20<kN>"
        );
        Assert.Contains("Cracking (\"The wall is not cracked\"): not met, M = 9 kN > 5 kN", report);
        Assert.Contains("Bending not valid 9 kN ≤ 20 kN Do not rely on", report);
        Assert.DoesNotContain("passes", report);
    }

    [Theory]
    [InlineData("caveat \"Doubt.\" for y let x = 1 + a let y = x + 2 let z = y + 3", "= 4 Note: Doubt. z")]
    [InlineData("let x = 1 + a caveat \"Doubt.\" let y = x + 2 let z = y + 3", "= 4 Note: Doubt. z")]
    [InlineData("caveat \"Doubt.\" when y > 0 let x = 1 + a let y = x + 2 let z = y + 3", "= 4 Note: Doubt. z")]
    [InlineData("caveat \"Doubt.\" for a let x = 1 + a let y = x + 2", "= 2 Note: Doubt. y")]
    [InlineData("caveat \"Doubt.\" let x = 1 + a", "DERIVATION Note: Doubt. x")]
    [InlineData("caveat \"Doubt.\" for y let y = 2 when a > 5 check c = a < 2", "0.5 Note: Doubt. CHECKS")]
    public void A_caveat_stands_at_its_step_or_as_near_as_it_can(string steps, string shown) =>
        Assert.Contains(shown, ByHand("input a : number = 1 " + steps));

    [Fact]
    public void The_cells_of_a_table_that_serve_are_marked()
    {
        var trace = Rules.Shipped.Run(WallCase.For("cirsoc103@2006/materials").With("f_req", "30 daN/cm^2")).Value;
        Assert.Matches(
            @"40 35 30 .* \(25\) \(20\) \(15\) .* 30 \(25\) \(20\) .* \(20\) \(15\) \(12\)",
            Flowing(AsText(trace, Language.English))
        );
    }

    [Fact]
    public void A_formula_that_would_double_without_end_is_cut_short_and_says_so()
    {
        var functions = "let f0(x) = x + 1\n" + Rules.Lines(12, at => $"let f{at}(x) = f{at - 1}(x) + f{at - 1}(x)");
        var report = ByHand("input a : number = 1 let x = f12(a)", functions);
        Assert.Contains("= 8192 Part of this is too long to write out.", report);
        Assert.InRange(report.Length, 1, 3_000);
    }

    [Fact]
    public void A_long_list_is_one_table_and_a_short_summary()
    {
        var trace = Rules.Run(Rules.Provision("let all = range(1, 2000) |> map(fun i -> storey(N = i * 1<kN>))", Shared));
        Assert.Contains("all 2000 (governs)", AsText(trace, Language.English));
        var summary = AsText(trace, Language.English, Detail.Summary);
        Assert.Matches("Checks not listed: 1,?994, of which 1,?928 fail.", summary);
        Assert.InRange(summary.Split('\n').Length, 1, 64);
    }

    [Fact]
    public void A_linked_letter_is_italic_by_its_own_character() =>
        Assert.Contains(">𝑡</a>", Pages.Write(ReportFormat.Html, Paper(Pages.Pier, Language.English)));
}
