using MasonryRules.Analysis;
using MasonryRules.Operations.Auditing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Comparing;

/// <summary>One case under two provisions: the verdicts, why they differ, and the derivations side by side.</summary>
internal sealed class ComparisonDocument(CaseComparison contrast, ReportStyle style)
{
    private readonly Words words = style.Words;
    private readonly Calculation old = new(contrast.Old, style);
    private readonly Calculation @new = new(contrast.New, style);

    private string OldName => Label(contrast.Diff.Old, contrast.Diff.New);

    private string NewName => Label(contrast.Diff.New, contrast.Diff.Old);

    /// <summary>The changes that were made together, the first being the one that needs the others.</summary>
    public static RichText Named(IReadOnlyList<RuleChange> changes, string provision, Words words)
    {
        RichText Name(RuleChange change)
        {
            var name = new Code(change.Id.Provision == provision ? change.Id.Name : change.Id.ToString());
            return change.Kind == ChangeKind.Added ? words.NewRule(name)
                : change.Kind == ChangeKind.Removed ? (RichText)$"{name} ({words.Name(change.Kind)})"
                : name;
        }

        return changes.Count == 1
            ? Name(changes[0])
            : words.With(Name(changes[0]), RichText.Join(", ", changes.Skip(1).Select(Name)));
    }

    public Document Write(IEnumerable<string> notices)
    {
        var (diff, steps) = (contrast.Diff, contrast.Steps());
        var title = string.IsNullOrWhiteSpace(contrast.New.Title)
            ? words.Against(diff.Old.Name, diff.New.Name)
            : contrast.New.Title;
        var warnings = TraceWarning.Merge(contrast.Old.Warnings, OldName, contrast.New.Warnings, NewName);
        var differing = steps.FindAll(pair =>
            pair.Change is not null || !AreSame(pair.Old?.Worked.Value, pair.New?.Worked.Value)
        );
        return new(
            title,
            words,
            [
                new Heading(1, title),
                new Line(title == contrast.New.Title ? words.Against(diff.Old.Name, diff.New.Name) : ""),
                new Banner(
                    VerdictNotes.Tempered(Calculation.ToneOf(contrast.New.Verdict), warnings.Count > 0),
                    words.Turn(contrast.Old.Verdict, contrast.New.Verdict),
                    [
                        .. Outcome(old, OldName),
                        .. Outcome(@new, NewName),
                        .. VerdictNotes.InBanner(VerdictNotes.Warnings(warnings, words)),
                    ]
                ),
                new Bullets([
                    .. contrast.OnlyOld.Count == 0 ? [] : (RichText[])[words.OnlyFor(diff.Old.Name, contrast.OnlyOld)],
                    .. contrast.OnlyNew.Count == 0 ? [] : (RichText[])[words.OnlyFor(diff.New.Name, contrast.OnlyNew)],
                ]),
                new Heading(2, words.WhyItDiffers),
                .. Causes(),
                new Heading(2, words.SideBySide),
                Table(words.Input, Inputs()),
                Table(words.Step, steps.Where(pair => !pair.Either.Worked.Step.Type.IsDerivation).Select(Values)),
                .. differing.Count == 0
                    ? []
                    : (Block[])[new Heading(2, words.StepsThatDiffer), .. differing.SelectMany(Workings)],
                .. DiffDocument.Editions(diff, contrast.Old.Caveats, contrast.New.Caveats, notices, words),
            ],
            $"{Provenance.Footer(diff.Old.Edition)} / {Provenance.Footer(diff.New.Edition)}"
        );
    }

    public static string Label(RuleSelection side, RuleSelection other) => side.Edition.Name == other.Edition.Name ? side.Name : side.Edition.Name;

    private static bool AreSame(Value? one, Value? other) =>
        (one, other) switch
        {
            (ListValue a, ListValue b) => a.Items.Count == b.Items.Count && a.Items.Zip(b.Items, AreSame).All(same => same),
            (RecordValue { Origin: not null }, RecordValue { Origin: not null }) => true,
            (RecordValue a, RecordValue b) => a.Fields.Count == b.Fields.Count
                && a.Fields.All(field => AreSame(field.Value, b.Fields.GetValueOrDefault(field.Key))),
            _ => one?.GetType() == other?.GetType() && ClaimMarker.Same(one, other),
        };

    private static RichText Signed(Expr figure) =>
        figure is NumberExpr { Digits: not (['-', ..] or "0") } ? (RichText)$"+{figure}" : new Maths(figure);

