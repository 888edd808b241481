using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules;

/// <summary>A step's value: exactly one of a number, a truth value, a choice, a text, a list or a record. Immutable.</summary>
public sealed class TraceValue
{
    internal TraceValue(Value value, RuleType type) => (Value, Type) = (value, type);

    /// <summary>
    /// The number in <see cref="Unit"/>, to 15 significant digits and always finite; null when it is no number.
    /// </summary>
    public double? Number => Value is NumberValue number ? Numbers.Tidy(Type.ShownUnit.FromSi(number.Si)) : null;

    /// <summary>The unit of the number or of the list's numbers, such as <c>daN/cm^2</c>; otherwise empty.</summary>
    public string Unit => Type.ShownUnit.Text;

    /// <summary>The truth value, or null when it is none.</summary>
    public bool? Truth => (Value as TruthValue)?.Holds;

    /// <summary>The choice's name, or null when it is no choice.</summary>
    public string? Choice => (Value as ChoiceValue)?.Name;

    /// <summary>The text, or null when it is none.</summary>
    public string? Text => (Value as TextValue)?.Name;

    /// <summary>The items, or null when it is no list.</summary>
    public IReadOnlyList<TraceValue>? Items =>
        Value is ListValue list ? field ??= [.. list.Items.Select(item => new TraceValue(item, ((ListType)Type).Item))] : null;

    /// <summary>The fields of a record, or the steps of a called provision, that have a value; otherwise null.</summary>
    public IReadOnlyDictionary<string, TraceValue>? Fields =>
        Value is RecordValue record
            ? field ??= ValueLiterals
                .PresentFields(record, Type)
                .ToDictionary(part => part.Name, part => new TraceValue(record.Fields[part.Name], part.Type))
                .AsReadOnly()
            : null;

    internal Value Value { get; }

    internal RuleType Type { get; }

    /// <summary>The number in another unit, written as in a rule file.</summary>
    /// <param name="unit">Such as <c>MPa</c> or <c>kN*m/m</c>; empty for a plain number.</param>
    /// <exception cref="ArgumentException">The value is no number, or the unit is unknown or measures something else.</exception>
    public double In(string unit) =>
        Value is NumberValue number
        && UnitGrammar.Read(unit is "" ? "1" : unit) is { } target
        && target.Dimension == Type.ShownUnit.Dimension
            ? Numbers.Tidy(target.FromSi(number.Si))
            : throw new ArgumentException($"{this} cannot be given in '{unit}'.", nameof(unit));

    /// <summary>The value as a report shows it, such as <c>29.96 daN/cm^2</c>, whatever the culture.</summary>
    public override string ToString() => ValueLiterals.Text(Value, Type);
}
