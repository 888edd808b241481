using System.Collections.ObjectModel;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>One provision evaluated once.</summary>
/// <param name="Provision">The provision.</param>
/// <param name="Path">Where it was called from, such as <c>storeys[2]</c>; empty for the one that was run.</param>
/// <param name="Inputs">Its inputs, with the defaults filled in.</param>
/// <param name="Defaults">How each default that was taken came out.</param>
/// <param name="Refusals">The inputs that it would not take. If there are any, it has no steps of its own.</param>
/// <param name="Steps">Its steps, each after those it uses, and the outer lets that they used.</param>
/// <param name="Caveats">The provision's caveats, less those whose condition is false.</param>
/// <param name="WithoutChecks">Whether its caller wanted its values alone. Its checks are then not among its steps.</param>
internal sealed record Derivation(
    Provision Provision,
    string Path,
    RecordValue Inputs,
    IReadOnlyDictionary<string, EvaluatedFormula> Defaults,
    IReadOnlyList<RefusedValue> Refusals,
    IReadOnlyList<EvaluatedStep> Steps,
    IReadOnlyList<Phrase> Caveats,
    bool WithoutChecks
)
{
    /// <summary>The formulas by which its caller gave its inputs.</summary>
    public IReadOnlyDictionary<string, Expr> Arguments { get; init; } = ReadOnlyDictionary<string, Expr>.Empty;

    /// <summary>The name of the item that it was called for, when a list with names was being mapped.</summary>
    public string? ItemName { get; init; }

    /// <summary>The <see cref="ItemName"/> of the call at a path, at any depth under this one.</summary>
    public string? ItemNameAt(string path) =>
        path == Path
            ? ItemName
            : Steps
                .SelectMany(step => step.Calls)
                .FirstOrDefault(call => path == call.Path || path.StartsWith(call.Path + ".", StringComparison.Ordinal))
                ?.ItemNameAt(path);

    /// <summary>What a reader calls a check under the provision that was run, with each item by its name.</summary>
    public Phrase LabelOfCheck(string path) => PathLabels.OfCheck(Provision, path, ItemNameAt);

    public Phrase LabelOfValue(string path) => PathLabels.OfValue(Provision, path, ItemNameAt);

    /// <summary>What the provision leaves to the engineer, less that whose condition is false.</summary>
    public IReadOnlyList<ConfirmStatement> Confirms { get; init; } = [];

    public string PathOf(string name) => Path.Length == 0 ? name : $"{Path}.{name}";
}

/// <summary>A value that a declared type or a <c>where</c> does not allow.</summary>
internal sealed record RefusedValue(string Path, Phrase Reason, Input? Input);

/// <summary>
/// A step of a call that a formula read. With no <paramref name="Step"/>, the call's result was passed on whole.
/// </summary>
internal sealed record NestedRead(string Call, string? Step);

/// <summary>
/// Gives the value that later steps are to take for one that was just evaluated. An audit uses it to carry someone's own
/// figures forward.
/// </summary>
internal delegate Value Substitution(string path, EvaluatedStep evaluated);

/// <summary>A let, check or requirement evaluated. It has no <paramref name="Body"/> when its <c>when</c> did not hold.</summary>
internal sealed record EvaluatedStep(
    Step Step,
    EvaluatedFormula? When,
    EvaluatedFormula? Body,
    Value Value,
    IReadOnlyList<string> Uses,
    IReadOnlyList<NestedRead> Reads,
    IReadOnlyList<Derivation> Calls
)
{
    public string Name => Step.Name;
}
