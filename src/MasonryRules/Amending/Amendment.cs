using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Amending;

/// <summary>
/// Lays an edition's statements over those of the one that it amends. The result is then checked like any other
/// edition, which is how a replaced rule reaches all that uses it.
/// </summary>
internal sealed class Amendment
{
    private readonly Edition parent;
    private readonly List<Diagnostic> errors;
    private readonly List<NameExpr> repealed = [];

    public Amendment(Edition parent, IReadOnlyList<Statement> own, List<Diagnostic> errors)
    {
        (this.parent, this.errors) = (parent, errors);
        var added = new List<Addition>();
        var merged = Overlay(
            parent.Statements.Where(statement => statement is Declaration),
            own.Where(statement => statement is not AmendStatement),
            parent.Name,
            null,
            added
        );
        foreach (var blocks in own.OfType<AmendStatement>().GroupBy(block => block.Name))
        {
            var at = merged.FindIndex(statement =>
                statement is ProvisionStatement provision && provision.Name == blocks.Key && IsInherited(provision)
            );
            if (at < 0)
            {
                var names = merged.OfType<ProvisionStatement>().Where(IsInherited).Select(provision => provision.Name);
                errors.Add(AmendmentMessages.NotInherited(blocks.Key, parent.Name, names).At(blocks.First().Id.Span));
                continue;
            }

            var inherited = (ProvisionStatement)merged[at];
            merged[at] = inherited with
            {
                Description = blocks.Select(block => block.Description).FirstOrDefault(words => !words.IsEmpty)
                    ?? inherited.Description,
                Body = Overlay(
                    inherited.Body,
                    blocks.SelectMany(block => block.Body),
                    $"{parent.Name}/{inherited.Name}",
                    inherited.Name,
                    added
                ),
            };
        }

        Statements = merged;
        errors.AddRange(added.Select(NearMiss).OfType<Diagnostic>());
    }

    public IReadOnlyList<Statement> Statements { get; }

    /// <summary>The statements that only an amendment may hold.</summary>
    public static IEnumerable<Statement> Among(IEnumerable<Statement> statements) =>
        statements
            .SelectMany(statement => statement is ProvisionStatement provision ? provision.Body : [statement])
            .Where(statement => statement is AmendStatement or RepealStatement or CaveatRepeal or RecitedStatement);

    /// <summary>An inherited rule was right where it stands, so what is wrong in it now is this amendment's doing.</summary>
    public IEnumerable<Diagnostic> Blame(IEnumerable<Diagnostic> found, Span codeLine)
    {
        var blamed = found
            .Select(error =>
                error.Span is { } at
                && error.Problem.Code is 201 or 205 or 208 or 209 or 212 or 605
                && repealed.Find(name => name.Name == at.Text) is { } repeal
                && IsInherited(at)
                    ? AmendmentMessages.StillUsed(repeal.Name, PlaceOf(at)).At(repeal.Span)
                    : error
            )
            .ToList();
        return blamed.Exists(error => error.Span is { } at && IsInherited(at))
            ? [.. blamed, AmendmentMessages.BreaksInherited(parent.Name).At(codeLine)]
            : blamed;
    }

    private static Statement Replacing(Statement inherited, Statement own) =>
        KeepingRange(inherited, own) with
        {
            Description = own.Description.IsEmpty && own is not SharedInput ? inherited.Description : own.Description,
            Clause = own.Clause ?? inherited.Clause,
        };

    /// <summary>An amendment that restates an input for a new default must not silence its warnings.</summary>
    private static Statement KeepingRange(Statement inherited, Statement own) =>
        (inherited, own) is (InputStatement before, InputStatement { Usual: null } input)
        && before.Type.Span.Text == input.Type.Span.Text
            ? input with
            {
                Usual = before.Usual,
                Trend = input.Trend == Trend.Unstated ? before.Trend : input.Trend,
            }
            : own;

    private static List<int> Where(List<Statement> statements, Predicate<Statement> test) =>
        [.. Enumerable.Range(0, statements.Count).Where(at => test(statements[at]))];

    private bool IsInherited(Statement statement) => IsInherited(statement.Span);

    private bool IsInherited(Span span) => parent.OwnerOf(span.Source) is not null;

    private string PlaceOf(Span span) => $"{parent.OwnerOf(span.Source)!.Name}/{span.Place}";

