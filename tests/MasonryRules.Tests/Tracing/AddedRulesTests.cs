using Newtonsoft.Json.Linq;

namespace MasonryRules.Tests.Tracing;

public class AddedRulesTests
{
    private const string Pier = """
        provision inner
            input a : number
            check deep = a <= 6
        end
        provision p
            input a : number
            input bar : number = 6
            cite "4.2"
            check strength = a <= 10
            check least_bar = bar >= 6 without utilisation
            check statics = a <= 8 added "The text forgets it." es "El texto lo olvida."
            require sane = a >= 0 added "A pull is another matter."
            let again = inner(a) when a < 7 added "The text calls it nowhere."
        end
        """;

    [Theory]
    [InlineData("a=6.5", Verdict.Fail, Verdict.Pass, "again.deep")]
    [InlineData("a=9", Verdict.Fail, Verdict.Pass, "statics")]
    [InlineData("a=11", Verdict.Fail, Verdict.Fail, "statics")]
    [InlineData("a=-1", Verdict.OutOfScope, Verdict.Pass, null)]
    [InlineData("a=7.5", Verdict.Pass, Verdict.Pass, "statics")]
    [InlineData("a=7.5 bar=5", Verdict.Fail, Verdict.Fail, "least_bar")]
    public void A_trace_has_the_verdict_of_the_text_beside_its_own(string inputs, Verdict verdict, Verdict byText, string? governs)
    {
        var trace = Rules.Run(Pier, inputs.Split(' '));
        Assert.Equal((verdict, byText, governs), (trace.Verdict, trace.SourceVerdict, trace.Governing?.Name));
    }

    [Fact]
    public void The_JSON_marks_what_is_added_and_gives_it_a_reason_and_no_clause()
    {
        var trace = JObject.Parse(Rules.Run(Pier, "a=5").ToJson());
        Assert.Equal(
            ["statics", "again.deep", "sane"],
            trace["checks"]!.Concat(trace["requirements"]!).Where(each => (bool)each["added"]!).Select(each => (string?)each["name"])
        );
        var step = trace["steps"]!.Single(each => (string?)each["path"] == "statics");
        Assert.Equal(("The text forgets it.", null), ((string?)step["added_because"], (string?)step["clause"]));
    }

    [Fact]
    public void A_yes_or_no_limit_has_no_utilisation() =>
        Assert.Null(Rules.Run(Pier, "a=5").Checks.Single(check => check.Name == "least_bar").Utilisation);

    [Fact]
    public void The_words_for_ranges_and_added_rules_are_still_free_as_names() =>
        Assert.Equal(
            "21",
            Rules
                .Run(
                    Rules.Provision(
                        "input usual : number = 1\ninput helps : number = usual + 1 where helps > usual\nlet harms = 3\nlet added = 4\n"
                            + "let flatters = 5\nlet to = 6\nlet utilisation = usual + helps + harms + added + flatters + to"
                    )
                )
                .Values["utilisation"]
                .ToString()
        );
}
