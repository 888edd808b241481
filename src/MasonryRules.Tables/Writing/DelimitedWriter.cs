using MasonryRules.Cases;
using MasonryRules.Tables.Cells;
using nietras.SeparatedValues;

namespace MasonryRules.Tables.Writing;

/// <summary>CSV and TSV.</summary>
internal sealed class DelimitedWriter : SheetWriter
{
    private readonly TextWriter output;
    private readonly SepWriterOptions options;
    private readonly char mark;

    public DelimitedWriter(TextWriter output, IEnumerable<string> titles, char separator, DecimalMark mark)
    {
        this.output = output;
        this.mark = mark == DecimalMark.Comma ? ',' : '.';
        options = new Sep(separator).Writer(usual =>
            usual with
            {
                WriteHeader = false,
                Escape = true,
                DisableColCountCheck = true,
            }
        );
        Cell[] header = [.. titles.Select(Cell.Of)];
        var writeHeader = Prepare([header]);
        writeHeader();
    }

    public override Action Prepare(List<Cell[]> rows)
    {
        using var text = new StringWriter(System.Globalization.CultureInfo.InvariantCulture);
        using (var writer = options.To(text))
        {
            Span<char> room = stackalloc char[NumberText.Room];
            foreach (var cells in rows)
            {
                using var row = writer.NewRow();
                for (var at = 0; at < cells.Length; at++)
                {
                    var cell = cells[at];
                    row[at]
                        .Set(
                            cell switch
                            {
                                { Kind: CellKind.Number, IsFromUser: false } => NumberText.Write(cell.Number, mark, room),
                                { Kind: CellKind.Number or CellKind.Percent } => cell.Text.Replace('.', mark).AsSpan(),
                                _ => Harmless(cell.Text),
                            }
                        );
                }
            }
        }

        var written = text.GetStringBuilder();
        return () => output.Write(written);
    }

    /// <summary>
    /// A spreadsheet takes a cell that starts with a sign for a formula, unless it is just a number or an apostrophe comes
    /// first.
    /// </summary>
    private static string Harmless(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', _, ..]
        && PlainNumber.Read(text) is null
        && RawNumber.Read(text) is not { Rest: "" or "%" }
            ? "'" + text
            : text;
}
