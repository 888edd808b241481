using MasonryRules.Operations.Columns;

namespace MasonryRules;

/// <summary>How a table would be read, even when errors stop it from being worked. Immutable.</summary>
public sealed class WallTableLayout
{
    internal WallTableLayout() { }

    /// <summary>The names of a workbook's sheets, the hidden ones too. Empty for a text file.</summary>
    public IReadOnlyList<string> Sheets { get; internal init; } = [];

    /// <summary>Its columns, and then those of a joined table. Empty when no sheet could be chosen.</summary>
    public IReadOnlyList<ColumnReading> Columns { get; internal init; } = [];

    /// <summary>The inputs that a column or a formula gives.</summary>
    public IReadOnlyList<string> Inputs { get; internal init; } = [];

    /// <summary>What stops the whole table from being worked.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; internal init; } = [];

    /// <summary>Null exactly when there are errors.</summary>
    internal InputTable? Table { get; init; }

    internal Result<InputTable> AsResult() => Table is null ? new(Errors) : new(Table);
}
