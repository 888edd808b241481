using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using CsCheck;
using Markdig;
using MasonryRules.Operations.Auditing;
using MasonryRules.Operations.Browsing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Latex;
using MasonryRules.Reports.Wording;
using Newtonsoft.Json;
using static MasonryRules.Reports.Tests.Pages;

namespace MasonryRules.Reports.Tests;

/// <summary>The same words stand as a title, a source, a caveat, a clause and each kind of description.</summary>
public partial class UsersTextTests
{
    private static readonly Gen<string> Hostile = Seeded
        .Pick(
            "<script>alert(1)</script>",
            "</style>",
            "&",
            "&amp;",
            "%",
            @"\input{x}",
            "|",
            "\"",
            "'",
            "$x$",
            "#",
            "_",
            "^^5c",
            "~",
            "```",
            "]]>",
            "{",
            "}",
            "[1]",
            "**",
            "é",
            "γ",
            "🧱",
            "a b"
        )
        .Array[1, 4]
        .Select(pieces => "Q" + string.Concat(pieces) + "Z");

    [Fact]
    public void Words_stay_text_in_HTML() => Seeded.ForAll(Hostile, 40, words => Assert.All(Documents(words), document =>
            {
                var page = Browse(document);
                Assert.Empty(page.QuerySelectorAll("script"));
                Assert.Equal(2, page.QuerySelectorAll("style").Length);
                Arrives(words, page.QuerySelector("main")!.TextContent);
                Assert.All(page.QuerySelectorAll("[title]"), link => Assert.Equal(words, link.GetAttribute("title")));
            }));

    [Fact]
    public void Words_stay_text_in_Markdown() => Seeded.ForAll(Hostile, 40, words => Assert.All(Documents(words), document =>
            {
                var page = new HtmlParser().ParseDocument(
                    Markdig.Markdown.ToHtml(
                        Write(ReportFormat.Markdown, document),
                        new MarkdownPipelineBuilder().UsePipeTables().UseMathematics().Build()
                    )
                );
                Assert.Empty(page.QuerySelectorAll("script, em, .math"));
                Arrives(words, page.Body!.TextContent);
            }));

    [Fact]
    public void Words_stay_text_in_Word() =>
        Seeded.ForAll(Hostile, 15, words => Assert.All(Documents(words), document => Arrives(words, WordText(document))));

    [Fact]
    public void Words_reach_LaTeX_only_escaped() => Seeded.ForAll(Hostile, 40, words => Assert.All(Documents(words), document =>
            {
                var escaped = LatexText.Escape(words);
                Assert.DoesNotMatch(@"[\\{}%$#&_^~]", Harmless().Replace(escaped, ""));
                Assert.DoesNotContain(
                    'Q',
                    Write(ReportFormat.Latex, document).Replace(@"\cut{}", "").Replace(escaped.Replace(@"\cut{}", ""), "")
                );
            }));

    [Fact]
    public void What_a_format_cannot_hold_is_replaced_and_not_passed_on()
    {
        var document = Documents("a\u0001\uFFFFb中")[0];
        Assert.Empty(WordFaults(document));
        Assert.Contains("a\uFFFD\uFFFDb中", WordText(document));
        Assert.Contains("b{[}U+4E2D{]}", Write(ReportFormat.Latex, document));
    }

    /// <summary>Each Q opens the words, so every time that they were written they must be whole.</summary>
    private static void Arrives(string words, string shown)
    {
        Assert.True(Regex.Count(shown, Regex.Escape(words)) >= 4, shown);
        Assert.DoesNotContain('Q', shown.Replace(words, ""));
    }

    private static Document[] Documents(string words)
    {
        var quoted = words.Replace("\\", "\\\\").Replace("\"", "\\\"");
        var edition = Rules
            .Check(
                $"""
                source "{quoted}"
                /// {words}
                provision inner let y = 1 end
                /// {words}
                provision p
                    caveat "{quoted}"
                    /// {words}
                    input a : m
                    cite "{quoted}"
                    /// {words}
                    let x = a * inner().y
                    /// {words}
                    check c = x <= 2<m>
                end
                """
            )
            .Value;
        var wall = WallCase
            .Parse(
                JsonConvert.SerializeObject(
                    new
                    {
                        provision = "p",
                        title = words,
                        inputs = new { a = "1 m" },
                        claims = new { x = "3 m" },
                    }
                )
            )
            .Value;
        var audit = ClaimMarker.Audit(edition, edition.Provisions[^1], wall, Tolerance.Printed).Value;
        return
        [
            Of(audit.Trace),
            Textbook.HandCalculations.Paper(audit.Trace, Language.English),
            new AuditDocument(audit, English).Write([]),
            new RulesDocument(edition, null, English.Words, isTypeset: true).Write(),
            new DiffDocument(new(new(Rules.Check("provision p let x = 1 end").Value), new(edition)), English.Words).Write([]),
        ];
    }

    [GeneratedRegex(@"\\(cut|text(backslash|asciitilde|asciicircum|asciigrave|quotedbl))\{\}|\\[#$%&_{}]|\{[][*]?\}|\$\\gamma\$")]
    private static partial Regex Harmless();
}
