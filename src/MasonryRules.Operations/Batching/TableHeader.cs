using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Batching;

/// <summary>
/// A column that gives the input at <paramref name="Path"/>. Its <paramref name="Unit"/> is that of its bare numbers.
/// </summary>
internal sealed record InputColumn(int Index, string Path, RuleType Type, Unit? Unit);

/// <summary>The row of a sheet that names the inputs, and the row of units under it, if there is one.</summary>
internal sealed class TableHeader
{
    private readonly IReadOnlyList<RuleType> inputs;

    private TableHeader(Sheet sheet, IReadOnlyList<RuleType> inputs)
    {
        Sheet = sheet;
        this.inputs = inputs;
        FirstRows = [.. sheet.Rows.Take(Limits.RowsAboveHeader + 2)];
        var counts = FirstRows.Take(Limits.RowsAboveHeader + 1).Select(CountInputsNamed).ToList();
        InputsNamed = counts.DefaultIfEmpty().Max();
        RowsAbove = Math.Max(0, counts.IndexOf(InputsNamed));
        Names = FirstRows.ElementAtOrDefault(RowsAbove) ?? new(1, []);
        Units = FirstRows.ElementAtOrDefault(RowsAbove + 1) is { } under && IsUnits(under) ? under : null;
    }

    public Sheet Sheet { get; }

    public SheetRow Names { get; }

    public SheetRow? Units { get; }

    public int RowsAbove { get; }

    /// <summary>How many rows come before the first wall.</summary>
    public int Height => RowsAbove + (Units is null ? 1 : 2);

    /// <summary>The sheet's first rows, the header among them.</summary>
    public List<SheetRow> FirstRows { get; }

    /// <summary>How many inputs it names.</summary>
    private int InputsNamed { get; }

    /// <summary>The reading of a file that names the most inputs. With two sheets of walls, the user must choose.</summary>
    /// <param name="sheets">The ways to read the file.</param>
    /// <param name="inputs">The inputs of each provision.</param>
    /// <param name="isGiven">Whether an input is given for all rows, and so needs no column.</param>
    public static Result<TableHeader> Find(
        IReadOnlyList<Sheet> sheets,
        IReadOnlyList<RecordType> inputs,
        Func<string, bool> isGiven
    )
    {
        var headers = sheets
            .Select(sheet => new TableHeader(sheet, inputs))
            .OrderByDescending(header => header.InputsNamed)
            .ThenByDescending(header => header.Names.Cells.Length)
            .ThenBy(header => header.FirstRows.Count(row => row.Cells.Length != header.Names.Cells.Length))
            .ToList();
        var best = headers[0];
        if (headers.TrueForAll(header => header.FirstRows.Count == 0))
        {
            return new(best.At(SheetMessages.NoWalls()));
        }

        if (best.InputsNamed == 0)
        {
            return new(best.At(BatchMessages.NoHeader(inputs.SelectMany(type => type.Names).Distinct())));
        }

        var usableSheets = headers
            .Where(header => header.Sheet.Name is not null && header.InputsNamed > 0)
            .Where(header => header.InputsNamed == best.InputsNamed || inputs.All(type => header.Completes(type, isGiven)))
            .Select(header => header.Sheet.Name!)
            .ToList();
        return usableSheets.Count > 1 ? new(best.At(BatchMessages.SeveralSheets(usableSheets))) : new(best);
    }

    public Diagnostic At(Problem problem) => Sheet.File is null ? problem.Anywhere() : problem.In(Sheet.File);

    /// <summary>A column's title, with its unit from the row of units.</summary>
    public string TitleOf(int column) =>
        UnitUnder(column) is { } unit && ColumnTitle.Of(Names[column].Text).Unit is null
            ? $"{Names[column].Text.Trim()} [{unit}]".TrimStart()
            : Names[column].Text.Trim();

