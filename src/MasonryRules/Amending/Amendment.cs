using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Amending;

/// <summary>
/// Lays an edition's statements over those of the one that it amends. The result is then checked like any other
/// edition, which is how a replaced rule reaches all that uses it.
/// </summary>
internal sealed partial class Amendment
{
    private readonly Edition parent;
    private readonly List<Diagnostic> errors;
    private readonly List<NameExpr> repealed = [];
    private readonly List<Addition> added = [];

    public Amendment(Edition parent, IReadOnlyList<Statement> own, List<Diagnostic> errors)
    {
        this.parent = parent;
        this.errors = errors;
        var merged = Overlay(
            parent.Statements.Where(IsPassedOn).Select(WithSketchesInherited),
            own.Where(statement => statement is not AmendStatement),
            parent.Name,
            provision: null
        );
        foreach (var blocks in own.OfType<AmendStatement>().GroupBy(block => block.Name))
        {
            AmendProvision(merged, blocks);
        }

        Statements = merged;
        errors.AddRange(added.Select(MisspeltReplacement).OfType<Diagnostic>());
    }

    public IReadOnlyList<Statement> Statements { get; }

    /// <summary>The statements that only an amendment may hold.</summary>
    public static IEnumerable<Statement> Among(IEnumerable<Statement> statements) =>
        statements
            .SelectMany(statement => statement is ProvisionStatement provision ? provision.Body : [statement])
            .Where(each => each is AmendStatement or RecitedStatement or RelabelStatement || IsRepeal(each));

    /// <summary>
    /// Points the errors found in inherited rules at this amendment. Those rules were right in the parent, so the amendment
    /// is the cause.
    /// </summary>
    public IEnumerable<Diagnostic> Blame(IEnumerable<Diagnostic> found, Span codeLine)
    {
        var blamed = found.Select(BlameRepeal).ToList();
        return blamed.Exists(error => error.Span is { } at && IsInherited(at))
            ? [.. blamed, AmendmentMessages.BreaksInherited(parent.Name).At(codeLine)]
            : blamed;
    }

    private static bool IsPassedOn(Statement statement) => statement is Declaration or ConfirmStatement or ClauseStatement;

    private static bool IsRepeal(Statement statement) => statement is RepealStatement or CaveatRepeal or ConfirmRepeal;

    private static Statement Replacing(Statement inherited, Statement own) =>
        KeepingSketches(inherited, KeepingRange(inherited, own)) with
        {
            Description = own.Description.IsEmpty && own is not SharedInput ? inherited.Description : own.Description,
            Naming = own.Naming.Over(InheritedNaming(inherited, own)),
            Citation = own.Citation ?? inherited.Citation,
            Page = own.Citation is null ? inherited.Page : own.Page,
        };

    /// <summary>An inherited label would hide a new description, and must not rename an input that is now shared.</summary>
    private static Naming InheritedNaming(Statement inherited, Statement own) =>
        own is SharedInput ? inherited.Naming with { Label = null, Symbol = null }
        : own.Description.IsEmpty ? inherited.Naming
        : inherited.Naming.Redescribed();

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

    /// <summary>Repeals come first, so that a name can be withdrawn and given to something else. Citations come last.</summary>
    private static int OverlayOrder(Statement statement) =>
        statement switch
        {
            _ when IsRepeal(statement) => 0,
            RecitedStatement or RelabelStatement => 2,
            _ => 1,
        };

    private static IEnumerable<string> Names(IEnumerable<Statement> statements) =>
        statements.OfType<Declaration>().Select(declaration => declaration.Name).Distinct();

    private static List<int> PositionsOf(List<Statement> statements, Predicate<Statement> test) =>
        [.. Enumerable.Range(0, statements.Count).Where(at => test(statements[at]))];

    private bool IsInherited(Statement statement) => IsInherited(statement.Span);

    private bool IsInherited(Span span) => parent.OwnerOf(span.Source) is not null;

    private string PlaceOf(Span span) => $"{parent.OwnerOf(span.Source)!.Name}/{span.Place}";

    /// <summary>A name that an inherited rule cannot find, because it was repealed, is reported at the repeal.</summary>
    private Diagnostic BlameRepeal(Diagnostic error) =>
        error.Span is { } at
        && UnknownNameCodes.Contains(error.Problem.Code)
        && repealed.Find(name => name.Name == at.Text) is { } repeal
        && IsInherited(at)
            ? AmendmentMessages.StillUsed(repeal.Name, PlaceOf(at)).At(repeal.Span)
            : error;

