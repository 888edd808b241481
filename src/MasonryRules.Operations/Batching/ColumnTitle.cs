using System.Text.RegularExpressions;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Operations.Batching;

/// <summary>A column's title, as the name in it and the unit in brackets after that, if any.</summary>
internal sealed partial record ColumnTitle(string Name, string? Unit)
{
    private static readonly string[] NoUnit = ["", "-", "–", "—", "1", "adim", "adim.", "adimensional"];

    public static ColumnTitle Of(string text)
    {
        text = Clean(text);
        return text.Length <= 2 * Limits.WordLength && WithUnit().Match(text) is { Success: true } match
            ? new(match.Groups["name"].Value, UnitIn(match.Groups["unit"].Value))
            : new(text, null);
    }

    /// <summary>A unit as a row of units has it, in brackets or not. Null for the usual signs of a plain number.</summary>
    public static string? UnitIn(string text) =>
        (Clean(text) is ['[', .., ']'] or ['(', .., ')'] ? Clean(text)[1..^1].Trim() : Clean(text)) is var unit
        && !NoUnit.Contains(unit, StringComparer.OrdinalIgnoreCase)
            ? unit
            : null;

    /// <summary>The input that a name or a path leads to, as it is declared. Another case is matched only when nothing has the name itself.</summary>
    public static (string Path, RuleType Type)? Follow(string name, IReadOnlyList<RuleType> wholes)
    {
        var parts = Paths.Split(name);
        for (var at = 0; at < parts.Length && wholes.Count > 0; at++)
        {
            var part = parts[at];
            if (Paths.Offset(part) is >= 0 and var offset)
            {
                (parts[at], wholes) = (Paths.Item("", offset), [.. wholes.OfType<ListType>().Select(list => list.Item)]);
                continue;
            }

            var records = wholes.OfType<RecordType>().ToList();
            var found = Spelling.Match(part.Replace(' ', '_'), records.SelectMany(record => record.Names).ToHashSet()) ?? "";
            (parts[at], wholes) = (found, [.. records.Select(record => record.Find(found)).OfType<RuleType>()]);
        }

        return wholes is [var type, ..] ? (Paths.Join(parts), type) : null;
    }

    /// <summary>Whether it looks meant for an input: a slip of its name, its name and more, or its description.</summary>
    public bool Resembles(string input, Phrase description) =>
        Spelling.IsSlipFor(Name.Replace(' ', '_').Replace('-', '_'), input)
        || (input.Length > 1 && Name.Length > 2 && Spelling.Nearest(Name, [input]) is not null)
        || (
            Name.StartsWith(input, StringComparison.OrdinalIgnoreCase)
            && (Name.Length == input.Length + 1 || !char.IsLetterOrDigit(Name.ElementAtOrDefault(input.Length)))
        )
        || (
            Name.Length > 0 && description.Translations.Select(each => each.Text).Contains(Name, StringComparer.OrdinalIgnoreCase)
        );

    /// <summary>Without the characters that cannot be seen, which come with text pasted from the web.</summary>
    public static string Clean(string text) => text.Trim().Trim('\u200B', '\u200E', '\u200F', '\uFEFF').Trim();

    // Digits alone in square brackets are an item's position.
    [GeneratedRegex(
        @"^(?<name>.+?)\s*(\[(?!\d+\])(?<unit>[^\[\]]*)\]|(?<=\s)\[(?<unit>1)\]|\((?<unit>.*)\))$",
        RegexOptions.Singleline
    )]
    private static partial Regex WithUnit();
}
