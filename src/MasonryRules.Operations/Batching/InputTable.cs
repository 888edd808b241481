using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Values;

namespace MasonryRules.Operations.Batching;

/// <summary>A table of walls: its rows, which of its columns are inputs, and the case that gives all rows the rest.</summary>
internal sealed class InputTable
{
    private static readonly HashSet<string> Totals = new(
        ["total", "totals", "totales", "subtotal", "grand total", "total general", "sum", "suma", "average", "promedio"],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly TableHeader header;

    private InputTable(TableHeader header, List<InputColumn> columns, WallCase shared)
    {
        (this.header, Columns, Shared) = (header, columns, shared);
        var mark = shared.Mark;
        var (first, titled) = (header.First.Skip(header.Height).ToList(), header.Names.Cells.Length);

        // A workbook can have notes in a column with no title. In a text file, more cells than titles is a separator too many.
        Width = Sheet.Name is null ? titled : Math.Max(titled, Rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max());
        Titles = [.. Enumerable.Range(0, Width).Select(header.TitleOf)];
        RowLength =
            first.Count > 1 && first.TrueForAll(row => row.Cells.Length == titled + 1 && row[titled].IsEmpty)
                ? titled + 1
                : titled;
        Mark = new(() => mark == DecimalMark.Detect ? Settle(Rows) : mark);
        WrittenMark =
            (mark == DecimalMark.Detect ? Settle(first) : mark) is not DecimalMark.Detect and var shown ? shown
            : Sheet.Separator is null or ',' ? DecimalMark.Point
            : Mark.Value is not DecimalMark.Detect and var later ? later
            : Sheet.Separator == ';' ? DecimalMark.Comma
            : DecimalMark.Point;
        LabelColumn = Enumerable
            .Range(0, Width)
            .Where(at => !columns.Exists(column => column.Index == at) && first.Exists(row => !row[at].IsEmpty))
            .Cast<int?>()
            .FirstOrDefault();
    }

    public Sheet Sheet => header.Sheet;

    public IReadOnlyList<InputColumn> Columns { get; }

    public WallCase Shared { get; }

    public int Width { get; }

    public IReadOnlyList<string> Titles { get; }

    /// <summary>The mark that settles a number such as 1.200. Finding it takes a pass over the file, so it waits to be needed.</summary>
    public Lazy<DecimalMark> Mark { get; }

    /// <summary>The mark to write results with.</summary>
    public DecimalMark WrittenMark { get; }

    /// <summary>What a reader should know about how the table was read.</summary>
    public List<Phrase> Notices { get; } = [];

    public IEnumerable<SheetRow> Rows => Sheet.Rows.Skip(header.Height);

    /// <summary>The first column that is no input, which most likely names the wall.</summary>
    public int? LabelColumn { get; }

    /// <summary>How many cells a row of a text file has. Some programs end every row but the header with a separator.</summary>
    private int RowLength { get; }

    /// <param name="sheets">The ways to read the file.</param>
    /// <param name="sides">The provisions that the walls are for.</param>
    /// <param name="shared">Inputs for all rows. Its <c>name=value</c> pairs prevail over a column, and a column over its case file.</param>
    public static Result<InputTable> Of(IReadOnlyList<Sheet> sheets, IReadOnlyList<RuleSelection> sides, WallCase shared)
    {
        var types = sides.Select(side => side.Provision!.Signature.AsRecord()).ToList();
        string Declared(RawField field) => ColumnTitle.Follow(field.Name, types)?.Path ?? field.Name;
        var imposed = shared.Overrides.Select(Declared).ToHashSet();
        var given = imposed.Concat(shared.Inputs.Fields.Select(Declared)).Select(path => Paths.Split(path)[0]).ToHashSet();
        return TableHeader
            .Find(sheets, types, given.Contains)
            .Then<InputTable>(header =>
            {
                var errors = new List<Diagnostic>();
                var columns = header
                    .Columns(errors)
                    .ToLookup(column => imposed.Contains(column.Path) || imposed.Contains(Paths.Split(column.Path)[0]));
                var walls = new InputTable(header, [.. columns[false]], shared);
                given.UnionWith(walls.Columns.Select(column => Paths.Split(column.Path)[0]));
                var strangers = Enumerable
                    .Range(0, walls.Width)
                    .Except(columns.SelectMany(each => each).Select(column => column.Index))
                    .Select(at => ColumnTitle.Of(walls.Titles[at]))
                    .ToList();
                foreach (
                    var input in sides
                        .SelectMany(side => side.Provision!.Signature.Inputs)
                        .Where(input => !given.Contains(input.Name))
                        .OrderBy(input => input.Default is not null)
                        .DistinctBy(input => input.Name)
                )
                {
                    var near = strangers.Find(title => title.Resembles(input.Name, input.Syntax.Description))?.Name;
                    errors.AddRange(
                        input.Default is not null
                            ? []
                            :
                            [
                                header.At(
                                    header.Sheet.File is null
                                        ? InputMessages.MissingInput(input.Name, input.Syntax.Description, input.Type)
                                        : BatchMessages.NoColumn(input.Name, input.Syntax.Description, near)
                                ),
                            ]
                    );
                    walls.Notices.AddRange(near is null ? [] : [BatchMessages.ColumnResembles(near, input.Name)]);
                }

                walls.Notices.AddRange([
                    .. strangers
                        .Where(title => title.Name.Contains('[') && ColumnTitle.Follow(Paths.Split(title.Name)[0], types) is not null)
                        .Select(title => BatchMessages.ColumnLeadsNowhere(title.Name)),
                    .. strangers
                        .Where(title => sides.Any(side => side.Provision!.Result.Find(title.Name) is not null))
                        .Select(title => BatchMessages.ColumnIsStep(title.Name)),
                    .. columns[true].Select(column => BatchMessages.ColumnOverridden(column.Path)),
                    .. walls
                        .Columns.Where(column => !header.IsExact(column))
                        .Select(column => BatchMessages.ColumnReadAs(walls.Titles[column.Index], column.Path)),
                    .. sheets.Count > 1 && header.Sheet.Name is { } name ? [BatchMessages.SheetRead(name)] : (Phrase[])[],
                    .. header.RowsAbove > 0 ? [BatchMessages.HeaderIsRow(header.Names.Number)] : (Phrase[])[],
                ]);
                errors.AddRange(header.First.Count > header.Height ? [] : [header.At(SheetMessages.NoWalls())]);
                return errors.Count > 0 ? new(errors) : new(walls);
            });
    }

    /// <summary>What is wrong with a row as a whole. With a cell too many or too few, any value may be under the wrong title.</summary>
    public Problem? Fault(SheetRow row)
    {
        foreach (var cell in row.Cells)
        {
            if (cell.Written is { Length: > Limits.CellLength })
            {
                return BatchMessages.CellTooLong(Cell.Letters(Array.IndexOf(row.Cells, cell)));
            }
        }

        return LabelColumn is { } label && row[label].Written is { Length: < 16 } name && Totals.Contains(name.Trim(' ', ':'))
                ? BatchMessages.RowOfTotals(name)
            : Sheet.Separator is { } separator && row.Cells.Length != RowLength && IsRagged(row, separator)
                ? BatchMessages.RaggedRow(row.Cells.Length, Width, separator == ',')
            : null;
    }

    public Diagnostic At(SheetRow row, RowError error) =>
        header.At(BatchMessages.InCell(row.Number, error.Column is { } at ? Cell.Letters(at) : "", error.Problem));

    public string LabelOf(SheetRow row) =>
        LabelColumn is { } at
            ? row[at].Text
            : string.Join(
                "; ",
                Columns.Select(column => $"{column.Path} = {row[column.Index].Text} {column.Unit?.Text}".TrimEnd())
            );

    private bool IsRagged(SheetRow row, char separator) =>
        row.Cells.Length < Width
            ? Columns.Any(column => column.Index >= row.Cells.Length)
            : row.Cells.Length > Width && (separator == ',' || row.Cells.Skip(Width).Any(cell => !cell.IsEmpty));

    /// <summary>Outside the inputs only a comma counts, since a wall may well be called 1.2.</summary>
    private DecimalMark Settle(IEnumerable<SheetRow> rows)
    {
        var (numbers, marks) = (
            Columns.Where(column => column.Type.Innermost is NumberType).Select(column => column.Index).ToHashSet(),
            new HashSet<DecimalMark>()
        );
        var hinted = DecimalMark.Detect;
        foreach (var row in rows.TakeWhile(_ => marks.Count < 2))
        {
            for (var at = 0; at < row.Cells.Length; at++)
            {
                if (row.Cells[at] is not { Kind: CellKind.Text, Written: { } text } || !text.AsSpan().ContainsAny('.', ','))
                {
                    continue;
                }

                if (numbers.Contains(at))
                {
                    marks.UnionWith(
                        text.Split(';').Select(item => PlainNumber.Evidence(item)).Where(mark => mark != DecimalMark.Detect)
                    );
                }
                else if (
                    Sheet.Separator is not (null or ',')
                    && hinted == DecimalMark.Detect
                    && RawNumber.Read(text) is { Rest: "", Evidence: DecimalMark.Comma }
                )
                {
                    hinted = DecimalMark.Comma;
                }
            }
        }

        return marks.Count == 0 ? hinted
            : marks.Count == 1 ? marks.Single()
            : DecimalMark.Detect;
    }
}