    /// <summary>Lays all the <c>amend</c> blocks that name one provision over it.</summary>
    private void AmendProvision(List<Statement> merged, IGrouping<string, AmendStatement> blocks)
    {
        var at = merged.FindIndex(statement =>
            statement is ProvisionStatement provision && provision.Name == blocks.Key && IsInherited(provision)
        );
        if (at < 0)
        {
            var names = merged.OfType<ProvisionStatement>().Where(IsInherited).Select(provision => provision.Name);
            errors.Add(AmendmentMessages.NotInherited(blocks.Key, parent.Name, names).At(blocks.First().Id.Span));
            return;
        }

        var inherited = (ProvisionStatement)merged[at];
        var description = blocks.Select(block => block.Description).FirstOrDefault(words => !words.IsEmpty);
        var owner = $"{parent.Name}/{inherited.Name}";
        merged[at] = inherited with
        {
            Description = description ?? inherited.Description,
            Naming = blocks.Aggregate(inherited.Naming, (naming, block) => block.Naming.Over(naming)),
            Body = Overlay(inherited.Body, blocks.SelectMany(block => block.Body), owner, inherited.Name),
            Sketches = OverlaySketches(inherited, blocks, owner),
        };
    }

    /// <summary>Merges the statements of an edition or of one provision, which messages call <paramref name="owner"/>.</summary>
    private List<Statement> Overlay(IEnumerable<Statement> inherited, IEnumerable<Statement> own, string owner, string? provision)
    {
        var merged = inherited.ToList();
        foreach (var statement in own.OrderBy(OverlayOrder))
        {
            switch (statement)
            {
                case RepealStatement { Kind: "sketch" } when provision is not null:
                    // Sketches are laid over one another apart from the rules.
                    break;
                case RepealStatement repeal:
                    foreach (var name in repeal.Names)
                    {
                        Repeal(merged, name, repeal.Kind, owner);
                    }

                    break;
                case CaveatRepeal repeal:
                    RepealCaveat(merged, repeal, inProvision: provision is not null);
                    break;
                case ConfirmRepeal repeal:
                    RepealConfirm(merged, repeal, owner);
                    break;
                case ClauseStatement clause:
                    Restate(merged, clause);
                    break;
                case RecitedStatement recited:
                    Recite(merged, recited, owner);
                    break;
                case RelabelStatement relabel:
                    Relabel(merged, relabel, owner);
                    break;
                case BrokenStatement { Keyword: "amend" or "repeal" or "cite" or "for" or "confirm" or "clause" or "country" }:
                    // The parser has reported it, and it declares nothing.
                    break;
                case Declaration declaration:
                    ReplaceOrAdd(merged, declaration, provision);
                    break;
                default:
                    merged.Add(statement);
                    break;
            }
        }

        return merged;
    }

    private void ReplaceOrAdd(List<Statement> merged, Declaration declaration, string? provision)
    {
        var at = merged.FindIndex(each =>
            each is Declaration other
            && IsInherited(other)
            && other.Name == declaration.Name
            && NameSets.Of(other) == NameSets.Of(declaration)
        );
        if (at >= 0)
        {
            merged[at] = Replacing(merged[at], declaration);
            return;
        }

        merged.Add(declaration);
        if (declaration is not BrokenStatement)
        {
            added.Add(new(declaration, provision));
        }
    }

    /// <summary>Gives every rule of one name another clause.</summary>
    private void Recite(List<Statement> merged, RecitedStatement recited, string owner)
    {
        var cited = PositionsOf(merged, each => each is Declaration declaration && declaration.Name == recited.Id.Name);
        if (cited.Count == 0)
        {
            errors.Add(AmendmentMessages.NotInherited(recited.Id.Name, owner, Names(merged)).At(recited.Id.Span));
        }

        foreach (var at in cited)
        {
            merged[at] = merged[at] with { Citation = recited.Citation, Page = recited.Page, Recited = recited.Span };
        }
    }

    private void RepealCaveat(List<Statement> merged, CaveatRepeal repeal, bool inProvision)
    {
        var found = PositionsOf(merged, each =>
            each is CaveatStatement caveat && caveat.Text.English.StartsWith(repeal.Words, StringComparison.Ordinal)
        );
        var otherwise = inProvision
            ? AmendmentMessages.NoSuchCaveat(repeal.Words, found.Count)
            : AmendmentMessages.LastingCaveat();
        Withdraw(merged, found, otherwise, repeal.Span);
    }

    private void Repeal(List<Statement> merged, NameExpr name, string? kind, string owner)
    {
        var candidates = merged.FindAll(each => kind is null || each.Keyword == kind);
        var found = PositionsOf(merged, each =>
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
}
