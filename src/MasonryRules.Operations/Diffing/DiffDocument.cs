using MasonryRules.Diagnostics;
using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Diffing;

/// <summary>A redline: a list of the changes, then each with the old rule beside the new.</summary>
internal sealed class DiffDocument(EditionDiff diff, Words words)
{
    public static Tone ToneOf(ChangeKind kind) =>
        kind == ChangeKind.Added ? Tone.Good
        : kind == ChangeKind.Removed ? Tone.Bad
        : Tone.Doubt;

    /// <summary>Each side's description and fingerprint, then the sources and caveats of both.</summary>
    public static List<Block> Editions(
        EditionDiff diff,
        IEnumerable<TraceCaveat> old,
        IEnumerable<TraceCaveat> @new,
        IEnumerable<string> notices,
        Words words
    )
    {
        IEnumerable<Line> Lines(RuleSelection side, IEnumerable<TraceCaveat> caveats) =>
            Provenance.Lines(
                side.Edition,
                caveats.Select(caveat => caveat with { Origin = caveat.Origin ?? side.Edition.Name }),
                [],
                words
            );
        return
        [
            new Heading(2, words.SourcesAndCaveats),
            Provenance.Listed(
                Lines(diff.Old, old)
                    .Concat(Lines(diff.New, @new))
                    .DistinctBy(line => ((Plain)line.Whole.Parts[0]).Text)
                    .OrderBy(line => line.Lead.StartsWith(words.Caveat, StringComparison.Ordinal))
                    .Concat(notices.Select(notice => new Line(notice, words.Notice + ": ")))
            ),
            .. ((RuleSelection[])[diff.Old, diff.New]).Select(side => new Line(
                $"{words.Fingerprint}, {side.Name}: {new Code(Fingerprint.Of(side.Edition))}"
            )),
        ];
    }

    public Document Write(IEnumerable<string> notices)
    {
        var (title, real) = (
            words.Against(diff.Old.Name, diff.New.Name),
            diff.Changes.Where(change => change.Kind != ChangeKind.Reworded).ToList()
        );
        var detailed = real.ToLookup(IsDetailed);
        var reworded = diff.Changes.Except(real).Select(Reworded).ToList();
        return new(
            title,
            words,
            [
                new Heading(1, title),
                .. ((RuleSelection[])[diff.Old, diff.New]).Select(side => new Line(
                    RichText.Join(": ", [(RichText)new Code(side.Name), words.Of(side.Edition.Code.Description)])
                )),
                new Banner(Tone.Neutral, words.Tally(diff), []),
                List(detailed[true]),
                .. detailed[false].Any()
                    ? (Block[])
                        [
                            new Heading(2, words.RemovedWhole),
                            List(detailed[false].OrderBy(change => change.Old is not ProvisionStatement)),
                        ]
                    : [],
                .. detailed[true].Any()
                    ? (Block[])[new Heading(2, words.ChangesHeading), .. detailed[true].SelectMany(Shown)]
                    : [],
                .. reworded.Count == 0
                    ? []
                    : (Block[])
                        [
                            new Heading(2, words.RewordedHeading),
                            new Grid([new(words.ChangeColumns[0], 26), new(diff.Old.Name, 37), new(diff.New.Name, 37)], reworded),
                        ],
                .. Editions(diff, TraceCaveat.Of(diff.Old.Edition), TraceCaveat.Of(diff.New.Edition), notices, words),
            ],
            $"{Provenance.Footer(diff.Old.Edition)} / {Provenance.Footer(diff.New.Edition)}"
        );
    }

    private static string Anchor(RuleChange change) => $"{Json.Word(change.Id.Set)}-{change.Id}";

    /// <summary>A provision that is gone, and what only such provisions used, need no more than their names.</summary>
    private bool IsDetailed(RuleChange change) =>
        change is not { Kind: ChangeKind.Removed, Id.Provision: null }
        || (
            change.Old is not ProvisionStatement
            && diff.Old.Edition.Provisions.Any(kept =>
                diff.New.Edition.Find(kept.Name) is not null && diff.Old.Influence.Under(kept.Name).Contains(change.Id)
            )
        );

    private Grid List(IEnumerable<RuleChange> changes) =>
        new(
            [.. words.ChangeColumns.Zip([31, 12, 41, 16], (heading, weight) => new Column(heading, weight))],
            [.. changes.Select(Listed)]
        );

    private Row Listed(RuleChange change) =>
        new([
            IsDetailed(change) ? new Link(new Code(change.Id.ToString()), Anchor(change)) : new Code(change.Id.ToString()),
            new Strong(words.Name(change.Kind), ToneOf(change.Kind)),
            words.Of(change.Either.Description) is [_, ..] description ? description : words.KindOf(change.Either),
            RuleRedline.ClauseOf(change.Either),
        ]);

    private List<Block> Shown(RuleChange change)
    {
        var sides = new RuleRedline(diff, change, words);
        List<RichText> checks =
        [
            .. change.Affects.Take(MessageParts.MostListed).Select(name => (RichText)new Code(name)),
            change.Affects.Count > MessageParts.MostListed ? "..." : "",
        ];
        return
        [
            new Heading(
                3,
                $"{new Code(change.Id.ToString())}, {words.KindOf(change.Either)}: {new Strong(words.Name(change.Kind), ToneOf(change.Kind))}"
            )
            {
                Anchor = Anchor(change),
            },
            .. change.New is ProvisionStatement
                ? new RulesDocument(diff.New.Edition, null, words, isTypeset: true).Body(diff.New.Edition.Find(change.Id.Name)!)
                : sides.Tables(),
            new Line(change.Affects.Count == 0 ? words.AffectsNothing : words.CanAffect(RichText.Join(", ", checks))),
        ];
    }

    private Row Reworded(RuleChange change)
    {
        var sides = new RuleRedline(diff, change, words).Wording();
        return new([new Code(change.Id.ToString()), .. sides]);
    }
}
