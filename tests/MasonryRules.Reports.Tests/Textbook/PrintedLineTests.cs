using CsCheck;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Textbook;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;
using static MasonryRules.Reports.Tests.Textbook.HandCalculations;

namespace MasonryRules.Reports.Tests.Textbook;

/// <summary>Every equation and comparison of a hand calculation is worked from its printed figures, and must be true.</summary>
public class PrintedLineTests
{
    /// <summary>A line reads back to 0.05 %, and its result is rounded by as much again.</summary>
    private const double Tolerance = 0.00101;

    public static TheoryData<string> Editions => [.. Rules.Shipped.Editions];

    [Theory]
    [MemberData(nameof(Editions))]
    public void Every_line_of_every_shipped_case_and_example_is_true(string edition) =>
        Assert.True(CasesAndExamples(edition).Sum(trace => ReadBack(Paper(trace, Language.English))) > 30);

    [Fact]
    public void Every_line_is_true_in_the_readers_own_units() => Assert.All([UnitSystem.Si, UnitSystem.Technical], units =>
        {
            var style = new ReportStyle(Language.English) { Display = new(4, units) };
            Assert.True(CasesOf("cirsoc501@2006").Sum(trace => ReadBack(CalculationDocuments.Typeset(new(trace, style)))) > 300);
        });

    [Fact]
    public void Every_line_of_a_random_formula_is_true()
    {
        var read = 0;
        var input = Gen.Double[-3, 3]
            .Select(Seeded.Pick("mm", "cm", "m", "km"), (x, unit) => FormattableString.Invariant($"{x:F6}<{unit}> / 7"));
        Seeded.ForAll(Length(3).Select(input, input), 400, sample =>
        {
            var (formula, a, b) = sample;
            var body = $"""
                let a = {a}
                let b = {b}
                let near = a * 1.00001
                let xs = [a; b; near] |> map(fun v -> v + b)
                let x = {formula}
                let moment : N*mm = x * 3000<kN>
                check c = x <= near
                check m = moment >= b * 1<tf>
                """;
            read += ReadBack(Paper(Rules.Run(Rules.Provision(body, "let half(x) = x / 2")), Language.English));
        });
        Assert.True(read > 4_000, $"Only {read} statements were read.");
    }

    [Theory]
    [InlineData("3", "=", "4")]
    [InlineData("3", ">", "4")]
    public void A_false_line_would_be_noticed(string left, string sign, string right)
    {
        var line = new Line(Maths.ForReader(new CompareExpr([new NumberExpr(left, "cm"), new NumberExpr(right, "cm")], [sign])));
        Assert.NotNull(Record.Exception(() => ReadBack(new("", Pages.English.Words, [line]))));
    }

    /// <summary>Formulas that give a length.</summary>
    private static Gen<string> Length(int depth)
    {
        var leaf = Seeded.Pick("a", "b", "near", "25<mm>", "0.3<m>", "0<m>", "xs[2]", "sum(xs)");
        var part = depth == 0 ? leaf : Gen.OneOf(leaf, Length(depth - 1));
        var form = Seeded.Pick(
            "(X + Y)",
            "(X - Y)",
            "-(X)",
            "(X * Y / Z)",
            "(X / (Y / Z))",
            "sqrt((X)^2 + (Y)^2)",
            "min(X, Y)",
            "abs(X)",
            "half(X - Y)",
            "ceil(X, 1<cm>)",
            "clamp(X, -1<cm>, 20<cm>)",
            "(if X < Y then Z else X)",
            "(if X = Y or not (a <= Z <= b) then Z else Y)",
            "last(running_sum([X; Y; Z]))",
            "max([X; Y] |> map(fun v -> v - Z))",
            "sum([X; Y; Z] |> filter(fun v -> v > a))",
            "fold(xs, X, fun total v -> total / 2 + v)",
            "interpolate(clamp(X, 0, 1<m>), [0<m>; 5<cm>; 1<m>], [Y; Z; a])",
            "fixpoint(0<m>, fun d -> X + d / 3)",
            "(X * cos(atan(Y / 1<m>)))"
        );
        return form.Select(part, part, part, (shape, x, y, z) => shape.Replace("X", x).Replace("Y", y).Replace("Z", z));
    }

    /// <summary>How many statements were checked.</summary>
    private static int ReadBack(Document document) =>
        Lines(document.Blocks).Sum(line => Chains(line).Sum(chain => Check(chain, line)));

    /// <summary>Runs of formulas with only signs between them. What a check requires is no claim, and is passed over.</summary>
    private static IEnumerable<List<(string Sign, Expr Side)>> Chains(RichText line)
    {
        var chain = new List<(string, Expr)>();
        for (var at = 0; at < line.Parts.Count; at++)
        {
            var before = at > 0 ? (line.Parts[at - 1] as Plain)?.Text : null;
            if (line.Parts[at] is not Maths maths || before?.StartsWith("Required", StringComparison.Ordinal) == true)
            {
                continue;
            }

            if (before != " = ")
            {
                yield return chain;
                chain = [];
            }

            chain.AddRange(
                maths.Formula is CompareExpr compared
                    ? compared.Operands.Select((side, place) => (place == 0 ? "=" : compared.Signs[place - 1], side))
                    : [("=", maths.Formula)]
            );
        }

        yield return chain;
    }

    private static int Check(List<(string Sign, Expr Side)> chain, RichText line)
    {
        // Sides joined by "=" are one quantity, whose last figure is the one that is compared with the next quantity.
        var quantities = new List<(string Sign, List<double> Figures)>();
        foreach (var (sign, side) in chain)
        {
            if (sign != "=" || quantities.Count == 0)
            {
                quantities.Add((sign, []));
            }

            if (!side.Parts().Any(part => part is SymbolExpr or WordsExpr or SigmaExpr or UnitExpr or NameExpr { Name: "∞" }))
            {
                quantities[^1].Figures.Add(PrintedArithmetic.Of(ReaderPrinter.Of(Maths.ForReader(side), Language.English)));
            }
        }

        var truths = quantities
            .SelectMany(quantity => quantity.Figures.SkipLast(1).Select(figure => IsNear(figure, quantity.Figures[^1])))
            .Concat(
                quantities
                    .Zip(quantities.Skip(1))
                    .Where(pair => pair.First.Figures.Count > 0 && pair.Second.Figures.Count > 0)
                    .Select(pair => Holds(pair.First.Figures[^1], pair.Second.Sign, pair.Second.Figures[^1]))
            )
            .ToList();
        Assert.True(truths.TrueForAll(isTrue => isTrue), PlainTextWriter.Of(line, Language.English));
        return truths.Count;
    }

    private static bool IsNear(double worked, double printed) => Math.Abs(worked - printed) <= Tolerance * Math.Abs(printed);

    private static bool Holds(double left, string sign, double right) =>
        (Math.Abs(left - right) <= 1e-9 * Math.Abs(right) ? 0 : left.CompareTo(right)) switch
        {
            0 => sign is "<=" or ">=",
            < 0 => sign is "<" or "<=" or "<>",
            > 0 => sign is ">" or ">=" or "<>",
        };
}
