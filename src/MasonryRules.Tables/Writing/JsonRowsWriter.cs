using System.Diagnostics;
using System.Globalization;
using MasonryRules.Tables.Cells;
using Newtonsoft.Json;

namespace MasonryRules.Tables.Writing;

/// <summary>An object for each row, on a line of its own: JSON Lines, or the same objects as one JSON array.</summary>
internal sealed class JsonRowsWriter(TextWriter output, IReadOnlyList<string> titles, bool isArray) : SheetWriter
{
    /// <summary>An object cannot have a name twice, so a column that has no title of its own takes its letter.</summary>
    private readonly string[] names =
    [
        .. titles.Select(
            (title, at) =>
                title.Length == 0 || titles.Take(at).Contains(title) ? $"{title} ({Cell.Letters(at)})".TrimStart() : title
        ),
    ];

    private bool hasBegun;

    public override Action Prepare(List<Cell[]> rows)
    {
        var lines = rows.ConvertAll(Line);
        return () =>
        {
            output.Write(isArray ? (hasBegun ? ",\n" : "[\n") + string.Join(",\n", lines) : string.Join('\n', lines) + "\n");
            hasBegun = true;
        };
    }

    public override void Finish(IEnumerable<string> notes)
    {
        if (isArray)
        {
            output.Write(hasBegun ? "\n]\n" : "[]\n");
        }
    }

    private string Line(Cell[] cells)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var json = new JsonTextWriter(text);
        json.WriteStartObject();
        foreach (var (name, cell) in names.Zip(cells))
        {
            json.WritePropertyName(name);
            json.WriteRawValue(
                cell.Kind switch
                {
                    _ when cell.IsEmpty => "null",
                    CellKind.Number => NumberText.Round(cell).ToString("R", CultureInfo.InvariantCulture),
                    CellKind.Truth => JsonConvert.ToString(cell.Number != 0),
                    CellKind.Text or CellKind.Percent or CellKind.Date or CellKind.Fault => JsonConvert.ToString(cell.Text),
                    _ => throw new UnreachableException(),
                }
            );
        }

        json.WriteEndObject();
        return text.ToString();
    }
}
