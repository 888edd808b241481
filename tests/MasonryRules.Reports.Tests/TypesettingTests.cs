using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using CsCheck;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using MasonryRules.Syntax;
using static MasonryRules.Reports.Tests.Pages;
using static MasonryRules.Testing.Rules;

namespace MasonryRules.Reports.Tests;

/// <summary>The faults that users of similar tools report on the page, in each typeset format.</summary>
public partial class TypesettingTests
{
    private const string Given = "let a = 2 let b = 3 let c = -3 let t = 215<mm>\n";

    [Theory]
    [InlineData("a - (b - c)", "x=a−(b−c)=2−(3−(−3))=−4", "x = a - (b - c) = 2 - (3 - ({-} 3)) = {-} 4")]
    [InlineData("0.5 * (a + b)", "x=0.5⋅(a+b)=0.5⋅(2+3)=2.5", @"0.5 \cdot (2 + 3)")]
    [InlineData("c^2", "x=c^{2}=(−3)^{2}=9", "{({-} 3)}^{2}")]
    [InlineData("t^2", "x=t^{2}=(215mm)^{2}=46225mm^{2}", @"{(215 \, \textrm{mm})}^{2}")]
    [InlineData("(a / b)^2", "x=({a}/{b})^{2}=({2}/{3})^{2}=0.4444", @"{\left(\dfrac{2}{3}\right)}^{2}")]
    [InlineData("sqrt(t * 1<m>)", "x=√{t⋅1m}=√{215mm⋅1m}=463.7mm", @"\sqrt{t \cdot 1 \, \textrm{m}}")]
    [InlineData("215<mm>", "x=215mm", @"$x = 215 \, \textrm{mm}$")]
    [InlineData("0.0035", "x=0.0035", "$x = 0.0035$")]
    [InlineData("0.05^3", "x=0.05^{3}=0.000125", "= 0.000125$")]
    [InlineData("8.28e8<mm^4>", "x=8.28×10^{8}mm^{4}", @"8.28 \times 10^{8} \, {\textrm{mm}}^{4}")]
    [InlineData("10<kN*m/m>", "x=10kN⋅m/m", @"\textrm{kN} {\cdot} \textrm{m} {/} \textrm{m}")]
    [InlineData("10000000 * 1000", "x=10000000⋅1000=1×10^{10}", @"1 \times 10^{10}")]
    [InlineData("min(a, b)", "x=min(a,b)=min(2,3)=2 min(2,3): a governs", "$a$ governs")]
    [InlineData("if a > b then 1 else 0", "x={1ifa>b0otherwise=0 since a>b is false: 2>3", "since $a > b$ is false: $2 > 3$")]
    public void A_step_is_typeset(string formula, string page, string latex)
    {
        var document = Of(Run(Provision($"{Given}let x = {formula}")));
        Assert.Equal(page, Shown(document));
        Assert.Contains(latex, Write(ReportFormat.Latex, document));
    }

    [Theory]
    [InlineData("let u = 1 + 0.00004\ncheck x = u <= 1", 4, "1.00004≤1 FAILS, utilisation 1.00004")]
    [InlineData("let u = 1 + 0.00004\ncheck x = u <= 1", 1, "1.00004≤1 FAILS, utilisation 1.00004")]
    [InlineData("let x = 9.1 / 2", 2, "=4.6")]
    [InlineData("let x = 2.01 / 2", 3, "=1.01")]
    [InlineData("let x = 1 / 70", 6, "=0.0142857")]
    [InlineData("input v : m = 1.23456<m>\nlet x = 2 * v", 2, "2⋅1.23456m=2.5m")]
    [InlineData("let u = 1 / 3\nlet x = u - 0.33", 2, "0.3333−0.33=0.0033")]
    [InlineData("let x = 0 / 0", 4, "no value: division by zero")]
    public void Digits_are_as_asked_unless_more_are_needed(string body, int digits, string ending)
    {
        var document = Of(Run(Provision(body)), English with { Display = new(digits, UnitSystem.AsRules) });
        Assert.EndsWith(ending, Shown(document));
    }

    [Fact]
    public void A_lookup_shows_its_cells_in_the_tables_own_units() =>
        Assert.EndsWith(
            "=30.59kgf/cm^{2} from table s, interpolating between: f=5MPa: 2MPa f=15MPa: 4MPa",
            Shown(
                Of(
                    Run(Provision("let x = s(10<MPa>)", "table s(f : MPa linear) : MPa\n| f | v |\n| 5 | 2 |\n| 15 | 4 |")),
                    English with
                    {
                        Display = new(4, UnitSystem.Technical),
                    }
                )
            )
        );

