using System.Text.RegularExpressions;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Typesetting;

/// <summary>How names, numbers and units are typeset.</summary>
internal static partial class Symbols
{
    /// <summary>A longer word is cut in pieces, so that a line can break inside it.</summary>
    private const int LongestPiece = 18;

    /// <summary>
    /// One letter, or a Greek letter's name, is a symbol, and what follows its first underscore is the subscript:
    /// <c>gamma_M</c>, <c>A_s_min</c>. Any other name is a word, and stays as it is typed.
    /// </summary>
    public static List<Box> Name(string name, Target? link = null)
    {
        var parts = name.Split('_');
        var head = parts[0].TrimEnd('\'');
        var letter = ReaderSymbol.Greek.GetValueOrDefault(head, head);
        if (letter is not [var only] || !char.IsLetter(only) || name.Length > LongestPiece + head.Length || parts.Contains(""))
        {
            return Word(name, link);
        }

        var symbol = Box.Of([
            new Symbol(letter, IsItalic: true, link),
            .. parts[0][head.Length..].Select(_ => new Sign("′", Role.Tight)),
        ]);
        var index = string.Join(',', parts.Skip(1).Select(part => ReaderSymbol.Greek.GetValueOrDefault(part, part)));
        return [index.Length == 0 ? symbol : new Subscript(symbol, new Symbol(index, Link: link))];
    }

    public static List<Box> Of(ReaderSymbol symbol, Target? link = null)
    {
        List<Box> head = symbol.IsLetter ? [new Symbol(symbol.Head, IsItalic: true, link)] : Word(symbol.Head, link);
        var marked = Box.Of([head[^1], .. symbol.Marks.Select(mark => new Sign(mark.ToString(), Role.Tight))]);
        return [.. head[..^1], symbol.Index.Length == 0 ? marked : new Subscript(marked, new Symbol(symbol.Index, Link: link))];
    }

    public static List<Box> Word(string name, Target? link = null) =>
        [.. Pieces(name).Select(piece => new Symbol(piece, Link: link))];

    public static List<Box> Number(NumberExpr number, Language language)
    {
        var parts = number.Digits.Split('e', 'E');
        List<Box> boxes = Signed(parts[0], language);
        if (parts is [_, var exponent])
        {
            boxes.AddRange([
                new Sign("×", Role.Product),
                new Power(new Digits("10"), Box.Of(Signed(exponent.TrimStart('+'), language))),
            ]);
        }

        if (number.Unit is { } unit)
        {
            boxes.AddRange(unit == "deg" ? [new Symbol("°")] : [new Gap(0.2), .. Unit(unit, language)]);
        }

        return boxes.Sum(box => box.Width) > LongestPiece ? boxes : [Box.Of(boxes)];
    }

    private static IEnumerable<string> Pieces(string word) => word.Chunk(LongestPiece).Select(piece => new string(piece));

    private static List<Box> Signed(string digits, Language language) =>
        [
            .. digits.StartsWith('-') ? [new Sign("−", Role.Tight)] : Array.Empty<Box>(),
            .. Pieces(language.Number(digits.TrimStart('-'))).Select(piece => new Digits(piece)),
        ];

    public static IEnumerable<Box> Unit(string unit, Language language) =>
        UnitPart()
            .Matches(unit)
            .Select(part =>
            {
                var name = part.Groups["name"].Value;
                var power = part.Groups["power"].Value;
                Box box = name is "*" or "/" or "(" or ")" ? new Sign(name == "*" ? "⋅" : name, Role.Tight) : new Symbol(name);
                return power.Length == 0 ? box : new Power(box, Box.Of(Signed(power, language)));
            });

    [GeneratedRegex(@"(?<name>[\w%]+|.)(\^(\((?<power>[^)]*)\)|(?<power>-?[\d.]+)))?")]
    private static partial Regex UnitPart();
}
