using System.Diagnostics;
using System.Globalization;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Units;

namespace MasonryRules.Cases;

/// <summary>An input as someone typed it, before its type is known, and its place if it came from a file.</summary>
internal abstract record RawInput(Span? Span)
{
    /// <summary>Every piece of text in it.</summary>
    public IEnumerable<RawText> Texts() =>
        this switch
        {
            RawText text => [text],
            RawList list => list.Items.SelectMany(item => item.Texts()),
            RawRecord record => record.Fields.SelectMany(field => field.Value.Texts()),
            RawNull => [],
            _ => throw new UnreachableException(),
        };

    /// <summary>The same without the names that people give, since a wall called 1.2 shows no decimal mark.</summary>
    public IEnumerable<RawText> Figures(RuleType? type) =>
        (this, type) switch
        {
            (_, TextType) => [],
            (RawList list, ListType items) => list.Items.SelectMany(item => item.Figures(items.Item)),
            (RawRecord record, RecordType fields) => record.Fields.SelectMany(each => each.Value.Figures(fields.Find(each.Name))),
            _ => Texts(),
        };
}

/// <summary>
/// One value as text. <paramref name="InJson"/> is set when it came from JSON, where a point always marks decimals.
/// </summary>
internal sealed record RawText(string Text, Span? Span, bool InJson) : RawInput(Span)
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
internal sealed record ColumnContext(Lazy<DecimalMark> Mark, Unit? Unit);

internal sealed record RawList(IReadOnlyList<RawInput> Items, Span? Span) : RawInput(Span);

internal sealed record RawRecord(IReadOnlyList<RawField> Fields, Span? Span) : RawInput(Span)
{
    public RawInput? this[string name] => Fields.FirstOrDefault(each => each.Name == name)?.Value;
}

internal sealed record RawField(string Name, RawInput Value, Span? Span);

/// <summary>JSON's <c>null</c>.</summary>
internal sealed record RawNull(Span? Span) : RawInput(Span);

/// <summary>An input that has no default and was not given, with the error that says so.</summary>
internal sealed record MissingInput(Input Input, Diagnostic Error);
