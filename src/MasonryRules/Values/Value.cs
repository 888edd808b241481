using MasonryRules.Units;

namespace MasonryRules.Values;

/// <summary>What a formula gives. A number is in SI; its type says how to show it.</summary>
internal abstract record Value
{
    /// <summary>How many numbers and choices it holds, which is what showing it costs.</summary>
    public virtual long Size => 1;

    /// <summary>The paths of the calls whose results it holds, at any depth.</summary>
    public IEnumerable<string> Origins() =>
        this switch
        {
            ListValue list => list.Items.SelectMany(item => item.Origins()),
            RecordValue record => record
                .Fields.Values.SelectMany(value => value.Origins())
                .Concat(record.Origin is { } call ? [call] : []),
            _ => [],
        };
}

/// <summary>A number. One that a person wrote keeps their digits and unit, to appear as typed.</summary>
internal sealed record NumberValue(double Si, string? Digits = null, Unit? Unit = null) : Value
{
    public static NumberValue Written(string digits, Unit unit) => new(unit.ToSi(Numbers.Parse(digits)), digits, unit);
}

/// <summary>One of a choice type's cases, or true or false.</summary>
internal abstract record NamedValue(string Name) : Value;

internal sealed record ChoiceValue(string Name) : NamedValue(Name);

/// <summary>A name that someone gave to something, such as a wall. No result can turn on it.</summary>
internal sealed record TextValue(string Name) : NamedValue(Name);

internal sealed record TruthValue(bool Holds) : NamedValue(Holds ? "true" : "false");

internal sealed record ListValue(IReadOnlyList<Value> Items) : Value
{
    public override long Size { get; } = Items.Sum(item => item.Size) + 1;
}

/// <summary>A record. A field may be a <see cref="NoValue"/>: an empty cell, or a step that does not apply.</summary>
internal sealed record RecordValue(IReadOnlyDictionary<string, Value> Fields) : Value
{
    private static readonly HashSet<string> NoNames = [];

    public override long Size { get; } = Fields.Values.Sum(value => value.Size) + 1;

    /// <summary>The fields that took their default.</summary>
    public IReadOnlySet<string> Assumed { get; init; } = NoNames;

    /// <summary>The path of the call that gave it, when it is a provision's result.</summary>
    public string? Origin { get; init; }

    /// <summary>For a provision's result, the name of the item that it was called for.</summary>
    public string? CalledFor { get; init; }

    /// <summary>What it is called as an item of a list: its first text, or that of a record in it.</summary>
    public string? ItemName =>
        Origin is not null
            ? CalledFor
            : Fields.Values.OfType<TextValue>().FirstOrDefault()?.Name
                ?? Fields.Values.OfType<RecordValue>().Select(part => part.ItemName).FirstOrDefault(name => name is not null);
}

/// <summary>Why a step has no value.</summary>
internal enum Absence
{
    /// <summary>The step itself went wrong: outside its table, a division by zero.</summary>
    Failed,

    /// <summary>It needs another step that went wrong.</summary>
    Blocked,

    /// <summary>Its <c>when</c> is false.</summary>
    NotApplicable,
}

/// <summary>Stands where NaN, infinity or an exception would, and says why.</summary>
internal sealed record NoValue(Phrase Reason, Absence Kind = Absence.Failed) : Value
{
    /// <summary>Whether it comes from reading a step that does not apply. A sketch leaves such a shape out in silence.</summary>
    public bool NeedsInapplicable { get; init; }

    /// <summary>What an optional input or field holds when it is left out.</summary>
    public static NoValue NotGiven { get; } = new(Phrase.Say("label.not-given"), Absence.NotApplicable);

    public bool IsNotGiven => ReferenceEquals(this, NotGiven);
}
