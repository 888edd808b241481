using MasonryRules.Operations.Titles;
using MasonryRules.Semantics;
using MasonryRules.Units;

namespace MasonryRules.Operations.Columns;

/// <summary>Finds the columns that nobody reads, and that could be meant for an input that no column gives.</summary>
/// <param name="matcher">The inputs.</param>
/// <param name="knownNames">The inputs and steps of the whole edition.</param>
/// <param name="holdsAnything">Whether a column has a value in any row.</param>
internal sealed class SuspectColumns(InputMatcher matcher, IReadOnlySet<string> knownNames, Predicate<TableColumn> holdsAnything)
{
    /// <summary>A choice with a shorter name, such as A or II, could as well be a wall's.</summary>
    private const int ShortestChoice = 4;

    public bool CouldBe(TableColumn column, KnownInput input) =>
        (
            column.HasFaultyTitle
            || column.Wordings.Concat(column.Above).Concat(column.Own.WithBareUnit()).Any(title => Suggests(column, title, input))
        ) && holdsAnything(column);

    /// <summary>Whether a title that matched no input still starts like the path to a part of one.</summary>
    public bool IsBrokenPath(TableColumn column) =>
        column.Own.Name.AsSpan().ContainsAny('[', '.')
        && InputPaths.Follow(InputPaths.RootOf(column.Own.Name), matcher.Types) is { Type: ListType or RecordType }
        && holdsAnything(column);

    /// <summary>
    /// A unit of the wrong kind shows that a symbol is shared, as T is. It does not when the title is plainly the input's, or
    /// when the column is that load for each metre of wall, or a percentage.
    /// </summary>
    private bool IsMeantDespiteUnit(TableColumn column, ColumnTitle title, KnownInput input)
    {
        if (matcher.Matches(title).Find(each => each.Path == input.Name) is not { Kind: not MatchKind.OtherCase } match)
        {
            return false;
        }

        var wanted = input.Input.Type.ShownUnit.Dimension;
        ColumnUnit.Of(column, out var type);
        var apart = type.ShownUnit.Dimension.Times(wanted.Pow(-1));
        var isPerLength = !wanted.Force.IsZero && (apart == Dimension.OfLength || apart == Dimension.OfLength.Pow(-1));
        return isPerLength
            || type.ShownUnit.Dimension.IsNone
            || match is { Kind: MatchKind.Description or MatchKind.Label, IsRival: false }
            || Resemblance.ByDescription(title, input, wholly: false);
    }

    private bool Suggests(TableColumn column, ColumnTitle title, KnownInput input)
    {
        var type = input.Input.Type.Innermost;
        var isNamed =
            matcher.Matches(title).Exists(match => match.Path == input.Name) || Resemblance.BySymbol(title, input, knownNames);
        var hasUnit = column.Own.HasUnit || column.UnitsUnder.Count > 0 || column.SampleUnits.Any(unit => unit is not null);
        var holdsItsValues = column.Samples is [_, ..] && column.Samples.All(cell => TableColumn.IsOtherValue(cell, type));
        if (!hasUnit && !holdsItsValues && Resemblance.NamesAPlace(title, input))
        {
            return false;
        }

        switch (type)
        {
            case NumberType number:
                var unit = ColumnUnit.For(column, column.Own, input.Name, type);
                var hasItsUnit = hasUnit && !number.Unit.IsNone && unit.Problem is null;
                var isAlike = unit.IsWrongKind
                    ? IsMeantDespiteUnit(column, title, input)
                    : isNamed || Resemblance.ByDescription(title, input, wholly: !hasItsUnit);

                // A column of words names the walls, unless its title is plainly the input's.
                var isPlainlyIt = matcher
                    .Matches(title)
                    .Exists(match =>
                        match.Path == input.Name && match.Kind is MatchKind.Symbol or MatchKind.Description or MatchKind.Label
                    );
                return isAlike && (column.MayHoldNumbers || hasUnit || isPlainlyIt);
            case RecordType:
                return isNamed || Resemblance.ByDescription(title, input, wholly: true);
            default:
                return (!hasUnit && (isNamed || Resemblance.ByDescription(title, input, wholly: !holdsItsValues)))
                    || (holdsItsValues && type is ChoiceType && column.Samples.Any(cell => cell.Text.Length >= ShortestChoice));
        }
    }
}
