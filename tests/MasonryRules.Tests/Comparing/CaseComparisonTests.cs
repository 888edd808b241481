using MasonryRules.Cases;
using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Testing;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Tests.Comparing;

public class CaseComparisonTests
{
    private const string First = """
        type Floor = { dead : kN }
        let factor = 1
        provision inner input a : kN let load = a * factor end
        provision p
            input floors : Floor list
            input h : m = 1<m>
            let N = inner(a = sum(floors.dead)).load
            let N_R = 20<kN>
            check c = N <= N_R
        end
        """;

    [Fact]
    public void The_confined_wall_passes_in_2023_through_F_R_and_the_new_f()
    {
        var contrast = CaseComparison
            .Of(
                Shipped("ntc@1977/shear"),
                Shipped("ntc@2023/shear"),
                WallCase.Read(Repo.At("rules/ntc/1977/cases/confined-wall-shear.json")).Value,
                null
            )
            .Value;
        var (before, f) = (7000.0 / 6480, 1.234375);
        Assert.Equal((Verdict.Fail, Verdict.Pass), (contrast.Old.Verdict, contrast.New.Verdict));
        Assert.Equal(["F_R", "V_R f"], contrast.Causes.Where(cause => cause.Matters).Select(Names));
        Assert.Equal(
            [before * (6.0 / 7 - 1), before * (1 / f - 1), before * (6.0 / 7 - 1) * (1 / f - 1)],
            [.. contrast.Causes.Where(cause => cause.Matters).Select(cause => cause.Effect!.Value), contrast.Interaction!.Value],
            (a, b) => Math.Abs(a - b) < 1e-9
        );
    }

    [Theory]
    [InlineData("let factor = 2 amend p let N_R = 40<kN> end", "factor 0.5, N_R -0.25; -0.25")]
    [InlineData("amend inner let load = a + 2<kN> end", "load 0.1; 0")]
    [InlineData("amend p input k : number = 3 let N_R = k * 20<kN> end", "N_R k -0.333; 0")]
    [InlineData("amend p let N = 1<MPa> let N_R = 4<MPa> end", "N N_R -0.25; 0")]
    [InlineData("amend p check d = N <= 5<kN> end", "d 1.5; 0")]
    public void Each_change_is_made_alone_or_with_what_it_needs(string amendment, string effects)
    {
        var contrast = Compare(amendment).Value;
        Assert.Equal(
            effects,
            FormattableString.Invariant(
                $"{string.Join(", ", contrast.Causes.Where(cause => cause.Matters).Select(cause => FormattableString.Invariant($"{Names(cause)} {cause.Effect:0.###}")))}; {contrast.Interaction:0.###}"
            )
        );
    }

    [Fact]
    public void An_input_or_field_that_one_side_takes_goes_to_that_side()
    {
        var contrast = Compare(
            "type Floor = { dead : kN; live : kN } amend p repeal h input H : m let N = sum(floors.live) end",
            "floors[1].live=4 kN",
            "h=2 m",
            "H=3 m"
        ).Value;
        Assert.Equal(["h", "H", "floors.live"], [.. contrast.OnlyOld, .. contrast.OnlyNew]);
        Assert.Equal((0.5, 0.2), (contrast.Old.Governing!.Utilisation, contrast.New.Governing!.Utilisation));
        Assert.Equal(3, ((NumberValue)contrast.New.Derivation.Inputs.Fields["H"]).Si);
    }

    [Theory]
    [InlineData("", "z=1", "'z' is not an input")]
    [InlineData("amend p input h : m where h > 5<m> end", "h=2 m", "Under test@2/p: Input refused")]
    public void An_input_that_is_refused_says_by_which_side(string amendment, string input, string said) =>
        Assert.Contains(said, Compare(amendment, input).Errors[0].Message);

    [Fact]
    public void Any_two_shipped_provisions_of_one_name_are_compared_on_their_examples()
    {
        var pairs = (
            from name in Rules.Shipped.Editions
            let edition = Rules.Shipped.FindEdition(name).Value
            where edition.Parent is not null
            from example in edition.Lineage.SelectMany(each => Rules.Shipped.FindEdition(each.Name).Value.Examples)
            where
                example.SolvedInput is null
                && edition.Find(example.Provision.Name) is not null
                && edition.Parent!.Find(example.Provision.Name) is not null
            select (edition, example)
        ).ToList();
        Assert.True(pairs.Count > 30);
        Assert.All(pairs, pair =>
        {
            var (inputs, name) = (
                ExampleRun.Of(pair.edition, pair.example).Trace!.Derivation.Inputs,
                pair.example.Provision.Name
            );
            var wall = InputFormatter.Case(pair.example.Provision, inputs);
            var contrast = CaseComparison
                .Of(Shipped($"{pair.edition.Parent!.Name}/{name}"), Shipped($"{pair.edition.Name}/{name}"), wall, null)
                .Value;
            Assert.All(contrast.Causes, cause => Assert.NotNull(cause.Trace));
            Assert.True(contrast.Old.Verdict == contrast.New.Verdict || contrast.Causes.Any(cause => cause.Matters));
        });
    }

    private static string Names(ChangeEffect cause) => string.Join(' ', cause.Changes.Select(change => change.Id.Name));

    private static RuleSelection Shipped(string provision) =>
        new(Rules.Shipped.Find(provision).Value.Edition, Rules.Shipped.Find(provision).Value.Provision);

    private static Result<CaseComparison> Compare(string amendment, params string[] inputs)
    {
        static RuleSelection Of(Edition edition) => new(edition, edition.Find("p"));
        var edition = Rules.Amend(First, amendment).Value;
        return CaseComparison.Of(
            Of(edition.Parent!),
            Of(edition),
            WallCase.Parse("""{ "provision": "p", "inputs": { "floors": [{ "dead": "10 kN" }] } }""").Value.Given(inputs),
            null
        );
    }
}
