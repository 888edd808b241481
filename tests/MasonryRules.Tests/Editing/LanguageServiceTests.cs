using CsCheck;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Editing;

namespace MasonryRules.Tests.Editing;

/// <summary>In a sample, § marks the cursor.</summary>
public sealed class LanguageServiceTests : IDisposable
{
    private const string Parent = """
        code a edition 1
        /// Load factor
        let gamma = 1.5
        type Kind =
            /// Of clay
            | brick
            | block
        let twice(t) = 2 * t
        provision part
            /// Thickness
            input t : cm
            cite "3.1"
            /// Area
            let A = t * t
            let old = 1
        end
        provision wall
            input t from part
            let section = part(t = twice(t))
            let A : m^2 = gamma * section.A
            check A = A > 0
        end
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("let x = gam§ma", "a.rules:3")]
    [InlineData("let x = bri§ck", "a.rules:6")]
    [InlineData("amend wall\nlet x = §t\nend", "a.rules:11")]
    [InlineData("amend wall\nlet x = A§ +\nend", "a.rules:20")]
    [InlineData("amend wall\nlet x = section.§A\nend", "a.rules:14")]
    [InlineData("amend wall\nlet gamma = 2\nlet x = §gamma\nend", "b.rules:3")]
    [InlineData("amend wa§ll\nend", "a.rules:17")]
    [InlineData("let x = part(§t = 1<m>)", "a.rules:11")]
    [InlineData("let f(gamma) =\n§gamma", "b.rules:2")]
    [InlineData("let x = map([1],\nfun gamma ->\n§gamma)", "b.rules:3")]
    [InlineData("example \"e\" of part\nexpect §A = 1\nend", "a.rules:14")]
    [InlineData("let x = §t", null)]
    [InlineData("amend part\nrepeal old\nlet x = §old\nend", null)]
    [InlineData("// §gamma", null)]
    public void A_name_leads_to_its_definition(string text, string? place) =>
        Assert.Equal(place, At(text).Assistant.Definition()?.Place);

    [Theory]
    [InlineData("amend wall\nlet x = §t\nend", "input t : cm|Thickness||t = 10 cm")]
    [InlineData("amend wall\nlet x = section.§A\nend", "let A : cm^2|Area|3.1|section.A = 400 cm^2")]
    [InlineData("let §gamma = 2", "let gamma|Load factor||gamma = 2")]
    [InlineData("let x = §brick", "brick : Kind|Of clay||")]
    public void A_hover_gives_the_unit_description_clause_and_present_value(string text, string said)
    {
        var (assistant, library) = At(text);
        var hover = assistant.Hover(library.Run(WallCase.For("a@2/wall").With("t", "10 cm")).Value, Language.English)!;
        Assert.Equal(
            said,
            $"{hover.Head}|{hover.Description.English}|{hover.Clause}|{string.Join(' ', hover.Values)}".Replace(
                '\u00A0',
                ' '
            )
        );
    }

    [Theory]
    [InlineData("amend wall\nlet x = §\nend", "t section gamma twice part brick sqrt if", "old cm")]
    [InlineData("amend wall\nlet x = section.§\nend", "A old", "gamma section if")]
    [InlineData("let x = 2<k§", "kN cm", "gamma")]
    [InlineData("provision p\ninput k : §", "Kind cm bool", "gamma")]
    [InlineData("let x = part(§", "t gamma", "A")]
    [InlineData("let x = 2.§", "", "A gamma")]
    [InlineData("caveat \"The §", "", "gamma")]
    public void Completions_fit_the_place(string text, string offered, string withheld)
    {
        var names = At(text).Assistant.Completions().Select(each => each.Text).ToHashSet();
        Assert.Subset(names, offered.Split(' ', StringSplitOptions.RemoveEmptyEntries).ToHashSet());
        Assert.Empty(names.Intersect(withheld.Split(' ')));
    }

    [Fact]
    public void Any_cursor_in_any_half_typed_text_gets_an_answer() =>
        Seeded.ForAll(Gen.Select(Gen.Int[22, Parent.Length], Gen.Int[0, 60], Gen.Double[0, 1]), 300, drawn =>
        {
            var text = Parent.Remove(drawn.Item1, Math.Min(drawn.Item2, Parent.Length - drawn.Item1))[17..];
            var assistant = At(text.Insert((int)(drawn.Item3 * text.Length), "§")).Assistant;
            Assert.All(assistant.Completions(), each => Assert.NotEmpty(each.Text));
            Assert.True(assistant.Hover(null, Language.Spanish) is null || assistant.Definition() is not null);
            Assert.NotEqual("", assistant.Restated());
        });

    [Fact]
    public void An_edit_is_set_against_the_saved_text_and_an_amendment_against_its_parent()
    {
        var parent = scratch.Write(
            "a/a.rules",
            Parent
                + "\nexample \"P\" of part\ngiven t = 1<cm>\nexpect A = 1<cm^2>\nend\nexample \"W\" of wall\ngiven t = 1<m>\nexpect A = 6<m^2>\nend"
        );
        scratch.Write("b/b.rules", "code a edition 2 amends a@1\nlet gamma = 2");
        var saved = RuleLibrary.LoadOnly(scratch.Root);
        IEnumerable<string> Watch(RuleLibrary edited, string edition) =>
            ExampleChanges
                .Of(saved, edited, edited.FindEdition(edition).Value, withInherited: true)
                .Select(each => $"{each.Title} {each.IsChanged} {each.Run.Passed}");
        var edited = saved.With(new Dictionary<string, string> { [parent] = File.ReadAllText(parent).Replace("1.5", "2") });
        Assert.Equal(["P False True", "W False True"], Watch(saved, "a@1"));
        Assert.Equal(["P False True", "W True False"], Watch(edited, "a@1"));
        Assert.Equal(["P False True", "W True True"], Watch(saved, "a@2"));
        Assert.Equal(["P False True", "W False False"], Watch(edited, "a@2"));
    }

    private (LanguageService Assistant, RuleLibrary Library) At(string marked)
    {
        var text = "code a edition 2 amends a@1\n" + marked;
        scratch.Write("a/a.rules", Parent);
        var path = scratch.Write("b/b.rules", "code a edition 2 amends a@1");
        var saved = RuleLibrary.LoadOnly(scratch.Root);
        var (library, place) = (
            saved.With(new Dictionary<string, string> { [path] = text.Replace("§", "") }),
            new Span(new("", text), text.IndexOf('§'), text.Length)
        );
        var folder = library.Copies("a@2")[0];
        return (new(library, folder, new(folder.Sources[0], place.Line, place.Column), saved.FindEdition("a@2").Value), library);
    }
}
