using System.Text.RegularExpressions;
using MasonryRules.Units;

namespace MasonryRules.Operations.Titles;

/// <summary>How surely a piece of a title is meant as its unit.</summary>
internal enum UnitPlace
{
    /// <summary>A word among others in a remark.</summary>
    InRemark,
    RoundBrackets,
    SquareBrackets,
    RowOfUnits,
}

/// <summary>A piece of a title that is a unit or a remark.</summary>
internal sealed record TitleNote(string Text, UnitPlace Place)
{
    public Unit? Unit { get; } = UnitSpellings.Read(Text);
}

/// <summary>One cell of a header: its name, and the units and remarks in its brackets.</summary>
internal sealed partial record ColumnTitle(string Text, string Name, IReadOnlyList<TitleNote> Notes)
{
    private static readonly string[] NoUnit = ["", "-", "–", "—", "1", "adim", "adim.", "adimensional", "unitless", "s/u"];

    /// <summary>Whether it heads several columns.</summary>
    public bool IsShared { get; init; }

    public bool HasUnit => Notes.Any(note => note.Unit is not null);

    public static ColumnTitle Of(string text)
    {
        // No title is so long, and the patterns should not be given a page of prose.
        text = TitleWords.OneLine(text[..Math.Min(text.Length, 2 * Limits.WordLength)]);
        var notes = Bracket()
            .Matches(text)
            .SelectMany(each => NotesIn(each.Value, each.Value[0] == '[' ? UnitPlace.SquareBrackets : UnitPlace.RoundBrackets));
        return new(text, TitleWords.OneLine(Bracket().Replace(text, " ")).TrimEnd(':', ',', ' '), [.. notes]);
    }

    /// <summary>A unit as a row of units has it, in brackets or not. Null for the usual signs of a plain number.</summary>
    public static string? UnitIn(string text)
    {
        var unit = TitleWords.Clean(text);
        if (unit is ['[', .., ']'] or ['(', .., ')'] or ['{', .., '}'])
        {
            unit = unit[1..^1].Trim();
        }

        return NoUnit.Contains(unit, StringComparer.OrdinalIgnoreCase) ? null : WithoutLeadIn(unit);
    }

    /// <summary>Whether a cell holds a known unit and nothing else, as in a row of units.</summary>
    public static bool IsUnit(string text) => UnitSpellings.Read(UnitIn(text) ?? "") is not null;

    /// <summary>Whether a text says that figures are scaled, or are for each metre: "x1000", "miles", "por metro".</summary>
    public static bool ChangesSize(string text) => Scaling().IsMatch(text);

    /// <summary>
    /// Each way to read its name as a shorter one and a unit with no brackets: <c>P kN</c>, <c>t, en cm</c>, <c>t_cm</c>.
    /// </summary>
    public IEnumerable<ColumnTitle> WithBareUnit()
    {
        foreach (Match gap in Gap().Matches(Name))
        {
            var note = new TitleNote(Name[(gap.Index + gap.Length)..], UnitPlace.SquareBrackets);

            // The m of e_m is a subscript.
            if (gap.Index > 0 && note.Unit is { IsNone: false } && !(gap.Value == "_" && note.Text.Length == 1))
            {
                yield return new(Text, Name[..gap.Index], [.. Notes, note]);
            }
        }
    }

    /// <summary>
    /// The unit of "valores en kN". Words that change the size stay, set apart so that the whole is never read as a unit.
    /// </summary>
    private static string WithoutLeadIn(string text) =>
        In().Replace(text, leadIn => ChangesSize(leadIn.Value) ? $"{leadIn.Groups[1].Value.TrimEnd(' ', ',')}, " : "");

    private static IEnumerable<TitleNote> NotesIn(string bracket, UnitPlace place)
    {
        if (UnitIn(bracket) is not { } inside)
        {
            return [];
        }

        var whole = new TitleNote(inside, place);
        if (whole.Unit is not null)
        {
            return [whole];
        }

        // One letter alone among words is more likely an axis than a unit, unless a comma sets it apart.
        var pieces = inside.Split([',', ';'], StringSplitOptions.TrimEntries).Select(WithoutLeadIn);
        var words = inside.Split([' ', ',', ';']).Where(word => word.Length > 1 && word != "in");
        return pieces
            .Union(words)
            .Select(word => new TitleNote(word, UnitPlace.InRemark))
            .Where(note => note.Unit is not null)
            .Prepend(whole);
    }

    // Digits alone in square brackets are an item's position, and braces after an underscore hold a subscript.
    [GeneratedRegex(@"\[(?!\d+\])[^\[\]]*\]|(?<=\s)\[1\]|\(([^()]|\([^()]*\))*\)|(?<!_)\{[^{}]*\}")]
    private static partial Regex Bracket();

    [GeneratedRegex(@"^(.* )?(en|in) (?=\S+$)")]
    private static partial Regex In();

    [GeneratedRegex(@",? (en|in) |\s*[,/]\s*|[ _]")]
    private static partial Regex Gap();

    [GeneratedRegex(
        @"[x×*·/÷]\s*10|\b10\s*[\^⁻²³⁴⁵⁶]|\b1[.,]?000\b|\b1e[-+]?\d|‰"
            + @"|\b(mil|miles|mill[oó]n(es)?|thousands?|millions?|percent|porcentaje)\b"
            + @"|\b(por|per) (m|ml|metros?|metre|meter|cm|ft|foot|pie|unidad|unit|ciento|cent)\b|(^|\s)/\s*ml?\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Scaling();
}
