using System.Diagnostics;
using MasonryRules.BuiltIns;
using MasonryRules.Evaluation;
using MasonryRules.Operations.Browsing;
using MasonryRules.Operations.Comparing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Textbook;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Auditing;

/// <summary>One person's figures, marked: the tally, a table, then each error beside the right working.</summary>
internal sealed class AuditDocument(Audit audit, ReportStyle style)
{
    /// <summary>A figure that agrees and is still out by this share is pointed out.</summary>
    private const double NoticeableGap = 0.02;

    private readonly Words words = style.Words;
    private readonly StepBlocks steps = new(new(audit.Trace, style), null);

    private Provision Provision => audit.Trace.Derivation.Provision;

    public static Tone ToneOf(MarkStatus status) =>
        status switch
        {
            MarkStatus.Agrees => Tone.Good,
            MarkStatus.Carried => Tone.Doubt,
            MarkStatus.Wrong => Tone.Bad,
            _ => throw new UnreachableException(),
        };

    /// <param name="notices">Lines to add to the caveats.</param>
    /// <param name="file">The file to name in the title, when the report is one of a class's.</param>
    public Document Write(IEnumerable<string> notices, string? file = null)
    {
        var trace = audit.Trace;
        var title = $"{words.Audit}: {Subject(file)}";
        return new(
            title,
            words,
            [
                .. Provenance.Title(Phrase.Untranslated(title), trace.Derivation.Provision, words),
                TallyBanner(),
                Sections.Table(words.MarkColumns, [32, 19, 20, 15, 14], audit.Marks.Select(MarkCells)),
                new Line(HowMarked()),
                new Bullets(Notes()),
                .. Sections.Titled(words.TheErrors, [.. audit.Errors.Select(Explained)]),
                .. Sections.Titled(words.Inputs, [.. new DataBlocks(new(new(trace, style))).Blocks().Select(WithoutAnchors)]),
                new Heading(2, words.SourcesAndCaveats),
                Provenance.Listed(Provenance.Lines(trace.Edition, trace.Caveats, notices, words)),
                ConfirmBlocks.Of(trace, words),
            ],
            Provenance.Footer(trace.Edition)
        );
    }

    private static Maths Percent(double share, int digits) => new(new NumberExpr(Numbers.Write(100 * share, digits), "%"));

    /// <summary>A class's report holds the data of many cases, which would share their anchors.</summary>
    private static Block WithoutAnchors(Block block) =>
        block switch
        {
            Glossary data => data with { Entries = [.. data.Entries.Select(entry => entry with { Anchor = null })] },
            Heading heading => heading with { Anchor = null },
            _ => block,
        };

    private string Subject(string? file)
    {
        var title = audit.Trace.Titles?.In(words.Language);
        if (file is null)
        {
            return Provenance.TitleOf(Phrase.Untranslated(title), audit.Trace.Derivation.Provision, words);
        }

        return string.IsNullOrWhiteSpace(title) ? file : $"{title} ({file})";
    }

    private Banner TallyBanner()
    {
        var details = new List<RichText>();
        if (audit.Errors is [var first, ..])
        {
            details.Add(words.FirstError(Name(first.Claim)));
        }

        details.Add(words.VerdictOf(audit));
        details.AddRange(VerdictNotes.InBanner(VerdictNotes.Of(audit.Trace, words)));
        return new(audit.Errors.Count == 0 ? Tone.Good : Tone.Bad, words.Tally(audit), details);
    }

    private RichText HowMarked()
    {
        var tolerance = words.Tolerance(Percent(audit.Tolerance.Share, Numbers.ShownDigits), audit.Tolerance.AllowsLastDigit);
        return RichText.Join(" ", [tolerance, audit.Errors.Count == 0 ? "" : words.MarksMean]);
    }

    private List<RichText> Notes()
    {
        var notes = audit.Marks.Select(RoundingNote).OfType<RichText>().ToList();
        if (audit.Blanks.Count > 0)
        {
            notes.Add(words.LeftBlank(audit.Blanks));
        }

        return notes;
    }

    private RichText Name(Claim claim) =>
        claim.Part is null
            ? words.VerdictWord
            : (RichText)$"{words.StepName(claim.Part, Provision)}{(claim.IsUtilisation ? $", {words.Utilisation}" : "")}";

    private RichText Figure(Claim claim, Value? value) =>
        value switch
        {
            null => words.NoValue,
            NamedValue verdict when claim.Part is null => words.Name(Verdicts.Read(verdict.Name)),
            TruthValue truth when claim.Part!.Location.Kind != StepKind.Let => words.Name(
                truth.Holds ? Verdict.Pass : Verdict.Fail
            ),
            NamedValue => style.Shown(value, claim.Type),
            NumberValue when !ValueLiterals.Fit(value, claim.Type) => words.Of(ArithmeticFailures.TooLarge.Reason),
            _ => WrittenLike(claim, value),
        };

