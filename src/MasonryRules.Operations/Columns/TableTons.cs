using System.Buffers;
using MasonryRules.Cases;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Columns;

/// <summary>
/// Refuses a <c>ton</c> beside US units, wherever each of them stands: in a title, a cell, or a value for all rows.
/// </summary>
internal sealed class TableTons
{
    private static readonly SearchValues<char> InBareNumber = SearchValues.Create("0123456789.,- ");

    private readonly InputColumn[] columns;
    private readonly Found inEveryRow;

    /// <param name="columns">Those that are read.</param>
    /// <param name="shared">The values for all rows.</param>
    public TableTons(IEnumerable<InputColumn> columns, WallCase shared)
    {
        this.columns = [.. columns];
        var inValues =
            from field in shared.Inputs.Fields.Concat(shared.Overrides)
            from text in field.Value.Texts()
            select Of(UnitIn(text.Text), field.Name, null);
        var inTitles = this.columns.Select(column =>
            Of(column.Unit, column.Path, column.Source.Letters) with
            {
                HasUsUnit = column.Unit?.IsUs == true || column.Type.ShownUnit.IsUs,
            }
        );
        inEveryRow = inTitles.Concat(inValues).Aggregate(default(Found), (all, each) => all.With(each));
    }

    /// <summary>What is wrong with the titles and the shared values themselves.</summary>
    public RowError? TableError => inEveryRow.Error;

    public RowError? ErrorOf(SheetRow row, Dictionary<string, Unit?> remembered)
    {
        const int MostRemembered = 10_000;
        var found = inEveryRow;
        foreach (var column in columns)
        {
            var cell = row[column.Index];
            if (cell.Written is { } written ? !written.AsSpan().ContainsAnyExcept(InBareNumber) : !cell.IsMeasured)
            {
                continue;
            }

            var text = cell.Typed ?? "";
            if (!remembered.TryGetValue(text, out var unit))
            {
                unit = UnitIn(text);
                if (remembered.Count < MostRemembered)
                {
                    remembered[text] = unit;
                }
            }

            found = found.With(Of(unit, column.Path, column.Source.Letters));
        }

        return found.Error;
    }

    private static Unit? UnitIn(string text) =>
        RawNumber.Read(text.TrimStart('\'')) is { Rest: [_, ..] rest } ? UnitSpellings.Read(rest) : null;

    private static Found Of(Unit? unit, string path, string? letters) =>
        new(unit?.IsUs == true, unit?.MayBeUsTon == true ? (path, letters) : null);

    private readonly record struct Found(bool HasUsUnit, (string Path, string? Letters)? Ton)
    {
        public RowError? Error =>
            HasUsUnit && Ton is var (path, letters) ? new(letters, InputMessages.AmbiguousTon(new(path))) : null;

        public Found With(Found other) => new(HasUsUnit || other.HasUsUnit, Ton ?? other.Ton);
    }
}
