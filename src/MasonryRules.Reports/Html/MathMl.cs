using System.Text;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using static MasonryRules.Reports.Html.Markup;

namespace MasonryRules.Reports.Html;

/// <summary>Boxes as MathML Core, which browsers draw with no script.</summary>
internal static class MathMl
{
    public static string Write(Box box) =>
        new StringBuilder("<math displaystyle=\"true\">").All(box.Parts, true).Append("</math>").ToString();

    private static StringBuilder All(this StringBuilder text, IEnumerable<Box> boxes, bool linked)
    {
        foreach (var box in boxes)
        {
            _ = Recursion.HasRoom ? text.One(box, linked) : OnFreshStack(text, box, linked);
        }

        return text;
    }

    private static StringBuilder OnFreshStack(StringBuilder text, Box box, bool linked) =>
        Recursion.OnFreshStack(() => text.One(box, linked));

    private static StringBuilder Within(this StringBuilder text, string tag, bool linked, params IEnumerable<Box> boxes) =>
        text.Append('<').Append(tag).Append('>').All(boxes, linked).Append("</").Append(tag).Append('>');

    private static StringBuilder One(this StringBuilder text, Box box, bool linked) =>
        box switch
        {
            { Tone: not Tone.Neutral } => text.Append("<mrow class=\"" + Edit(box.Tone) + "\">")
                .One(box with { Tone = Tone.Neutral }, linked)
                .Append("</mrow>"),
            Symbol symbol => text.Append(symbol is { IsItalic: false, Text.Length: 1 } ? "<mi mathvariant=\"normal\">" : "<mi>")
                .Append(Content(symbol, linked))
                .Append("</mi>"),
            Digits digits => text.Append("<mn>").Append(Escape(digits.Text)).Append("</mn>"),
            Keyword word => text.Append("<mtext class=\"word\">").Append(Escape(word.Text)).Append("</mtext>"),
            Sign sign => text.Append("<mo").Append(Spacing(sign)).Append('>').Append(Escape(sign.Text)).Append("</mo>"),
            Gap gap => text.Append("<mspace width=\"").Append(Number(gap.Ems)).Append("em\"></mspace>"),
            Blank blank => text.Within("mphantom", false, blank.Like),
            Group group => text.Within("mrow", linked, group.Boxes),
            Fraction fraction => text.Within("mfrac", linked, fraction.Above, fraction.Below),
            Subscript script => text.Within("msub", linked, script.Base, script.Index),
            Power power => text.Within("msup", linked, power.Base, power.Exponent),
            Radical root => text.Within("msqrt", linked, root.Inner),
            Fenced fenced => text.Append("<mrow>")
                .Append(Bracket(fenced.Open, fenced))
                .All([fenced.Inner], linked)
                .Append(Bracket(fenced.Close, fenced))
                .Append("</mrow>"),
            _ => text.Cases((Brace)box, linked),
        };

    private static StringBuilder Cases(this StringBuilder text, Brace brace, bool linked) =>
        brace
            .Rows.Aggregate(text.Append("<mrow><mo>{</mo><mtable>"), (_, row) =>
                text.Append("<mtr>").Within("mtd", linked, row.Value).Within("mtd", linked, row.Condition).Append("</mtr>")
            )
            .Append("</mtable></mrow>");

    /// <summary>MathML Core has no links of its own, but a token may hold an HTML one.</summary>
    private static string Content(Symbol symbol, bool linked) =>
        linked && symbol.Link is { } target
            ? $"<a href=\"#{Id(target.Anchor)}\"{(target.Description.Length == 0 ? "" : $" title=\"{Escape(target.Description)}\"")}>{Escape(symbol.Text)}</a>"
            : Escape(symbol.Text);

    private static string Bracket(string sign, Fenced fenced) =>
        $"<mo{(fenced.Tiers == 0 ? " stretchy=\"false\"" : "")} lspace=\"0\" rspace=\"0\">{sign}</mo>";

    /// <summary>A sign that opens a line would otherwise be taken for a prefix.</summary>
    private static string Spacing(Sign sign) =>
        sign.Role switch
        {
            _ when sign.Text == "▷" => " class=\"pipe\"",
            Role.Relation or Role.Sum or Role.Product => " form=\"infix\"",
            Role.Separator => " lspace=\"0\" rspace=\"0.3em\"",
            _ => " stretchy=\"false\" lspace=\"0\" rspace=\"0\"",
        };
}
