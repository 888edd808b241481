using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Editing;
using MasonryRules.Semantics;
using MasonryRules.Sketching;
using MasonryRules.Syntax;

namespace MasonryRules.Tests.Sketching;

public class SketchLanguageTests
{
    private const string Outline = "rectangle from (0, 0) to (t, h)";

    private const string Parent = """
        provision other
            let one = 1
        end
        provision p
            input t : cm = 12<cm>
            input h : m = 3<m>
            input w : kPa = 1<kPa>
            input e : cm = 2<cm>
            sketch side "Side"
                let x : cm = e + t / 2
                rectangle from (0, 0) to (t, h) masonry
                load right from (0, 0) to (0, h) showing w
                dot at (max(x, 0), h)
            end
            sketch plan
                circle at (0, 0) diameter e
                label at (0, 0) "A"
            end
        end
        """;

    [Theory]
    [InlineData("rectangel from (0, 0) to (t, h)", "MR160", "rectangel", "Did you mean 'rectangle'?")]
    [InlineData(Outline + " masonary", "MR161", "masonary", "Did you mean 'masonry'?")]
    [InlineData(Outline + " showing t", "MR161", "showing", "It takes masonry")]
    [InlineData(Outline + " soil steel", "MR162", "steel", "Keep one")]
    [InlineData("polygon from (0, 0) to (t, h)", "MR163", "polygon", "polygon from")]
    [InlineData("label at (0, 0)", "MR163", "label", "label at")]
    [InlineData("load at (0, 0)", "MR164", "load", "load down")]
    [InlineData("dot at (t, 2)", "MR280", "2", "20<cm>")]
    [InlineData("label at (0, 0) showing [t; h]", "MR281", "[t; h]", "storeys[i].h")]
    [InlineData("dot at (t * p().x, 0)", "MR219", "p()", "Move the call")]
    [InlineData("dimension from (0, 0) to (t, 0) tier 0", "MR101", "0", null)]
    public void An_error_has_a_code_a_place_and_a_fix(string line, string code, string place, string? fix)
    {
        var error = Rules.Check(Drawn(line)).OnlyError();
        Assert.Equal((code, place), (error.Code, error.Span!.Text));
        Assert.Contains(fix ?? "", error.Problem.Fix?.English ?? "");
    }

    [Theory]
    [InlineData("dot at (t + 1<kN>, 0)")]
    [InlineData("dot at (0, 0) when t")]
    [InlineData("for i in t\ndot at (i, 0)\nend")]
    [InlineData("let x = unknown\ndot at (x, 0)")]
    [InlineData("let x = (\ndot at (x, 0)")]
    [InlineData("if true\nlet x = t\nend\ndot at (x, 0)")]
    [InlineData("if true\ndot at (0, 0)")]
    public void One_slip_gives_one_error(string lines) => Rules.Check(Drawn(lines)).OnlyError();

    [Fact]
    public void The_size_of_what_is_written_is_limited()
    {
        Assert.Equal("MR165", Rules.Check(Drawn(Rules.Lines(Limits.SketchLines, _ => Outline))).OnlyError().Code);
        Assert.Equal("MR166", Rules.Check(Drawn($"label at (0, 0) \"{new string('a', 201)}\"")).OnlyError().Code);
        var many = Rules.Lines(Limits.Sketches + 1, n => $"sketch s{n}\nend");
        Assert.Equal("MR282", Rules.Check(Rules.Provision(many)).OnlyError().Code);
        Assert.Equal("MR113", Rules.Check("sketch a\nend").OnlyError().Code);
    }

    [Fact]
    public void The_words_of_a_sketch_are_still_names()
    {
        const string Body = """
            input sketch : m = 1<m>
            input line : m = 2<m>
            input showing : m = 3<m>
            let load = line +
                sketch added "Why"
            let dot = showing *
                sketch
            let r = { sketch = 1
                line = 2 }
            let at = q() as
                sketch added
            let result = load + sketch
            """;
        Assert.Equal("4 m", Rules.Run(Rules.Provision(Body, "provision q\nlet a = 1\nend")).Values["result"].ToString());
        var shapes = Place(
            Rules.Provision(Body + "\nsketch sketch\nline from (0, 0) to (line, sketch)\nend", "provision q\nend")
        );
        Assert.Equal(new(2, 1), Assert.Single(shapes.Shapes).Points[1]);
    }

    [Fact]
    public void A_shape_may_run_over_lines_with_its_parts_in_any_order()
    {
        var sketch = Place(Drawn("line dashed\nfrom (0, 0)\nto (t, h)\nheavy\nwhen t > 0\nlabel \"A\"\nes \"B\" at (0, 0) left"));
        Assert.Equal(ShapeWords.Dashed | ShapeWords.Heavy, sketch.Shapes[0].Syntax.Words);
        Assert.Equal("B", sketch.Shapes[1].Syntax.Text!.In(Language.Spanish));
    }

    [Fact]
    public void A_shape_that_reads_a_step_that_does_not_apply_is_left_out()
    {
        const string Lines = "\nlet y = 2 * a\ndot at (0, y)\nlabel at (0, 0) showing a\nif a > 0\ndot at (0, 0)\nend";
        var sketch = Place(Drawn(Outline + Lines, "let a = h when h > 9<m>"));
        Assert.Equal(ShapeKind.Rectangle, Assert.Single(sketch.Shapes).Kind);
        Assert.Null(sketch.Failure);
    }

