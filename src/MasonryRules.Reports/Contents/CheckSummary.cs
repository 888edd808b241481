using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports.Contents;

/// <summary>The summary of a calculation's checks.</summary>
internal static class CheckSummary
{
    public static CheckList Of(Calculation calculation)
    {
        var words = calculation.Words;
        return new(
            [new(words.Check, 27), new(words.Outcome, 17), new(words.UtilisationHeading, 23), new(words.Compared, 33)],
            [.. calculation.Checks.Select(check => Row(check, calculation))]
        );
    }

    /// <summary>What the mark after an added check means, if the summary has one.</summary>
    public static List<Block> Legend(Calculation calculation) => calculation.Legend == "" ? [] : [new Line(calculation.Legend)];

    private static CheckRow Row(TraceCheck check, Calculation calculation)
    {
        var tone = Calculation.ToneOf(check);
        return new(
            $"{calculation.LinkTo(check)}{Calculation.Mark(check)}",
            check.Passed is null ? calculation.Brief(check) : new Strong(calculation.Brief(check), tone),
            check.Utilisation is { } ratio
                ? (RichText)$"{new Bar(ratio, tone)} {calculation.Style.Utilisation(check)}"
                : RichText.Empty,
            calculation.Sides(check) is { } sides ? new Maths(sides) : RichText.Empty
        );
    }
}
