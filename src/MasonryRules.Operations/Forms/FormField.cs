namespace MasonryRules.Operations.Forms;

/// <summary>One control of a form, or a group of them. Its texts are in one language. Immutable.</summary>
public sealed class FormField
{
    internal FormField() { }

    /// <summary>The name of the input, field or step; empty for a list's item.</summary>
    public string Name { get; internal init; } = "";

    /// <summary><c>number</c>, <c>choice</c>, <c>text</c>, <c>list</c> or <c>record</c>.</summary>
    public string Kind { get; internal init; } = "";

    /// <summary>What a reader calls it; its <see cref="Name"/> when the rules give no short words.</summary>
    public string Label { get; internal init; } = "";

    /// <summary>A number's symbol, with any subscript after an underscore, as in <c>γ_M</c>; null when it has none.</summary>
    public string? Symbol { get; internal init; }

    /// <summary>The heading that it stands under, if any.</summary>
    public string? Group { get; internal init; }

    /// <summary>Whether it is rarely used, so that a form may fold it away.</summary>
    public bool IsFolded { get; internal init; }

    /// <summary>What a list's items are called: one word to be numbered, or a name for each.</summary>
    public IReadOnlyList<string> Items { get; internal init; } = [];

    /// <summary>What it means.</summary>
    public string Description { get; internal init; } = "";

    /// <summary>The unit of a bare number that is typed in it.</summary>
    public string Unit { get; internal init; } = "";

    /// <summary>What it takes when it is left empty, as a reader would write it; null when it must be filled in.</summary>
    public string? Default { get; internal init; }

    /// <summary>The two ends of a number's usual range, with their units; null when it has none.</summary>
    public IReadOnlyList<string>? Usual { get; internal init; }

    /// <summary>The options of a choice.</summary>
    public IReadOnlyList<FormChoice> Choices { get; internal init; } = [];

    /// <summary>A record's fields, or a list's one item.</summary>
    public IReadOnlyList<FormField> Parts { get; internal init; } = [];
}
