using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;

namespace MasonryRules.Reports.Textbook;

/// <summary>The checks of a case by their labels, and what a verdict says of them.</summary>
internal sealed class CheckBlocks(Scopes scopes)
{
    /// <summary>Of the checks that do not apply, so many are named.</summary>
    private const int MostNamed = 12;

    private const int MostUngrouped = 6;

    /// <summary>With more checks than this, a named item is listed by the one that decides it.</summary>
    private const int MostInFull = 24;

    private Calculation Calculation => scopes.Calculation;

    private Words Words => scopes.Words;

    /// <summary>Those that have figures to show.</summary>
    public List<TraceCheck> Applying { get; } = [.. scopes.Calculation.Checks.Where(check => check.Applies)];

    /// <summary>
    /// Those of <see cref="Applying"/> that a table lists. In a long one, each named wall has the check that governs it and any
    /// that does not pass, so that its row is its verdict.
    /// </summary>
    public List<TraceCheck> Listed =>
        field ??= Applying.Count <= MostInFull ? Applying : Applying.FindAll(Deciding().Contains);

    public Findings Findings =>
        new(
            scopes.Trace.Governing is { } check
                ? (RichText)
                    $"{Name(check)}{(check.IsAdded ? $" ({Words.NotInSource})" : "")}{Calculation.UtilisationRemark(check)}"
                : null,
            [
                .. Unmet().Select(Explained),
                .. scopes.Trace.MissingValues.Select(reason => (RichText)Words.Of(reason)),
            ]
        );

    /// <summary>The table of a calculation, and what it leaves out.</summary>
    public List<Block> All() =>
        [.. Table(Listed), new Line(Listed.Count < Applying.Count ? Words.OnlyDeciding : ""), .. NotApplying()];

    public List<Block> Table(IReadOnlyList<TraceCheck> checks)
    {
        var list = new CheckList(
            [new(Words.Check, 31), new(Words.Outcome, 15), new(Words.UtilisationHeading, 23), new(Words.Compared, 31)],
            [.. checks.GroupBy(check => CallOf(check, checks.Count)).SelectMany(Rows)]
        )
        {
            HasLabels = true,
        };
        var isInvalid = checks.Any(check => check is { Passed: null, Holds: not null });
        return checks.Count == 0
            ? []
            :
            [
                list,
                new Line(checks.Any(check => check.IsAdded) ? $"+ {Words.NotInSource}" : ""),
                new Line(isInvalid ? Words.NotReliableMeans : ""),
            ];
    }

    /// <summary>The source's checks that do not apply. One that applies nowhere in a list of calls is named once.</summary>
    private List<Block> NotApplying()
    {
        var applied = Applying.Select(check => check.Step.Step).ToHashSet(ReferenceEqualityComparer.Instance);
        var names = Calculation
            .Checks.Where(check => !check.Applies)
            .Select(check =>
                applied.Contains(check.Step.Step) ? scopes.LabelOf(check.Name) : Words.Of(Labels.Brief(check.Step.Step.Syntax))
            )
            .Distinct()
            .Select(Labels.InSentence)
            .ToList();
        List<string> named = names.Count > MostNamed ? [.. names[..MostNamed], Words.AndMore(names.Count - MostNamed)] : names;
        return names.Count == 0 ? [] : [new Line(Words.NotApplying(string.Join("; ", named)))];
    }

    /// <summary>The outermost call that holds a check, to group it under. A short table needs no groups.</summary>
    private static string CallOf(TraceCheck check, int checks) =>
        checks > MostUngrouped && check.Name.IndexOf('.') is > 0 and var dot ? check.Name[..dot] : "";

    private static string CallHolding(TraceCheck check) =>
        check.Name.Length > check.Step.Name.Length ? check.Name[..^(check.Step.Name.Length + 1)] : "";

