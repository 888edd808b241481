using MasonryRules.Diagnostics;

namespace MasonryRules.Operations.Editing;

/// <summary>What the name at a cursor means. Immutable.</summary>
public sealed class Hover
{
    internal Hover(Span at, string head, Phrase description, string? clause, IReadOnlyList<string> values)
    {
        Range = new(at);
        Head = head;
        Description = description;
        Clause = clause;
        Values = values;
    }

    /// <summary>The name under the cursor.</summary>
    public SourceRange Range { get; }

    /// <summary>Its declaration in short, such as <c>input t : cm</c>.</summary>
    public string Head { get; }

    /// <summary>Its description; it may be empty.</summary>
    public Phrase Description { get; }

    /// <summary>The clause that it falls under, if any.</summary>
    public string? Clause { get; }

    /// <summary>The first few values that it has in a trace, each as <c>path = value</c>.</summary>
    public IReadOnlyList<string> Values { get; }
}
