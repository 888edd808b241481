using System.Diagnostics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Semantics;

/// <summary>A checked provision: the part of an edition that a case runs.</summary>
/// <param name="Edition">The name of its edition.</param>
/// <param name="Syntax">The provision as written.</param>
/// <param name="Signature">Its inputs.</param>
/// <param name="Steps">Its lets, checks and requirements as written, except that each comes after those it needs.</param>
/// <param name="Caveats">Its warnings and doubtful readings.</param>
/// <param name="Result">The record of its lets, which a caller gets.</param>
/// <param name="Depth">How deep calls nest inside it.</param>
internal sealed record Provision(
    string Edition,
    ProvisionStatement Syntax,
    Signature Signature,
    IReadOnlyList<Step> Steps,
    IReadOnlyList<Caveat> Caveats,
    RecordType Result,
    int Depth
)
{
    public string Name => Syntax.Name;

    public IReadOnlyList<Sketch> Sketches { get; init; } = [];

    /// <summary>What it leaves to the engineer.</summary>
    public IReadOnlyList<Confirm> Confirms { get; init; } = [];

    public string FullName => $"{Edition}/{Name}";
}

internal sealed record Caveat(CaveatStatement Syntax, Bound? When);

internal sealed record Confirm(ConfirmStatement Syntax, Bound? When);

/// <summary>
/// The inputs of a provision or the fields of a record, as written, and in an order that their defaults can follow.
/// </summary>
internal sealed record Signature(IReadOnlyList<Input> Inputs, IReadOnlyList<Input> DefaultOrder)
{
    private readonly Dictionary<string, Input> byName = Inputs.ToDictionary(input => input.Name);

    public IReadOnlyCollection<string> Names => byName.Keys;

    public Input? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>The inputs that have no default and are not given.</summary>
    public IEnumerable<Input> Missing(Func<string, bool> isGiven) =>
        Inputs.Where(input => input.Default is null && !isGiven(input.Name));

    public RecordType AsRecord(string? name = null) =>
        new([.. Inputs.Select(input => new RecordField(input.Name, input.Type))], name, this);
}

internal sealed record Input(InputStatement Syntax, RuleType Type, Bound? Default, Bound? Where)
{
    public string Name => Syntax.Name;

    /// <summary>For a list of numbers, the range of each item.</summary>
    public UsualRange? Usual { get; init; }

    /// <summary>The value to try in place of a default that <c>flatters</c>, which is one that may favour the wall.</summary>
    public Bound? Try { get; init; }
}

/// <summary>The values that real walls have, with both ends included.</summary>
internal sealed record UsualRange(NumberValue Low, NumberValue High)
{
    public bool Contains(double si) => Numbers.Compare(Low.Si, si) <= 0 && Numbers.Compare(si, High.Si) <= 0;
}

internal sealed record Step(StepStatement Syntax, RuleType Type, Bound Body, Bound? When)
{
    public string Name => Syntax.Name;

    public StepKind Kind =>
        Syntax.Keyword switch
        {
            "check" => StepKind.Check,
            "require" => StepKind.Require,
            "let" => StepKind.Let,
            _ => throw new UnreachableException($"'{Syntax.Keyword}' opens no step."),
        };
}

/// <summary>A function, checked for one set of argument types.</summary>
internal sealed record Function(FunctionStatement Syntax, RuleType Type, Bound Body, int Depth, bool CallsProvision);
