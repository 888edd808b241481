using CsCheck;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Drawing;
using MasonryRules.Reports.Latex;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using Newtonsoft.Json.Linq;
using static MasonryRules.Reports.Tests.Pages;

namespace MasonryRules.Reports.Tests;

public class SketchTests
{
    private const string Wall = """
        rectangle from (0, 0) to (t, h) masonry
        support pinned at (t / 2, 0)
        support roller at (t, h) right
        load down at (t / 2, h) showing P
        load right from (0, 0) to (0, h) showing w
        dimension from (0, 0) to (t, 0) below showing t
        dimension from (t, 0) to (t, h) right showing h
        label at (t / 2, h / 3) right leader "Wall" es "Muro"
        """;

    /// <summary>It uses every shape and every word.</summary>
    private static Trace Stored =>
        WallCase.Read(Repo.Fixture("stored/7/case.json")).Then(RuleLibrary.LoadOnly(Repo.Fixture("stored/7")).Run).Value;

    [Theory]
    [InlineData("t=100cm", "h=2m", 0.5)]
    [InlineData("t=300cm", "h=1m", 3)]
    public void The_outline_has_the_proportions_of_the_case(string t, string h, double ratio)
    {
        var outline = OutlineOf(Figure(Run(Wall, t, h)).Views[0]);
        Assert.Equal(ratio, outline.Width / outline.Height, 6);
    }

    [Fact]
    public void A_thin_wall_is_widened_and_a_thicker_one_is_still_thicker()
    {
        double Width(string t) => OutlineOf(Figure(Run(Wall, t, "h=7.5m")).Views[0]).Width;
        Assert.InRange(Width("t=12cm"), 2, Width("t=18cm") - 0.05);
    }

    [Fact]
    public void At_any_size_it_fits_its_room_and_no_caption_is_clipped_or_covered() =>
        Seeded.ForAll(Gen.Select(Gen.Int[1, 3000], Gen.Int[1, 3000], Gen.Bool), 100, drawn =>
        {
            var view = Figure(Run(Wall, $"t={drawn.Item1}cm", $"h={drawn.Item2}cm"), isSmall: drawn.Item3).Views[0];
            Assert.InRange(view.Height, 15, drawn.Item3 ? 56 : 75);
            var texts = view.Groups.SelectMany(group => group.Texts).Select(AreaOf).ToList();
            var points = view.Groups.SelectMany(group => group.Paths).SelectMany(path => path.Runs.SelectMany(run => run));
            Assert.All(points.Concat(texts.SelectMany(text => text.Corners)), point =>
                Assert.True(point is { X: > 0, Y: > 0 } && point.X < view.Width && point.Y < view.Height)
            );
            Assert.All(texts, text => Assert.Single(texts, other => other.Overlap(text) > 0));
        });

    [Theory]
    [InlineData("showing w", "w = 1,25 kgf/cm²")]
    [InlineData("showing M", "M_u = −2 tf·m")]
    [InlineData("showing floors[2].q", "q_2 = 4 cm")]
    [InlineData("showing 3e9 * 2", "6 × 10^9")]
    [InlineData("showing t / 2 as \"t_ef/2\"", "t_ef/2 = 6 cm")]
    [InlineData("\"Cover\" es \"Tapa\" showing t / 4", "Tapa 3 cm")]
    public void A_caption_is_in_the_readers_symbols_and_units(string caption, string said)
    {
        var view = Figure(Run($"line from (0, 0) to (t, h)\nlabel at (0, 0) {caption}"), new(Language.Spanish)).Views[0];
        Assert.Equal("Croquis; " + said, view.Description);
    }

    [Fact]
    public void A_caption_follows_the_units_that_are_asked_for()
    {
        var style = English with { Display = new(3, UnitSystem.Technical) };
        Assert.Contains("P = 1020 kgf", Figure(Run(Wall), style).Views[0].Description);
    }

    [Fact]
    public void HTML_names_the_inputs_that_each_shape_shows()
    {
        const string Lines = """
            for floor in floors
                let depth = floor.q
                dimension from (0, 0) to (depth, 0) showing depth
            end
            dimension from (0, 0) to (0, h) showing h + floors[1 + 1].q, t
            load down at (0, h) showing area
            """;
        var figure = Browse(Of(Run(Lines))).QuerySelector("figure.sketch")!;
        Assert.Equal(
            ["floors[1].q", "floors[2].q", "h floors[2].q t"],
            figure.QuerySelectorAll("g[data-input]").Select(group => group.GetAttribute("data-input")).Order()
        );
        Assert.NotNull(figure.QuerySelector("svg[role=img][aria-label]"));
        Assert.Empty(figure.QuerySelectorAll("[style], [id]"));
    }

    [Fact]
    public void A_called_provision_is_drawn_but_lights_no_field()
    {
        var trace = Rules.Run(RulesWith(Wall) + "\nprovision caller\ninput t : cm = 5<cm>\nlet part = p(t = 4 * t)\nend");
        Assert.Empty(SketchBlocks.Of(trace.Derivation, English));
        var view = ((SketchFigure)SketchBlocks.Of(trace.Derivation.Steps[0].Calls[0], English)[0]).Views[0];
        Assert.Contains("t = 20 cm", view.Description);
        Assert.Empty(view.Groups.SelectMany(group => group.Inputs));
    }

