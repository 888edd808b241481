using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Cases;

/// <summary>Reads a choice that is typed by its identifier, or by its label in any of the rule's languages.</summary>
internal static class TypedChoices
{
    /// <summary>The choices that a text names. An identifier wins; there are several only when they share a label.</summary>
    public static List<ChoiceCase> Named(string text, ChoiceType type)
    {
        if (Spelling.Match(text.Trim(), type.Cases) is { } name)
        {
            return [type.Syntax.Cases[(int)type.PositionOf(name)]];
        }

        var typed = Plain(text);
        return [.. type.Syntax.Cases.Where(choice => LabelsOf(choice).Any(label => Plain(label) == typed))];
    }

    /// <summary>The identifier or label that a text is most likely a slip for.</summary>
    public static string? Nearest(string text, ChoiceType type) =>
        Spelling.Nearest(text, type.Cases) ?? Spelling.Nearest(text, type.Syntax.Cases.SelectMany(LabelsOf));

    /// <summary>"solid brick (solid)".</summary>
    public static Phrase ToType(ChoiceCase choice) => Labels.ToType(Labels.Of(choice), choice.Id.Name);

    /// <summary>With no label, a choice is shown by its description, so that can be typed too.</summary>
    private static IEnumerable<string> LabelsOf(ChoiceCase choice) =>
        (choice.Naming.Label ?? choice.Description).Translations.Select(each => each.Text).Where(text => text.Length > 0);

    /// <summary>A figure in a label has the reader's decimal mark, and few keyboards have a prime.</summary>
    private static string Plain(string text) =>
        string.Join(' ', Accents.Remove(text).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .Replace(',', '.')
            .Replace('′', '\'')
            .Replace('’', '\'')
            .ToUpperInvariant();
}
