using System.Diagnostics;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Diffing;

/// <summary>A redline: a list of the changes, then each with the old rule beside the new.</summary>
internal sealed class DiffDocument(EditionDiff diff, Words words)
{
    public static Tone ToneOf(ChangeKind kind) =>
        kind switch
        {
            ChangeKind.Added => Tone.Good,
            ChangeKind.Removed => Tone.Bad,
            ChangeKind.Changed or ChangeKind.Reworded => Tone.Doubt,
            _ => throw new UnreachableException(),
        };

    public static string Footer(EditionDiff diff) =>
        $"{Provenance.Footer(diff.Old.Edition)} / {Provenance.Footer(diff.New.Edition)}";

    /// <summary>The sources and then the caveats of both editions, each given once, and their fingerprints.</summary>
    public static List<Block> Editions(
        EditionDiff diff,
        IEnumerable<TraceCaveat> oldCaveats,
        IEnumerable<TraceCaveat> newCaveats,
        IEnumerable<string> notices,
        Words words
    )
    {
        IEnumerable<Line> Lines(Edition edition, IEnumerable<TraceCaveat> caveats)
        {
            var withOrigins = caveats.Select(caveat => caveat with { Origin = caveat.Origin ?? edition.Name });
            return Provenance.Lines(edition, withOrigins, [], words);
        }

        Line FingerprintOf(RuleSelection side) =>
            new($"{words.Fingerprint}, {side.Name}: {new Code(Fingerprint.Of(side.Edition))}");

        var lines = Lines(diff.Old.Edition, oldCaveats)
            .Concat(Lines(diff.New.Edition, newCaveats))
            .DistinctBy(line => ((Plain)line.Whole.Parts[0]).Text)
            .OrderBy(line => line.Lead.StartsWith(words.Caveat, StringComparison.Ordinal))
            .Concat(notices.Select(notice => new Line(notice, words.Notice + ": ")));
        return
        [
            new Heading(2, words.SourcesAndCaveats),
            Provenance.Listed(lines),
            FingerprintOf(diff.Old),
            FingerprintOf(diff.New),
        ];
    }

    public Document Write(IEnumerable<string> notices)
    {
        var title = words.Against(diff.Old.Name, diff.New.Name);
        var coverage = new CoverageRedline(diff, words);
        var detailed = diff.ChangesInMeaning.Where(IsDetailed).ToList();
        var onlyNamed = diff
            .ChangesInMeaning.Where(change => !IsDetailed(change))
            .OrderBy(change => change.Old is not ProvisionStatement);
        return new(
            title,
            words,
            [
                new Heading(1, title),
                Description(diff.Old),
                Description(diff.New),
                new Banner(Tone.Neutral, words.Tally(diff), []),
                ChangeGrid(detailed, coverage.InBrief()),
                .. Sections.Titled(words.RemovedWhole, ChangeGrid(onlyNamed)),
                .. Sections.Titled(words.ChangesHeading, [.. detailed.SelectMany(Details)]),
                .. Sections.Titled(words.RewordedHeading, RewordedGrid()),
                .. coverage.Write(),
                .. Editions(diff, TraceCaveat.Of(diff.Old.Edition), TraceCaveat.Of(diff.New.Edition), notices, words),
            ],
            Footer(diff)
        );
    }

    private static string Anchor(RuleChange change) => $"{Json.Word(change.Id.Set)}-{change.Id}";

    /// <summary>A provision that is gone, and what only such provisions used, need no more than their names.</summary>
    private bool IsDetailed(RuleChange change)
    {
        if (change is not { Kind: ChangeKind.Removed, Id.Provision: null })
        {
            return true;
        }

        var keptProvisions = diff.Old.Edition.Provisions.Where(provision => diff.New.Edition.Find(provision.Name) is not null);
        return change.Old is not ProvisionStatement
            && keptProvisions.Any(provision => diff.Old.Dependencies.UsedBy(provision.Name).Contains(change.Id));
    }

    private Line Description(RuleSelection side) =>
        new(RichText.Join(": ", [(RichText)new Code(side.Name), words.Of(side.Edition.Code.Description)]));

    private Strong Status(RuleChange change) => new(words.Name(change.Kind), ToneOf(change.Kind));

    private Grid ChangeGrid(IEnumerable<RuleChange> changes, params IEnumerable<RichText[]> more) =>
        Sections.Table(words.ChangeColumns, [31, 12, 41, 16], changes.Select(ChangeCells).Concat(more));

    private RichText[] ChangeCells(RuleChange change)
    {
        var name = new Code(change.Id.ToString());
        var description = words.Of(change.Either.Description);
        return
        [
            IsDetailed(change) ? new Link(name, Anchor(change)) : name,
            Status(change),
            description.Length > 0 ? description : words.KindOf(change.Either),
            RuleRedline.ClauseAndPage(change.Either, words),
        ];
    }

    /// <summary>The old rule beside the new, or a new provision in full, and the checks that it can affect.</summary>
    private List<Block> Details(RuleChange change)
    {
        RichText title = $"{new Code(change.Id.ToString())}, {words.KindOf(change.Either)}: {Status(change)}";
        var body =
            change.New is ProvisionStatement
                ? new RulesDocument(diff.New.Edition, null, words, isTypeset: true).Body(diff.New.Edition.Find(change.Id.Name)!)
                : new RuleRedline(diff, change, words).Tables();
        return [new Heading(3, title) { Anchor = Anchor(change) }, .. body, new Line(Affected(change.Affects))];
    }

    private RichText Affected(IReadOnlyList<string> checks)
    {
        if (checks.Count == 0)
        {
            return words.AffectsNothing;
        }

        var names = checks.Take(MessageParts.MostListed).Select(name => (RichText)new Code(name)).ToList();
        if (checks.Count > MessageParts.MostListed)
        {
            names.Add("...");
        }

        return words.CanAffect(RichText.Join(", ", names));
    }

    private Grid RewordedGrid()
    {
        RichText[] Cells(RuleChange change) =>
            [new Code(change.Id.ToString()), .. new RuleRedline(diff, change, words).Wording()];
        var rows = diff.Changes.Where(change => change.Kind == ChangeKind.Reworded).Select(Cells);
        return Sections.Table([words.ChangeColumns[0], diff.Old.Name, diff.New.Name], [26, 37, 37], rows);
    }
}
