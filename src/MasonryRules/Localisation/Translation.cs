namespace MasonryRules.Localisation;

/// <summary>
/// A text of a rule file in one language. The text that is written first, with no tag, has an empty <paramref name="Tag"/>.
/// </summary>
internal sealed record Translation(string Tag, string Text);
