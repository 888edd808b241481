using System.Text;
using MasonryRules.Files;
using MasonryRules.Tables.Cells;
using nietras.SeparatedValues;

namespace MasonryRules.Tables.Reading;

/// <summary>
/// CSV and TSV. Unless the file declares its separator, each usual one gives a reading, and the header decides between them.
/// </summary>
internal sealed record DelimitedText(TableFile File, Encoding Encoding, long Start, bool DeclaresSeparator)
{
    private const string Separators = ",;\t|";

    /// <summary>The characters that are read to tell whether a file is text, and whether it declares its separator.</summary>
    private const int HeadLength = 4096;

    public static List<Sheet> Sheets(TableFile file)
    {
        using var stream = file.Open();
        var encoding = TextEncoding.Of(stream, triesOtherCodePages: true);
        var text = new DelimitedText(file, encoding.Encoding, stream.Position, DeclaresSeparator: false);
        using var reader = text.Open(stream);
        var buffer = new char[HeadLength];
        var head = new string(buffer, 0, reader.ReadBlock(buffer));
        if (head.Contains('\0'))
        {
            throw file.Refuse(SheetMessages.NoSheetInFile());
        }

        var declared = DeclaredSeparator(head);
        text = text with { DeclaresSeparator = declared is not null };
        Sheet SplitAt(char separator) =>
            new(file.Name, text.Rows(separator)) { Separator = separator, GuessedEncoding = encoding.Guess };
        return [.. (declared ?? Separators).Select(SplitAt)];
    }

    /// <summary>The separator that a first line such as <c>sep=;</c> names.</summary>
    private static string? DeclaredSeparator(string head)
    {
        var firstLine = head.Split('\r', '\n')[0].TrimStart('"');
        return firstLine is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var separator, ..] && Separators.Contains(separator)
            ? separator.ToString()
            : null;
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
        if (row.ColCount > Limits.RowCells)
        {
            throw File.Refuse(SheetMessages.RowTooLong());
        }

        var cells = new Cell[row.ColCount];
        var isAscii = Ascii.IsValid(row.Span);
        for (var at = 0; at < cells.Length; at++)
        {
            var text = isAscii ? new string(row[at].Span) : Accents.Compose(new string(row[at].Span));
            cells[at] = Cell.Of(hasStandIns ? text.Replace(StrayQuotes.StandIn, '"') : text);
        }

        return cells;
    }
}
