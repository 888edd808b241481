using System.Diagnostics;
using MasonryRules.Reports.Html;
using MasonryRules.Reports.Latex;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using MasonryRules.Reports.Word;
using static MasonryRules.Reports.Tests.Pages;

namespace MasonryRules.Reports.Tests;

/// <summary>Every writer knows every kind of block, inline part and box. A new kind needs a sample here.</summary>
public class WriterCoverageTests
{
    /// <summary>A word that every sample holds, short enough that no writer divides it.</summary>
    private const string Marker = "zebra";

    private static readonly Line Paragraph = new(Marker);
    private static readonly Symbol Name = new(Marker);

    private static readonly Block[] Blocks =
    [
        new Heading(1, Marker),
        Paragraph,
        new Preformatted([Marker, "  ^"]),
        new Bullets([Marker]),
        new Banner(Tone.Good, "Headline", [Marker]),
        new Grid([new("Title")], [new([Marker])]),
        new StepEntry("Title", "1.1", [Paragraph]),
        new Equation(Maths.Symbol("x"), [Maths.Symbol(Marker)]),
        new Remarks([Paragraph]),
        new BreakableLine(Marker, [Paragraph]),
        new NestedDerivation("call", "Description", [Paragraph]),
        new Picture("Title", Marker, new([new("x", null, new("x", ""), [], IsInput: true, Tone.Neutral)])),
        new Chart(Marker, new("x"), new("y"), [new("Title", Stroke.Line, [new(0, 0), new(1, 1)])]),
        new SketchFigure([new("Title", 20, 10, [new([], [new([new(Marker)], new(1, 3), TextAnchor.Start, 9, 3, 0)], [])])], []),
        new Signatures([Marker], "Prompt"),
        new Part("Title", "1.1", [Paragraph]),
        new Folded("Title", () => [Paragraph]),
        new Landmark { Anchor = Marker },
        new Note("Note", Marker),
        new Section("Title", [Paragraph]),
        new Passage([Paragraph]),
        new UnwrappedLine(Marker),
        new RuleLine(Marker, "x = "),
        new Glossary("Term", "Meaning", [new("x", Marker)]) { TermWidth = 10 },
        new CheckList([new("A"), new("B"), new("C"), new("D")], [new(Marker, "passes", "0.5", Maths.Symbol("x"))]),
    ];

    private static readonly Inline[] Inlines =
    [
        new Plain(Marker),
        new Strong(Marker),
        new Code(Marker),
        new Edited(Marker, Tone.Bad),
        new NewLine(),
        new Link(new Plain(Marker), "anchor"),
        Maths.Symbol(Marker),
        new Bar(0.5, Tone.Good),
    ];

    private static readonly Box[] Boxes =
    [
        Name,
        new Digits("1"),
        new Keyword("and"),
        new Sign("+", Role.Sum),
        new Gap(1),
        new Blank(Name),
        new Group([Name, Name]),
        new Fraction(Name, Name),
        new Subscript(Name, Name),
        new Power(Name, Name),
        new Radical(Name),
        new Fenced("(", Name, ")"),
        new Brace([new(Name, Name)]),
    ];

    public static TheoryData<string> Formats =>
        [.. ReportFormat.All.Where(format => !format.HasRows).Select(format => format.Name)];

    [Fact]
    public void Every_kind_has_a_sample()
    {
        Assert.Equal(KindsOf<Block>(), NamesOf(Blocks));
        Assert.Equal(KindsOf<Inline>(), NamesOf(Inlines));
        Assert.Equal(KindsOf<Box>(), NamesOf(Boxes));
    }

    [Theory]
    [InlineData("text", "Chart Folded Landmark Picture Signatures SketchFigure")]
    [InlineData("markdown", "Chart Folded Landmark Picture Signatures SketchFigure")]
    [InlineData("latex", "Chart Folded Landmark Picture")]
    [InlineData("docx", "Chart Folded Landmark Picture")]
    [InlineData("html", "")]
    public void A_writer_shows_every_block_but_those_that_it_leaves_out_on_purpose(string format, string leftOut) =>
        Assert.Equal(leftOut, NamesOf(Blocks.Where(block => !Written(format, block).Contains(Marker))));

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_writer_shows_every_inline_part_that_has_words(string format) =>
        Assert.Equal("Bar NewLine", NamesOf(Inlines.Where(part => !Written(format, InTable(part)).Contains(Marker))));

    [Fact]
    public void Every_box_is_written_in_every_typeset_format() =>
        Assert.All(Boxes, box =>
        {
            Assert.DoesNotContain("\"true\"></math>", MathMl.Write(box));
            Assert.NotEqual("$$", LatexMath.Write(box));
            Assert.NotEmpty(OfficeMath.Write(box).ChildElements);
        });

    [Fact]
    public void A_Word_file_with_every_kind_is_valid() =>
        Assert.Empty(WordFaults(new("Title", English.Words, [.. Blocks, .. Inlines.Select(InTable)])));

    [Theory]
    [MemberData(nameof(Formats))]
    public void An_unknown_block_or_inline_part_is_a_bug(string format)
    {
        Assert.Throws<UnreachableException>(() => Written(format, new UnknownBlock()));
        Assert.Throws<UnreachableException>(() => Written(format, new StepEntry("Title", null, [new UnknownBlock()])));
        Assert.Throws<UnreachableException>(() => Written(format, new Line(new UnknownInline())));
    }

    [Fact]
    public void An_unknown_box_is_a_bug()
    {
        Assert.Throws<UnreachableException>(() => MathMl.Write(new UnknownBox()));
        Assert.Throws<UnreachableException>(() => LatexMath.Write(new UnknownBox()));
        Assert.Throws<UnreachableException>(() => OfficeMath.Write(new UnknownBox()));
    }

    private static string KindsOf<T>() =>
        Sorted(
            new[] { typeof(Block).Assembly, typeof(ReportFormat).Assembly }
                .SelectMany(assembly => assembly.GetTypes())
                .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(T)))
        );

    private static string NamesOf(IEnumerable<object> samples) => Sorted(samples.Select(sample => sample.GetType()));

    private static string Sorted(IEnumerable<Type> types) =>
        string.Join(' ', types.Select(type => type.Name).Order(StringComparer.Ordinal));

    /// <summary>A table's cell is the one place where every inline part may stand.</summary>
    private static Grid InTable(Inline part) => new([new("Title")], [new([part])]);

    private static string Written(string format, Block block) =>
        Write(ReportFormat.All.Single(each => each.Name == format), new("Title", English.Words, [block]));

    private sealed record UnknownBlock : Block;

    private sealed record UnknownInline : Inline;

    private sealed record UnknownBox() : Box(1);
}
