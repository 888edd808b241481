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
    public static string? UnitIn(string text)
    {
        var unit = Clean(text);
        if (unit is ['[', .., ']'] or ['(', .., ')'])
        {
            unit = unit[1..^1].Trim();
        }

        return NoUnit.Contains(unit, StringComparer.OrdinalIgnoreCase) ? null : unit;
    }

    /// <summary>
    /// The input that a name or a path leads to in any of the <paramref name="roots"/>, as it is declared. A name that
    /// differs in upper and lower case is matched only when nothing has the exact name.
    /// </summary>
    public static (string Path, RuleType Type)? Follow(string name, IReadOnlyList<RuleType> roots)
    {
        var parts = Paths.Split(name);
        var reached = roots;
        for (var at = 0; at < parts.Length && reached.Count > 0; at++)
        {
            var offset = Paths.Offset(parts[at]);
            if (offset >= 0)
            {
                parts[at] = Paths.Item("", offset);
                reached = [.. reached.OfType<ListType>().Select(list => list.Item)];
                continue;
            }

            var records = reached.OfType<RecordType>().ToList();
            var fieldNames = records.SelectMany(record => record.Names).ToHashSet();
            var declared = Spelling.Match(parts[at].Replace(' ', '_'), fieldNames) ?? "";
            parts[at] = declared;
            reached = [.. records.Select(record => record.Find(declared)).OfType<RuleType>()];
        }

        return reached is [var type, ..] ? (Paths.Join(parts), type) : null;
    }

    /// <summary>Whether it looks meant for an input: its name misspelt, its name with a suffix, or its description.</summary>
    public bool Resembles(string input, Phrase description) =>
        IsMisspelling(input) || IsNameWithSuffix(input) || IsTextOf(description);

    /// <summary>Without the characters that cannot be seen, which come with text pasted from the web.</summary>
    public static string Clean(string text) => text.Trim().Trim('\u200B', '\u200E', '\u200F', '\uFEFF').Trim();

    private bool IsMisspelling(string input) =>
        Spelling.IsSlipFor(Name.Replace(' ', '_').Replace('-', '_'), input)
        || (input.Length > 1 && Name.Length > 2 && Spelling.Nearest(Name, [input]) is not null);

    private bool IsNameWithSuffix(string input) =>
        Name.StartsWith(input, StringComparison.OrdinalIgnoreCase)
        && (Name.Length == input.Length + 1 || !char.IsLetterOrDigit(Name.ElementAtOrDefault(input.Length)));

    private bool IsTextOf(Phrase description) =>
        Name.Length > 0 && description.Translations.Select(each => each.Text).Contains(Name, StringComparer.OrdinalIgnoreCase);

    // Digits alone in square brackets are an item's position.
    [GeneratedRegex(
        @"^(?<name>.+?)\s*(\[(?!\d+\])(?<unit>[^\[\]]*)\]|(?<=\s)\[(?<unit>1)\]|\((?<unit>.*)\))$",
        RegexOptions.Singleline
    )]
    private static partial Regex WithUnit();
}
