using MasonryRules.Evaluation;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Auditing;

/// <summary>One person's figures, marked: the tally, a table, then each error beside the right working.</summary>
internal sealed class AuditDocument(Audit audit, ReportStyle style)
{
    /// <summary>A figure that agrees and is still this far out is pointed out.</summary>
    private const double Coarse = 0.02;

    private readonly Words words = style.Words;
    private readonly StepBlocks steps = new(new(audit.Trace, style), null);

    public static Tone ToneOf(MarkStatus status) =>
        status == MarkStatus.Agrees ? Tone.Good
        : status == MarkStatus.Carried ? Tone.Doubt
        : Tone.Bad;

    public Document Write(IEnumerable<string> notices, string? file = null)
    {
        var (trace, provision) = (audit.Trace, audit.Trace.Derivation.Provision);
        var title =
            $"{words.Audit}: {(file is null ? Provenance.TitleOf(trace.Title, provision) : string.IsNullOrWhiteSpace(trace.Title) ? file : $"{trace.Title} ({file})")}";
        return new(
            title,
            words,
            [
                .. Provenance.Title(title, provision, words),
                new Banner(
                    audit.Errors.Count == 0 ? Tone.Good : Tone.Bad,
                    words.Tally(audit),
                    [
                        .. audit.Errors.Take(1).Select(first => words.FirstError(Name(first.Claim))),
                        words.VerdictOf(audit),
                        .. VerdictNotes.InBanner(VerdictNotes.Of(trace, words)),
                    ]
                ),
                new Grid(
                    [.. words.MarkColumns.Zip([24, 22, 24, 16, 14], (heading, weight) => new Column(heading, weight))],
                    [.. audit.Marks.Select(Row)]
                ),
                new Line(
                    RichText.Join(
                        " ",
                        [
                            words.Tolerance(Percent(audit.Tolerance.Share, Numbers.ShownDigits), audit.Tolerance.AllowsLastDigit),
                            audit.Errors.Count == 0 ? "" : words.MarksMean,
                        ]
                    )
                ),
                new Bullets([
                    .. audit.Marks.Select(Doubt).OfType<RichText>(),
                    .. audit.Blanks.Count == 0 ? [] : (RichText[])[words.LeftBlank(audit.Blanks)],
                ]),
                .. audit.Errors.Count == 0 ? [] : (Block[])[new Heading(2, words.TheErrors), .. audit.Errors.Select(Explained)],
                .. TraceDocument.Inputs(new(trace, style)),
                new Heading(2, words.SourcesAndCaveats),
                Provenance.Listed(Provenance.Lines(trace.Edition, trace.Caveats, notices, words)),
            ],
            Provenance.Footer(trace.Edition)
        );
    }

    private static Maths Percent(double share, int digits) => new(new NumberExpr(Numbers.Write(100 * share, digits), "%"));

    private RichText Name(Claim claim) =>
        claim.Part is null
            ? words.VerdictWord
            : (RichText)$"{new Code(claim.Name)}{(claim.IsUtilisation ? $", {words.Utilisation}" : "")}";

    /// <summary>In the unit of the claim, and to a digit more than it has.</summary>
    private RichText Figure(Claim claim, Value? value) =>
        value switch
        {
            null => words.NoValue,
            NamedValue verdict when claim.Part is null => words.Name(Verdicts.Read(verdict.Name)),
            TruthValue truth when claim.Part!.Site.Kind != StepKind.Let => words.Name(truth.Holds ? Verdict.Pass : Verdict.Fail),
            NumberValue when !ValueLiterals.Fit(value, claim.Type) => words.Of(NoValueReasons.TooLarge.Reason),
            _ => new Maths(
                style.Figure(
                    ReferenceEquals(value, claim.Value)
                        ? value
                        : ValueLiterals.Like(claim.Value, ValueLiterals.InOwnUnits(value, claim.Type), claim.Type),
                    claim.Type,
                    Math.Min(DisplaySettings.MostDigits, ValueLiterals.DigitsOf(claim.Value) + 1)
                )
            ),
        };

    private Row Row(Mark mark) =>
        new([
            Name(mark.Claim),
            Figure(mark.Claim, mark.Claim.Value),
            Figure(mark.Claim, mark.Right),
            new Strong(words.Name(mark.Status), ToneOf(mark.Status)),
            mark.Effect?.Side is not { } side ? RichText.Empty
            : side == SafetySide.Unsafe ? new Strong(words.Name(side), Tone.Bad)
            : words.Name(side),
        ]);

    private RichText? Doubt(Mark mark) =>
        mark is { Status: MarkStatus.Agrees, Claim.Value: NumberValue figure, Right: NumberValue { Si: not 0 } right }
        && Math.Abs((figure.Si / right.Si) - 1) is var gap
        && Numbers.Fits(100 * gap)
        && (mark.IsFromRounding || gap > Math.Max(Coarse, audit.Tolerance.Share))
            ? words.OnlyByRounding(Name(mark.Claim), Percent(gap, 2))
            : null;

    private StepEntry Explained(Mark mark)
    {
        var (claim, right) = (mark.Claim, mark.Claim.Part?.Site.Worked);
        var differs = !ClaimMarker.Same(mark.Own, mark.Right);
        var description = right is null ? "" : words.Of(right.Step.Syntax.Description);
        return new(
            $"{(claim.Part is null ? words.VerdictWord : claim.Name)}, {words.Name(mark.Status)}{(description.Length == 0 ? "" : ": ")}{description}",
            right is null ? null : audit.Trace.Edition.Cite(right.Step.Syntax),
            [
                new Line(
                    RichText.Join(
                        " ",
                        [
                            words.Claimed(Figure(claim, claim.Value), Figure(claim, mark.Right)),
                            mark.Right is null && right?.Value is NoValue lack ? $"({words.Of(lack.Reason)})" : "",
                            mark.Status == MarkStatus.Wrong && differs ? words.WouldFollow(Figure(claim, mark.Own)) : RichText.Empty,
                            mark.Origins.Count > 0 ? words.CarriedFrom(RichText.Join(", ", mark.Origins.Select(Name)))
                            : mark.IsFromRounding ? words.FromRounding
                            : RichText.Empty,
                        ]
                    )
                ),
                new Line(
                    mark.Slip is { } slip
                        ? words.Likely(slip, new Maths(new NumberExpr(Numbers.Write(slip.Factor, 3), null)))
                        : RichText.Empty
                ),
                new Line(words.Explain(mark.Effect!)),
                .. differs && mark.Working is { Work: not null } theirs ? Working(words.FromTheirFigures, theirs) : [],
                .. right is null ? [] : Working(words.ByTheRules, right),
            ]
        );
    }

    private List<Block> Working(string lead, EvaluatedStep step) => [new Line(lead), new Remarks(steps.Working(step))];
}
