namespace MasonryRules.Operations.Forms;

/// <summary>One option of a choice. Immutable.</summary>
public sealed class FormChoice
{
    internal FormChoice(string name, string label, string description)
    {
        Name = name;
        Label = label;
        Description = description;
    }

    /// <summary>What the field holds when it is chosen.</summary>
    public string Name { get; }

    /// <summary>What a reader calls it.</summary>
    public string Label { get; }

    /// <summary>What it means; it may be empty.</summary>
    public string Description { get; }
}
