using MasonryRules.Operations.Titles;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Columns;

/// <summary>What shows a row to be a header: titles that name inputs, and titles that the user's options name.</summary>
/// <param name="matcher">The inputs.</param>
/// <param name="isGiven">Whether an input is given in some other way, and so needs no column of its own.</param>
/// <param name="valueTitles">The titles that the formulas of the mapping may hold.</param>
/// <param name="otherTitles">Those that its other options hold.</param>
internal sealed class HeaderClues(
    InputMatcher matcher,
    Func<string, bool> isGiven,
    IReadOnlyList<string> valueTitles,
    IReadOnlyList<string> otherTitles
)
{
    public HeaderClues With(IEnumerable<string> titles) => new(matcher, isGiven, valueTitles, [.. otherTitles, .. titles]);

    public TitleMatch? InputIn(Cell cell) => TitleIn(cell) is { } title ? matcher.Matches(title).FirstOrDefault() : null;

    /// <summary>The inputs and the wanted titles that some cells name.</summary>
    public HashSet<string> Named(IEnumerable<Cell> cells) =>
        [.. cells.Select(cell => InputIn(cell)?.Path ?? Wanted(cell, valueTitles) ?? Wanted(cell, otherTitles)).OfType<string>()];

    public int CountExact(SheetRow row) => row.Cells.Count(cell => InputIn(cell)?.Kind <= MatchKind.OtherCase);

    public bool HeadsNumbers(Cell title) =>
        InputIn(title)?.Type.Innermost is NumberType || Wanted(title, valueTitles) is not null;

    /// <summary>Whether some names hold every input that has no default and is not given.</summary>
    public bool AreEnough(HashSet<string> names) =>
        matcher.Inputs.TrueForAll(input =>
            input.Input.Default is not null || isGiven(input.Name) || names.Any(name => InputPaths.RootOf(name) == input.Name)
        );

    /// <summary>Whether some names hold every title that a formula takes from another header.</summary>
    public bool ServeFormulas(HashSet<string> names, HashSet<string> others) => others.Intersect(valueTitles).All(names.Contains);

    /// <summary>
    /// Whether a row gives the units of some titles. The t of tonnes could also be a symbol, so both are counted.
    /// </summary>
    public bool IsUnitsOf(SheetRow row, IReadOnlyList<Cell> titles)
    {
        var columns = Enumerable
            .Range(0, titles.Count)
            .Where(at => HeadsNumbers(titles[at]) && row[at].Merged != MergedFrom.Above)
            .ToList();
        var asUnits = columns.Count(at => ColumnTitle.IsUnit(row[at].Text));
        var asSymbols = columns.Count(at => InputIn(row[at]) is { } match && match.Path == InputIn(titles[at])?.Path);
        var suiting = columns.Count(at =>
            UnitSpellings.Read(ColumnTitle.UnitIn(row[at].Text) ?? "") is { } unit
            && InputIn(titles[at])?.Type.ShownUnit.Dimension == unit.Dimension
        );
        return asUnits > 0 && suiting >= asSymbols;
    }

    private static ColumnTitle? TitleIn(Cell cell) =>
        cell is { Kind: CellKind.Text, IsEmpty: false } && PlainNumber.Read(cell.Text) is null ? ColumnTitle.Of(cell.Text) : null;

    private static string? Wanted(Cell cell, IReadOnlyList<string> titles) =>
        titles.Count > 0 && TitleIn(cell) is { } title
            ? titles.FirstOrDefault(each => ColumnFinder.Resembles(title, each))
            : null;
}
