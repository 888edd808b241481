using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Semantics;

/// <summary>
/// What a reader calls a rule, a choice or a list's item. Each falls back on the description, and then the name.
/// </summary>
internal static class Labels
{
    /// <summary>A longer description is a sentence, and no label for a table's cell or a message.</summary>
    private const int LongestBrief = 60;

    /// <summary>For a heading, which has room for a description of any length.</summary>
    public static Phrase Of(Declaration rule) =>
        rule.Naming.Label ?? (rule.Description.IsEmpty ? Phrase.Verbatim(rule.Name) : rule.Description);

    /// <summary>For a place with little room.</summary>
    public static Phrase Brief(Declaration rule) => Brief(rule.Naming, rule.Description, rule.Name);

    /// <summary>For the middle of a sentence, from which a label is set off and an identifier is not.</summary>
    public static Phrase Quoted(Declaration rule) =>
        new(language => Brief(rule).In(language) is var label && label != rule.Name ? $"'{label}'" : rule.Name);

    /// <summary>The label, and then the identifier, for a message about something that one must type.</summary>
    public static Phrase ToType(Phrase label, string identifier) =>
        new(language => label.In(language) is var words && words != identifier ? $"{words} ({identifier})" : identifier);

    /// <summary>A choice by its label, or yes or no.</summary>
    public static Phrase Of(NamedValue value, RuleType type) =>
        value is TruthValue truth ? (truth.Holds ? Phrase.Say("label.yes") : Phrase.Say("label.no"))
        : type is ChoiceType choices && choices.Has(value.Name) ? Of(choices.Syntax.Cases[(int)choices.PositionOf(value.Name)])
        : Phrase.Verbatim(value.Name);

    public static Phrase Of(ChoiceCase choice) => Brief(choice.Naming, choice.Description, choice.Id.Name);

    /// <summary>
    /// An item of a list, counted from 0, by what the list or else its record type calls it; null if neither does.
    /// </summary>
    public static Phrase? Item(Naming list, RuleType type, int at, string? name = null) =>
        ItemNames(list, type) switch
        {
            var words when name is not null => Named(words is [var only] ? only : null, name),
            [var word] => Phrase.Compose($"{word} {Number(at)}"),
            var names => names.ElementAtOrDefault(at),
        };

    public static IReadOnlyList<Phrase> ItemNames(Naming list, RuleType type) =>
        list.Items.Count > 0 ? list.Items : (type.Innermost as RecordType)?.Naming.Items ?? [];

    /// <summary>As <see cref="Item"/>, or else the list's own label and the item's number.</summary>
    public static Phrase ItemOf(Declaration list, RuleType type, int at, string? name = null) =>
        Item(list.Naming, type, at, name) ?? Phrase.Compose($"{Brief(list)} {Number(at)}");

    public static Phrase Numbered(int at) => Phrase.Say("label.item", ("index", at + 1));

    /// <summary>Labels from the outermost in, as one: "Storey 2, bearing".</summary>
    public static Phrase Joined(IReadOnlyList<Phrase> labels) =>
        new(language =>
            string.Join(", ", labels.Select((label, at) => at == 0 ? label.In(language) : InSentence(label.In(language))))
        );

    /// <summary>Without its capital, unless that may belong to a symbol or an abbreviation.</summary>
    public static string InSentence(string label) =>
        label is [var first, var second, ..] && char.IsUpper(first) && char.IsLower(second)
            ? char.ToLowerInvariant(first) + label[1..]
            : label;

    /// <summary>"Wall M3", unless the name already says "wall".</summary>
    private static Phrase Named(Phrase? word, string name) =>
        new(language =>
            word is null || word.Translations.Any(each => name.Contains(each.Text, StringComparison.OrdinalIgnoreCase))
                ? name
                : $"{word.In(language)} {name}"
        );

    private static string Number(int at) => FormattableString.Invariant($"{at + 1}");

    private static Phrase Brief(Naming naming, Phrase description, string name) =>
        naming.Label
        ?? new(language =>
            description.In(language) is { Length: > 0 and <= LongestBrief } words
                ? words
                : naming.EarlierLabel?.In(language) ?? name
        );
}