    [Fact]
    public void A_case_that_is_out_of_scope_is_drawn_where_it_can_be()
    {
        var sketch = Place(
            Drawn(Outline + "\ndot at (0, a)\nlabel at (0, 0) showing a", "let a = h / 0\nrequire low = h < 1<m>")
        );
        Assert.Equal([ShapeKind.Rectangle, ShapeKind.Label], sketch.Shapes.Select(shape => shape.Kind));
        Assert.StartsWith("Part of the sketch could not be drawn: ", SketchReasons.Notice(sketch)!.English);
    }

    [Theory]
    [InlineData("line from (0, 0) to (t / 0, h)", "zero")]
    [InlineData("line from (t, h) to (t, h)", "its size is zero")]
    [InlineData("line from (-1e200<m>, 0) to (1e200<m>, h)", "too large")]
    [InlineData("for i in range(1, 9999)\ndot at (i * t, 0)\nend", "more than 600 shapes")]
    [InlineData("for i in range(1, 200)\nlabel at (i * t, 0) showing i\nend", "120 captions")]
    [InlineData("let n = range(1, 9999)\nfor i in n\nfor j in n\nfor k in n\nend\nend\nend", "100,000 steps")]
    public void A_sketch_that_cannot_be_drawn_says_why(string lines, string reason)
    {
        var sketch = Place(Drawn(lines));
        Assert.Empty(sketch.Shapes);
        Assert.Contains(reason, SketchReasons.Notice(sketch)!.English);
    }

    [Theory]
    [InlineData("", "side:4 plan:2")]
    [InlineData("amend p\nrepeal w\nend", "side:3 plan:2")]
    [InlineData("amend p\nrepeal e\nend", "side:2")]
    [InlineData("amend p\ninput e : kN = 1<kN>\nend", "side:2")]
    [InlineData("amend p\nlet x = 3\nend", "side:4 plan:2")]
    [InlineData("let max(a, b) = other().one * a", "side:3 plan:2")]
    [InlineData("type cm = a | b\namend p\ninput t : m = 1<m>\ninput e : m = 1<m>\nend", "side:2 plan:2")]
    [InlineData("amend p\nrepeal sketch side\nend", "plan:2")]
    [InlineData("amend p\nsketch side\ndot at (0, 0)\nend\nsketch more\nend\nend", "side:1 plan:2 more:0")]
    [InlineData("provision p\ninput e : m = 1<m>\nend", "plan:2")]
    [InlineData("provision p\nsketch own\nend\nend", "own:0")]
    public void An_amendment_inherits_what_still_checks(string amendment, string sketches)
    {
        var edition = Rules.Amend(Parent, amendment).Value;
        static string Told(Sketch sketch) => $"{sketch.Syntax.Id.Name}:{sketch.Parts.Count}";
        Assert.Equal(sketches, string.Join(' ', edition.Find("p")!.Sketches.Select(Told)));
    }

    [Theory]
    [InlineData("amend p\nsketch side\ndot at (w, 0)\nend\nend")]
    [InlineData("amend p\nrepeal sketch sid\nend")]
    [InlineData("repeal sketch side")]
    public void An_amendment_answers_for_its_own_sketches(string amendment) => Rules.Amend(Parent, amendment).OnlyError();

    [Fact]
    public void A_sketch_is_no_change_of_the_rules()
    {
        using var scratch = new Scratch();
        scratch.Write("a/a.rules", "code a edition 1\n" + Parent);
        scratch.Write(
            "b/b.rules",
            "code a edition 2 amends a@1\namend p\nrepeal sketch plan\nsketch side\ndot at (t, h)\nend\nend"
        );
        var library = RuleLibrary.LoadOnly(scratch.Root);
        RuleSelection Side(string name) => new(library.FindEdition(name).Value, null);
        Assert.Empty(new EditionDiff(Side("a@1"), Side("a@2")).Changes);
    }

    [Theory]
    [InlineData("sketch s\nrec§", "rectangle dimension for end", "t sqrt")]
    [InlineData("sketch s\nlet x = t\nfor i in [1]\nload §", "down showing at x i t", "masonry")]
    [InlineData("sketch s\nfor i in [1]\nend\ndot at (§", "t", "i")]
    [InlineData("sketch s\nlet x = t\nend\nlet y = §", "t sketch label group", "x rectangle")]
    [InlineData("show §", "folded inline", "t")]
    public void Completions_fit_the_place(string marked, string offered, string withheld)
    {
        using var scratch = new Scratch();
        var text = $"code a edition 1\nprovision p\ninput t : cm\n{marked}";
        scratch.Write("a/a.rules", text.Replace("§", ""));
        var library = RuleLibrary.LoadOnly(scratch.Root);
        var folder = library.Copies("a@1")[0];
        var lines = text.Split('\n');
        var service = new LanguageService(library, folder, new(folder.Sources[0], lines.Length, lines[^1].Length), null);
        var names = service.Completions().Select(each => each.Text).ToHashSet();
        Assert.Subset(names, offered.Split(' ').ToHashSet());
        Assert.Empty(names.Intersect(withheld.Split(' ')));
    }

    private static string Drawn(string lines, string steps = "") =>
        Rules.Provision($"input t : cm = 12<cm>\ninput h : m = 3<m>\n{steps}\nsketch s\n{lines}\nend");

    private static PlacedSketch Place(string rules)
    {
        var derivation = Rules.Run(rules).Derivation;
        return SketchEvaluator.Place(derivation.Provision.Sketches[0], derivation);
    }
}
