using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Batching;

/// <summary>A column that gives the input at <paramref name="Path"/>. Its <paramref name="Unit"/> is that of its bare numbers.</summary>
internal sealed record InputColumn(int Index, string Path, RuleType Type, Unit? Unit);

/// <summary>The row of a sheet that names the inputs, and the row of units under it, if there is one.</summary>
internal sealed class TableHeader
{
    private readonly IReadOnlyList<RuleType> inputs;

    private TableHeader(Sheet sheet, IReadOnlyList<RuleType> inputs)
    {
        (Sheet, this.inputs, First) = (sheet, inputs, [.. sheet.Rows.Take(Limits.RowsAboveHeader + 2)]);
        var scores = First
            .Take(Limits.RowsAboveHeader + 1)
            .Select(row =>
                row.Cells.Select(cell => ColumnTitle.Follow(ColumnTitle.Of(cell.Text).Name, inputs)?.Path).OfType<string>().Distinct().Count()
            )
            .ToList();
        Score = scores.DefaultIfEmpty().Max();
        RowsAbove = Math.Max(0, scores.IndexOf(Score));
        Names = First.ElementAtOrDefault(RowsAbove) ?? new(1, []);
        Units = First.ElementAtOrDefault(RowsAbove + 1) is { } under && IsUnits(under) ? under : null;
    }

    public Sheet Sheet { get; }

    public SheetRow Names { get; }

    public SheetRow? Units { get; }

    public int RowsAbove { get; }

    /// <summary>How many rows come before the first wall.</summary>
    public int Height => RowsAbove + (Units is null ? 1 : 2);

    /// <summary>The sheet's first rows, the header among them.</summary>
    public List<SheetRow> First { get; }

    /// <summary>How many inputs it names.</summary>
    private int Score { get; }

    /// <summary>The reading of a file that names the most inputs. Two sheets of walls are for the user to choose between.</summary>
    public static Result<TableHeader> Find(IReadOnlyList<Sheet> sheets, IReadOnlyList<RecordType> inputs, Func<string, bool> isGiven)
    {
        var headers = sheets
            .Select(sheet => new TableHeader(sheet, inputs))
            .OrderByDescending(header => header.Score)
            .ThenByDescending(header => header.Names.Cells.Length)
            .ThenBy(header => header.First.Count(row => row.Cells.Length != header.Names.Cells.Length))
            .ToList();
        var best = headers[0];
        var rivals = headers
            .Where(header =>
                header.Sheet.Name is not null
                && header.Score > 0
                && (
                    header.Score == best.Score
                    || inputs.All(type =>
                        !type.Signature!.Lacking(name =>
                                isGiven(name) || header.Named().Any(column => Paths.Split(column.Path)[0] == name)
                            )
                            .Any()
                    )
                )
            )
            .ToList();
        var problem =
            headers.TrueForAll(header => header.First.Count == 0) ? SheetMessages.NoWalls()
            : best.Score == 0 ? BatchMessages.NoHeader(inputs.SelectMany(type => type.Names).Distinct())
            : rivals.Count > 1 ? BatchMessages.SeveralSheets(rivals.Select(header => header.Sheet.Name!))
            : null;
        return problem is null ? new(best) : new(best.At(problem));
    }

    public Diagnostic At(Problem problem) => Sheet.File is null ? problem.Anywhere() : problem.In(Sheet.File);

    /// <summary>A column's title, with its unit from the row of units.</summary>
    public string TitleOf(int column) =>
        UnitUnder(column) is { } unit && ColumnTitle.Of(Names[column].Text).Unit is null
            ? $"{Names[column].Text.Trim()} [{unit}]".TrimStart()
            : Names[column].Text.Trim();

    /// <summary>It adds to <paramref name="errors"/> what is wrong with any of them.</summary>
    public List<InputColumn> Columns(List<Diagnostic> errors)
    {
        // Beside a column H, a column h is something else.
        var named = Named()
            .GroupBy(column => column.Path)
            .Select(same => same.Where(IsExact).ToList() is [_, ..] exact ? exact : [.. same])
            .ToList();
        errors.AddRange(
            named
                .Where(same => same.Count > 1)
                .Select(same => At(BatchMessages.ColumnTwice(same[0].Path, same.Select(column => Cell.Letters(column.Index)))))
        );
        return
        [
            .. named
                .Select(same => same[0])
                .Select(column =>
                    column.Type.Innermost is NumberType type ? column with { Unit = UnitOf(column, type, errors) } : column
                ),
        ];
    }

    public bool IsExact(InputColumn column) => Paths.Join(Paths.Split(ColumnTitle.Of(Names[column.Index].Text).Name)) == column.Path;

    private IEnumerable<InputColumn> Named() =>
        Names
            .Cells.Select(
                (cell, at) =>
                    ColumnTitle.Follow(ColumnTitle.Of(cell.Text).Name, inputs) is var (path, type)
                        ? new InputColumn(at, path, type, null)
                        : null
            )
            .OfType<InputColumn>();

    /// <summary>A title that is merged over both rows is no unit.</summary>
    private string? UnitUnder(int column) =>
        Units is null || Units[column] == Names[column] ? null : ColumnTitle.UnitIn(Units[column].Text);

    private bool IsUnits(SheetRow row)
    {
        var texts = Named()
            .Where(column => column.Type.Innermost is NumberType)
            .Select(column => row[column.Index].Text)
            .ToList();
        return texts.Exists(text => ColumnTitle.UnitIn(text) is { } unit && UnitSpellings.Read(unit) is not null)
            && !texts.Exists(text => RawNumber.Read(text) is { } number && !number.Rest.StartsWith('/'));
    }

    private Unit? UnitOf(InputColumn column, NumberType type, List<Diagnostic> errors)
    {
        var texts = new[] { ColumnTitle.Of(Names[column.Index].Text).Unit, UnitUnder(column.Index) }.OfType<string>().ToList();
        var units = texts.ConvertAll(UnitSpellings.Read);
        var problem =
            units.IndexOf(null) is >= 0 and var unknown ? BatchMessages.BadColumnUnit(column.Path, texts[unknown], type)
            : units.FindIndex(unit => unit!.Dimension != type.Unit.Dimension) is >= 0 and var wrong
                ? BatchMessages.BadColumnUnit(column.Path, texts[wrong], type)
            : units is [var one, var other] && !Numbers.Same(one!.Scale, other!.Scale)
                ? BatchMessages.TwoUnits(column.Path, texts[0], texts[1])
            : null;
        errors.AddRange(problem is null ? [] : [At(BatchMessages.InCell(Names.Number, Cell.Letters(column.Index), problem))]);
        return units.FirstOrDefault();
    }
}
