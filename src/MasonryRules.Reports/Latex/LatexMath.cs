using System.Diagnostics;
using System.Globalization;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;

namespace MasonryRules.Reports.Latex;

/// <summary>Boxes as LaTeX mathematics.</summary>
internal static class LatexMath
{
    /// <summary>In ems. A narrower gap is TeX's own thin space.</summary>
    private const double ThinSpace = 0.3;

    public static string Write(Box box)
    {
        var style = box.Tiers > 0 ? @"\displaystyle " : "";

        // TeX spaces a sign as an operator only if something stands before it.
        var operand = Opening(box) is Sign { Role: Role.Relation or Role.Sum or Role.Product } ? "{}" : "";
        return $"${style}{operand}{Of(box)}$";
    }

    public static string Ems(double length) => length.ToString("0.##", CultureInfo.InvariantCulture) + "em";

    /// <summary>What comes first after any space.</summary>
    private static Box? Opening(Box box) => box is Group group ? group.Boxes.FirstOrDefault(each => each is not Gap) : box;

    private static string Of(Box box) =>
        Recursion.Guard(() =>
            box switch
            {
                { Tone: not Tone.Neutral } => Redlined(box),
                Symbol { IsItalic: true, Text: [var letter] } when char.IsAsciiLetter(letter) => letter.ToString(),
                Symbol symbol => LatexText.Command(symbol.Text)
                    ?? $@"\{(symbol.IsItalic ? "textit" : "textrm")}{{{LatexText.Escape(symbol.Text)}}}",
                Digits digits => digits.Text.Replace(",", "{,}", StringComparison.Ordinal),
                Keyword word => $@"\textrm{{ {LatexText.Escape(word.Text)} }}",
                Sign { Role: Role.Separator } sign => sign.Text + @"\,",
                Sign { Role: Role.Relation } sign when sign.Text == "▷" => $@"\mathrel{{{SignOf(sign.Text)}}}",
                Sign { Role: Role.Tight } sign => $"{{{SignOf(sign.Text)}}}",
                Sign sign => SignOf(sign.Text),
                Gap gap => gap.Ems < ThinSpace ? @"\," : $@"\hspace*{{{Ems(gap.Ems)}}}",
                Blank blank => $@"\hphantom{{{Of(blank.Like)}}}",
                Group group => string.Join(' ', group.Boxes.Select(Of)),
                Fraction fraction => $@"\dfrac{{{Of(fraction.Above)}}}{{{Of(fraction.Below)}}}",
                Subscript script => $"{Base(script.Base)}_{{{Of(script.Index)}}}",
                Power power =>
                    $"{(power.Base is Subscript { Base: Symbol } ? Of(power.Base) : Base(power.Base))}^{{{Of(power.Exponent)}}}",
                Radical root => $@"\sqrt{{{Of(root.Inner)}}}",
                Fenced { Tiers: 0 } fenced => $"{SignOf(fenced.Open)}{Of(fenced.Inner)}{SignOf(fenced.Close)}",
                Fenced fenced => $@"\left{SignOf(fenced.Open)}{Of(fenced.Inner)}\right{SignOf(fenced.Close)}",
                Brace brace => Cases(brace),
                _ => throw new UnreachableException($"LaTeX has no way to write a {box.GetType().Name}."),
            }
        );

    /// <summary>A sign stands between empty groups, so that it keeps its spacing inside the command.</summary>
    private static string Redlined(Box box)
    {
        var command = box.Tone == Tone.Bad ? "removed" : "added";
        var operand = box is Sign { Role: not Role.Tight } ? "{}" : "";
        return $@"\{command}{{{operand}{Of(box with { Tone = Tone.Neutral })}{operand}}}";
    }

    private static string Cases(Brace brace)
    {
        var rows = brace.Rows.Select(row => $"{{{Of(row.Value)}}} & {Of(row.Condition)}");
        return $@"\begin{{cases}}{string.Join(@"\\[0.4em]", rows)}\end{{cases}}";
    }

    private static string Base(Box box) => box is Symbol { IsItalic: true } or Digits ? Of(box) : $"{{{Of(box)}}}";

    private static string SignOf(string sign) =>
        sign switch
        {
            "{" or "}" => "\\" + sign,
            "^" => @"\textrm{\textasciicircum}",
            _ => LatexText.Command(sign) ?? sign,
        };
}
