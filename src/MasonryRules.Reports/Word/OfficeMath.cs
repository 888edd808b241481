using System.Diagnostics;
using DocumentFormat.OpenXml;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using M = DocumentFormat.OpenXml.Math;

namespace MasonryRules.Reports.Word;

/// <summary>Boxes as Word's own equations, which can be edited there.</summary>
internal static class OfficeMath
{
    private const string ThinSpace = "\u2009";

    public static M.OfficeMath Write(Box box) => new(Of(box));

    private static List<OpenXmlElement> Of(Box box) =>
        Recursion.Guard<List<OpenXmlElement>>(() =>
            box switch
            {
                { Tone: not Tone.Neutral } =>
                [
                    Edited(new M.Box(new M.Base(Of(new Group([box with { Tone = Tone.Neutral }])))), box.Tone),
                ],
                Symbol { IsItalic: true } symbol => [Run(symbol.Text)],
                Symbol symbol => [Upright(symbol.Text)],
                Digits digits =>
                [
                    digits.Text.All(c => char.IsAsciiDigit(c) || c == '.') ? Run(digits.Text) : Upright(digits.Text),
                ],
                Keyword word => [Upright($" {word.Text} ")],
                Sign { Role: Role.Separator } sign => [Upright(sign.Text + " ")],
                Sign { Role: Role.Relation or Role.Sum or Role.Product, Text: not "/" } sign => [Run(sign.Text)],
                Sign sign => [Upright(sign.Text)],
                Gap or Blank => [Upright(ThinSpace)],
                Group group => Joined(group.Boxes.SelectMany((part, at) => Operand(part, at == 0))),
                Fraction fraction => [new M.Fraction(new M.Numerator(Of(fraction.Above)), new M.Denominator(Of(fraction.Below)))],
                Subscript script => [new M.Subscript(new M.Base(Of(script.Base)), new M.SubArgument(Of(script.Index)))],
                Power power => [new M.Superscript(new M.Base(Of(power.Base)), new M.SuperArgument(Of(power.Exponent)))],
                Radical root =>
                [
                    new M.Radical(
                        new M.RadicalProperties(new M.HideDegree { Val = M.BooleanValues.One }),
                        new M.Degree(),
                        new M.Base(Of(root.Inner))
                    ),
                ],
                Fenced fenced => [Between(fenced.Open, Of(fenced.Inner), fenced.Close)],
                Brace brace => [Between("{", [Matrix(brace)], "")],
                _ => throw new UnreachableException($"Word has no way to write a {box.GetType().Name}."),
            }
        );

    /// <summary>LibreOffice takes a sign with nothing before it for an error, so an empty text goes first.</summary>
    private static List<OpenXmlElement> Operand(Box part, bool isFirst) =>
        isFirst && part is Sign { Role: Role.Relation or Role.Sum or Role.Product }
            ? [Upright(WordText.ZeroWidthSpace), .. Of(part)]
            : Of(part);

    /// <summary>Neighbouring upright runs become one, so that a unit is one piece of text to whoever edits it.</summary>
    private static List<OpenXmlElement> Joined(IEnumerable<OpenXmlElement> parts)
    {
        var joined = new List<OpenXmlElement>();
        foreach (var part in parts)
        {
            if (part is M.Run { MathRunProperties: not null } && joined is [.., M.Run { MathRunProperties: not null } last])
            {
                joined[^1] = Upright(last.InnerText + part.InnerText);
            }
            else
            {
                joined.Add(part);
            }
        }

        return joined;
    }

    private static M.Box Edited(M.Box part, Tone tone)
    {
        foreach (var run in part.Descendants<M.Run>())
        {
            (run.RunProperties ??= WordText.MathFont()).Append(WordText.Redline(tone));
        }

        return part;
    }

    private static M.Run Run(string text) => new(Text(text));

    private static M.Run Upright(string text) => new(new M.RunProperties(new M.NormalText()), WordText.MathFont(), Text(text));

    private static M.Text Text(string text) => new(WordText.Clean(text)) { Space = SpaceProcessingModeValues.Preserve };

    private static M.Delimiter Between(string open, List<OpenXmlElement> inner, string close) =>
        new(
            new M.DelimiterProperties(new M.BeginChar { Val = open }, new M.EndChar { Val = close }),
            new M.Base(inner.Count == 0 ? [Upright(" ")] : inner)
        );

    private static M.Matrix Matrix(Brace brace) =>
        new([
            new M.MatrixProperties(
                new M.MatrixColumns(
                    new M.MatrixColumn(
                        new M.MatrixColumnProperties(
                            new M.MatrixColumnCount { Val = 2 },
                            new M.MatrixColumnJustification { Val = M.HorizontalAlignmentValues.Left }
                        )
                    )
                )
            ),
            .. brace.Rows.Select(row => new M.MatrixRow(new M.Base(Of(row.Value)), new M.Base(Of(row.Condition)))),
        ]);
}
