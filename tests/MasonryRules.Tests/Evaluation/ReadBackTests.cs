using System.Text.RegularExpressions;
using CsCheck;
using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Operations.Testing;
using MasonryRules.Semantics;
using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Evaluation;

/// <summary>Each line with values put in is pasted into a new rule and worked from its printed figures alone.</summary>
public partial class ReadBackTests
{
    [Theory]
    [InlineData("a - (b - c)", "2 - (3 - (-4))")]
    [InlineData("0.5 * (a + b)", "0.5 * (2 + 3)")]
    [InlineData("c^2 - c", "(-4)^2 - (-4)")]
    [InlineData("t^2", "(215 mm)^2")]
    [InlineData("a / (b * c)", "2 / (3 * (-4))")]
    [InlineData("1<kN> / q", "1 kN / (2 kN/m)")]
    [InlineData("third * 2", "0.3333 * 2")]
    [InlineData("third - 0.3333", "0.33333333 - 0.3333")]
    [InlineData("ceil(third * 3.0001)", "ceil(0.33333 * 3.0001)")]
    [InlineData("third <= 0.3333", "0.33333 <= 0.3333")]
    [InlineData("typed * 0.0035", "1.23456 m * 0.0035")]
    public void A_line_has_the_brackets_and_digits_that_it_needs(string formula, string line) =>
        Assert.Equal(
            line,
            Run(
                Provision(
                    "input typed : mm\nlet a = 2 let b = 3 let c = -4 let t = 215<mm> let q = 2<kN/m> "
                        + $"let third = 1 / 3\nlet x = {formula}"
                ),
                "typed=1.23456 m"
            )
                .Steps[^1]
                .Substituted
        );

    [Fact]
    public void Every_line_of_every_shipped_example_gives_its_value()
    {
        var editions = Shipped.Editions.Select(name => Shipped.FindEdition(name).Value);
        Assert.True(
            editions.Sum(edition => ReadBack(edition, edition.Examples.Select(example => ExampleRun.Of(edition, example).Trace!)))
                > 300
        );
    }

    [Fact]
    public void Every_line_of_a_random_formula_gives_its_value()
    {
        var read = 0;
        var input = Gen.Double[-3, 3]
            .Select(Seeded.Pick("mm", "cm", "m", "in"), (x, unit) => FormattableString.Invariant($"{x:F6}<{unit}> / 7"));
        Seeded.ForAll(Length(3).Select(input, input), 400, sample =>
        {
            var (formula, a, b) = sample;
            var edition = Check(
                Provision(
                    $"let a = {a}\nlet b = {b}\nlet near = a * 1.00001\nlet x = {formula}\nlet y = x <= near",
                    "let half(x) = x / 2"
                )
            ).Value;
            read += ReadBack(edition, [CaseRunner.Run(edition, edition.Provisions[0], WallCase.For("p")).Value]);
        });
        Assert.True(read > 1_500);
    }

    /// <summary>Formulas that give a length.</summary>
    private static Gen<string> Length(int depth)
    {
        var leaf = Seeded.Pick("a", "b", "near", "25<mm>", "0.3<m>");
        var part = depth == 0 ? leaf : Gen.OneOf(leaf, Length(depth - 1));
        var form = Seeded.Pick(
            "(X + Y)",
            "(X - Y)",
            "-(X)",
            "(X * Y / Z)",
            "(X / (Y / Z))",
            "((X)^2 / Y)",
            "sqrt((X)^2 + (Y)^2)",
            "min(X, Y)",
            "max(X, Y, Z)",
            "abs(X)",
            "half(X)",
            "ceil(X, 1<cm>)",
            "(if X < Y then Z else X)",
            "sum([X; Y; Z])",
            "(X * (Y / Z)^-2)",
            "(X * cos(atan(Y / 1<m>)))"
        );
        return form.Select(part, part, part, (shape, x, y, z) => shape.Replace("X", x).Replace("Y", y).Replace("Z", z));
    }

    private static int ReadBack(Edition edition, IEnumerable<Trace> traces)
    {
        var steps = traces
            .SelectMany(trace => EveryStep(trace.Steps))
            .Where(step =>
                step is { Substituted: not null, Value: not null }
                && !step.Value.Type.IsDerivation
                && (edition.Files.Contains(step.Syntax.Span.Source) || !step.Substituted.Contains('('))
                && !step.Substituted.Contains("[]")
                && step.Substituted != step.Value.Choice
                && !ComparesChoices(step.Evaluated.Body!.Term)
            )
            .ToList();
        var lines = steps.Select((step, at) => $"let line{at} = {Quantity().Replace(step.Substituted!, "$1<$2>")}");
        var again = Checker
            .Check(
                [.. edition.Files, new SourceText("lines.rules", $"provision read_back\n{string.Join('\n', lines)}\nend")],
                find: (name, at) => Shipped.FindEdition(name, at)
            )
            .Value;
        var values = CaseRunner.Run(again, again.Provisions[^1], WallCase.For("read_back")).Value.Values;
        Assert.All(steps, (step, at) =>
            Assert.True(
                Agree(step.Value!, values[$"line{at}"]),
                $"{step.Substituted} gives {values[$"line{at}"]}, not {step.Value}"
            )
        );
        return steps.Count;
    }

    /// <summary>A bare choice may belong to two types, and a line does not say which.</summary>
    private static bool ComparesChoices(Term term) =>
        term.Operands is [{ Type: ChoiceType }, { Type: ChoiceType }] || term.Operands.Any(ComparesChoices);

    private static bool Agree(TraceValue shown, TraceValue read) =>
        shown.Number is { } number
            ? Math.Abs(number - (read.Number == 0 ? 0 : read.In(shown.Unit))) <= 0.000501 * Math.Abs(number)
        : shown.Items is { } items ? items.Count == read.Items!.Count && items.Zip(read.Items, Agree).All(agrees => agrees)
        : shown.ToString() == read.ToString();

    [GeneratedRegex(@"(\d) (?!(?:and|or)\b)([A-Za-z%][\w*/^.%]*)")]
    private static partial Regex Quantity();
}