    private Grid Table(string first, IEnumerable<Row> rows) =>
        new([new(first, 26), new(OldName, 29), new(NewName, 29), new(words.Difference, 16)], [.. rows]);

    private IEnumerable<RichText> Outcome(Calculation side, string name) =>
        [
            RichText.Join(
                "; ",
                [
                    (RichText)$"{name}: {new Strong(words.Name(side.Trace.Verdict), Calculation.ToneOf(side.Trace.Verdict))}",
                    side.Trace.Governing is { } check ? (RichText)$"{new Code(check.Name)}{side.Load(check)}" : RichText.Empty,
                ]
            ),
            .. side.Trace.Obstacles.Select(obstacle => (RichText)$"{name}: {words.Of(obstacle)}"),
            .. VerdictNotes.Additions(side.Trace, words).Select(line => (RichText)$"{name}: {line.Text}"),
        ];

    private List<Block> Causes()
    {
        var (gauge, provision) = (contrast.Gauge, contrast.Diff.New.Provision!.Name);
        RichText Reading(double? si) =>
            si is { } value && ValueLiterals.Fit(new NumberValue(value), gauge!.Type)
                ? new Maths(
                    style.Figure(
                        new NumberValue(value),
                        gauge.Type,
                        gauge.Step is null ? Numbers.DigitsApart(style.Display.Digits, value, [1]) : 0
                    )
                )
                : RichText.Empty;
        RichText Effect(double? si) =>
            si is { } value && ValueLiterals.Fit(new NumberValue(value), gauge!.Type)
                ? Signed(style.Figure(new NumberValue(value), gauge.Type))
                : RichText.Empty;
        RichText Verdict(Trace trace) =>
            trace.Verdict == contrast.Old.Verdict
                ? words.Unchanged
                : new Strong(words.Name(trace.Verdict), Calculation.ToneOf(trace.Verdict));
        List<Row> rows =
        [
            .. contrast
                .Causes.Where(cause => cause.Matters)
                .OrderByDescending(cause => Math.Abs(cause.Effect ?? double.MaxValue))
                .Select(cause => new Row([
                    Named(cause.Changes, provision, words),
                    RuleRedline.ClauseOf(cause.Changes[0].Either),
                    Reading(gauge?.Of(cause.Trace)),
                    Effect(cause.Effect),
                    cause.Trace is null
                        ? words.CannotStandAlone
                        : RichText.Join("; ", [Verdict(cause.Trace), cause.Turned.Count == 0 ? "" : words.Turned(cause.Turned)]),
                ])),
        ];
        var idle = contrast
            .Causes.Where(cause => !cause.Matters)
            .Select(cause => Named(cause.Changes, provision, words))
            .ToList();
        return
        [
            new Line(
                contrast.Causes.Count == 0 ? words.SameRulesApply
                : contrast.Total is null ? RichText.Empty
                : words.Measured(
                    gauge!.Step is null ? words.GoverningUtilisation : new Code(gauge.Step),
                    Reading(gauge.Of(contrast.Old)),
                    Reading(gauge.Of(contrast.New))
                )
            ),
            new Grid(
                [.. words.CauseColumns.Zip([30, 14, 17, 17, 22], (heading, weight) => new Column(heading, weight))],
                rows.Count == 0 && contrast.Total is null or 0 && contrast.Old.Verdict == contrast.New.Verdict
                    ? []
                    :
                    [
                        .. rows,
                        .. contrast.Interaction is null
                            ? []
                            : (Row[])[new([words.Interaction, "", "", Effect(contrast.Interaction), ""])],
                        new([
                            new Strong(words.AllTogether),
                            "",
                            Reading(gauge?.Of(contrast.New)),
                            Effect(contrast.Total),
                            Verdict(contrast.New),
                        ]),
                    ]
            ),
            new Line(rows.Count == 0 ? "" : words.InteractionMeans),
            new Line(idle.Count == 0 ? RichText.Empty : words.NoEffect(RichText.Join("; ", idle), contrast.Total is not null)),
        ];
    }