    /// <summary>In the unit of the claim, and to a digit more than it has.</summary>
    private Maths WrittenLike(Claim claim, Value value)
    {
        var shown = ReferenceEquals(value, claim.Value)
            ? value
            : ValueLiterals.WrittenLike(claim.Value, ValueLiterals.InOwnUnits(value, claim.Type), claim.Type);
        var digits = Math.Min(DisplaySettings.MostDigits, ValueLiterals.DigitsOf(claim.Value) + 1);
        return new(style.Figure(shown, claim.Type, digits));
    }

    private RichText[] MarkCells(Mark mark) =>
        [
            Name(mark.Claim),
            Figure(mark.Claim, mark.Claim.Value),
            Figure(mark.Claim, mark.Right),
            new Strong(words.Name(mark.Status), ToneOf(mark.Status)),
            mark.Effect is { } effect ? SideCell(effect.Side) : RichText.Empty,
        ];

    private RichText SideCell(SafetySide side) =>
        side == SafetySide.Unsafe ? new Strong(words.Name(side), Tone.Bad) : (RichText)words.Name(side);

    /// <summary>For a figure that agrees only because of rounding; null for any other.</summary>
    private RichText? RoundingNote(Mark mark)
    {
        if (mark is not { Status: MarkStatus.Agrees, Claim.Value: NumberValue figure, Right: NumberValue { Si: not 0 } right })
        {
            return null;
        }

        var gap = Math.Abs((figure.Si / right.Si) - 1);
        var isWorthNoting = mark.IsFromRounding || gap > Math.Max(NoticeableGap, audit.Tolerance.Share);
        return isWorthNoting && Numbers.Fits(100 * gap) ? words.OnlyByRounding(Name(mark.Claim), Percent(gap, 2)) : null;
    }

    /// <summary>One error: the figures, the likely slip, its effect, and the step worked their way and the right way.</summary>
    private StepEntry Explained(Mark mark)
    {
        var claim = mark.Claim;
        var rightStep = claim.Part?.Location.Evaluated;
        var isAfterEarlierError = !ValueEquality.SameScalar(mark.Own, mark.Right);
        List<Block> body =
        [
            new Line(Discrepancy(mark, isAfterEarlierError)),
            new Line(LikelySlip(mark.Slip)),
            new Line(words.Explain(mark.Effect!, Provision)),
        ];
        if (isAfterEarlierError && mark.Working is { Body: not null } theirStep)
        {
            body.AddRange(Derivation(words.FromTheirFigures, theirStep));
        }

        if (rightStep is null)
        {
            return new($"{words.VerdictWord}, {words.Name(mark.Status)}", null, body);
        }

        body.AddRange(Derivation(words.ByTheRules, rightStep));
        var label = PathLabels.OrPath(words.Of(ShownNames.LabelOf(claim.Part!, Provision)), claim.Part!.Path);
        var title = $"{label}, {words.Name(mark.Status)}";
        var description = label == claim.Part.Path ? words.Of(rightStep.Step.Syntax.Description) : "";
        var clause = audit.Trace.Edition.Cite(rightStep.Step.Syntax, words.Language);
        return new(description.Length == 0 ? title : $"{title}: {description}", clause, body);
    }

    /// <summary>The claimed figure beside the right one, and where the difference comes from.</summary>
    private RichText Discrepancy(Mark mark, bool isAfterEarlierError)
    {
        var claim = mark.Claim;
        List<RichText> sentences = [words.Claimed(Figure(claim, claim.Value), Figure(claim, mark.Right))];
        if (mark.Right is null && claim.Part?.Location.Evaluated.Value is NoValue absent)
        {
            sentences.Add($"({words.Of(absent.Reason)})");
        }

        if (mark.Status == MarkStatus.Wrong && isAfterEarlierError)
        {
            sentences.Add(words.WouldFollow(Figure(claim, mark.Own)));
        }

        if (mark.Origins.Count > 0)
        {
            sentences.Add(words.CarriedFrom(RichText.Join(", ", mark.Origins.Select(Name))));
        }
        else if (mark.IsFromRounding)
        {
            sentences.Add(words.FromRounding);
        }

        return RichText.Join(" ", sentences);
    }

    private RichText LikelySlip(Slip? slip) =>
        slip is null ? RichText.Empty : words.Likely(slip, new Maths(new NumberExpr(Numbers.Write(slip.Factor, 3), null)));

    private List<Block> Derivation(string lead, EvaluatedStep step) =>
        [new Line(lead), new Remarks(steps.FormulaAndResult(step))];
}
