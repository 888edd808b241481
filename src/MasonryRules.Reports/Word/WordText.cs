using System.Diagnostics;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace MasonryRules.Reports.Word;

/// <summary>Runs of text in a Word document.</summary>
internal static class WordText
{
    public const string ZeroWidthSpace = "\u200B";

    private const string TrackColour = "DEE2E7";

    /// <summary>A bar is shaded spaces, up to this many. Its track ends at 1.</summary>
    private const int BarLength = 35;

    /// <summary>Without the characters that XML cannot hold.</summary>
    public static string Clean(string text) =>
        string.Concat(
            PlainText.Of(text).EnumerateRunes().Select(rune => rune.Value is 0xFFFE or 0xFFFF ? "\uFFFD" : rune.ToString())
        );

    public static string Colour(Tone tone) =>
        tone switch
        {
            Tone.Good => "17663A",
            Tone.Bad => "A8201A",
            Tone.Doubt => "805200",
            Tone.Neutral => "1C2128",
            _ => throw new UnreachableException(),
        };

    public static Run Run(string text, params OpenXmlElement[] properties)
    {
        var words = new W.Text(Clean(text)) { Space = SpaceProcessingModeValues.Preserve };
        return properties.Length == 0 ? new(words) : new(new RunProperties(properties), words);
    }

    public static Run Styled(string text, string style) => Run(text, new RunStyle { Val = style });

    public static IEnumerable<Run> CodeLines(IReadOnlyList<string> lines)
    {
        for (var at = 0; at < lines.Count; at++)
        {
            if (at > 0)
            {
                yield return new(new Break());
            }

            yield return Styled(lines[at], "Code");
        }
    }

    public static Run Bold(string text, Tone tone) => Run(text, new Bold(), new Color { Val = Colour(tone) });

    public static OpenXmlElement[] Redline(Tone tone) =>
        tone == Tone.Bad
            ? [new Strike(), new Color { Val = Colour(tone) }]
            : [new Color { Val = Colour(tone) }, new Underline { Val = UnderlineValues.Single }];

    public static RunProperties MathFont() => new(new RunFonts { Ascii = "Cambria Math", HighAnsi = "Cambria Math" });

    /// <summary>The filled part of a bar, and then what is left of its track.</summary>
    public static IEnumerable<Run> Track(Bar bar)
    {
        var filled = (int)Math.Ceiling(bar.Share * BarLength);
        var empty = (int)(Bar.Limit * BarLength) - filled;
        if (filled > 0)
        {
            yield return Shaded(filled, Colour(bar.Tone));
        }

        if (empty > 0)
        {
            yield return Shaded(empty, TrackColour);
        }
    }

    private static Run Shaded(int length, string fill) =>
        Run(new('\u00A0', length), new FontSize { Val = "16" }, new Shading { Val = ShadingPatternValues.Clear, Fill = fill });
}