    private IEnumerable<Row> Inputs()
    {
        Dictionary<string, InputLine> Keyed(Calculation side) => new InputLines(side).All().ToDictionary(line => line.Path);
        RichText Shown(InputLine? line) =>
            line is null ? words.NotThere : RichText.Join(" ", [line.Value, line.IsAssumed ? $"({words.Assumed})" : ""]);
        var (before, after) = (Keyed(old), Keyed(@new));
        return SequenceAlignment
            .Keys(before.Keys, after.Keys)
            .Select(path =>
            {
                var (one, other) = (
                    Paths.Follow(contrast.Old.Derivation.Inputs, Paths.Split(path)),
                    Paths.Follow(contrast.New.Derivation.Inputs, Paths.Split(path))
                );
                var line = after.GetValueOrDefault(path) ?? before[path];
                return new Row(
                    [
                        Maths.Symbol(line.Name),
                        Shown(before.GetValueOrDefault(path)),
                        Shown(after.GetValueOrDefault(path)),
                        line.Value.IsEmpty ? RichText.Empty : Gap(one, other),
                    ],
                    Depth: line.Depth
                );
            });
    }

    private Row Values(StepPair pair)
    {
        Value? Compared(Calculation side, StepLocation? site) =>
            site is { Kind: StepKind.Check } && side.Trace.OutcomeOf(site.Worked).Utilisation is { } ratio
                ? new NumberValue(ratio)
                : site?.Worked.Value;
        return new([
            RichText.Join(
                " ",
                [
                    pair.Either.Kind == StepKind.Let ? "" : words.KindOf(pair.Either.Worked.Step.Syntax),
                    (RichText)new Code(pair.Either.Path),
                ]
            ),
            pair is { Old: null, Change: null } ? words.NotUsed : Result(old, pair.Old),
            pair is { New: null, Change: null } ? words.NotUsed : Result(@new, pair.New),
            pair is { Change: null } and ({ Old: null } or { New: null })
                ? RichText.Empty
                : Gap(Compared(old, pair.Old), Compared(@new, pair.New)),
        ]);
    }

    private RichText Result(Calculation side, StepLocation? site) =>
        site?.Worked switch
        {
            null => words.NotThere,
            { Value: NoValue lack } => lack.Kind == Absence.NotApplicable ? words.DoesNotApply : words.NoValue,
            { Step.Kind: StepKind.Let } step => new Maths(style.Figure(step.Value, step.Step.Type)),
            var condition => side.Outcome(condition),
        };

    private RichText Gap(Value? one, Value? other) =>
        (one, other) switch
        {
            _ when AreSame(one, other) => RichText.Empty,
            (null, _) or (_, null) => words.Name(one is null ? ChangeKind.Added : ChangeKind.Removed),
            (NumberValue { Si: not 0 } a, NumberValue b)
                when 100 * (b.Si - a.Si) / Math.Abs(a.Si) is var share && Numbers.Fits(share) => Signed(
                new NumberExpr(Numbers.Write(share, 3), "%")
            ),
            _ => words.Name(ChangeKind.Changed),
        };

    /// <summary>Each side's clause, formula, values put in and result. Where the rule itself changed, the change is marked.</summary>
    private List<Block> Workings(StepPair pair)
    {
        var marked = pair is { Change: not null, Old: not null, New: not null }
            ? new FormulaDiff(contrast.Diff, pair.Old.Worked.Step.Syntax.Body, pair.New.Worked.Step.Syntax.Body).Marked
            : null;
        RichText Cell(Calculation side, StepLocation? site, Tone tone)
        {
            if (site is null)
            {
                return pair.Change is null ? words.NotUsed : words.NotThere;
            }

            var isValue = site.Kind == StepKind.Let;
            var lines = new StepBlocks(side, null)
                .Working(site.Worked)
                .OfType<Equation>()
                .SelectMany(equation => equation.Sides)
                .Select(
                    (line, at) => (RichText)$"{(isValue ? "= " : "")}{(at == 0 ? line with { Marked = marked, Tone = tone } : line)}"
                );
            return RichText.Lines([
                site.Worked.Step.Syntax.Clause is { } clause ? $"[{clause}]" : "",
                .. lines,
                isValue && site.Worked.Value is not NoValue ? RichText.Empty : Result(side, site),
            ]);
        }

        return
        [
            new Heading(
                3,
                RichText.Join(": ", [(RichText)new Code(pair.Either.Path), words.Of(pair.Either.Worked.Step.Syntax.Description)])
            ),
            new Grid([new(OldName), new(NewName)], [new([Cell(old, pair.Old, Tone.Bad), Cell(@new, pair.New, Tone.Good)])]),
        ];
    }
}
