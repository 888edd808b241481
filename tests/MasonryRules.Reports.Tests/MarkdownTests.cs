using System.Net;
using System.Text.RegularExpressions;
using CsCheck;
using Markdig;
using MasonryRules.Operations.Browsing;
using MasonryRules.Operations.Testing;
using MasonryRules.Reports.Markdown;

namespace MasonryRules.Reports.Tests;

/// <summary>Pages are read back with a Markdown parser, as a browser would show them.</summary>
public partial class MarkdownTests
{
    private static readonly MarkdownPipeline Parser = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoLinks()
        .UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough)
        .UseMathematics()
        .Build();

    private static readonly Gen<string> Hostile = Seeded
        .Pick(
            "<script>",
            "|",
            "\\",
            "*a*",
            "_",
            "f_m",
            "`",
            "[x](y)",
            "![",
            "&amp;",
            "# ",
            "- ",
            "1. ",
            "> ",
            "http://a.b",
            "www.a.b",
            "~~",
            "$x$",
            " ",
            "=",
            "a"
        )
        .Array[1, 5]
        .Select(pieces => string.Concat(pieces).Trim())
        .Where(text => text.Length > 0);

    [Fact]
    public void A_users_words_stay_text_in_every_part_of_a_page() => Seeded.ForAll(Hostile, 300, words =>
        {
            var quoted = words.Replace("\\", "\\\\");
            var edition = Rules
                .Check(
                    $"""
                    source "{quoted}"
                    /// {words}
                    provision p
                        caveat "{quoted}"
                        cite "{quoted}"
                        /// {words}
                        let x = match true with | true -> 1 | false -> 2
                    end
                    example "{quoted}" of p printed x = 5 erratum "{quoted}" end
                    """
                )
                .Value;
            var reference = Markdig.Markdown.ToHtml(
                MarkdownWriter.Write(new RulesDocument(edition, null, new(Language.English), isTypeset: false).Write()),
                Parser
            );
            var errata = Markdig.Markdown.ToHtml(
                MarkdownWriter.Write(ErrataDocument.Of([ExampleRun.Of(edition, edition.Examples[0])], new(Language.English))),
                Parser
            );
            Assert.Equal(
                [words, words, words],
                Contents(reference, "td").Where(cell => !cell.Contains('<') || cell == words).Take(3)
            );
            Assert.Contains("<code>x = match true with | true -> 1 | false -> 2</code>", Contents(reference, "td"));
            Assert.Contains(words, Contents(reference, "p"));
            Assert.Equal([$"<strong>Source</strong>: {words}", $"<strong>Caveat</strong>: {words}"], Contents(reference, "li"));
            Assert.Equal([words, "<code>x</code>", "5", "1", words], Contents(errata, "td").TakeLast(5));
            Assert.DoesNotContain("<script", reference + errata);
        });

    private static IEnumerable<string> Contents(string html, string tag) =>
        Element()
            .Matches(html)
            .Where(match => match.Groups[1].Value == tag)
            .Select(match => WebUtility.HtmlDecode(match.Groups[2].Value));

    [GeneratedRegex(@"<(td|p|li)>(.*?)</\1>")]
    private static partial Regex Element();
}
