using MasonryRules.Diagnostics;
using MasonryRules.Operations.Titles;
using MasonryRules.Semantics;
using MasonryRules.Units;

namespace MasonryRules.Operations.Columns;

/// <summary>The unit of a column's bare numbers, or what is wrong with the units that its header gives.</summary>
internal sealed record ColumnUnit(Unit? Unit, Problem? Problem = null)
{
    private static readonly ColumnUnit None = new(Unit: null);

    /// <summary>Whether all its units are known, and measure something other than the input.</summary>
    public bool IsWrongKind { get; private init; }

    /// <param name="column">The column.</param>
    /// <param name="title">The way in which its title is read.</param>
    /// <param name="path">The input that it would give.</param>
    /// <param name="type">That input's type.</param>
    public static ColumnUnit For(TableColumn column, ColumnTitle title, string path, RuleType type)
    {
        if (type.Innermost is not NumberType number)
        {
            return None;
        }

        var wanted = number.Unit.Dimension;
        Unit? UnitOf(TitleNote note) => note.Unit is null ? null : UnitSpellings.ReadAs(note.Text, wanted);
        bool Suits(TitleNote note) => UnitOf(note)?.Dimension == wanted;

        List<TitleNote> notes = [.. title.Notes, .. column.UnitsUnder];
        var stated = notes.FindAll(note =>
            !IsRemark(note, path, wanted, notes.Exists(other => other != note && Suits(other)), Suits(note))
        );
        var unsuitable = stated.Find(note => !Suits(note));
        if (unsuitable is not null)
        {
            var isWrongKind = stated.TrueForAll(note => note.Unit is not null && !Suits(note));
            return new(null, ColumnMessages.BadColumnUnit(path, unsuitable.Text, number)) { IsWrongKind = isWrongKind };
        }

        // A heading's unit holds where the column has none. Over this column alone, it must agree.
        var headings = column.Above.Where(heading => stated.Count == 0 || !heading.IsShared);
        stated.AddRange(headings.SelectMany(heading => heading.Notes).Where(note => Suits(note) && note.Text != path));
        if ((Scaling(column, title) ?? Disagreement(stated, UnitOf, path)) is { } problem)
        {
            return new(null, problem);
        }

        return stated is [var first, ..] ? new(UnitOf(first)) : FromCells(column, notes, path, number);
    }

    /// <summary>For a column in a formula, which may measure anything.</summary>
    public static ColumnUnit Of(TableColumn column, out RuleType type)
    {
        var notes = column
            .UnitsUnder.Concat(column.Own.Notes.Reverse())
            .Concat(column.Above.SelectMany(heading => heading.Notes));
        var units = notes
            .OrderByDescending(note => note.Place)
            .Select(note => note.Unit)
            .Concat(column.SampleUnits)
            .OfType<Unit>();
        var title = column.Own;
        if (!units.Any() && title.WithBareUnit().FirstOrDefault() is { } shorter)
        {
            title = shorter;
            units = [shorter.Notes[^1].Unit!];
        }

        // The formula is worked in the rules' own names for units.
        type = new NumberType(UnitGrammar.Read(units.FirstOrDefault()?.Text ?? "1") ?? Unit.None);
        return For(column, title, column.Own.Name, type);
    }

    private static bool IsRemark(TitleNote note, string path, Dimension wanted, bool hasOtherUnit, bool suits)
    {
        // "(min)" and "(N-S)" can be read as units, but not as ones that a size or a load has.
        static Dimension Rest(Dimension dimension) => dimension with { Force = 0, Length = 0 };
        return note.Place switch
        {
            UnitPlace.InRemark => !suits,
            UnitPlace.RoundBrackets when note.Text == path => hasOtherUnit || !suits,
            UnitPlace.RoundBrackets => note.Unit is null || (!suits && Rest(note.Unit.Dimension) != Rest(wanted)),
            UnitPlace.SquareBrackets => note.Unit is null && hasOtherUnit,
            _ => false,
        };
    }

    private static Problem? Scaling(TableColumn column, ColumnTitle title) =>
        column
            .Above.Append(title)
            .SelectMany(each => each.Notes.Where(note => note.Unit is null).Select(note => note.Text).Append(each.Name))
            .FirstOrDefault(ColumnTitle.ChangesSize)
            is { } remark
            ? ColumnMessages.ScaledColumn(remark)
            : null;

    private static Problem? Disagreement(List<TitleNote> stated, Func<TitleNote, Unit?> unitOf, string path) =>
        stated.Find(note => !Numbers.Same(unitOf(note)!.Scale, unitOf(stated[0])!.Scale)) is { } other
            ? ColumnMessages.TwoUnits(path, stated[0].Text, other.Text)
            : null;

    /// <summary>
    /// With no unit in the header, the cells must have their own. If they do not, a remark was likely meant as one.
    /// </summary>
    private static ColumnUnit FromCells(TableColumn column, List<TitleNote> remarks, string path, NumberType type)
    {
        var units = column.SampleUnits.ToList();
        if (remarks is [.., var last] && !type.Unit.IsNone && units is [_, ..] && units.TrueForAll(unit => unit is null))
        {
            return new(null, ColumnMessages.BadColumnUnit(path, last.Text, type));
        }

        var isWrongKind =
            units is [_, ..]
            && units.TrueForAll(unit => unit is not null && UnitSpellings.Read(unit.Text)?.Dimension != type.Unit.Dimension)
            && type.Unit.Dimension.Time.IsZero;
        return None with { IsWrongKind = isWrongKind };
    }
}
