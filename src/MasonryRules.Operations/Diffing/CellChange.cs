using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Operations.Diffing;

/// <summary>A table's cell, by its keys and, if the table has several results, its column. A side with no such cell is null.</summary>
internal sealed record CellChange(IReadOnlyList<Expr> Keys, string? Column, Expr? Old, Expr? New)
{
    /// <summary>The cells that differ, however each table is laid out and in whatever units.</summary>
    public static List<CellChange> Between(Table old, Table @new)
    {
        var (before, after) = (CellsOf(old), CellsOf(@new));
        return
        [
            .. before
                .Keys.Union(after.Keys)
                .Select(place => (Old: before.GetValueOrDefault(place), New: after.GetValueOrDefault(place)))
                .Where(pair => pair.Old?.Meaning != pair.New?.Meaning)
                .Select(pair => new CellChange(
                    (pair.New ?? pair.Old)!.Keys,
                    (pair.New ?? pair.Old)!.Column,
                    pair.Old?.Figure,
                    pair.New?.Figure
                )),
        ];
    }

    /// <summary>An empty cell counts only where it can stop an interpolation. Elsewhere it is as good as none.</summary>
    private static Dictionary<string, Cell> CellsOf(Table table)
    {
        var (cells, interpolates) = (new Dictionary<string, Cell>(), table.Keys.Any(key => key.Kind == KeyKind.Linear));
        foreach (var entry in table.Entries)
        {
            var place = string.Join(
                ',',
                table.Keys.Zip(entry.Keys, (key, cell) => $"{key.Name}={PlaceOf(cell)}").Order(StringComparer.Ordinal)
            );
            foreach (var column in table.Result is RecordType record ? record.Fields : [new("", table.Result)])
            {
                var value = (entry.Result as RecordValue)?.Fields[column.Name] ?? entry.Result;
                if (value is not NoValue || interpolates)
                {
                    cells[$"{place}/{column.Name}"] = new(
                        [.. table.Keys.Zip(entry.Keys, TableLookup.Describe)],
                        column.Name == "" ? null : column.Name,
                        ValueLiterals.Write(value, column.Type),
                        CanonicalForm.Of(value)
                    );
                }
            }
        }

        return cells;
    }

    private static string PlaceOf(KeyCell cell) =>
        cell is BandKey band
            ? $"{(band.Low is null ? "" : CanonicalForm.Of(band.Low) + band.LowClosed)}..{(band.High is null ? "" : CanonicalForm.Of(band.High) + band.HighClosed)}"
            : CanonicalForm.Of(((PointKey)cell).Value);

    private sealed record Cell(IReadOnlyList<Expr> Keys, string? Column, Expr Figure, string Meaning);
}
