namespace MasonryRules.Operations.Forms;

/// <summary>One control of a form, or a group of them. Its texts are in one language. Immutable.</summary>
public sealed class FormField
{
    internal FormField() { }

    /// <summary>The name of the input, field or step; empty for a list's item.</summary>
    public string Name { get; internal init; } = "";

    /// <summary><c>number</c>, <c>choice</c>, <c>list</c> or <c>record</c>.</summary>
    public string Kind { get; internal init; } = "";

    /// <summary>What it means.</summary>
    public string Description { get; internal init; } = "";

    /// <summary>The unit of a bare number that is typed in it.</summary>
    public string Unit { get; internal init; } = "";

    /// <summary>What it takes when it is left empty, as the rules write it; null when it must be filled in.</summary>
    public string? Default { get; internal init; }

    /// <summary>The two ends of a number's usual range, with their units; null when it has none.</summary>
    public IReadOnlyList<string>? Usual { get; internal init; }

    /// <summary>The options of a choice.</summary>
    public IReadOnlyList<FormChoice> Choices { get; internal init; } = [];

    /// <summary>A record's fields, or a list's one item.</summary>
    public IReadOnlyList<FormField> Parts { get; internal init; } = [];
}
