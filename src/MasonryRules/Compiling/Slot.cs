using MasonryRules.Semantics;

namespace MasonryRules;

/// <summary>An input or a value of a <see cref="CompiledProvision"/>, and how its double is to be read. Immutable.</summary>
public sealed class Slot
{
    internal Slot(string name, RuleType type)
    {
        Name = name;
        Type = type;
    }

    /// <summary>Its name in the rule file.</summary>
    public string Name { get; }

    /// <summary>The unit that the number is in, such as <c>daN/m</c>; empty for a plain number or a choice.</summary>
    public string Unit => Type.ShownUnit.Text;

    /// <summary>
    /// For a choice, the name that each number from 0 stands for; for a truth value, <c>false</c> and <c>true</c>; otherwise
    /// null.
    /// </summary>
    public IReadOnlyList<string>? Choices => Type is TruthType ? ["false", "true"] : (Type as ChoiceType)?.Cases;

    internal RuleType Type { get; }
}
