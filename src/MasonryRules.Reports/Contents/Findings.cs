using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports.Contents;

/// <summary>What stands beside a verdict: the governing check, if any, and why the case is out of scope, if it is.</summary>
internal sealed record Findings(RichText? Governing, IReadOnlyList<RichText> Obstacles)
{
    /// <summary>By the rules' own names.</summary>
    public static Findings Of(Calculation calculation) =>
        new(calculation.Governing, [.. calculation.Trace.Obstacles.Select(obstacle => (RichText)calculation.Words.Of(obstacle))]);

    /// <summary>For the head of a typeset report.</summary>
    public Banner Banner(Calculation calculation, IEnumerable<Line> notes)
    {
        var words = calculation.Words;
        RichText[] details =
        [
            Obstacles.Count > 0 ? words.OutOfScopeBecause : "",
            .. Obstacles,
            Governing is { } check ? (RichText)$"{words.Governing}: {check}" : RichText.Empty,
            calculation.Answer(),
            .. VerdictNotes.InBanner(notes),
            .. ConfirmBlocks.InBanner(calculation.Trace.Confirmations, words),
        ];
        return new(
            VerdictNotes.ToneOf(calculation.Trace),
            words.Verdict(calculation.Trace.Verdict),
            [.. details.Where(detail => !detail.IsEmpty)]
        );
    }

    /// <summary>For the end of a text report, with the verdict last.</summary>
    public Passage Conclusion(Calculation calculation, IEnumerable<Line> notes)
    {
        var words = calculation.Words;
        var lines = new List<Block>();
        if (Obstacles.Count > 0)
        {
            lines.Add(new Line(words.OutOfScopeBecause));
            lines.AddRange(Obstacles.Select(obstacle => new Line(obstacle, "  - ")));
        }

        lines.AddRange(notes);
        if (Governing is { } governing)
        {
            lines.Add(new Line(governing, words.Governing + ": "));
        }

        lines.Add(
            new UnwrappedLine(new Strong(words.Verdict(calculation.Trace.Verdict), VerdictNotes.ToneOf(calculation.Trace)))
        );
        return new(lines);
    }
}
