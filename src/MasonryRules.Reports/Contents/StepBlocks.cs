using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Contents;

/// <summary>
/// The steps of a derivation: description and clause, formula, values put in, result. With no anchors, nothing is linked.
/// </summary>
internal sealed partial record StepBlocks(Calculation Calculation, Anchors? Anchors)
{
    /// <summary>The call that the formulas being written belong to.</summary>
    private Derivation Owner { get; init; } = Calculation.Trace.Derivation;

    /// <summary>The names in those formulas that are parameters, and so are not the call's steps.</summary>
    private IReadOnlyList<string> Locals { get; init; } = [];

    private Words Words => Calculation.Words;

    private ReportStyle Style => Calculation.Style;

    public static string Title(StepStatement step, Words words)
    {
        var description = words.Of(step.Description);
        if (step.Keyword is "check" or "require")
        {
            var name = $"{(step.Keyword == "check" ? words.Check : words.Requirement)} {step.Name}";
            return description.Length == 0 ? name : $"{name}: {description}";
        }

        return description.Length == 0 && step.Clause is not null ? step.Name : description;
    }

    /// <summary>The clause of a rule. For a step that the rules add to their source, it says so instead.</summary>
    public static string? Clause(Edition edition, Statement rule, Words words)
    {
        if (rule is not StepStatement { Added: not null })
        {
            return edition.Cite(rule, words.Language);
        }

        return edition.Parent is null ? words.NotInSource : $"{words.NotInSource} ({edition.OriginOf(rule)})";
    }

    /// <summary>Why the rules add a step to their source, if they do and say why.</summary>
    public static List<Block> Reason(StepStatement step, Words words) =>
        step.Added is { IsEmpty: false } reason ? [new Line(words.Of(reason), words.AddedBecause + ": ")] : [];

    public List<Block> Steps() => [.. Owner.Steps.Where(Calculation.Shows).Select(Entry)];

    /// <summary>A step's formula and result, with no remarks.</summary>
    public List<Block> FormulaAndResult(EvaluatedStep step)
    {
        if (step.Step.Kind == StepKind.Let)
        {
            var sides = step.Body is null ? [Linked(step.Step.Syntax.Body)] : Chain(step.Body);
            return [new Equation(Maths.Symbol(step.Name), sides)];
        }

        var lines = step.Body is null ? [Linked(step.Step.Syntax.Body)] : Lines(step.Body);
        return [.. lines.Select(line => new Equation(null, [line]))];
    }

    /// <summary>The lines that there are, without any that repeats an earlier one.</summary>
    private static List<Maths> Distinct(IEnumerable<Maths?> lines) =>
        [.. lines.OfType<Maths>().DistinctBy(line => Printer.Page(line.Formula))];

    private static Maths? Unlinked(Expr? line) => line is null ? null : new(line);

    private Maths Linked(Expr formula) => new(formula, Anchors?.In(Owner, Locals));

    /// <summary>
    /// The formula, then with values put in, then what its sides come to. A call of a provision has no values put in, since
    /// the heading of its own derivation shows them.
    /// </summary>
    private List<Maths> Lines(EvaluatedFormula evaluated) =>
        Distinct([
            Linked(evaluated.Formula),
            evaluated.Type.IsDerivation || (evaluated.Term.Operation is null && evaluated.Value is TruthValue)
                ? null
                : Unlinked(evaluated.Substituted(Style.Display)),
            Unlinked(evaluated.Sides(Style.Display)),
        ]);

    private Maths? Result(EvaluatedFormula evaluated) =>
        evaluated.Value is NoValue || evaluated.Type.IsDerivation ? null : new(Style.Figure(evaluated.Value, evaluated.Type));

    /// <summary>The same lines, and then the result.</summary>
    private List<Maths> Chain(EvaluatedFormula evaluated) => Distinct([.. Lines(evaluated), Result(evaluated)]);

    private StepEntry Entry(EvaluatedStep step)
    {
        var syntax = step.Step.Syntax;
        var inside = this with { Locals = [.. Anchors.Locals(syntax.Body), .. Anchors.Locals(syntax.When)] };
        return new(Title(syntax, Words), Clause(Calculation.Trace.Edition, syntax, Words), inside.Body(step))
        {
            Anchor = Anchors.Step(step.Step.Kind, Owner.PathOf(step.Name)),
        };
    }

    private List<Block> Body(EvaluatedStep step)
    {
        var remarks = Applicability(step.When);
        if (step.Body is not null)
        {
            remarks.AddRange(Reason(step.Step.Syntax, Words));
            remarks.AddRange(Notes(step.Body.Notes));
        }

        return [.. FormulaAndResult(step), .. AsRemarks(remarks), .. Outcome(step)];
    }

    /// <summary>Why a step that has a <c>when</c> applies, or does not.</summary>
    private List<Block> Applicability(EvaluatedFormula? condition) =>
        condition is { Value: TruthValue applies }
            ? Because($"{(applies.Holds ? Words.Applies : Words.DoesNotApply)}, {Words.Since}", condition)
            : Notes(condition?.Notes ?? []);

    /// <summary>Why a step has no value, or whether a check or a requirement is met.</summary>
    private List<Block> Outcome(EvaluatedStep step) =>
        step.Value switch
        {
            NoValue { Kind: Absence.NotApplicable } => [],
            NoValue missing =>
            [
                new Line(Words.Of(missing.Reason), (missing.Kind == Absence.Blocked ? Words.NotComputed : Words.NoValue) + ": "),
            ],
            _ when step.Step.Kind == StepKind.Let => [],
            _ => [new Line(Calculation.Outcome(step))],
        };
}
