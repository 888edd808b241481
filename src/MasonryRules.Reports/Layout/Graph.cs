using MasonryRules.Syntax;

namespace MasonryRules.Reports.Layout;

/// <summary>
/// Steps and what they feed. Each node comes after its sources, and the last is the one that all the others lead to.
/// </summary>
internal sealed record Graph(IReadOnlyList<Node> Nodes);

/// <param name="Name">The name of the step or input.</param>
/// <param name="Value">Its value, or a word for it.</param>
/// <param name="Target">Where the report defines it.</param>
/// <param name="Sources">The positions of the nodes that it reads.</param>
/// <param name="IsInput">Whether it is given, and not worked out.</param>
/// <param name="Tone">A check's outcome.</param>
internal sealed record Node(string Name, Expr? Value, Target Target, IReadOnlyList<int> Sources, bool IsInput, Tone Tone);
