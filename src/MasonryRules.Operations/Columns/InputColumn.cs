using MasonryRules.Semantics;
using MasonryRules.Units;

namespace MasonryRules.Operations.Columns;

/// <summary>A column that gives the input at <paramref name="Path"/>, or a value for a formula.</summary>
/// <param name="Source">The column.</param>
/// <param name="Path">The input, or the name in the formula.</param>
/// <param name="Type">Its type.</param>
/// <param name="Unit">That of its bare numbers.</param>
internal sealed record InputColumn(TableColumn Source, string Path, RuleType Type, Unit? Unit)
{
    public int Index => Source.Index;

    /// <summary>The inputs that <see cref="Path"/> is among; null for a name in a formula.</summary>
    public Signature? Inputs { get; init; }

    public InputName Name => new(Path, Inputs);

    /// <summary>Whether its title is the input's very name, so that how it was read can surprise nobody.</summary>
    public bool IsExact { get; init; }
}
