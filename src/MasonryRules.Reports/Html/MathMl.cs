using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using static MasonryRules.Reports.Html.Markup;

namespace MasonryRules.Reports.Html;

/// <summary>Boxes as MathML Core, which browsers draw with no script.</summary>
internal static class MathMl
{
    public static string Write(Box box) => $"<math displaystyle=\"true\">{All(box.Parts, true)}</math>";

    private static string All(IEnumerable<Box> boxes, bool linked) => string.Concat(boxes.Select(box => Of(box, linked)));

    private static string Of(Box box, bool linked) =>
        Recursion.Guard(() =>
            box switch
            {
                { Tone: not Tone.Neutral } =>
                    $"<mrow class=\"{Edit(box.Tone)}\">{Of(box with { Tone = Tone.Neutral }, linked)}</mrow>",
                Symbol symbol =>
                    $"<mi{(symbol is { IsItalic: false, Text.Length: 1 } ? " mathvariant=\"normal\"" : "")}>{Content(symbol, linked)}</mi>",
                Digits digits => $"<mn>{Escape(digits.Text)}</mn>",
                Keyword word => $"<mtext class=\"word\">{Escape(word.Text)}</mtext>",
                Sign sign => $"<mo{Spacing(sign)}>{Escape(sign.Text)}</mo>",
                Gap gap => $"<mspace width=\"{Number(gap.Ems)}em\"></mspace>",
                Blank blank => $"<mphantom>{Of(blank.Like, false)}</mphantom>",
                Group group => $"<mrow>{All(group.Boxes, linked)}</mrow>",
                Fraction fraction => $"<mfrac>{All([fraction.Above, fraction.Below], linked)}</mfrac>",
                Subscript script => $"<msub>{All([script.Base, script.Index], linked)}</msub>",
                Power power => $"<msup>{All([power.Base, power.Exponent], linked)}</msup>",
                Radical root => $"<msqrt>{Of(root.Inner, linked)}</msqrt>",
                Fenced fenced =>
                    $"<mrow>{Bracket(fenced.Open, fenced)}{Of(fenced.Inner, linked)}{Bracket(fenced.Close, fenced)}</mrow>",
                _ =>
                    $"<mrow><mo>{{</mo><mtable>{string.Concat(((Brace)box).Rows.Select(row => $"<mtr><mtd>{Of(row.Value, linked)}</mtd><mtd>{Of(row.Condition, linked)}</mtd></mtr>"))}</mtable></mrow>",
            }
        );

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
