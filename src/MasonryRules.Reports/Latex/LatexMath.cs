using System.Globalization;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;

namespace MasonryRules.Reports.Latex;

/// <summary>Boxes as LaTeX mathematics.</summary>
internal static class LatexMath
{
    public static string Write(Box box) =>
        $"${(box.Tiers > 0 ? @"\displaystyle " : "")}{(Opening(box) is Sign { Role: Role.Relation or Role.Sum or Role.Product } ? "{}" : "")}{Of(box)}$";

    public static string Ems(double length) => length.ToString("0.##", CultureInfo.InvariantCulture) + "em";

    /// <summary>What comes first after any space.</summary>
    private static Box? Opening(Box box) => box is Group group ? group.Boxes.FirstOrDefault(each => each is not Gap) : box;

    private static string Of(Box box) =>
        Recursion.Guard(() =>
            box switch
            {
                { Tone: not Tone.Neutral } =>
                    $@"\{(box.Tone == Tone.Bad ? "removed" : "added")}{{{(box is Sign { Role: not Role.Tight } ? $"{{}}{Of(box with { Tone = Tone.Neutral })}{{}}" : Of(box with { Tone = Tone.Neutral }))}}}",
                Symbol { IsItalic: true, Text: [var letter] } when char.IsAsciiLetter(letter) => letter.ToString(),
                Symbol symbol => LatexText.Command(symbol.Text)
                    ?? $@"\{(symbol.IsItalic ? "textit" : "textrm")}{{{LatexText.Escape(symbol.Text)}}}",
                Digits digits => digits.Text.Replace(",", "{,}", StringComparison.Ordinal),
                Keyword word => $@"\textrm{{ {LatexText.Escape(word.Text)} }}",
                Sign { Role: Role.Separator } sign => sign.Text + @"\,",
                Sign { Role: Role.Relation } sign when sign.Text == "▷" => $@"\mathrel{{{Mark(sign.Text)}}}",
                Sign { Role: Role.Tight } sign => $"{{{Mark(sign.Text)}}}",
                Sign sign => Mark(sign.Text),
                Gap gap => gap.Ems < 0.3 ? @"\," : $@"\hspace*{{{Ems(gap.Ems)}}}",
                Blank blank => $@"\hphantom{{{Of(blank.Like)}}}",
                Group group => string.Join(' ', group.Boxes.Select(Of)),
                Fraction fraction => $@"\dfrac{{{Of(fraction.Above)}}}{{{Of(fraction.Below)}}}",
                Subscript script => $"{Base(script.Base)}_{{{Of(script.Index)}}}",
                Power power =>
                    $"{(power.Base is Subscript { Base: Symbol } ? Of(power.Base) : Base(power.Base))}^{{{Of(power.Exponent)}}}",
                Radical root => $@"\sqrt{{{Of(root.Inner)}}}",
                Fenced { Tiers: 0 } fenced => $"{Mark(fenced.Open)}{Of(fenced.Inner)}{Mark(fenced.Close)}",
                Fenced fenced => $@"\left{Mark(fenced.Open)}{Of(fenced.Inner)}\right{Mark(fenced.Close)}",
                _ =>
                    $@"\begin{{cases}}{string.Join(@"\\[0.4em]", ((Brace)box).Rows.Select(row => $"{{{Of(row.Value)}}} & {Of(row.Condition)}"))}\end{{cases}}",
            }
        );

    private static string Base(Box box) => box is Symbol { IsItalic: true } or Digits ? Of(box) : $"{{{Of(box)}}}";

    private static string Mark(string sign) =>
        sign switch
        {
            "{" or "}" => "\\" + sign,
            "^" => @"\textrm{\textasciicircum}",
            _ => LatexText.Command(sign) ?? sign,
        };
}
