using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Operations.Drafting;
using MasonryRules.Tracing;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Tests.Amending;

public class AmendmentTests
{
    private const string First = """
        caveat "Old."
        cite "1"
        let gamma_G = 2
        let twice(x) = 2 * x
        table grade(k : count) : number
        | 1 | 2 |
        | 5 | 7 |
        provision inner
            input a : number = 1
            cite "2"
            /// Half
            let half = a / 2
            check strength = half <= 9
        end
        provision p
            input a from inner
            caveat "Doubt one." caveat "Doubt two."
            cite "3"
            let gamma_M = 3
            let strength = twice(inner(a).half) * grade(1) * gamma_G * gamma_M
            check strength = strength <= 40
        end
        example "one" of p expect strength = 30 end
        """;

    [Theory]
    [InlineData("", 30, Verdict.Pass)]
    [InlineData("let gamma_G = 4", 60, Verdict.Fail)]
    [InlineData("let twice(y) = 3 * y", 45, Verdict.Fail)]
    [InlineData("table grade(k : count) : number\n| 1 |\n| 1 |", 6, Verdict.Pass)]
    [InlineData("let grade(k) = k", 6, Verdict.Pass)]
    [InlineData("amend inner let half = a / 4 end", 15, Verdict.Pass)]
    [InlineData("amend inner input a : number = 2 end", 60, Verdict.Fail)]
    [InlineData("amend p input gamma_M : number = 1 end", 10, Verdict.Pass)]
    [InlineData("amend p require strength = false end", 30, Verdict.OutOfScope)]
    [InlineData("amend p repeal check strength end amend inner repeal strength end", 30, Verdict.Computed)]
    [InlineData("provision inner input a : number = 1 let half = 1 end", 60, Verdict.Fail)]
    [InlineData("repeal inner, twice, grade amend p input a : number = 1 let strength = a end", 1, Verdict.Pass)]
    [InlineData("amend p let gamma_Q = 1 let gamma_m = 1 let gamma_M = gamma_m end", 10, Verdict.Pass)]
    public void A_change_reaches_all_that_uses_it(string amendment, double strength, Verdict verdict)
    {
        var trace = Run(amendment);
        Assert.Equal((strength, verdict), (trace.At("strength"), trace.Verdict));
    }

    [Fact]
    public void Each_step_says_where_it_comes_from_and_keeps_what_is_not_restated()
    {
        var trace = Run("amend inner let half = a / 4 end amend p cite \"9\" for gamma_M repeal caveat \"Doubt o\" end");
        var steps = JObject
            .Parse(trace.ToJson())
            .Descendants()
            .OfType<JObject>()
            .Where(step => step["place"] is not null)
            .ToLookup(step => (string?)step["name"]);
        string Origin(string name) =>
            string.Join(
                ' ',
                ((string[])["edition", "clause", "place.file", "description"]).Select(steps[name].First().SelectToken)
            );
        Assert.Equal(["test@2 2 draft.rules Half", "test@1 9 test@1/test.rules "], [Origin("half"), Origin("gamma_M")]);
        Assert.Equal(["test@1 Old.", " Doubt two."], trace.Caveats.Select(caveat => $"{caveat.Origin} {caveat.Text.English}"));
        Assert.Equal(["draft.rules", "test@1/test.rules"], Fingerprint.Hashes(trace.Edition).Select(file => file.Name));
        Assert.Empty(trace.Edition.Examples);
    }

    [Theory]
    [InlineData("amend iner end", "MR242", "Did you mean 'inner'?")]
    [InlineData("provision q end amend q end", "MR242", "'q'")]
    [InlineData("repeal gamma_M", "MR242", "test@1 has nothing")]
    [InlineData("amend p repeal input gamma_M end", "MR242", "test@1/p has nothing")]
    [InlineData("amend p cite \"4\" for nothing end", "MR242", "'nothing'")]
    [InlineData("amend p repeal strength end", "MR243", "'repeal let strength' or 'repeal check strength'")]
    [InlineData("amend p let gamma_m = 2 end", "MR244", "write 'gamma_M'")]
    [InlineData("let gama_G = 2", "MR244", "write 'gamma_G'")]
    [InlineData("let gammaM = 2", "MR244", "write 'gamma_M'")]
    [InlineData("amend p check strenght = true end", "MR244", "write 'strength'")]
    [InlineData("let Twice(x) = x", "MR244", "write 'twice'")]
    [InlineData("repeal gamma_G", "MR245", "test@1/test.rules:21")]
    [InlineData("amend inner repeal half, strength end", "MR245", "'half' is repealed")]
    [InlineData("amend p repeal caveat \"Doubt\" end", "MR247", "2 inherited caveats")]
    [InlineData("repeal caveat \"Old\"", "MR248", "cannot be repealed")]
    [InlineData("amend p let gamma_M = 1 end amend p let gamma_M = 2 end", "MR202", "already given")]
    [InlineData("amend p let gamma_M = 2 2 end", "MR101", "'2'")]
    public void A_slip_is_reported_in_the_amendment(string amendment, string code, string said)
    {
        var error = Rules.Amend(First, amendment).Errors[0];
        Assert.Equal((code, "draft.rules"), (error.Code, error.File));
        Assert.Contains(said, error.ToString());
    }

    [Fact]
    public void An_inherited_rule_that_no_longer_fits_is_put_down_to_the_amendment() =>
        Assert.Equal(
            ["draft.rules MR246", "test.rules MR301"],
            Rules.Amend(First, "let gamma_G = 2<m>").Errors.Select(error => $"{error.File} {error.Code}")
        );

    [Theory]
    [InlineData("a@1", "a@1 -> a@1")]
    [InlineData("b@1", "a@1 -> b@1 -> c@1 -> a@1")]
    [InlineData("z@1", "no edition named 'z@1'")]
    public void A_loop_or_a_missing_parent_is_an_error_that_stops_no_other_edition(string parent, string said)
    {
        using var scratch = new Scratch();
        scratch.Write("a/a.rules", $"code a edition 1 amends {parent}");
        scratch.Write("b/b.rules", "code b edition 1 amends c@1");
        scratch.Write("c/c.rules", "code c edition 1 amends a@1");
        scratch.Write("d/d.rules", "code d edition 1");
        var library = RuleLibrary.LoadOnly(scratch.Root);
        Assert.Contains(said, library.FindEdition("a@1").OnlyError().Message);
        Assert.True(library.FindEdition("d@1").IsOk);
    }

    [Theory]
    [InlineData("2027", "ntc@2027")]
    [InlineData("2023", "ntc@2023-draft")]
    [InlineData("mi borrador (2)", "ntc@mi-borrador--2")]
    [InlineData("...", "ntc@draft")]
    public void A_draft_takes_a_free_name_and_loads_with_or_without_its_sample(string folder, string name)
    {
        var draft = AmendmentDraft
            .Of(Rules.Shipped.FindEdition("ntc@2023").Value, folder, null, Rules.Shipped.Editions, Language.Spanish)
            .Value;
        var sample = draft.Text.IndexOf("// amend", StringComparison.Ordinal);
        Assert.All([draft.Text, draft.Text[..sample] + draft.Text[sample..].Replace("// ", "")], text =>
            Assert.Equal(
                name,
                Checker.Check([new("draft.rules", text)], find: (parent, at) => Rules.Shipped.FindEdition(parent, at)).Value.Name
            )
        );
    }

    private static Trace Run(string amendment)
    {
        var edition = Rules.Amend(First, amendment).Value;
        return CaseRunner.Run(edition, edition.Find("p")!, WallCase.For("p")).Value;
    }
}
