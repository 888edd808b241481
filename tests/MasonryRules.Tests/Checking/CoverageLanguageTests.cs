using MasonryRules.Analysis;
using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules.Tests.Checking;

/// <summary>The statements <c>confirm</c>, <c>clause</c> and <c>country</c>, and a citation's <c>page</c>.</summary>
public class CoverageLanguageTests
{
    private const string Parent = """
        country "Ruritania" in force
        confirm "Inspected." es "Supervisada."
        let k = 2
        provision p
            cite "1" page "10"
            confirm "Plumb."
            confirm "Plastered."
            let x = 1
            let y = 2
            check c = x <= 2
        end
        clause "1" "One" encoded by p.c
        clause "2" "Two" encoded by p.c, p.x
        clause "3" "Three" encoded by k
        """;

    [Theory]
    [InlineData("page")]
    [InlineData("confirm")]
    [InlineData("clause")]
    [InlineData("country")]
    [InlineData("encoded")]
    public void No_new_word_is_reserved(string word)
    {
        var trace = Rules.Run(
            $$"""
            type R = {
                {{word}} : number = 1
            }
            provision {{word}}
                cite "1"
                input {{word}} : number = 3
                let twice = 2 *
                    {{word}}
                let same =
                    {{word}}
                confirm "After a name."
                check {{word}} = twice >=
                    {{word}} added "Why."
                sketch {{word}} "Title"
                    label at (0<m>, 0<m>) showing
                        {{word}} "Text"
                end
            end
            clause "1" "One" encoded by {{word}}, {{word}}.{{word}}
            clause "2" "Two" confirm
            confirm "After a clause."
            """
        );
        Assert.Equal(6, trace.Values["twice"].Number);
        Assert.Equal(["After a clause.", "After a name. [1]"], Lines(trace));
    }

    [Fact]
    public void A_condition_is_given_once_with_every_clause_and_only_a_false_when_leaves_it_out()
    {
        var trace = Rules.Run(
            """
            provision inner
                input x : number
                cite "1"
                confirm "Tied."
                confirm "Large." when x > 1
                confirm "Huge." when x > 9
                confirm "Unknown." when 1 / (x - x) > 0
                let y = x
            end
            provision p
                cite "2" page "7"
                confirm "Tied."
                let all = [1; 2] |> map(fun x -> inner(x))
            end
            """
        );
        Assert.Equal(["Tied. [2, p. 7; 1]", "Unknown. [1]", "Large. [1]"], Lines(trace));
    }

    [Fact]
    public void For_many_walls_a_condition_that_always_holds_is_not_repeated_with_a_when()
    {
        var edition = Rules.Check("confirm \"A.\" provision p input x : bool confirm \"A.\" when x confirm \"B.\" when x end");
        var lines = Confirmation.Lines(Confirmation.Possible(edition.Value, "p"));
        Assert.Equal(["A.", "B. (only when x)"], lines.Select(line => line.English));
    }

    [Fact]
    public void A_used_edition_s_conditions_come_with_its_name()
    {
        var own = "code own edition 1\nuse test@1/p\nprovision q let a = p() end\nclause \"1\" \"A\" encoded by p.c";
        var edition = Checker.Check([new("own.rules", own)], find: (_, _) => Rules.Check(Parent)).Value;
        string[] expected = ["Inspected.", "Plumb. [1, p. 10 (test@1)]", "Plastered. [1, p. 10 (test@1)]"];
        Assert.Equal(expected, Lines(Run(edition)));
        Assert.Equal(expected, Confirmation.Lines(Confirmation.Possible(edition, "q")).Select(line => line.English));
        Assert.Empty(new ClauseIndex(edition, edition.Provisions[0]).Under(edition.Clauses[0]));
    }

    [Fact]
    public void An_amendment_inherits_adds_and_withdraws_conditions()
    {
        Assert.Equal(3, Lines(Run(Rules.Amend(Parent, "").Value)).Count);
        var amended = Rules.Amend(Parent, "repeal confirm \"Superv\"\namend p repeal confirm \"Plu\" confirm \"Dry.\" end");
        Assert.Equal(["Plastered. [1, p. 10 (test@1)]", "Dry."], Lines(Run(amended.Value)));
        Assert.Null(amended.Value.Country);
    }

    [Theory]
    [InlineData("repeal confirm \"Plumb\"")]
    [InlineData("amend p repeal confirm \"Inspected\" end")]
    [InlineData("amend p repeal confirm \"Pl\" end")]
    public void A_repeal_must_match_one_condition_beside_it(string statements) =>
        Assert.Equal("MR287", Rules.Amend(Parent, statements).OnlyError().Code);

    [Fact]
    public void A_page_goes_with_its_clause_in_an_amendment()
    {
        var edition = Rules.Amend(Parent, "amend p let x = 0 cite \"7\" page \"70\" for y cite \"8\" for c end").Value;
        Assert.Equal(
            ["1, p. 10 (test@2)", "7, p. 70 (test@2 ← test@1)", "8 (test@2 ← test@1)"],
            edition.Provisions[0].Steps.Select(step => edition.Cite(step.Syntax, Language.English))
        );
    }

    [Fact]
    public void A_repealed_rule_no_longer_encodes_a_clause_and_a_restated_one_keeps_its_place()
    {
        var edition = Rules.Amend(Parent, "amend p repeal c end\nclause \"0\" \"A\" prose\nclause \"3\" \"B\" confirm").Value;
        Assert.Equal(
            ["1 Uncovered", "2 PartlyEncoded", "3 Confirm", "0 Prose"],
            edition.Clauses.Select(clause => $"{clause.Syntax.Number} {clause.Status}")
        );
    }

    [Theory]
    [InlineData("repeal k\nclause \"3\" \"Three\" encoded by k", "MR283")]
    [InlineData("clause \"3\" \"A\" prose\nclause \"3\" \"B\" prose", "MR284")]
    public void An_amendment_s_own_clauses_are_checked(string statements, string code) =>
        Assert.Equal(code, Rules.Amend(Parent, statements).OnlyError().Code);

    [Theory]
    [InlineData("5.1", true)]
    [InlineData("5.1.2", true)]
    [InlineData("5.1(a)", true)]
    [InlineData("5.1a", true)]
    [InlineData("5.10", false)]
    [InlineData("5", false)]
    public void A_part_of_a_clause_is_told_by_its_number(string part, bool isWithin) =>
        Assert.Equal(isWithin, ClauseIndex.IsWithin(part, "5.1"));

    private static Trace Run(Edition edition) => CaseRunner.Run(edition, edition.Provisions[0], WallCase.For("test")).Value;

    private static List<string> Lines(Trace trace) => Confirmation.Lines(trace.Confirmations).ConvertAll(line => line.English);
}
