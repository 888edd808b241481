using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>The checks of a case by their labels, and what a verdict says of them.</summary>
internal sealed class CheckBlocks(Scopes scopes)
{
    /// <summary>Of the checks that do not apply, and of the reasons for being out of scope, so many are named.</summary>
    private const int MostNamed = 12;

    private Calculation Calculation => scopes.Calculation;

    private Words Words => scopes.Words;

    /// <summary>Those that have figures to show.</summary>
    public List<TraceCheck> Applying { get; } = [.. scopes.Calculation.Checks.Where(check => check.Applies)];

    public Findings Findings =>
        new(
            scopes.Trace.Governing is { } check
                ? (RichText)$"{Name(check)}{(check.IsAdded ? $" ({Words.NotInSource})" : "")}{Calculation.UtilisationRemark(check)}"
                : null,
            [.. Unmet().Select(Explained), .. scopes.Trace.Obstacles.Skip(Unmet().Count()).Select(reason => (RichText)Words.Of(reason))]
        );

    public List<Block> Table(IReadOnlyList<TraceCheck> checks)
    {
        var list = new CheckList(
            [new(Words.Check, 36), new(Words.Outcome, 13), new(Words.UtilisationHeading, 21), new(Words.Compared, 30)],
            [.. checks.Select(Row)]
        )
        {
            HasLabels = true,
        };
        var isInvalid = checks.Any(check => check is { Passed: null, Holds: not null });
        return checks.Count == 0
            ? []
            : [list, new Line(checks.Any(check => check.IsAdded) ? $"+ {Words.NotInSource}" : ""), new Line(isInvalid ? Words.NotReliableMeans : "")];
    }

    /// <summary>The source's checks that do not apply. One that applies nowhere in a list of calls is named once.</summary>
    public List<Block> NotApplying()
    {
        var applied = Applying.Select(check => check.Step.Step).ToHashSet(ReferenceEqualityComparer.Instance);
        var names = Calculation
            .Checks.Where(check => !check.Applies)
            .Select(check => applied.Contains(check.Step.Step) ? scopes.LabelOf(check.Name) : Words.Of(Labels.Brief(check.Step.Step.Syntax)))
            .Distinct()
            .Select(Labels.InSentence)
            .ToList();
        List<string> named = names.Count > MostNamed ? [.. names[..MostNamed], Words.AndMore(names.Count - MostNamed)] : names;
        return names.Count == 0 ? [] : [new Line(Words.NotApplying(string.Join("; ", named)))];
    }

    private IEnumerable<TraceCheck> Unmet() => scopes.Trace.Requirements.Where(requirement => requirement.Holds == false);

    private RichText Name(TraceCheck check)
    {
        var label = new Plain(scopes.LabelOf(check.Name));
        var isLinked = Calculation.Style.Detail != Detail.Summary && Calculation.Shows(check.Step);
        return isLinked ? new Link(label, Anchors.Step(check.Step.Step.Kind, check.Name)) { IsOnlyOnScreen = true } : label;
    }

    private Scalar? Read(TraceCheck check)
    {
        var call = check.Name.Length > check.Step.Name.Length ? check.Name[..^(check.Step.Name.Length + 1)] : "";
        return scopes.At(call).Read(check.Step).Body as Scalar;
    }

    /// <summary>The requirement in words, and the figures that break it.</summary>
    private RichText Explained(TraceCheck requirement)
    {
        var rule = requirement.Step.Step.Syntax;
        var description = rule.Naming.Label is not null && !rule.Description.IsEmpty ? Words.Of(rule.Description).TrimEnd('.') : "";
        var facts = scopes.Sentences.Facts(Read(requirement)!.Facts);
        return $"{Name(requirement)}{(description.Length == 0 ? "" : $" («{description}»)")}: {RichText.Join(", ", [Words.NotMetSince, facts])}";
    }

    private CheckRow Row(TraceCheck check)
    {
        var tone = Calculation.ToneOf(check);
        var outcome = check switch
        {
            { Passed: not null } => new Strong(Calculation.Brief(check), tone),
            { Holds: not null } => Words.NotReliable,
            _ => (RichText)Words.NotComputed,
        };
        return new(
            $"{Name(check)}{Calculation.Mark(check)}",
            outcome,
            check.Utilisation is { } ratio ? (RichText)$"{new Bar(ratio, tone)} {Calculation.Style.Utilisation(check)}" : RichText.Empty,
            Read(check) is { IsComparison: true, Facts: [Compared sides] } ? Maths.ForReader(scopes.Figures.Sides(sides)) : RichText.Empty
        );
    }
}
