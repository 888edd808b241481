using System.Diagnostics;

namespace MasonryRules.Cases;

/// <summary>A list or a record typed as one piece of text: in JSON, or as values with semicolons between them.</summary>
internal static class PackedInput
{
    public static RawInput Unpack(RawText text)
    {
        if (text.Text.TrimStart() is ['[' or '{', ..] && CaseJson.Read(new("value", text.Text)) is { IsOk: true } json)
        {
            return text.Column is null ? json.Value : InCell(json.Value, text);
        }

        var items = text.Text.Trim().TrimStart('[').TrimEnd(']').Split(';', StringSplitOptions.TrimEntries);
        return new RawList([.. items.Select(item => text with { Text = item })], text.Span);
    }

    /// <summary>JSON in a cell takes the cell's place and its column's unit.</summary>
    private static RawInput InCell(RawInput json, RawText cell) =>
        json switch
        {
            RawText text => text with { Span = cell.Span, Column = cell.Column },
            RawList list => new RawList([.. list.Items.Select(item => InCell(item, cell))], cell.Span),
            RawRecord record => new RawRecord(
                [.. record.Fields.Select(field => new RawField(field.Name, InCell(field.Value, cell), cell.Span))],
                cell.Span
            ),
            RawNull => new RawNull(cell.Span),
            _ => throw new UnreachableException(),
        };
}
