using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Contents;

/// <summary>The steps of a derivation: description and clause, formula, values put in, result. With no anchors, nothing is linked.</summary>
internal sealed partial record StepBlocks(Calculation Calculation, Anchors? Anchors)
{
    /// <summary>The call that the formulas in hand belong to, and the names in them that are not its steps.</summary>
    private Derivation Owner { get; init; } = Calculation.Trace.Derivation;

    private IReadOnlyList<string> Locals { get; init; } = [];

    private Words Words => Calculation.Words;

    private ReportStyle Style => Calculation.Style;

    public static string Title(StepStatement step, Words words)
    {
        var description = words.Of(step.Description);
        var kind =
            step.Keyword == "check" ? words.Check
            : step.Keyword == "require" ? words.Requirement
            : null;
        return kind is not null ? $"{kind} {step.Name}{(description.Length == 0 ? "" : ": ")}{description}"
            : description.Length == 0 && step.Clause is not null ? step.Name
            : description;
    }

    /// <summary>A step that the source does not state stands under no clause of it.</summary>
    public static string? Clause(Edition edition, Statement rule, Words words) =>
        rule is not StepStatement { Added: not null } ? edition.Cite(rule)
        : edition.Parent is null ? words.NotInSource
        : $"{words.NotInSource} ({edition.OriginOf(rule)})";

    /// <summary>Why the rules add a step to their source, if they do and say why.</summary>
    public static List<Block> Reason(StepStatement step, Words words) =>
        step.Added is { IsEmpty: false } reason ? [new Line(words.Of(reason), words.AddedBecause + ": ")] : [];

    public List<Block> Steps() =>
        [
            .. Owner
                .Steps.Where(Calculation.Shows)
                .Select(step => new StepEntry(
                    Title(step.Step.Syntax, Words),
                    Clause(Calculation.Trace.Edition, step.Step.Syntax, Words),
                    (
                        this with
                        {
                            Locals = [.. Anchors.Locals(step.Step.Syntax.Body), .. Anchors.Locals(step.Step.Syntax.When)],
                        }
                    ).Body(step)
                )
                {
                    Anchor = Anchors.Step(step.Step.Kind, Owner.PathOf(step.Name)),
                }),
        ];

    /// <summary>A step's formula and result, with no remarks.</summary>
    public List<Block> Working(EvaluatedStep step) =>
        (step.Step.Kind == StepKind.Let, step.Work) switch
        {
            (true, null) => [new Equation(Maths.Symbol(step.Name), [Linked(step.Step.Syntax.Body)])],
            (true, { } work) => [new Equation(Maths.Symbol(step.Name), Chain(work))],
            (false, var work) =>
            [
                .. (work is null ? [Linked(step.Step.Syntax.Body)] : Lines(work)).Select(line => new Equation(null, [line])),
            ],
        };

    /// <summary>None is said twice.</summary>
    private static List<Maths> Distinct(IEnumerable<Maths?> lines) =>
        [.. lines.OfType<Maths>().DistinctBy(line => Printer.Page(line.Formula))];

    private static Maths? Unlinked(Expr? line) => line is null ? null : new(line);

    private Maths Linked(Expr formula) => new(formula, Anchors?.In(Owner, Locals));

    /// <summary>The formula, then with values put in, then what its sides come to. A called provision's own heading shows what was put in.</summary>
    private List<Maths> Lines(EvaluatedFormula working) =>
        Distinct([
            Linked(working.Formula),
            working.Type.IsDerivation || (working.Term.Operation is null && working.Value is TruthValue)
                ? null
                : Unlinked(working.Substituted(Style.Display)),
            Unlinked(working.Sides(Style.Display)),
        ]);

    private Maths? Result(EvaluatedFormula working) =>
        working.Value is NoValue || working.Type.IsDerivation ? null : new(Style.Figure(working.Value, working.Type));

    private List<Maths> Chain(EvaluatedFormula working) => Distinct([.. Lines(working), Result(working)]);

    private List<Block> Body(EvaluatedStep step) =>
        [
            .. Working(step),
            .. Under([
                .. step.When switch
                {
                    { Value: TruthValue applies } test => Because(
                        $"{(applies.Holds ? Words.Applies : Words.DoesNotApply)}, {Words.Since}",
                        test
                    ),
                    var test => Notes(test?.Notes ?? []),
                },
                .. step.Work is null ? [] : Reason(step.Step.Syntax, Words),
                .. Notes(step.Work?.Notes ?? []),
            ]),
            .. step.Value switch
            {
                NoValue { Kind: Absence.NotApplicable } => [],
                NoValue lack =>
                [
                    new Line(Words.Of(lack.Reason), (lack.Kind == Absence.Blocked ? Words.NotComputed : Words.NoValue) + ": "),
                ],
                _ => step.Step.Kind == StepKind.Let ? [] : (Block[])[new Line(Calculation.Outcome(step))],
            },
        ];
}
