using System.Diagnostics;
using System.Text;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using static MasonryRules.Reports.Html.Markup;

namespace MasonryRules.Reports.Html;

/// <summary>Boxes as MathML Core, which browsers draw with no script.</summary>
internal static class MathMl
{
    public static string Write(Box box) =>
        new StringBuilder("<math displaystyle=\"true\">").AppendAll(box.Parts, linked: true).Append("</math>").ToString();

    private static StringBuilder AppendAll(this StringBuilder text, IEnumerable<Box> boxes, bool linked)
    {
        foreach (var box in boxes)
        {
            if (Recursion.HasRoom)
            {
                text.AppendBox(box, linked);
            }
            else
            {
                OnFreshStack(text, box, linked);
            }
        }

        return text;
    }

    /// <summary>A method of its own, so that the closure is made only when the stack runs low.</summary>
    private static StringBuilder OnFreshStack(StringBuilder text, Box box, bool linked) =>
        Recursion.OnFreshStack(() => text.AppendBox(box, linked));

    private static StringBuilder Element(this StringBuilder text, string tag, bool linked, params IEnumerable<Box> boxes) =>
        text.Append('<').Append(tag).Append('>').AppendAll(boxes, linked).Append("</").Append(tag).Append('>');

    private static StringBuilder AppendBox(this StringBuilder text, Box box, bool linked) =>
        box switch
        {
            { Tone: not Tone.Neutral } => text.Append("<mrow class=\"" + RedlineTag(box.Tone) + "\">")
                .AppendBox(box with { Tone = Tone.Neutral }, linked)
                .Append("</mrow>"),
            Symbol symbol => text.Append(symbol is { IsItalic: false, Text.Length: 1 } ? "<mi mathvariant=\"normal\">" : "<mi>")
                .Append(Content(symbol, linked))
                .Append("</mi>"),
            Digits digits => text.Append("<mn>").Append(Escape(digits.Text)).Append("</mn>"),
            Keyword word => text.Append("<mtext class=\"word\">").Append(Escape(word.Text)).Append("</mtext>"),
            Sign sign => text.Append("<mo").Append(Spacing(sign)).Append('>').Append(Escape(sign.Text)).Append("</mo>"),
            Gap gap => text.Append("<mspace width=\"").Append(Number(gap.Ems)).Append("em\"></mspace>"),
            Blank blank => text.Element("mphantom", linked: false, blank.Like),
            Group group => text.Element("mrow", linked, group.Boxes),
            Fraction fraction => text.Element("mfrac", linked, fraction.Above, fraction.Below),
            Subscript script => text.Element("msub", linked, script.Base, script.Index),
            Power power => text.Element("msup", linked, power.Base, power.Exponent),
            Radical root => text.Element("msqrt", linked, root.Inner),
            Fenced fenced => text.Append("<mrow>")
                .Append(Bracket(fenced.Open, fenced))
                .AppendAll([fenced.Inner], linked)
                .Append(Bracket(fenced.Close, fenced))
                .Append("</mrow>"),
            Brace brace => text.AppendCases(brace, linked),
            _ => throw new UnreachableException($"MathML has no way to write a {box.GetType().Name}."),
        };

    private static StringBuilder AppendCases(this StringBuilder text, Brace brace, bool linked)
    {
        text.Append("<mrow><mo>{</mo><mtable>");
        foreach (var row in brace.Rows)
        {
            text.Append("<mtr>").Element("mtd", linked, row.Value).Element("mtd", linked, row.Condition).Append("</mtr>");
        }

        return text.Append("</mtable></mrow>");
    }

    /// <summary>MathML Core has no links of its own, but a token may hold an HTML one.</summary>
    private static string Content(Symbol symbol, bool linked)
    {
        if (!linked || symbol.Link is not { } target)
        {
            return Escape(symbol.Text);
        }

        // Firefox slants a letter only when it stands directly in its token, so a linked one is given in its italic form.
        var text = symbol is { IsItalic: true, Text: [var letter] } ? Italic(letter) : symbol.Text;

        var title = target.Description.Length == 0 ? "" : $" title=\"{Escape(target.Description)}\"";
        return $"<a href=\"#{Id(target.Anchor)}\"{title}>{Escape(text)}</a>";
    }

    /// <summary>Unicode's mathematical italic letters, among which h has a place of its own.</summary>
    private static string Italic(char letter) =>
        char.ConvertFromUtf32(
            letter switch
            {
                'h' => 0x210E,
                >= 'A' and <= 'Z' => 0x1D434 + letter - 'A',
                >= 'a' and <= 'z' => 0x1D44E + letter - 'a',
                >= 'Α' and <= 'Ω' => 0x1D6E2 + letter - 'Α',
                >= 'α' and <= 'ω' => 0x1D6FC + letter - 'α',
                _ => letter,
            }
        );

    private static string Bracket(string sign, Fenced fenced) =>
        $"<mo{(fenced.Tiers == 0 ? " stretchy=\"false\"" : "")} lspace=\"0\" rspace=\"0\">{sign}</mo>";

    /// <summary>A sign that opens a line would otherwise be taken for a prefix.</summary>
    private static string Spacing(Sign sign) =>
        sign.Role switch
        {
            _ when sign.Text == "▷" => " class=\"pipe\"",
            Role.Relation or Role.Sum or Role.Product => " form=\"infix\"",
            Role.Separator => " lspace=\"0\" rspace=\"0.3em\"",
            Role.Open or Role.Close or Role.Tight => " stretchy=\"false\" lspace=\"0\" rspace=\"0\"",
            _ => throw new UnreachableException(),
        };
}