    [Theory]
    [InlineData("gamma_M", "γ_{M}")]
    [InlineData("A_s_min", "A_{s,min}")]
    [InlineData("f'_m", "f′_{m}")]
    [InlineData("Delta_sigma", "Δ_{σ}")]
    [InlineData("self_weight", "self_weight")]
    [InlineData("x_", "x_")]
    public void A_name_is_a_symbol_or_a_word(string name, string shown) =>
        Assert.Equal(shown + "=1", Read(Browse(Of(Run(Provision($"let {name} = 1")))).QuerySelector(".formula")!));

    [Fact]
    public void A_twelve_term_formula_wraps_inside_a_fraction_a_root_and_brackets_and_loses_no_term()
    {
        var sum = string.Join(" + ", Enumerable.Range(11, 12).Select(n => $"0.{n} * t"));
        var document = Of(Run(Provision($"{Given}let x = sqrt((({sum}) / ({sum}))^2)")));
        var lines = new LineMeasure(English.Words).Inner.Lines(
            document.Blocks.OfType<StepEntry>().Last().Body.OfType<Equation>().Single()
        );
        Assert.InRange(lines.Count, 5, 12);
        Assert.All(lines, line => Assert.InRange(line.Width, 1, LineMeasure.Page));
        Assert.Equal(24, Regex.Count(Shown(document), "215mm"));
    }

    [Fact]
    public void No_line_of_any_formula_is_wider_than_its_room() =>
        Seeded.ForAll(Formulas.Tree(5).Select(Gen.Int[0, 15]), 300, sample =>
            Assert.All(
                new LineMeasure(English.Words, sample.Item2).Lines(
                    new(Maths.Symbol("result"), [new(sample.Item1), new(sample.Item1)])
                ),
                line => Assert.InRange(line.Width, 0, LineMeasure.Page - sample.Item2)
            )
        );

    [Fact]
    public void A_typeset_formula_read_back_gives_its_value()
    {
        static Gen<string> Arithmetic(int depth) =>
            depth == 0
                ? Seeded.Pick("2", "0.7", "-3", "1.5e3")
                : Seeded
                    .Pick(
                        "X",
                        "(X + Y)",
                        "(X - Y)",
                        "(X * Y)",
                        "(X / Y)",
                        "(X / Y)",
                        "-(X)",
                        "(X)^2",
                        "(X)^-1",
                        "sqrt((X)^2)",
                        "2^(1 / (1 + (X)^2))"
                    )
                    .Select(Arithmetic(depth - 1), Arithmetic(depth - 1), (form, x, y) => form.Replace("X", x).Replace("Y", y));
        Seeded.ForAll(Arithmetic(5).Select(Seeded.Pick(12.0, 47.0)), 300, sample =>
        {
            var formula = Check(Provision("let x = " + sample.Item1)).Value.Provisions[0].Steps[0].Syntax.Body;
            var page = Browse(new("", English.Words, []));
            page.Body!.InnerHtml = string.Concat(
                new LineMeasure(English.Words, 0, sample.Item2).Pieces(new(formula)).Select(Html.MathMl.Write)
            );
            var read = PowerOfTen()
                .Replace(Read(page.Body, bracketsFractions: true), "$1e$2")
                .Replace('{', '(')
                .Replace('}', ')')
                .Replace('−', '-')
                .Replace('⋅', '*')
                .Replace("√", "sqrt");
            Assert.Equal(Evaluate(Printer.Rule(formula)), Evaluate(read));
        });
    }

    private static string Shown(Wording.Document document) =>
        string.Join(
            ' ',
            Browse(document)
                .QuerySelectorAll("#step-x, #check-x")
                .Single()
                .QuerySelectorAll(".formula, p")
                .Select(line => Read(line))
        );

    /// <summary>MathML as a reader sees it, along one line.</summary>
    private static string Read(INode node, bool bracketsFractions = false)
    {
        var parts = node.ChildNodes.Select(child => Read(child, bracketsFractions)).ToList();
        return (node as IElement)?.LocalName switch
        {
            null => string.Concat(node.TextContent.EnumerateRunes().Select(Upright)),
            "mphantom" => "",
            "mfrac" => bracketsFractions ? $"(({parts[0]})/({parts[1]}))" : $"{{{parts[0]}}}/{{{parts[1]}}}",
            "msup" => $"{parts[0]}^{{{parts[1]}}}",
            "msub" => $"{parts[0]}_{{{parts[1]}}}",
            "msqrt" => $"√{{{parts[0]}}}",
            _ => string.Concat(parts),
        };
    }

    /// <summary>A linked letter has an italic character of its own.</summary>
    private static Rune Upright(Rune letter) =>
        letter.Value is >= 0x1D44E and <= 0x1D467 ? new(letter.Value - 0x1D44E + 'a') : letter;

    [GeneratedRegex(@"(\d)×10\^\{(\d)\}")]
    private static partial Regex PowerOfTen();
}
