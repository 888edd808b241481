using CsCheck;
using MasonryRules.Operations.Testing;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;
using static MasonryRules.Tests.Compiling.TraceAgreement;

namespace MasonryRules.Tests.Compiling;

/// <summary>The compiled rules against the tracing evaluator. They may leave a case to it only when it is refused.</summary>
public class CompiledTests
{
    private static readonly Dictionary<string, Value> Nothing = [];

    public static TheoryData<string> Editions => [.. Rules.Shipped.Editions];

    [Theory]
    [MemberData(nameof(Editions))]
    public void Every_shipped_provision_gives_what_its_trace_gives(string name)
    {
        var edition = Rules.Shipped.FindEdition(name).Value;
        var verdicts = new HashSet<Verdict?>();
        var stepsWithNoValue = 0;
        var examples = edition
            .Lineage.Select(each => Rules.Shipped.FindEdition(each.Name).Value)
            .SelectMany(each =>
                each.Examples.Where(example => example.SolvedInput is null)
                    .Select(example => ExampleRun.Of(each, example).Trace!.Derivation)
            )
            .ToList();
        foreach (var provision in edition.Provisions)
        {
            var compiled = new CompiledProvision(edition, provision, Nothing);
            var starts = examples.Where(run => run.Provision.Name == provision.Name).Select(run => run.Inputs).ToArray();
            Seeded.ForAll(Seeded.Pick(starts).Select(Gen.Int), 120, sample =>
            {
                var (start, seed) = sample;
                var random = new Random(seed);
                var share = random.NextDouble();
                var given = provision
                    .Signature.Inputs.Where(input =>
                        start.Fields.GetValueOrDefault(input.Name) is not (null or NoValue)
                        && (input.Default is null || random.Next(4) > 0)
                    )
                    .ToDictionary(input => input.Name, input => Perturbed(start.Fields[input.Name], input.Type, random, share));
                var trace = Agree(edition, provision, compiled, given, mayDefer: false);
                verdicts.Add(trace?.Verdict);
                stepsWithNoValue += trace?.Steps.Count(step => step.Value is null) ?? 0;
            });
        }

        Assert.Superset(new HashSet<Verdict?> { Verdict.Pass, Verdict.Fail, null }, verdicts);
        Assert.True(stepsWithNoValue > 0);
    }

    [Fact]
    public void Any_formula_gives_what_its_trace_gives()
    {
        var compared = 0;
        Seeded.ForAll(Formulas.Tree(2).Select(Printer.Rule), 4_000, formula =>
        {
            if (Rules.Check(Formulas.Around(formula)) is { IsOk: true, Value: var edition })
            {
                var provision = edition.Provisions[^1];
                if (Agree(edition, provision, new(edition, provision, Nothing), Nothing, mayDefer: true) is not null)
                {
                    compared++;
                }
            }
        });
        Assert.True(compared > 150);
    }

