using MasonryRules.Operations.Titles;
using MasonryRules.Semantics;

namespace MasonryRules.Operations.Columns;

/// <summary>An input that a column's title names, with the unit that the column would then have.</summary>
internal sealed record ColumnClaim(TableColumn Column, TitleMatch Match, ColumnUnit Unit);

/// <summary>Decides which input each column's title claims, and which of several claims on one input holds.</summary>
internal static class TitleAssignment
{
    /// <summary>Every input that a column's title could name, whatever its unit and its cells.</summary>
    public static IEnumerable<ColumnClaim> Possible(TableColumn column, InputMatcher matcher)
    {
        var fromAbove = column
            .Above.Where(heading => !heading.IsShared)
            .SelectMany(matcher.Matches)
            .Select(match => match with { Kind = match.Kind == MatchKind.Label ? match.Kind : MatchKind.Worded })
            .Select(match => match with { Title = column.Own });
        var matches = column.Wordings.SelectMany(matcher.Matches).Concat(fromAbove).ToList();

        // Under P, a t is tonnes and not the thickness.
        var asUnit = matches.FindAll(match => match.Title.Notes is [.., var unit] && unit.Text == column.Own.Text);
        var own = matcher.Matches(column.Own);
        return (asUnit.Count > 0 && !asUnit.Exists(match => own.Exists(each => each.Path == match.Path)) ? asUnit : matches)
            .OrderBy(match => match.Kind)
            .Select(match => new ColumnClaim(column, match, ColumnUnit.For(column, match.Title, match.Path, match.Type)));
    }

    /// <summary>The one input that a column claims. Null when its title names none, or two equally well.</summary>
    public static ColumnClaim? Of(TableColumn column, InputMatcher matcher)
    {
        var claims = Possible(column, matcher)
            .Where(claim => claim.Match is { Kind: MatchKind.Exact, IsRival: false } || Fits(claim))
            .ToList();
        return
            claims is [{ Match.IsRival: false } best, ..]
            && !claims.Exists(other => other.Match.Kind == best.Match.Kind && other.Match.Path != best.Match.Path)
            ? best
            : null;
    }

    /// <summary>
    /// Those of the claims on one input that stand. A unit of the wrong kind gives way, and so does a label. Beside a column H,
    /// a column h is not the input H. If more than one is left, they clash.
    /// </summary>
    public static List<ColumnClaim> Standing(List<ColumnClaim> claims)
    {
        var suiting = claims.FindAll(claim => !claim.Unit.IsWrongKind) is [_, ..] some ? some : claims;
        suiting = suiting.FindAll(claim => claim.Match.Kind != MatchKind.Label) is [_, ..] surer ? surer : suiting;
        return suiting.Exists(claim => claim.Match.Kind == MatchKind.Exact)
            ? suiting.FindAll(claim => !IsInOtherCase(claim.Match))
            : suiting;
    }

    private static bool IsInOtherCase(TitleMatch match) =>
        match.Kind == MatchKind.OtherCase
        || (
            match.Kind != MatchKind.Exact
            && match.Path.Length == 1
            && TitleWords
                .Tokens(match.Title.Name)
                .Exists(token => token != match.Path && token.Equals(match.Path, StringComparison.OrdinalIgnoreCase))
        );

    /// <summary>With no other unit, the t of "Peso, t" is tonnes.</summary>
    private static bool IsItsUnit(ColumnClaim claim) =>
        claim is { Match.Kind: MatchKind.Worded, Unit: { Unit: null, Problem: null } }
        && !claim.Match.Type.ShownUnit.IsNone
        && claim.Column.SampleUnits.All(unit => unit is null)
        && claim.Match.Title.WithBareUnit().Any(title => title.Notes[^1].Text == claim.Match.Path);

    private static bool Fits(ColumnClaim claim) =>
        !claim.Unit.IsWrongKind
        && (
            claim.Match.Type is NumberType
                ? (claim.Column.MayHoldNumbers || claim.Unit.Unit is not null) && !IsItsUnit(claim)
                : claim.Match.Kind == MatchKind.OtherCase || claim.Match.Type is ListType || !claim.Column.Own.HasUnit
        );
}
