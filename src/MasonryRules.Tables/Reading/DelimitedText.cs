using System.Text;
using MasonryRules.Files;
using MasonryRules.Tables.Cells;
using nietras.SeparatedValues;

namespace MasonryRules.Tables.Reading;

/// <summary>CSV and TSV. Unless the file declares its separator, each usual one gives a reading, and the header decides between them.</summary>
internal sealed record DelimitedText(TableFile File, Encoding Encoding, long Start, bool DeclaresSeparator)
{
    private const string Separators = ",;\t|";

    public static List<Sheet> Sheets(TableFile file)
    {
        using var stream = file.Open();
        var text = new DelimitedText(file, TextFiles.EncodingOf(stream), stream.Position, false);
        using var reader = text.Open(stream);
        var head = new char[4096];
        var start = new string(head, 0, reader.ReadBlock(head));
        var declared =
            start.Split('\r', '\n')[0].TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var one, ..]
            && Separators.Contains(one)
                ? one.ToString()
                : null;
        text = text with { DeclaresSeparator = declared is not null };
        return start.Contains('\0')
            ? throw file.Refuse(SheetMessages.NoSheetInFile())
            :
            [
                .. (declared ?? Separators).Select(separator => new Sheet(file.Name, text.Rows(separator))
                {
                    Separator = separator,
                }),
            ];
    }

    private StreamReader Open(Stream stream)
    {
        stream.Position = Start;
        var reader = new StreamReader(stream, Encoding, detectEncodingFromByteOrderMarks: false, 64 * 1024);
        while (reader.Peek() == '\uFEFF')
        {
            reader.Read();
        }

        return reader;
    }

    private IEnumerable<SheetRow> Rows(char separator)
    {
        using var stream = File.Open();
        using var text = Open(stream);
        using var filtered = new StrayQuotes(text, separator, () => File.Refuse(SheetMessages.RowTooLong()));
        using var reader = new Sep(separator)
            .Reader(options =>
                options with
                {
                    HasHeader = false,
                    DisableColCountCheck = true,
                    Unescape = true,
                    Trim = SepTrim.Outer,
                    InitialBufferLength = 32 * 1024,
                }
            )
            .From(filtered);
        var length = (double)stream.Length;

        // A spreadsheet does not show the line that declares the separator, and does not count it.
        for (var number = DeclaresSeparator ? 0 : 1; reader.MoveNext(); number++)
        {
            if (number > 0)
            {
                yield return new(number, Cells(reader.Current, filtered.HasStandIns), stream.Position / length);
            }
        }
    }

    private Cell[] Cells(SepReader.Row row, bool hasStandIns)
    {
        var cells = row.ColCount <= Limits.RowCells ? new Cell[row.ColCount] : throw File.Refuse(SheetMessages.RowTooLong());
        for (var at = 0; at < cells.Length; at++)
        {
            var text = new string(row[at].Span);
            cells[at] = Cell.Of(hasStandIns ? text.Replace(StrayQuotes.StandIn, '"') : text);
        }

        return cells;
    }
}