    [Theory]
    [InlineData("let x = min(1 / (a - a), 3)")]
    [InlineData("let x = 1 / (a * 1e300 * 1e300)")]
    [InlineData("let x = (a * 1e300 * 1e300) - (a * 1e300 * 1e300)")]
    [InlineData("let y = (a * 1e300 * 1e7) / 1e10\ncheck c = y >= 1")]
    [InlineData("let y = (a * 9e299 + a * 9e299) / 1e10\ncheck c = y >= 1")]
    [InlineData("let x = (0 / (a - a))^0")]
    [InlineData("let x = first_of(a, sqrt(-a))")]
    [InlineData("let x = ln(a - a)\nlet y = exp(-1 / (a - a))")]
    [InlineData("let x = (-a)^3 + (-a)^(a + 1) + tan(a * 45<deg>)")]
    [InlineData("let x = a / 20 + a / 10 - 0.3\ncheck c = x = 0")]
    [InlineData("let x = ceil(a * 0.15, 0.1) + round(a * 2.275, 0.1) + floor(a) + acos(a / 2) / 1<deg>")]
    [InlineData("let x = 1 when a > 5\nlet y = 2\ncheck c = y <= 1 when a > 5")]
    [InlineData("let x = 1 when a > 5\ncheck c = x <= 1")]
    [InlineData("check c = a <= a - a\ncheck d = 9 <= a")]
    [InlineData("check c = a - 3 <= (if a > 1 then 0 else 1)\ncheck d = if a > 1 then 1 <= a else false")]
    [InlineData("check c = 0 < a - 2 < 5\ncheck d = a = 3\ncheck e = 1 <= a <= 4")]
    [InlineData("let x = interpolate(a, [3; a; 1], [1; 5; 2]) + interpolate(1.5, [1; a; 3], [1; 5; 2])")]
    [InlineData("let x = interpolate(a, [1; 3; 2], [1; 5; 2])")]
    [InlineData("let x = bands(a).low\nlet y = bands(a).high\nlet z = bands(a + 1).high")]
    [InlineData("let x = ([1; a] |> fold({ p = 1; q = 2 }, fun r i -> { p = r.q + i; q = r.p })).p")]
    [InlineData(
        "let xs = [a; 3]\nlet r = bands(1)\n"
            + "let x = root(0, 9, fun y -> y^2 - sum(xs) - r.low - fixpoint(0, fun z -> (z + y) / 3))"
    )]
    [InlineData("let x = fixpoint(1, fun y -> -y * a / 2)\nlet z = root(0, 3, fun y -> if y > a then 1 else -1)")]
    [InlineData("let calls = [[1; a]; [5; 3]] |> map(fun xs -> xs |> map(fun v -> inner(v))) as part")]
    [InlineData("let x = inner(v = -a)\nlet y = 1")]
    [InlineData("let x = inner(v = 9 * a) without checks")]
    [InlineData("check c = either(a <= 1.5, 5 >= 2 * a)\ncheck d = either(4 <= a, 9 < a) without utilisation")]
    [InlineData("check c = either(a - 12 <= a - 3, a <= 1.5, 2 * a <= a - 1)")]
    [InlineData("check c = if a > 2 then either(1 <= 1 / (a - 3), 1 <= a) else a <= 1")]
    [InlineData("input b : count optional where b > 0\nlet x = if present(b) then b else a\nlet y = b when a > 2")]
    [InlineData("input b : number optional\nlet x = maybe(v = b).w\nlet y = maybe(v = a).w\nlet z = maybe().w")]
    [InlineData("input r : Part list = []\nlet x = a + sum(r.size)\nlet y = max(r.size) when a > 2")]
    [InlineData("let r : Part list = [{ size = a }; { size = 1 }]\nlet x = r |> map(fun p -> maybe(v = p.gap).w)")]
    [InlineData("input b : number optional\nlet r : Part = { size = a; gap = b }\nlet x = present(r.gap)")]
    [InlineData("let r : Part = { name = \"M1\"; size = 1; gap = a - 1 }\nlet x = maybe(v = r.gap).w\nlet n = r.name")]
    public void The_edges_of_the_language_agree(string body) => Edge(body, mayDefer: false);

    [Theory]
    [InlineData("let x = inner(v = a).w + inner(v = 3 * a).w")]
    [InlineData("let x = range(1, 9000) |> map(fun i -> range(1, 9000) |> sum) |> sum")]
    [InlineData("input b : number = 1 / (a - a)\nlet x = a")]
    [InlineData("let x = f15(a)")]
    public void What_cannot_be_compiled_is_traced(string body) => Edge(body, mayDefer: true);

