using MasonryRules.Diagnostics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Semantics;

/// <summary>
/// An edition of a code with no error in it. Immutable, like all that it holds. <paramref name="Used"/> are the other
/// editions that it draws on. The <paramref name="Statements"/> of one that amends a <paramref name="Parent"/> include
/// what it inherits.
/// </summary>
internal sealed record Edition(
    CodeStatement Code,
    IReadOnlyList<SourceText> Files,
    IReadOnlyList<Statement> Statements,
    IReadOnlyList<Provision> Provisions,
    IReadOnlyList<Example> Examples,
    IReadOnlyList<Edition> Used,
    Edition? Parent,
    IReadOnlyDictionary<string, Table> Tables
)
{
    public string Name => Code.Name;

    public IReadOnlyList<string> Sources { get; } =
    [
        .. Statements
            .OfType<SourceStatement>()
            .Select(source => source.Title)
            .Union(Parent?.Sources ?? [])
            .Union(Used.SelectMany(other => other.Sources)),
    ];

    public IReadOnlyList<Phrase> Caveats { get; init; } =
    [.. Statements.OfType<CaveatStatement>().Select(caveat => caveat.Text)];

    /// <summary>For an amendment that lies over an earlier release of its parent, why it does not fit today's.</summary>
    public IReadOnlyList<Diagnostic> Misfits { get; init; } = [];

    /// <summary>Itself, then the edition that it amends, and so on.</summary>
    public IEnumerable<Edition> Lineage
    {
        get
        {
            for (var each = this; each is not null; each = each.Parent)
            {
                yield return each;
            }
        }
    }

    /// <summary>Itself and every edition whose files it rests on.</summary>
    public IEnumerable<Edition> WithOthers =>
        Lineage.Concat(Used.SelectMany(other => other.Lineage)).DistinctBy(each => each.Name);

    /// <summary>The edition that a file belongs to; null if it is none of these.</summary>
    public Edition? OwnerOf(SourceText file) => WithOthers.FirstOrDefault(each => each.Files.Contains(file));

    /// <summary>The name of the edition in which a rule is written.</summary>
    public string OriginOf(Statement rule) => (OwnerOf(rule.Span.Source) ?? this).Name;

    /// <summary>A rule's clause. In an amendment it says which edition the rule comes from, after the one that renumbered it, if any.</summary>
    public string? Cite(Statement rule) =>
        Parent is null ? rule.Clause
        : rule.Recited is { } at && OwnerOf(at.Source)?.Name is { } later && later != OriginOf(rule)
            ? $"{rule.Clause} ({later} ← {OriginOf(rule)})"
        : $"{rule.Clause} ({OriginOf(rule)})".TrimStart();

    public Provision? Find(string provision) => Provisions.FirstOrDefault(each => each.Name == provision);

    /// <summary>A file's name with no folder. One of another edition has that edition's name before it.</summary>
    public string NameOf(SourceText file) =>
        OwnerOf(file) is { } owner && owner.Name != Name ? $"{owner.Name}/{file.Name}" : file.Name;
}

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

    public string FullName => $"{Edition}/{Name}";
}

internal sealed record Caveat(CaveatStatement Syntax, Bound? When);

/// <summary>The inputs of a provision or the fields of a record, as written, and in an order that their defaults can follow.</summary>
internal sealed record Signature(IReadOnlyList<Input> Inputs, IReadOnlyList<Input> DefaultOrder)
{
    private readonly Dictionary<string, Input> byName = Inputs.ToDictionary(input => input.Name);

    public IReadOnlyCollection<string> Names => byName.Keys;

    public Input? Find(string name) => byName.GetValueOrDefault(name);

    public IEnumerable<Input> Lacking(Func<string, bool> isGiven) =>
        Inputs.Where(input => input.Default is null && !isGiven(input.Name));

    public RecordType AsRecord(string? name = null) =>
        new([.. Inputs.Select(input => new RecordField(input.Name, input.Type))], name, this);
}

internal sealed record Input(InputStatement Syntax, RuleType Type, Bound? Default, Bound? Where)
{
    public string Name => Syntax.Name;

    /// <summary>For a list of numbers, the range of each item.</summary>
    public UsualRange? Usual { get; init; }

    /// <summary>The value to try in place of a default that flatters.</summary>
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
            _ => StepKind.Let,
        };
}

/// <summary>A function, checked for one set of argument types.</summary>
internal sealed record Function(FunctionStatement Syntax, RuleType Type, Bound Body, int Depth, bool CallsProvision);

internal sealed record Example(
    ExampleStatement Syntax,
    Provision Provision,
    IReadOnlyDictionary<string, Bound> Given,
    IReadOnlyList<ExampleFigure> Figures,
    SolvedInput? Unknown
);

/// <summary>The input that an example solves for, from its given value up to <paramref name="High"/>.</summary>
internal sealed record SolvedInput(string Name, Bound High);

/// <summary>An <c>expect</c> or a <c>printed</c>.</summary>
internal abstract record ExampleFigure(FigureStatement Syntax);

internal sealed record VerdictFigure(FigureStatement Syntax, Verdict Verdict) : ExampleFigure(Syntax);

internal sealed record ValueFigure(FigureStatement Syntax, Bound Target, Value Value) : ExampleFigure(Syntax);