    private HashSet<TraceCheck> Deciding() =>
        [
            .. Applying
                .GroupBy(check => NamedCall(CallHolding(check)))
                .SelectMany(item =>
                    item.Key is null
                        ? item
                        : item.Where(check => check.Holds != true).Append(Trace.GoverningOf([.. item]) ?? item.First())
                ),
        ];

    /// <summary>The innermost call on a path that was made for a named item; null if there is none.</summary>
    private string? NamedCall(string path)
    {
        while (path.Length > 0 && scopes.At(path).Derivation.ItemName is null)
        {
            path = path[..Math.Max(0, path.LastIndexOf('.'))];
        }

        return path.Length == 0 ? null : path;
    }

    private List<CheckRow> Rows(IGrouping<string, TraceCheck> call)
    {
        if (call.Key.Length == 0 || call.Count() == 1)
        {
            return [.. call.Select(check => Row(check, scopes.LabelOf(check.Name)))];
        }

        var provision = scopes.At(call.Key).Derivation.Provision;
        var isNamed = scopes.At(call.Key).Derivation.ItemName is not null;
        string Label(TraceCheck check) => Words.Of(PathLabels.OfCheck(provision, check.Name[(call.Key.Length + 1)..]));
        return
        [
            new(new Strong(scopes.LabelOf(call.Key)), isNamed ? VerdictOn(call.Key) : "", "", ""),
            .. call.Select(check => Row(check, Label(check)) with { Depth = 1 }),
        ];
    }

    /// <summary>Over all the checks of a call, whether or not the table lists them. Nothing passes out of scope.</summary>
    private RichText VerdictOn(string call) =>
        scopes.Conditions(scopes.At(call).Derivation).Any(check => check.Passed == false) ? new Strong(Words.Fails, Tone.Bad)
        : scopes.Trace.Verdict == Verdict.OutOfScope ? ""
        : (RichText)new Strong(Words.Passes, Tone.Good);

    private IEnumerable<TraceCheck> Unmet() => scopes.Trace.Requirements.Where(requirement => requirement.Holds == false);

    private RichText Name(TraceCheck check, string? words = null)
    {
        var label = new Plain(words ?? scopes.LabelOf(check.Name));
        var isLinked = Calculation.Style.Detail != Detail.Summary && Calculation.Shows(check.Step);
        return isLinked ? new Link(label, Anchors.Step(check.Step.Step.Kind, check.Name)) { IsOnlyOnScreen = true } : label;
    }

    private Scalar? Read(TraceCheck check) => scopes.At(CallHolding(check)).Read(check.Step).Body as Scalar;

    /// <summary>The requirement in words, and the figures that break it.</summary>
    private RichText Explained(TraceCheck requirement)
    {
        var rule = requirement.Step.Step.Syntax;
        var description =
            rule.Naming.Label is not null && !rule.Description.IsEmpty ? Words.Of(rule.Description).TrimEnd('.') : "";
        var facts = scopes.Sentences.Facts(Read(requirement)!.Facts, opensLine: false);
        var aside = description.Length == 0 ? "" : $" ({Words.Quoted(description)})";
        return $"{Name(requirement)}{aside}: {RichText.Join(", ", [Words.NotMetSince, facts])}";
    }

    private CheckRow Row(TraceCheck check, string label)
    {
        var tone = Calculation.ToneOf(check);
        var outcome = check switch
        {
            { Passed: not null } => new Strong(Calculation.Brief(check), tone),
            { Holds: not null } => Words.NotReliable,
            _ => (RichText)Words.NotComputed,
        };
        return new(
            $"{Name(check, label)}{Calculation.Mark(check)}",
            outcome,
            check.Utilisation is { } ratio
                ? (RichText)$"{new Bar(ratio, tone)} {Calculation.Style.Utilisation(check)}"
                : RichText.Empty,
            Read(check) is { IsComparison: true, Facts: [Compared sides] }
                ? Maths.ForReader(scopes.Figures.Sides(sides))
                : RichText.Empty
        );
    }
}
