using System.Text;
using MasonryRules.Operations.Diffing;

namespace MasonryRules.Tests.Syntax;

public class LanguageTagTests
{
    [Theory]
    [InlineData("en", "Wall and more")]
    [InlineData("es", "Muro")]
    [InlineData("pt", "Parede e mais")]
    [InlineData("pt-PT", "Parede e mais")]
    [InlineData("pt-BR", "Parede do Brasil")]
    [InlineData("arn", "Malal")]
    [InlineData("fr", "Wall and more")]
    public void A_description_is_given_in_the_nearest_language_that_it_has(string tag, string expected)
    {
        const string Lines = "Wall|and more|pt-BR: Parede do Brasil|es: Muro|pt: Parede|e mais|arn-CL: Malal";
        Assert.Equal(expected, Described(Lines).In(Language.WithoutCatalogue(tag)));
    }

    [Theory]
    [InlineData("Strength|fm: of the masonry")]
    [InlineData("Strength|ref: table 3")]
    [InlineData("Strength|nb: when dry")]
    [InlineData("Resistencia|si: hay revoque")]
    [InlineData("Strength|see-also: table 3")]
    [InlineData("pt: point load")]
    public void A_word_that_need_not_be_a_language_stays_in_the_description(string lines) =>
        Assert.Equal(lines.Replace('|', ' '), Described(lines).English);

    [Fact]
    public void A_quoted_text_takes_any_tags_in_any_order()
    {
        var trace = Rules.Run(
            Rules.Provision("caveat \"Wet.\" pt-BR \"Molhado.\"\n  nb \"Våt.\"\n  es \"Mojado.\" when true\nlet x = 1")
        );
        var caveat = Assert.Single(trace.Caveats).Text;
        Assert.Equal(
            ["Wet.", "Mojado.", "Molhado.", "Våt."],
            ((string[])["en", "es", "pt", "nb"]).Select(tag => caveat.In(Language.WithoutCatalogue(tag)))
        );
    }

    [Fact]
    public void A_tag_cannot_come_twice() =>
        Assert.Equal("MR101", Rules.Check("caveat \"a\" pt \"b\" pt \"c\"").OnlyError().Code);

    [Fact]
    public void A_change_in_any_language_is_a_rewording()
    {
        static RuleSelection With(string line) => new(Rules.Check(Rules.Provision($"/// Wall\n/// {line}\nlet x = 1")).Value);

        Assert.Equal(ChangeKind.Reworded, Assert.Single(new EditionDiff(With("pt: Parede"), With("pt: Muro")).Changes).Kind);
        Assert.Empty(new EditionDiff(With("pt: Parede"), With("pt:  Parede")).Changes);
    }

    [Theory]
    [InlineData("trace-en.json")]
    [InlineData("trace-es.json")]
    public void A_trace_that_holds_a_tagged_line_as_part_of_a_description_is_reproduced(string name)
    {
        var folder = Repo.Fixture("tags-as-text");
        var library = RuleLibrary.LoadOnly(folder);
        var stored = File.ReadAllText(Path.Join(folder, name));
        Assert.True(library.Verify(name, Encoding.UTF8.GetBytes(stored)).Value.IsReproduced);

        var forged = stored.Replace("pt: Dobro", "pt: Triplo").Replace("fr: Double", "fr: Triple");
        Assert.False(library.Verify(name, Encoding.UTF8.GetBytes(forged)).Value.IsReproduced);
    }

    private static Phrase Described(string lines) =>
        Rules.Run(Rules.Provision($"/// {lines.Replace("|", "\n/// ")}\nlet x = 1")).Steps[0].Syntax.Description;
}