    [Theory]
    [InlineData("</text><script>")]
    [InlineData("\"onload='x'&amp;")]
    [InlineData(@"}\input{x}%^^5c$")]
    [InlineData("]]></w:t>#_~")]
    public void Hostile_words_stay_text(string words)
    {
        var quoted = $"\"{words.Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";
        var rules = RulesWith($"{Wall}\nlabel at (0, 0) {quoted} showing t as {quoted}")
            .Replace("sketch s", "sketch s " + quoted);
        var document = Of(Rules.Run(rules));
        var page = Browse(document);
        Assert.Empty(page.QuerySelectorAll("script, [onload]"));
        Assert.Equal(2, page.QuerySelectorAll(".sketch text").Count(text => text.TextContent == words));
        Assert.StartsWith(words, page.QuerySelector(".sketch svg")!.GetAttribute("aria-label"));
        Assert.Contains(words, WordText(document));
        Assert.Empty(WordFaults(document));
        var latex = Write(ReportFormat.Latex, document);
        Assert.Contains(LatexText.Escape(words), latex);
        Assert.DoesNotContain(@"\input", latex);
        Assert.DoesNotContain("^^", latex);
    }

    [Fact]
    public void Every_shape_is_written_in_every_format_that_draws()
    {
        var document = Of(Stored);
        Assert.Empty(Figure(Stored).Notices);
        Assert.Equal(3, Browse(document).QuerySelectorAll(".sketch svg").Length);
        Assert.Empty(WordFaults(document));
        Assert.Equal(ReportFormat.Word.Write(document), ReportFormat.Word.Write(Of(Stored)));
        Assert.Equal(3, Write(ReportFormat.Latex, document).Split(@"\begin{picture}").Length - 1);
        Assert.DoesNotContain("Elevation", Write(ReportFormat.Markdown, document) + Pages.Text(Stored, English));
    }

    [Theory]
    [InlineData("line from (0, 0) to (t / 0, h)")]
    [InlineData("for i in range(1, 9999)\nlet n = sum(range(1, 9999))\nend")]
    public void A_sketch_that_fails_changes_nothing_else(string lines)
    {
        static string WithoutHashes(Trace trace)
        {
            var json = JObject.Parse(trace.ToJson());
            var hashes = json.Descendants().OfType<JProperty>().Where(each => each.Name is "sha256" or "fingerprint");
            hashes.ToList().ForEach(each => each.Remove());
            return json.ToString();
        }

        var trace = Run(lines);
        var document = Of(trace);
        Assert.StartsWith("The sketch could not be drawn: ", Browse(document).QuerySelector(".sketch p")!.TextContent);
        Assert.Contains("could not be drawn", WordText(document));
        Assert.Contains("could not be drawn", Write(ReportFormat.Latex, document));
        Assert.Equal(Verdict.Pass, trace.Verdict);
        Assert.Equal(WithoutHashes(Rules.Run(RulesWith("").Replace("sketch s\n\nend", ""))), WithoutHashes(trace));
    }

    [Fact]
    public void The_most_crowded_sketch_stays_on_the_page()
    {
        var lines = $"""
            for i in range(1, 119)
                rectangle from (0, 0) to (h + i * t, h) concrete
                load down from (0, h) to (h + i * t, h) tier 9
                support roller from (0, 0) to (h + i * t, 0)
                dimension from (0, 0) to (0, h) tier 9 "{new string('W', 200)}"
            end
            """;
        var view = Assert.Single(Figure(Run(lines)).Views);
        Assert.True(view is { Width: < 170, Height: < 201 });
    }

    private static string RulesWith(string lines) =>
        Rules.Provision(
            $$"""
            input t : cm = 12<cm>
            input h : m = 3<m>
            input P : kN = 10<kN>
            input w : kgf/cm^2 = 1.25<kgf/cm^2>
            symbol "M_u"
            input M : tf*m = -2<tf*m>
            input floors : { q : cm } list = [{ q = 3<cm> }; { q = 4<cm> }]
            let area = t * h
            check thick = t > 0
            sketch s
            {{lines}}
            end
            """.ReplaceLineEndings("\n")
        );

    private static Trace Run(string lines, params string[] inputs) => Rules.Run(RulesWith(lines), inputs);

    private static SketchFigure Figure(Trace trace, ReportStyle? style = null, bool isSmall = false) =>
        (SketchFigure)Assert.Single(SketchBlocks.Of(trace.Derivation, style ?? English, isSmall));

    private static Area OutlineOf(SketchView view) => Area.Around(view.Groups[0].Paths[^1].Runs[0]);

    private static Area AreaOf(InkText text)
    {
        var left = text.At.X - (text.Width * (int)text.Anchor / 2);
        return new(left, text.At.Y - (0.2 * text.Size), left + text.Width, text.At.Y + (0.7 * text.Size));
    }
}
