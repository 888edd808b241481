using MasonryRules.Cases;
using MasonryRules.Operations.Titles;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Columns;

/// <summary>A column of a user's table, as its header and its first rows show it.</summary>
/// <param name="Index">Its position in a row.</param>
/// <param name="Letters">Its name in a spreadsheet. In a joined table, the file's name comes first.</param>
/// <param name="Title">As the results repeat it.</param>
/// <param name="Own">The lowest cell of its title.</param>
internal sealed record TableColumn(int Index, string Letters, string Title, ColumnTitle Own)
{
    /// <summary>The cells of its title that stand above that one, from the top. One may head several columns.</summary>
    public IReadOnlyList<ColumnTitle> Above { get; init; } = [];

    /// <summary>
    /// The nearest heading to the left, if it has none above it. A text file keeps a merged cell only in its first column.
    /// </summary>
    public ColumnTitle? Beside { get; init; }

    public IReadOnlyList<TitleNote> UnitsUnder { get; init; } = [];

    /// <summary>Its first cells that are not empty.</summary>
    public IReadOnlyList<Cell> Samples { get; init; } = [];

    /// <summary>Whether it is only the right-hand part of a column that is merged with it.</summary>
    public bool IsContinuation { get; init; }

    /// <summary>Whether its title is a formula that has no result.</summary>
    public bool HasFaultyTitle { get; init; }

    public bool IsJoined { get; init; }

    /// <summary>Each way to read its title: the lowest cell, and that with what stands above it.</summary>
    public IEnumerable<ColumnTitle> Wordings =>
        field ??= [
            Own,
            .. Enumerable.Range(0, Above.Count).Select(top => Joined(Above.Skip(top))),
            .. Beside is null ? [] : new[] { Joined([Beside]) },
        ];

    /// <summary>False when its first cells all show that it holds something else.</summary>
    public bool MayHoldNumbers =>
        Samples.Count == 0 || Samples.Any(cell => IsNumber(cell) || cell.Kind is CellKind.Fault or CellKind.Date);

    /// <summary>The units that its first cells have themselves, with a null for each bare number.</summary>
    public IEnumerable<Unit?> SampleUnits =>
        Samples
            .Select(cell => RawNumber.Read(cell.Typed ?? ""))
            .OfType<RawNumber>()
            .Select(number => UnitSpellings.Read(number.Rest));

    /// <summary>The name that reaches it whatever its title is.</summary>
    public string Address => "$" + Letters;

    /// <summary>
    /// Where its cell of a row is. One of a joined table has its own row, and a formula's result may have no place.
    /// </summary>
    public string? LettersIn(SheetRow row) =>
        Letters == "" ? null
        : IsJoined ? $"{Letters}{row.JoinedRow}"
        : Letters;

    /// <summary>Whether a cell starts with a figure. The 1 of a unit such as 1/m is none.</summary>
    public static bool IsNumber(Cell cell) =>
        cell.Kind is CellKind.Number or CellKind.Percent
        || (
            cell is { Kind: CellKind.Text, Written: { } text }
            && (
                PlainNumber.Read(text) is not null
                || RawNumber.Read(TitleWords.Clean(text).TrimStart('\'')) is { Rest: not ['/', ..] }
            )
        );

    /// <summary>Whether a cell plainly holds a list, a record, or one of a type's choices.</summary>
    public static bool IsOtherValue(Cell cell, RuleType type) =>
        type switch
        {
            ChoiceType choice => TypedChoices.Named(cell.Text, choice).Count > 0,
            TruthType => InputReader.IsTruth(new(cell.Text, null, InJson: false)),
            ListType or RecordType => cell.Text.AsSpan().TrimStart() is ['[' or '{', .., ']' or '}'],
            _ => false,
        };

    /// <summary>
    /// The names are joined, but the units stay those of the lowest cell, since a heading's may be for other columns.
    /// </summary>
    private ColumnTitle Joined(IEnumerable<ColumnTitle> above) =>
        ColumnTitle.Of(string.Join(' ', above.Select(each => each.Name).Append(Own.Text)));
}
