using MasonryRules.Operations.Titles;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Columns;

/// <summary>
/// A table of walls: its rows, which of its columns are inputs, and the case that gives all rows the rest. After a row's own
/// cells come those of a joined table, and then the result of each formula of the mapping.
/// </summary>
internal sealed class InputTable
{
    private readonly TableHeader header;
    private readonly ColumnPlan plan;
    private readonly JoinedTable? joined;
    private readonly WallRows walls;
    private readonly WallRows? joinedRows;
    private readonly Lazy<DecimalMark> mark;
    private readonly Lazy<DecimalMark> joinedMark;

    public InputTable(
        TableHeader header,
        ColumnPlan plan,
        JoinedTable? joined,
        WallCase shared,
        HeaderClues clues,
        StatedValues stated
    )
    {
        this.header = header;
        this.plan = plan;
        this.joined = joined;
        Shared = shared;
        var mapped = plan.Formulas.Select((formula, at) => ColumnOf(formula, plan.Columns.Count + at)).ToList();
        Columns = [.. plan.Direct, .. mapped];
        Titles = [.. plan.Columns.Concat(mapped.Select(each => each.Source)).Select(column => column.Title)];
        OwnWidth = plan.Columns.Count(column => !column.IsJoined);
        Tons = new(plan.Values, shared);

        var ownValues = plan.Values.Where(column => !column.Source.IsJoined).ToList();
        walls = new(header, plan.Columns[..OwnWidth], ownValues, column => plan.Ignored.Contains(column.Index), clues, stated);
        mark = new(() => MarkOf(header, walls.Read(_ => { }), ownValues));
        joinedMark = mark;
        if (joined is not null)
        {
            var values = plan
                .Values.Where(column => column.Source.IsJoined)
                .Select(each => each with { Source = joined.OwnOf(each.Source) })
                .ToList();
            var ignored = joined.Columns.Where(column => plan.Ignored.Contains(column.Index)).Select(joined.OwnOf).ToList();
            joinedRows = new(joined.Header, joined.OwnColumns, values, ignored.Contains, clues, stated);
            joinedMark = new(() => MarkOf(joined.Header, joinedRows.Read(_ => { }), values));
        }

        WrittenMark = ChooseWrittenMark(ownValues);
    }

    public Sheet Sheet => header.Sheet;

    public IReadOnlyList<InputColumn> Columns { get; }

    /// <summary>The columns whose cells are read as values, for an input or for a formula.</summary>
    public IEnumerable<InputColumn> Values => plan.Values;

    /// <summary>The rows that agree in these columns are the load cases of one wall.</summary>
    public IReadOnlyList<TableColumn> Groups => plan.Groups;

    /// <summary>The inputs for all rows.</summary>
    public WallCase Shared { get; }

    public int Width => Titles.Count;

    public int OwnWidth { get; }

    public IReadOnlyList<string> Titles { get; }

    /// <summary>The mark to write results with.</summary>
    public DecimalMark WrittenMark { get; }

    public TableTons Tons { get; }

    /// <summary>How each column is read. Empty for rows that are generated.</summary>
    public List<ColumnReading> Readings { get; } = [];

    /// <summary>What a reader should know about how the table was read.</summary>
    public List<Phrase> Notices { get; } = [];

    /// <summary>The same about its rows. It is known once they have all been read.</summary>
    public IReadOnlyList<Phrase> RowNotices { get; private set; } = [];

    public IEnumerable<SheetRow> Rows =>
        new RowBuilder(this, plan, joined).Rows(walls, joinedRows, notices => RowNotices = notices);

    /// <summary>The first column that is no input, which most likely names the wall.</summary>
    public int? LabelColumn => walls.LabelColumn;

    /// <summary>The decimal mark that settles a number such as 1.200. Lazy, since it takes a pass over its file.</summary>
    public Lazy<DecimalMark> MarkOf(InputColumn column) => column.Source.IsJoined ? joinedMark : mark;

    public Diagnostic At(SheetRow row, RowError error) => Sheet.At(RowMessages.InCell(row.Number, error));

    /// <summary>What names a row's wall: its label, or else all its inputs. A load case has all its words.</summary>
    public string LabelOf(SheetRow row)
    {
        if (Groups.Count > 0)
        {
            var words = plan.Columns.Where(column =>
                !column.IsJoined && !Groups.Contains(column) && !column.MayHoldNumbers && !row[column.Index].IsEmpty
            );
            return $"{JoinedTable.KeyOf(row, Groups)} ({JoinedTable.KeyOf(row, words)})".Replace(
                " ()",
                "",
                StringComparison.Ordinal
            );
        }

        return LabelColumn is { } at
            ? row[at].Shown
            : string.Join(
                "; ",
                Columns.Select(column => $"{column.Path} = {row[column.Index].Text} {column.Unit?.Text}".TrimEnd())
            );
    }

    private static InputColumn ColumnOf(MappedFormula formula, int index)
    {
        var unit = formula.Type.ShownUnit;
        var title = $"{formula.Entry.Input} = {formula.Entry.Formula}" + (unit.IsNone ? "" : $" [{unit.Text}]");
        var letters = formula.Sources is [{ Source.IsJoined: false } only] ? only.Source.Letters : "";
        return new(
            new(index, letters, title, ColumnTitle.Of(title)),
            formula.Entry.Input,
            formula.Type,
            unit.IsNone ? null : unit
        );
    }

    private DecimalMark MarkOf(TableHeader of, IEnumerable<SheetRow> rows, List<InputColumn> values) =>
        Shared.Mark == DecimalMark.Detect ? DecimalMarkDetector.Detect(rows, values, of.Sheet.Separator) : Shared.Mark;

    /// <summary>The whole file is read only when neither its first rows nor its separator tell.</summary>
    private DecimalMark ChooseWrittenMark(List<InputColumn> values)
    {
        var inFirstRows = MarkOf(header, header.FirstRowsUnder, values);
        if (inFirstRows != DecimalMark.Detect)
        {
            return inFirstRows;
        }

        if (Sheet.Separator is null or ',')
        {
            return DecimalMark.Point;
        }

        if (mark.Value != DecimalMark.Detect)
        {
            return mark.Value;
        }

        return Sheet.Separator == ';' ? DecimalMark.Comma : DecimalMark.Point;
    }
}
