using System.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Operations.Diffing;

/// <summary>A table's cell that differs between two editions.</summary>
/// <param name="Keys">The keys that lead to it.</param>
/// <param name="Column">Its column, if the table has several results.</param>
/// <param name="Old">Null when the old table has no such cell.</param>
/// <param name="New">Null when the new table has no such cell.</param>
internal sealed record CellChange(IReadOnlyList<Expr> Keys, string? Column, Expr? Old, Expr? New)
{
    /// <summary>The cells that differ, however each table is laid out and in whatever units.</summary>
    public static List<CellChange> Between(Table old, Table @new)
    {
        var oldCells = CellsOf(old);
        var newCells = CellsOf(@new);
        var changes = new List<CellChange>();
        foreach (var place in oldCells.Keys.Union(newCells.Keys))
        {
            var before = oldCells.GetValueOrDefault(place);
            var after = newCells.GetValueOrDefault(place);
            if (before?.Canonical != after?.Canonical)
            {
                var either = after ?? before!;
                changes.Add(new(either.Keys, either.Column, before?.Figure, after?.Figure));
            }
        }

        return changes;
    }

    /// <summary>An empty cell counts only where it can stop an interpolation. Elsewhere it is as good as none.</summary>
    private static Dictionary<string, Cell> CellsOf(Table table)
    {
        var cells = new Dictionary<string, Cell>();
        var interpolates = table.Keys.Any(key => key.Kind == KeyKind.Linear);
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
        cell switch
        {
            PointKey { IsInfinite: true } => "∞",
            PointKey point => $"{CanonicalForm.Of(point.Value)} {point.Open}",
            BandKey band => $"{EndOf(band.Low, band.LowClosed)}..{EndOf(band.High, band.HighClosed)}",
            _ => throw new UnreachableException(),
        };

    private static string EndOf(NumberValue? end, bool isClosed) => end is null ? "" : CanonicalForm.Of(end) + isClosed;

    private sealed record Cell(IReadOnlyList<Expr> Keys, string? Column, Expr Figure, string Canonical);
}
