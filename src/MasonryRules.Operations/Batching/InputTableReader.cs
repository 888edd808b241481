using MasonryRules.Cases;
using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Values;

namespace MasonryRules.Operations.Batching;

/// <summary>Makes one <see cref="InputTable"/>: matches columns to inputs, and says what is missing or may be misread.</summary>
internal sealed class InputTableReader
{
    private readonly List<Diagnostic> errors = [];
    private readonly List<Provision> provisions;
    private readonly List<RecordType> inputTypes;
    private readonly WallCase shared;

    /// <summary>The paths that <c>name=value</c> pairs give, which prevail over a column.</summary>
    private readonly HashSet<string> overriddenPaths;

    /// <summary>The inputs that are given, wholly or in part, for all rows.</summary>
    private readonly HashSet<string> sharedInputs;

    public InputTableReader(IReadOnlyList<RuleSelection> selections, WallCase shared)
    {
        this.shared = shared;
        provisions = [.. selections.Select(selection => selection.Provision!)];
        inputTypes = provisions.ConvertAll(provision => provision.Signature.AsRecord());
        overriddenPaths = [.. shared.Overrides.Select(DeclaredPath)];
        sharedInputs = [.. overriddenPaths.Concat(shared.Inputs.Fields.Select(DeclaredPath)).Select(InputOf)];
    }

    public Result<InputTable> Read(IReadOnlyList<Sheet> sheets) =>
        TableHeader.Find(sheets, inputTypes, sharedInputs.Contains).Then(header => Read(header, sheets.Count));

    /// <summary>The input that a path starts at: <c>storeys</c> for <c>storeys[2].t</c>.</summary>
    private static string InputOf(string path) => Paths.Split(path)[0];

    private Result<InputTable> Read(TableHeader header, int sheetCount)
    {
        var columns = header.Columns(errors);
        var table = new InputTable(header, columns.FindAll(column => !IsOverridden(column)), shared);
        var otherTitles = table
            .Titles.Where((_, at) => !columns.Exists(column => column.Index == at))
            .Select(ColumnTitle.Of)
            .ToList();

        ReportMissingInputs(header, table, otherTitles);
        table.Notices.AddRange(otherTitles.Where(IsBrokenPath).Select(title => BatchMessages.ColumnLeadsNowhere(title.Name)));
        table.Notices.AddRange(otherTitles.Where(NamesAStep).Select(title => BatchMessages.ColumnIsStep(title.Name)));
        table.Notices.AddRange(columns.Where(IsOverridden).Select(column => BatchMessages.ColumnOverridden(column.Path)));
        foreach (var column in table.Columns.Where(column => !header.IsExact(column)))
        {
            table.Notices.Add(BatchMessages.ColumnReadAs(table.Titles[column.Index], column.Path));
        }

        if (sheetCount > 1 && header.Sheet.Name is { } sheetName)
        {
            table.Notices.Add(BatchMessages.SheetRead(sheetName));
        }

        if (header.RowsAbove > 0)
        {
            table.Notices.Add(BatchMessages.HeaderIsRow(header.Names.Number));
        }

        if (header.FirstRows.Count <= header.Height)
        {
            errors.Add(header.At(SheetMessages.NoWalls()));
        }

        return errors.Count > 0 ? new(errors) : new(table);
    }

    /// <summary>An error for each that has no default, and a notice for each that some other column seems meant for.</summary>
    private void ReportMissingInputs(TableHeader header, InputTable table, List<ColumnTitle> otherTitles)
    {
        var given = sharedInputs.Concat(table.Columns.Select(column => InputOf(column.Path))).ToHashSet();

        // Of two provisions' inputs with one name, the one with no default counts.
        var missing = provisions
            .SelectMany(provision => provision.Signature.Inputs)
            .Where(input => !given.Contains(input.Name))
            .OrderBy(input => input.Default is not null)
            .DistinctBy(input => input.Name);
        foreach (var input in missing)
        {
            var description = input.Syntax.Description;
            var similarTitle = otherTitles.Find(title => title.Resembles(input.Name, description))?.Name;
            if (input.Default is null)
            {
                var problem = header.Sheet.File is null
                    ? InputMessages.MissingInput(input.Name, description, input.Type)
                    : BatchMessages.NoColumn(input.Name, description, similarTitle);
                errors.Add(header.At(problem));
            }

            if (similarTitle is not null)
            {
                table.Notices.Add(BatchMessages.ColumnResembles(similarTitle, input.Name));
            }
        }
    }

    private string DeclaredPath(RawField field) => ColumnTitle.Follow(field.Name, inputTypes)?.Path ?? field.Name;

    private bool IsOverridden(InputColumn column) =>
        overriddenPaths.Contains(column.Path) || overriddenPaths.Contains(InputOf(column.Path));

    /// <summary>Whether a title that matched no input still starts like the path to an item of one.</summary>
    private bool IsBrokenPath(ColumnTitle title) =>
        title.Name.Contains('[') && ColumnTitle.Follow(InputOf(title.Name), inputTypes) is not null;

    private bool NamesAStep(ColumnTitle title) => provisions.Exists(provision => provision.Result.Find(title.Name) is not null);
}
