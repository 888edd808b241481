using System.Diagnostics;
using MasonryRules.Syntax;
using MasonryRules.Units;

namespace MasonryRules.Semantics;

/// <summary>What kind of value a formula gives, and the units to show it in.</summary>
internal abstract record RuleType
{
    public static readonly NumberType Number = new(Unit.None);
    public static readonly RuleType Truth = new TruthType();
    public static readonly RuleType Text = new TextType();

    /// <summary>
    /// The type of something already reported, or not known yet. It fits anywhere, so one mistake gives one error.
    /// </summary>
    public static readonly RuleType Unknown = new UnknownType();

    /// <summary>How many parts it has. Records of records can double at each step, so the checker bounds this.</summary>
    public virtual long Size => 1;

    public virtual int Depth => 0;

    /// <summary>The unit of a number, or of the numbers in a list.</summary>
    public Unit ShownUnit => (Innermost as NumberType)?.Unit ?? Unit.None;

    /// <summary>What a list holds, however many lists deep; the type itself when it is no list.</summary>
    public RuleType Innermost => this is ListType list ? list.Item.Innermost : this;

    /// <summary>Whether it holds the results of provisions. A report shows their derivations in place of the value.</summary>
    public bool IsDerivation => Innermost is RecordType { Name: not null, Signature: null };

    /// <summary>As a rule file writes it after a colon.</summary>
    public string Written =>
        this switch
        {
            NumberType { IsCount: true } => "count",
            NumberType number => number.Unit.IsNone ? "number" : number.Unit.Text,
            TruthType => "bool",
            TextType => "text",
            ChoiceType choice => choice.Name,
            ListType list => $"{list.Item.Written} list",
            RecordType record => record.Name
                ?? $"{{ {string.Join("; ", record.Fields.Select(part => $"{part.Name} : {part.Type.Written}"))} }}",
            UnknownType => "?",
            _ => throw new UnreachableException(),
        };

    /// <summary>As a message names it.</summary>
    public Phrase Description =>
        this switch
        {
            NumberType number => number.Unit.Description,
            TruthType => Phrase.Say("kind.description.condition"),
            TextType => Phrase.Say("kind.description.text"),
            ChoiceType choice => Phrase.Say("kind.description.choice", ("choice", choice.Name)),
            ListType { Item: NumberType or ChoiceType } list => Phrase.Say(
                "kind.description.list-each-item",
                ("item", list.Item.Description)
            ),
            ListType => Phrase.Say("kind.description.list"),
            RecordType { Name: { } name } => Phrase.Say("kind.description.record", ("name", name)),
            RecordType => Phrase.Say("kind.description.unnamed-record"),
            UnknownType => Phrase.Say("kind.description.value"),
            _ => throw new UnreachableException(),
        };
}

internal sealed record NumberType(Unit Unit, bool IsCount = false) : RuleType;

internal sealed record TruthType : RuleType;

internal sealed record TextType : RuleType;

internal sealed record UnknownType : RuleType;

internal sealed record ChoiceType(ChoiceStatement Syntax) : RuleType
{
    private readonly Dictionary<string, int> positions = Positions(Syntax);

    public string Name => Syntax.Name;

    public IReadOnlyList<string> Cases { get; } = [.. Syntax.Cases.Select(choice => choice.Id.Name)];

    public bool Has(string name) => positions.ContainsKey(name);

    public double PositionOf(string name) => positions[name];

    private static Dictionary<string, int> Positions(ChoiceStatement syntax)
    {
        var positions = new Dictionary<string, int>();
        foreach (var choice in syntax.Cases)
        {
            positions.TryAdd(choice.Id.Name, positions.Count);
        }

        return positions;
    }
}

internal sealed record ListType(RuleType Item) : RuleType
{
    public override long Size { get; } = Item.Size + 1;

    public override int Depth { get; } = Item.Depth + 1;
}

internal sealed record RecordField(string Name, RuleType Type);

/// <summary>A record. One that was declared has a <paramref name="Signature"/>, with its defaults and conditions.</summary>
internal sealed record RecordType(IReadOnlyList<RecordField> Fields, string? Name = null, Signature? Signature = null) : RuleType
{
    private readonly Dictionary<string, RuleType> byName = Fields.ToDictionary(part => part.Name, part => part.Type);

    public override long Size { get; } = Fields.Sum(part => part.Type.Size) + 1;

    public override int Depth { get; } = Fields.Aggregate(0, (most, part) => Math.Max(most, part.Type.Depth)) + 1;

    public IReadOnlyCollection<string> Names => byName.Keys;

    /// <summary>What the lines above its declaration say.</summary>
    public Naming Naming { get; init; } = Naming.None;

    public RuleType? Find(string name) => byName.GetValueOrDefault(name);
}
