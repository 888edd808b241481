namespace MasonryRules.Operations.Editing;

/// <summary>Something that can be typed at a cursor. Immutable.</summary>
public sealed class Completion
{
    internal Completion(string text, CompletionKind kind, Phrase description, string? unit = null)
    {
        Text = text;
        Kind = kind;
        Description = description;
        Unit = unit;
    }

    /// <summary>What to type.</summary>
    public string Text { get; }

    /// <summary>What it is.</summary>
    public CompletionKind Kind { get; }

    /// <summary>What it means; it may be empty.</summary>
    public Phrase Description { get; }

    /// <summary>The unit of its value, where that is known.</summary>
    public string? Unit { get; }
}
