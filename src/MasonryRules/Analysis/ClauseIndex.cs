using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Analysis;

/// <summary>The clauses of an edition, or those that bear on one provision, and the conditions to confirm under each.</summary>
internal sealed class ClauseIndex
{
    public ClauseIndex(Edition edition, Provision? only)
    {
        Edition = edition;
        Only = only;
        var inProvisions = edition.Provisions.SelectMany(provision => provision.Confirms).Select(confirm => confirm.Syntax);
        Confirmations = only is null
            ? Confirmation.Stated(edition.Confirms.Concat(inProvisions), edition)
            : Confirmation.Possible(edition, only.Name);
        Clauses = only is null ? edition.Clauses : BearingOn(only);
    }

    public Edition Edition { get; }

    public Provision? Only { get; }

    public IReadOnlyList<SourceClause> Clauses { get; }

    /// <summary>The conditions that cite none of the <see cref="Clauses"/>.</summary>
    public List<Confirmation> Unplaced => Confirmations.FindAll(each => !Clauses.Any(clause => Cites(each, clause)));

    public List<Confirmation> Confirmations { get; }

    /// <summary>Whether a number is a clause's, or a part's of it: 5.1.2 and 5.1(a) are in 5.1, and 5.10 is not.</summary>
    public static bool IsWithin(string part, string whole) =>
        part.StartsWith(whole, StringComparison.Ordinal)
        && (
            part.Length == whole.Length
            || !char.IsLetterOrDigit(part[whole.Length])
            || char.IsDigit(part[whole.Length]) != char.IsDigit(whole[^1])
        );

    public int Count(ClauseStatus status) => Clauses.Count(clause => clause.Status == status);

    /// <summary>The conditions that cite a clause, or a part of it.</summary>
    public List<Confirmation> Under(SourceClause clause) => Confirmations.FindAll(each => Cites(each, clause));

    /// <summary>A <c>cite</c> may name several clauses, as in "5.1, 5.2".</summary>
    private static string[] NumbersIn(string? cited) =>
        cited is null ? [] : [cited.Trim(), .. cited.Split([',', ';'], StringSplitOptions.TrimEntries).Where(each => each != "")];

    /// <summary>The numbers of an edition that is only used are those of another book.</summary>
    private bool IsOwn(Confirmation confirmation) => Edition.Lineage.Any(each => each.Name == confirmation.Origin);

    private bool Cites(Confirmation confirmation, SourceClause clause) =>
        NumbersIn(confirmation.Syntax.Clause).Any(number => IsWithin(number, clause.Syntax.Number)) && IsOwn(confirmation);

    /// <summary>
    /// Those that name a rule which a run may use, those that such a rule cites, and the parts of those that no rule encodes.
    /// </summary>
    private List<SourceClause> BearingOn(Provision provision)
    {
        var dependencies = new CheckDependencies(Edition);
        var used = dependencies.UsedBy(provision.Name);
        var cited = used.Select(dependencies.RuleOf)
            .Where(rule => rule is not (InputStatement or ProvisionStatement or UseStatement))
            .Select(rule => rule.Clause)
            .Concat(Confirmations.Where(IsOwn).Select(each => each.Syntax.Clause))
            .SelectMany(NumbersIn)
            .Where(number => number != "")
            .ToHashSet();
        bool IsUsed(string name) => used.Contains(new(null, NameSet.Provisions, name));
        bool Bears(SourceClause clause) =>
            clause.Rules.Any(each => each.Provision is { } holder ? IsUsed(holder) : used.Contains(RuleId.Of(null, each.Rule)))
            || clause.Missing.Any(name => IsUsed(name.First.Name))
            || cited.Any(number => IsWithin(number, clause.Syntax.Number))
            || (clause.Rules.Count == 0 && cited.Any(number => IsWithin(clause.Syntax.Number, number)));

        return [.. Edition.Clauses.Where(Bears)];
    }
}
