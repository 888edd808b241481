using CsCheck;
using MasonryRules.Syntax;
using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Syntax;

public class GrammarTests
{
    [Fact]
    public void Printing_and_then_parsing_gives_the_same_tree() =>
        Seeded.ForAll(Formulas.Tree(4).Select(tree => (Text: Printer.Rule(tree), Shape: Shape(tree))), 3_000, sample =>
            Assert.Equal(sample.Shape, Shape(Parse(sample.Text)))
        );

    [Theory]
    [InlineData("-x^2", "-(x^2)")]
    [InlineData("a^b^c", "a^(b^c)")]
    [InlineData("a - b - c", "(a - b) - c")]
    [InlineData("a / b * c", "(a / b) * c")]
    [InlineData("x^-1 * y", "(x^(-1)) * y")]
    [InlineData("0<e<t", "0 < e < t")]
    [InlineData("0<e and e>t", "(0 < e) and (e > t)")]
    [InlineData("1<>2", "1 <> 2")]
    [InlineData("2<m>=x", "(2<m>) = x")]
    [InlineData("not a = b and c or d", "((not (a = b)) and c) or d")]
    [InlineData("a + b |> f |> g <= c", "(((a + b) |> f) |> g) <= c")]
    [InlineData("if a then b elif c then d else e + 1", "if a then b else (if c then d else (e + 1))")]
    [InlineData("a × b ≤ −c", "a * b <= -c")]
    [InlineData("a // note\n + b", "a + b")]
    [InlineData("{ a = 1\n b }", "{ a = 1; b = b }")]
    [InlineData("map(xs, fun (a, b) -> a)", "map(xs, fun a b -> a)")]
    public void A_formula_means(string written, string meant) => Assert.Equal(Shape(Parse(meant)), Shape(Parse(written)));

    [Fact]
    public void An_equals_sign_in_a_call_names_an_argument()
    {
        Assert.Equal("e", ((CallExpr)Parse("f(e = x)")).Arguments[0].Name?.Name);
        Assert.Null(((CallExpr)Parse("f((e = x))")).Arguments[0].Name);
    }

    [Fact]
    public void Descriptions_and_clauses_reach_the_right_statements()
    {
        var steps = Run(
            """
            cite "outer"
            let k = 2
            provision p
                let a = k
                /// Second,
                /// over two lines
                /// es: Segundo
                cite "1"
                let b = 2
                let c = 3 cite "2" let d = 4
            end
            """
        ).Steps;
        Assert.Equal(
            ["k outer ", "a  ", "b 1 Second, over two lines", "c 1 ", "d 2 "],
            steps.Select(step => $"{step.Name} {step.Clause} {step.Description}")
        );
        Assert.Equal("Segundo", steps[2].Syntax.Description.In(Language.Spanish));
    }

    [Fact]
    public void Any_letters_make_a_name_and_most_words_of_the_language_are_free() =>
        Assert.Equal(
            21,
            Run(
                Provision(
                    "let año = 1\nlet γ_M = 2\nlet f'm = 3\nlet source = 4\nlet code = 5\nlet list = 6\nlet x = año + γ_M + f'm + source + code\n + list"
                )
            )
                .Values["x"]
                .Number
        );

    [Theory]
    [InlineData("let x = «12 cm»", "MR106")]
    [InlineData("let x = 1 + «(»2 * 3", "MR103")]
    [InlineData("let x = 2<m> +\n  «3<kN>»", "MR301")]
    [InlineData("input h : m\nlet x = h / «t»", "MR201")]
    [InlineData("let x = «max(1<m>, 0,5<m>)»", "MR108")]
    [InlineData("let x = «round(2,5)»", "MR108")]
    [InlineData("«check2» x = true", "MR110")]
    public void An_error_marks_its_own_span(string marked, string code)
    {
        var error = Check(Provision(marked.Replace("«", "").Replace("»", ""))).OnlyError();
        Assert.Equal((code, marked.Split('«', '»')[1]), (error.Code, error.Span!.Text));
    }

    private static Expr Parse(string formula)
    {
        var errors = new List<Diagnostic>();
        var statements = RuleParser.Parse(new("test.rules", "let x = " + formula), errors);
        Assert.Empty(errors);
        return ((StepStatement)statements.Single()).Body;
    }

    /// <summary>The whole tree without its spans, written with no help from the printer.</summary>
    private static string Shape(Expr expr) =>
        $"({expr.GetType().Name} {Label(expr)} {string.Join(' ', expr.Children.Select(Shape))})";

    private static string Label(Expr expr) =>
        expr switch
        {
            NumberExpr e => $"{e.Digits} {e.Unit}",
            TruthExpr e => $"{e.Value}",
            NameExpr e => e.Name,
            UnaryExpr e => e.Sign,
            BinaryExpr e => e.Sign,
            CompareExpr e => string.Join(' ', e.Signs),
            MatchExpr e => string.Join(';', e.Arms.Select(arm => string.Join('|', arm.Choices.Select(choice => choice.Name)))),
            RecordExpr e => string.Join(';', e.Fields.Select(field => field.Name?.Name)),
            CallExpr e => string.Join(';', e.Arguments.Select(argument => argument.Name?.Name)),
            FieldExpr e => e.Field.Name,
            LambdaExpr e => string.Join(' ', e.Parameters.Select(name => name.Name)),
            _ => "",
        };
}
