using CsCheck;
using MasonryRules.Operations.Testing;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;
using MasonryRules.Warnings;

namespace MasonryRules.Tests.Library;

public class UsualRangesTests
{
    /// <summary>The mean of any test, and the moduli: real values differ by more than the tenfold of a slip.</summary>
    private static readonly string[] SpanSeveralMaterials = ["mean", "E", "G"];

    public static TheoryData<string> Editions => [.. Rules.Shipped.Editions];

    [Theory]
    [MemberData(nameof(Editions))]
    public void Every_number_that_comes_in_has_a_usual_range(string name) =>
        Assert.Empty(Numbers(name).Where(input => input.Usual is null).Select(input => input.Syntax.Span.Place));

    [Theory]
    [MemberData(nameof(Editions))]
    public void No_example_has_an_unusual_value_unless_its_description_names_it(string name)
    {
        var edition = Rules.Shipped.FindEdition(name).Value;
        Assert.Empty(
            from example in edition.Examples
            from warning in ExampleRun.Of(edition, example).Trace!.Warnings
            where warning.Kind == WarningKind.Unusual
            where !example.Syntax.Description.English.Contains($"{warning.Input} is unusual", StringComparison.Ordinal)
            select $"{example.Syntax.Title}: {warning}"
        );
    }

    /// <summary>A metre is 100 cm, and 1 MPa is about 10 kgf/cm2.</summary>
    [Theory]
    [MemberData(nameof(Editions))]
    public void A_size_in_metres_for_centimetres_or_a_strength_in_MPa_for_kilograms_is_unusual(string name)
    {
        var edition = Rules.Shipped.FindEdition(name).Value;
        var (length, stress) = (UnitGrammar.Read("m")!.Dimension, UnitGrammar.Read("MPa")!.Dimension);
        Assert.Empty(
            (
                from example in edition.Examples
                let given = ExampleRun.Of(edition, example).Trace!.Derivation.Inputs.Fields
                from input in example.Provision.Signature.Inputs
                where input is { Type: NumberType, Usual.Low.Si: > 0 } && given[input.Name] is NumberValue { Si: > 0 }
                where !SpanSeveralMaterials.Contains(input.Name)
                let kind = input.Type.ShownUnit.Dimension
                where kind == length || (kind == stress && input.Usual!.High.Si > 1e5)
                where !UnusualValues.IsUnusual(input, ((NumberValue)given[input.Name]).Si * (kind == length ? 100 : 10.197))
                select $"{example.Provision.Name}.{input.Name} = {((NumberValue)given[input.Name]).Si}"
            ).Distinct()
        );
    }

    [Theory]
    [MemberData(nameof(Editions))]
    public void More_of_an_input_that_helps_is_never_worse_and_of_one_that_harms_never_better(string name)
    {
        var edition = Rules.Shipped.FindEdition(name).Value;
        var trends = edition
            .Provisions.SelectMany(provision =>
                UsualWalls
                    .NumbersOf(provision.Signature)
                    .Where(input => input.Syntax.Trend != Trend.Unstated)
                    .Select(input => (Provision: provision, Input: input))
            )
            .GroupBy(each => each.Provision, each => each.Input);
        Assert.NotEmpty(trends);
        foreach (var inputs in trends)
        {
            var walls = new UsualWalls(edition, inputs.Key);
            Assert.All(inputs, input => Holds(walls, inputs.Key, input));
        }
    }

    private static void Holds(UsualWalls walls, Provision provision, Input input)
    {
        var judged = 0;
        Seeded.ForAll(Gen.Int, 60, seed =>
        {
            var random = new Random(seed);
            var wall = walls.Draw(random);
            var values = UsualWalls.Pair(wall, input, random);
            var results = values
                .Order()
                .Select(value => walls.Run(UsualWalls.With(wall, provision.Signature, input, value)))
                .ToList();
            var (worse, better) = input.Syntax.Trend == Trend.Helps ? (results[0], results[1]) : (results[1], results[0]);
            judged += results.TrueForAll(result => result.Verdict is Verdict.Pass or Verdict.Fail) ? 1 : 0;
            var which = $"{provision.Name}.{input.Name} at {values[0]} and {values[1]}";
            Assert.False(worse.Verdict == Verdict.Pass && better.Verdict == Verdict.Fail, which);
            Assert.False(better.Utilisation > (worse.Utilisation * (1 + 1e-9)) + 1e-12, which);
        });
        Assert.True(judged > 0, $"No pair of walls was in scope for {provision.Name}.{input.Name}");
    }

    private static IEnumerable<Input> Numbers(string name) =>
        Rules.Shipped.FindEdition(name).Value.Provisions.SelectMany(provision => UsualWalls.NumbersOf(provision.Signature));
}