    [Theory]
    [InlineData("cirsoc103/2006/cases/top-storey-claims")]
    [InlineData("bs5628/course/cases/panel")]
    [InlineData("cirsoc501/2006/cases/gable-b-claims")]
    [InlineData("ntc/2023/cases/joint-steel")]
    public void A_case_without_lists_allocates_nothing(string path)
    {
        var compiled = WallCase.Read(Repo.At($"rules/{path}.json")).Then(Rules.Shipped.Compile).Value;
        var inputs = compiled.Inputs.Select(_ => double.NaN).ToArray();
        var values = new double[compiled.Values.Count];
        compiled.Evaluate(inputs, values);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var result = compiled.Evaluate(inputs, values);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.NotNull(result.Utilisation);
    }

    [Fact]
    public void A_number_that_is_no_value_of_its_input_is_refused()
    {
        var compiled = Rules.Shipped.Compile(WallCase.For("cirsoc103@2006/strength")).Value;
        var values = new double[compiled.Values.Count];
        Assert.Equal(Verdict.Computed, compiled.Evaluate([0, 0], values).Verdict);
        Assert.All([9, 0.5, -1, double.NaN, double.PositiveInfinity], brick =>
            Assert.Null(compiled.Evaluate([brick, 0], values).Verdict)
        );
        Assert.All(values, value => Assert.Equal(double.NaN, value));
        Assert.Throws<ArgumentException>(() => compiled.Evaluate([0], values));
        Assert.Equal("MR509", Rules.Shipped.Compile(WallCase.For("cirsoc103@2006/wall")).OnlyError().Code);
    }

    private static void Edge(string body, bool mayDefer)
    {
        const string Shared = """
            let first_of(x, y) = x
            table bands(k : number band) : { low : number; high : number }
                | k      | low | high |
                | < 2    | 1   | 2    |
                | [2, 3) | 3   | -    |
                | > 3    | -   | -    |
            provision inner input v : number where v > 0 let w = v check c = v <= 4 end
            type Part = { name : text = "none"; size : number; gap : number optional where gap < 3 }
            provision maybe input v : number optional where v < 3 let w = if present(v) then v else 7 end
            let f0(x) = x + 1
            """;

        // Written out in place, f15 is too large to compile.
        var doubling = Rules.Lines(15, n => $"let f{n}(x) = f{n - 1}(x) + f{n - 1}(x)");
        var edition = Rules.Check(Rules.Provision("input a : number\n" + body, $"{Shared}\n{doubling}")).Value;
        var compiled = new CompiledProvision(edition, edition.Provisions[^1], Nothing);
        Assert.All([1.0, 2, 3], a =>
            Agree(
                edition,
                edition.Provisions[^1],
                compiled,
                new Dictionary<string, Value> { ["a"] = new NumberValue(a) },
                mayDefer
            )
        );
    }

    /// <summary>Some of the numbers scaled, zeroed or negated, and some of the choices changed.</summary>
    private static Value Perturbed(Value value, RuleType type, Random random, double share) =>
        (value, type) switch
        {
            (ListValue list, ListType items) => new ListValue([
                .. list
                    .Items.Take(1 + random.Next(2 * list.Items.Count))
                    .Select(item => Perturbed(item, items.Item, random, share)),
            ]),
            (RecordValue record, RecordType fields) => new RecordValue(
                record
                    .Fields.Where(field => !record.Assumed.Contains(field.Key) || random.Next(2) == 0)
                    .ToDictionary(field => field.Key, field => Perturbed(field.Value, fields.Find(field.Key)!, random, share))
            ),
            (TextValue or NoValue, _) => value,
            _ when random.NextDouble() > share => value,
            (_, NumberType { IsCount: true }) => new NumberValue(random.Next(12)),
            (NumberValue number, _) => new NumberValue(
                (number.Si == 0 ? type.ShownUnit.Scale : number.Si)
                    * random.Next(40) switch
                    {
                        0 => 0,
                        1 => -1,
                        2 => 30,
                        _ => Math.Pow(3, (2 * random.NextDouble()) - 1),
                    }
            ),
            (_, ChoiceType choice) => new ChoiceValue(choice.Cases[random.Next(choice.Cases.Count)]),
            _ => new TruthValue(random.Next(2) == 0),
        };
}
