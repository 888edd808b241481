namespace MasonryRules.Operations.Forms;

/// <summary>One option of a choice. Immutable.</summary>
public sealed class FormChoice
{
    internal FormChoice(string name, string description)
    {
        Name = name;
        Description = description;
    }

    /// <summary>What the field holds when it is chosen.</summary>
    public string Name { get; }

    /// <summary>What it means; it may be empty.</summary>
    public string Description { get; }
}