    /// <summary>Repeals come first, whatever their order, so that a name can be withdrawn and given to something else.</summary>
    private List<Statement> Overlay(
        IEnumerable<Statement> inherited,
        IEnumerable<Statement> own,
        string owner,
        string? provision,
        List<Addition> added
    )
    {
        var merged = inherited.ToList();
        foreach (
            var statement in own.OrderBy(statement =>
                statement is RepealStatement or CaveatRepeal ? 0
                : statement is RecitedStatement ? 2
                : 1
            )
        )
        {
            switch (statement)
            {
                case RepealStatement repeal:
                    repeal.Names.ToList().ForEach(name => Repeal(merged, name, repeal.Kind, owner));
                    break;
                case CaveatRepeal repeal:
                    var caveats = Where(merged, each =>
                        each is CaveatStatement caveat && caveat.Text.English.StartsWith(repeal.Words, StringComparison.Ordinal)
                    );
                    Withdraw(
                        merged,
                        caveats,
                        provision is null ? AmendmentMessages.LastingCaveat() : AmendmentMessages.NoSuchCaveat(repeal.Words, caveats.Count),
                        repeal.Span
                    );
                    break;
                case RecitedStatement recited:
                    var cited = Where(merged, each => each is Declaration declaration && declaration.Name == recited.Id.Name);
                    cited.ForEach(at => merged[at] = merged[at] with { Clause = recited.Clause, Recited = recited.Span });
                    errors.AddRange(
                        cited.Count > 0 ? [] : [AmendmentMessages.NotInherited(recited.Id.Name, owner, Names(merged)).At(recited.Id.Span)]
                    );
                    break;
                case BrokenStatement { Keyword: "amend" or "repeal" or "cite" }:
                    break;
                case Declaration declaration
                    when merged.FindIndex(each =>
                        each is Declaration other
                        && IsInherited(other)
                        && other.Name == declaration.Name
                        && NameSets.Of(other) == NameSets.Of(declaration)
                    )
                        is >= 0
                            and var at:
                    merged[at] = Replacing(merged[at], declaration);
                    break;
                default:
                    added.AddRange(
                        statement is Declaration and not BrokenStatement ? [new((Declaration)statement, provision)] : []
                    );
                    merged.Add(statement);
                    break;
            }
        }

        return merged;
    }

    private static IEnumerable<string> Names(IEnumerable<Statement> statements) =>
        statements.OfType<Declaration>().Select(declaration => declaration.Name).Distinct();

    private void Repeal(List<Statement> merged, NameExpr name, string? kind, string owner)
    {
        var candidates = merged.FindAll(each => kind is null || each.Keyword == kind);
        var found = Where(merged, each =>
            each is Declaration declaration && declaration.Name == name.Name && (kind is null || each.Keyword == kind)
        );
        repealed.Add(name);
        Withdraw(
            merged,
            found,
            found.Count == 0
                ? AmendmentMessages.NotInherited(name.Name, owner, Names(candidates))
                : AmendmentMessages.AmbiguousRepeal(name.Name, found.Select(at => merged[at].Keyword)),
            name.Span
        );
    }

    private void Withdraw(List<Statement> merged, List<int> found, Problem otherwise, Span at)
    {
        if (found is [var only])
        {
            merged.RemoveAt(only);
        }
        else
        {
            errors.Add(otherwise.At(at));
        }
    }

    /// <summary>A misspelt replacement would be added instead, and leave the old rule in force with no sign of it.</summary>
    private Diagnostic? NearMiss(Addition addition)
    {
        var (name, set) = (addition.Declaration.Name, NameSets.Of(addition.Declaration));
        var scope = Statements
            .OfType<ProvisionStatement>()
            .Where(provision => addition.Provision is null || provision.Name == addition.Provision)
            .ToList();
        var like = Statements
            .OfType<Declaration>()
            .Where(each => NameSets.Of(each) == set)
            .Concat(scope.SelectMany(provision => provision.Body.OfType<Declaration>().Where(each => NameSets.Of(each) == set)))
            // What a later release adds to the parent must not break an amendment that was written before it.
            .Where(each => each is not StepStatement { Added: not null })
            .FirstOrDefault(each => IsInherited(each) && Spelling.IsSlipFor(name, each.Name));
        var users = addition.Provision is null
            ? Statements.Concat(scope.SelectMany(provision => provision.Body))
            : scope.SelectMany(provision => provision.Body);
        return like is null || (set != NameSet.Conditions && users.Any(user => Dependencies.Mentions(user).Contains(name)))
            ? null
            : AmendmentMessages.NearlyInherited(name, like.Name, PlaceOf(like.Span)).At(addition.Declaration.Id.Span);
    }

    private sealed record Addition(Declaration Declaration, string? Provision);
}
