using MasonryRules.Operations.Columns;
using MasonryRules.Operations.Diffing;
using MasonryRules.Tables.Cells;
using MasonryRules.Tables.Reading;

namespace MasonryRules;

/// <summary>A CSV or TSV file, or a workbook, with a row for each wall. It is read when it is used. Immutable.</summary>
public sealed class WallTable
{
    private readonly Settings settings;

    private WallTable(Settings settings) => this.settings = settings;

    /// <summary>The files that it is read from. One that is in memory has none.</summary>
    internal string?[] Paths => [settings.Path, settings.Joined?.settings.Path, settings.Mapping.Parts.File];

    internal CancellationToken Cancellation => settings.Cancellation;

    /// <summary>A file. Its kind is known by its content, not by its name.</summary>
    /// <param name="path">The file. One that cannot be read is an error of the operation that uses it.</param>
    /// <param name="sheet">A workbook's sheet, by name or position, when several hold walls or it is hidden.</param>
    public static WallTable FromFile(string path, string? sheet = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(new(() => TableFile.At(path), sheet, path));
    }

    /// <summary>The bytes of such a file.</summary>
    /// <param name="name">What reports and errors call it.</param>
    /// <param name="content">The bytes. They must not change while it is in use.</param>
    /// <param name="sheet">A workbook's sheet, by name or position, when several hold walls or it is hidden.</param>
    public static WallTable FromBytes(string name, byte[] content, string? sheet = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(content);
        return new(new(() => new(TableFile.Of(name, content)), sheet, null));
    }

    /// <summary>This table with bounds on the work, for a host that must answer soon. They hold for a joined table too.</summary>
    /// <param name="mostRows">The most rows that it may have under its first.</param>
    /// <param name="tooManyRows">The error for one that has more.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public WallTable WithLimits(int mostRows, Diagnostic tooManyRows, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(tooManyRows);
        return new(settings with { MostRows = mostRows, TooManyRows = tooManyRows, Cancellation = cancellation });
    }

    /// <summary>This table, read through a mapping.</summary>
    /// <param name="mapping">It replaces any that the table had. Its titles may be those of a joined table too.</param>
    public WallTable With(ColumnMapping mapping)
    {
        ArgumentNullException.ThrowIfNull(mapping);
        return new(settings with { Mapping = mapping });
    }

    /// <summary>
    /// This table with the columns of a second one, in which each row finds its own. It is what <c>--join</c> does.
    /// </summary>
    /// <param name="second">
    /// Such as the sizes of each pier. Only its file and sheet count. Rows are matched by the columns that the mapping names,
    /// or else by those that both tables have and that give no input.
    /// </param>
    public WallTable JoinedTo(WallTable second)
    {
        ArgumentNullException.ThrowIfNull(second);
        return new(settings with { Joined = second });
    }

    /// <summary>Finds its header, and the columns that are inputs of the provisions.</summary>
    internal WallTableLayout Read(IReadOnlyList<RuleSelection> provisions, WallCase shared)
    {
        try
        {
            var own = Open(settings);
            var second = settings.Joined is null ? null : Open(settings.Joined.settings);
            return own.IsOk && second is not { IsOk: false }
                ? new TableReader(provisions, shared, settings.Mapping.Parts).Read(own.Value, second?.Value)
                : new() { Errors = [.. own.Errors, .. second?.Errors ?? []] };
        }
        catch (SheetException failure)
        {
            return new() { Errors = [failure.Error] };
        }
    }

    private Result<TableSource> Open(Settings of) =>
        of.Open()
            .Then(file => file.Sheets(Cancellation))
            .Then<TableSource>(sheets =>
                new(new TableSource(settings.TooManyRows is null ? sheets : sheets.ConvertAll(Limited), of.Sheet))
            );

    private Sheet Limited(Sheet whole) =>
        whole with
        {
            Rows = whole.Rows.Select(
                (row, at) =>
                {
                    Cancellation.ThrowIfCancellationRequested();
                    return at > settings.MostRows ? throw new SheetException(settings.TooManyRows!) : row;
                }
            ),
        };

    private sealed record Settings(Func<Result<TableFile>> Open, string? Sheet, string? Path)
    {
        public ColumnMapping Mapping { get; init; } = ColumnMapping.None;

        public WallTable? Joined { get; init; }

        public int MostRows { get; init; }

        public Diagnostic? TooManyRows { get; init; }

        public CancellationToken Cancellation { get; init; }
    }
}
