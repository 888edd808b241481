using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Comparing;

/// <summary>
/// The section of a comparison that says why the results differ: what each change does alone, and all together.
/// </summary>
internal sealed class CausesSection(CaseComparison comparison, ReportStyle style)
{
    private readonly Words words = style.Words;
    private readonly ComparedQuantity? quantity = comparison.Quantity;

    public List<Block> Write()
    {
        var rows = comparison
            .Causes.Where(cause => cause.Matters)
            .OrderByDescending(cause => Math.Abs(cause.Effect ?? double.MaxValue))
            .Select(CauseCells)
            .ToList();
        var isAllSame = rows.Count == 0 && comparison.Total is null or 0 && comparison.Old.Verdict == comparison.New.Verdict;
        return
        [
            new Heading(2, words.WhyItDiffers),
            new Line(Introduction()),
            Sections.Table(words.CauseColumns, [30, 14, 17, 17, 22], isAllSame ? [] : rows.Concat(TotalRows())),
            new Line(rows.Count == 0 ? "" : words.InteractionMeans),
            new Line(WithNoEffect()),
        ];
    }

    private RichText Introduction()
    {
        if (comparison.Causes.Count == 0)
        {
            return words.SameRulesApply;
        }

        if (comparison.Total is null)
        {
            return RichText.Empty;
        }

        var name = quantity!.Step is { } step
            ? words.Labelled(comparison.New.Derivation.LabelOfValue(step), step)
            : words.GoverningUtilisation;
        return words.Measured(name, QuantityIn(comparison.Old), QuantityIn(comparison.New));
    }

    private RichText[] CauseCells(ChangeEffect cause)
    {
        var derivation = (cause.Trace ?? comparison.Old).Derivation;
        var checks = cause.Turned.Select(path => words.Of(derivation.LabelOfCheck(path))).ToList();
        var turned = checks.Count == 0 ? "" : words.Turned(checks);
        return
        [
            Named(cause),
            ComparisonDocument.ClauseOf(cause.Changes[0], words),
            QuantityIn(cause.Trace),
            Effect(cause.Effect),
            cause.Trace is null ? words.CannotStandAlone : RichText.Join("; ", [VerdictOf(cause.Trace), turned]),
        ];
    }

    private IEnumerable<RichText[]> TotalRows()
    {
        if (comparison.Interaction is { } interaction)
        {
            yield return [words.Interaction, "", "", Effect(interaction), ""];
        }

        var @new = comparison.New;
        yield return [new Strong(words.AllTogether), "", QuantityIn(@new), Effect(comparison.Total), VerdictOf(@new)];
    }

    private RichText WithNoEffect()
    {
        var names = comparison.Causes.Where(cause => !cause.Matters).Select(Named).ToList();
        return names.Count == 0 ? RichText.Empty : words.NoEffect(RichText.Join("; ", names), comparison.Total is not null);
    }

    private RichText Named(ChangeEffect cause) =>
        ComparisonDocument.Named(cause.Changes, comparison.Diff.New.Provision!.Name, words);

    private RichText QuantityIn(Trace? trace)
    {
        if (quantity?.Of(trace) is not { } si || !ValueLiterals.Fit(new NumberValue(si), quantity.Type))
        {
            return RichText.Empty;
        }

        // A utilisation has the digits that show whether it is above or below 1.
        var leastDigits = quantity.Step is null ? Numbers.DigitsApart(style.Display.Digits, si, [1]) : 0;
        return new Maths(style.Figure(new NumberValue(si), quantity.Type, leastDigits));
    }

    private RichText Effect(double? difference) =>
        difference is { } si && ValueLiterals.Fit(new NumberValue(si), quantity!.Type)
            ? ComparisonDocument.Signed(style.Figure(new NumberValue(si), quantity.Type))
            : RichText.Empty;

    private RichText VerdictOf(Trace trace) =>
        trace.Verdict == comparison.Old.Verdict
            ? words.Unchanged
            : new Strong(words.Name(trace.Verdict), Calculation.ToneOf(trace.Verdict));
}
