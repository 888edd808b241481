using MasonryRules.Semantics;
using static MasonryRules.Testing.Rules;

namespace MasonryRules.Tests.Syntax;

public class NamingTests
{
    private const string Parent = """
        provision inner
            /// A long description
            label "Load" es "Carga" pt-BR "Carregamento" symbol "q_left" es "q_izq"
            group "Loads"
            input q : kN = 1<kN>
            caveat "Doubt." for half
            label "Half" symbol "q*"
            let half = q / 2
            label "Bearing" es "Aplastamiento"
            check half = q < 9<kN>
        end
        provision p
            input q from inner
            item "Storey" es "Tramo"
            let all = [q; q] |> map(fun q -> inner(q)) as storeys
        end
        """;

    [Theory]
    [InlineData("let label = 1 let symbol = 2 let item = 3 let group = 4 let x = label + symbol + item + group", "10")]
    [InlineData("let show = 2 let result = 3 let x = result *\nshow added\n", "6")]
    [InlineData("let for = 2 caveat \"A doubt.\" let x = 1 +\nfor", "3")]
    [InlineData("let x = fold([1; 2], 0, fun\nshow result\n-> show + result)", "3")]
    public void The_new_words_are_still_names(string steps, string value) =>
        Assert.Equal(value, Run(Provision(steps)).Values["x"].ToString());

    [Theory]
    [InlineData("let x = 1\nlabel \"Lost\"", "MR120")]
    [InlineData("let x = 1 + label \"Lost\" 2", "MR120")]
    [InlineData("label \"One\" label \"Two\" let x = 1", "MR121")]
    [InlineData("label \"One\" es \"Uno\" es \"Dos\" let x = 1", "MR121")]
    [InlineData("symbol \" \" let x = 1", "MR122")]
    [InlineData("let y = 1\nshow inlin\nlet x = 1", "MR123")]
    [InlineData("caveat \"Doubt.\" for y let x = 1", "MR239")]
    public void A_slip_gives_one_error_with_a_fix(string steps, string code)
    {
        var error = Check(Provision(steps)).OnlyError();
        Assert.Equal(code, error.Code);
        Assert.False(string.IsNullOrEmpty(error.Fix));
    }

    [Fact]
    public void A_shared_input_keeps_its_label_and_symbol_but_not_its_place_in_a_form()
    {
        var input = Check(Parent).Value.Find("p")!.Signature.Find("q")!.Syntax;
        Assert.Equal("Carga", Labels.Of(input).In(Language.Spanish));
        Assert.Equal("Carregamento", Labels.Of(input).In(Language.WithoutCatalogue("pt-BR")));
        Assert.Equal("q_izq", ReaderSymbol.Of(input.Naming, input.Name, Language.Spanish).Plain);
        Assert.Null(input.Naming.Group);
    }

    [Theory]
    [InlineData("storeys[2].half", "Tramo 2, aplastamiento")]
    [InlineData("storeys[2].nothing", "storeys[2].nothing")]
    public void A_path_has_a_label(string path, string label) =>
        Assert.Equal(label, PathLabels.OfCheck(Check(Parent).Value.Find("p")!, path).In(Language.Spanish));

    [Theory]
    [InlineData("let half = q / 3", "Half q* Bearing")]
    [InlineData("/// A third\nlet half = q / 3", "A third q* Bearing")]
    [InlineData("symbol \"q'\" for half", "Half q′ Bearing")]
    [InlineData("label \"Crushing\" for check half", "Half q* Crushing")]
    public void An_amendment_keeps_or_changes_the_names(string change, string names)
    {
        var steps = Amend(Parent, $"amend inner\n{change}\nend").Value.Find("inner")!.Steps.Select(step => step.Syntax).ToList();
        var symbol = ReaderSymbol.Of(steps[0].Naming, steps[0].Name, Language.English).Plain;
        Assert.Equal(names, $"{Labels.Of(steps[0])} {symbol} {Labels.Of(steps[1])}");
    }

    [Fact]
    public void A_caveat_outlives_the_step_that_it_was_for()
    {
        var inner = Amend(Parent, "amend inner repeal let half repeal check half end").Value.Find("inner")!;
        Assert.Equal("Doubt.", Assert.Single(inner.Caveats).Syntax.Text.English);
    }

    [Theory]
    [InlineData("f'_m", "f′_m")]
    [InlineData("v*", "v*")]
    [InlineData("gamma_M", "γ_M")]
    [InlineData("A_s_min", "A_s,min")]
    [InlineData("_", "_")]
    public void A_symbol_is_read(string written, string plain) => Assert.Equal(plain, ReaderSymbol.Read(written).Plain);

    [Theory]
    [InlineData("""{ "es": "Muro" }""", true)]
    [InlineData("""{ "Spanish": "Muro" }""", false)]
    [InlineData("""["Muro"]""", false)]
    public void A_case_may_translate_its_title(string titles, bool isRead)
    {
        var wall = WallCase.Parse($$"""{ "provision": "p", "title": "Wall", "titles": {{titles}} }""");
        Assert.Equal(
            isRead ? "Wall Muro" : null,
            wall.IsOk ? $"{wall.Value.Title} {wall.Value.Titles!.In(Language.Spanish)}" : null
        );
    }
}
