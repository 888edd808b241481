using System.Globalization;
using MasonryRules.Diagnostics;

namespace MasonryRules.Cases;

/// <summary>An input as someone typed it, before its type is known, and its place if it came from a file.</summary>
internal abstract record Typed(Span? Span)
{
    /// <summary>Every piece of text in it.</summary>
    public IEnumerable<TypedText> Texts() =>
        this switch
        {
            TypedText text => [text],
            TypedList list => list.Items.SelectMany(item => item.Texts()),
            TypedRecord record => record.Fields.SelectMany(field => field.Value.Texts()),
            _ => [],
        };
}

internal sealed record TypedText(string Text, Span? Span, bool InJson) : Typed(Span)
{
    /// <summary>Set for a cell of a table.</summary>
    public ColumnContext? Column { get; init; }

    public bool IsQuoted => Span is { Length: > 0 } place && place.Source.Text[place.Start] is '"' or '\'';

    /// <summary>Its value, if it is a number of JSON's own.</summary>
    public double? Number =>
        !IsQuoted
        && double.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;
}

/// <summary>What a table says about a cell: the decimal mark that its file shows, and the unit of its column.</summary>
internal sealed record ColumnContext(Lazy<DecimalMark> Mark, Units.Unit? Unit);

internal sealed record TypedList(IReadOnlyList<Typed> Items, Span? Span) : Typed(Span);

internal sealed record TypedRecord(IReadOnlyList<TypedField> Fields, Span? Span) : Typed(Span)
{
    public Typed? this[string name] => Fields.FirstOrDefault(each => each.Name == name)?.Value;
}

internal sealed record TypedField(string Name, Typed Value, Span? Span);

/// <summary>JSON's <c>null</c>.</summary>
internal sealed record TypedNull(Span? Span) : Typed(Span);

/// <summary>What was typed for a value and where. <paramref name="IsDoubtful"/> marks a number in a file whose point may have been meant for thousands.</summary>
internal sealed record Reading(string Typed, Span? Span, bool IsDoubtful);

internal sealed record MissingInput(Checking.Input Input, Diagnostic Error);
