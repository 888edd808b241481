namespace MasonryRules;

/// <summary>
/// One side of a diff or a comparison. A string becomes one by itself: <c>ntc@2023</c> or <c>ntc@2023/shear</c>.
/// </summary>
public sealed class RuleReference
{
    private RuleReference(string text) => Text = text ?? throw new ArgumentNullException(nameof(text));

    internal string Text { get; }

    internal bool MayBeFolder { get; private init; }

    /// <summary>The edition to take from a folder that holds several.</summary>
    internal string? Edition { get; private init; }

    /// <summary>Set when it stands for the text on disk: the language in which to say so.</summary>
    internal Language? SavedIn { get; private init; }

    /// <summary>An edition or a provision of the library, by name.</summary>
    /// <param name="name"><c>code@edition</c>, or <c>code@edition/provision</c>.</param>
    public static implicit operator RuleReference(string name) => new(name);

    /// <summary>The same, or else a folder that holds an edition, as the command takes it.</summary>
    /// <param name="text">A name; a folder; or <c>FOLDER/provision</c>.</param>
    /// <param name="edition">The edition to take from a folder that holds several.</param>
    public static RuleReference NameOrFolder(string text, string? edition = null) =>
        new(text) { MayBeFolder = true, Edition = edition };

    /// <summary>An edition or a provision as it is on disk, in a library that has unsaved text.</summary>
    /// <param name="name"><c>code@edition</c>, or <c>code@edition/provision</c>.</param>
    /// <param name="language">The language in which reports label this side as the saved one.</param>
    public static RuleReference AsSaved(string name, Language language) =>
        new(name) { SavedIn = language ?? throw new ArgumentNullException(nameof(language)) };
}