    /// <summary>The columns that give inputs. It adds to <paramref name="errors"/> what is wrong with any of them.</summary>
    public List<InputColumn> Columns(List<Diagnostic> errors)
    {
        var byPath = Named().GroupBy(column => column.Path).Select(PreferExact).ToList();
        foreach (var same in byPath.Where(same => same.Count > 1))
        {
            errors.Add(At(BatchMessages.ColumnTwice(same[0].Path, same.Select(column => Cell.Letters(column.Index)))));
        }

        return byPath.ConvertAll(same => WithUnit(same[0], errors));
    }

    /// <summary>Whether a column's title spells its input just as it is declared.</summary>
    public bool IsExact(InputColumn column) =>
        Paths.Join(Paths.Split(ColumnTitle.Of(Names[column.Index].Text).Name)) == column.Path;

    /// <summary>Beside a column H, a column h is not taken for the input H.</summary>
    private List<InputColumn> PreferExact(IEnumerable<InputColumn> same) =>
        same.Any(IsExact) ? [.. same.Where(IsExact)] : [.. same];

    private (string Path, RuleType Type)? InputNamedBy(Cell title) => ColumnTitle.Follow(ColumnTitle.Of(title.Text).Name, inputs);

    private int CountInputsNamed(SheetRow row) =>
        row.Cells.Select(cell => InputNamedBy(cell)?.Path).OfType<string>().Distinct().Count();

    /// <summary>Whether it has a column for every input that a provision needs and is not given.</summary>
    private bool Completes(RecordType type, Func<string, bool> isGiven) =>
        !type.Signature!.Missing(name => isGiven(name) || Named().Any(column => Paths.Split(column.Path)[0] == name)).Any();

    private IEnumerable<InputColumn> Named()
    {
        for (var at = 0; at < Names.Cells.Length; at++)
        {
            if (InputNamedBy(Names[at]) is var (path, type))
            {
                yield return new(at, path, type, null);
            }
        }
    }

    /// <summary>A title that is merged over both rows is no unit.</summary>
    private string? UnitUnder(int column) =>
        Units is null || Units[column] == Names[column] ? null : ColumnTitle.UnitIn(Units[column].Text);

    /// <summary>Whether a row has some unit under a numeric input, and no number there but the 1 of a unit such as 1/m.</summary>
    private bool IsUnits(SheetRow row)
    {
        var texts = Named()
            .Where(column => column.Type.Innermost is NumberType)
            .Select(column => row[column.Index].Text)
            .ToList();
        return texts.Exists(text => ColumnTitle.UnitIn(text) is { } unit && UnitSpellings.Read(unit) is not null)
            && !texts.Exists(text => RawNumber.Read(text) is { } number && !number.Rest.StartsWith('/'));
    }

    private InputColumn WithUnit(InputColumn column, List<Diagnostic> errors)
    {
        if (column.Type.Innermost is not NumberType type)
        {
            return column;
        }

        var texts = new[] { ColumnTitle.Of(Names[column.Index].Text).Unit, UnitUnder(column.Index) }.OfType<string>().ToList();
        var units = texts.ConvertAll(UnitSpellings.Read);
        if (UnitProblem(column.Path, type, texts, units) is { } problem)
        {
            errors.Add(At(BatchMessages.InCell(Names.Number, Cell.Letters(column.Index), problem)));
        }

        return column with { Unit = units.FirstOrDefault() };
    }

    /// <summary>The unit in a title and the one under it must each be known and suit the input, and they must agree.</summary>
    private static Problem? UnitProblem(string path, NumberType type, List<string> texts, List<Unit?> units)
    {
        var unknown = units.IndexOf(null);
        var bad = unknown >= 0 ? unknown : units.FindIndex(unit => unit!.Dimension != type.Unit.Dimension);
        if (bad >= 0)
        {
            return BatchMessages.BadColumnUnit(path, texts[bad], type);
        }

        return units is [var inTitle, var under] && !Numbers.Same(inTitle!.Scale, under!.Scale)
            ? BatchMessages.TwoUnits(path, texts[0], texts[1])
            : null;
    }
}
