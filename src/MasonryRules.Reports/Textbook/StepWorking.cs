using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;
using static MasonryRules.Reports.Layout.Maths;

namespace MasonryRules.Reports.Textbook;

/// <summary>One step of a hand calculation: its label and clause, and its working.</summary>
internal sealed class StepWorking(Scopes scopes)
{
    private Words Words => scopes.Words;

    private Sentences Sentences => scopes.Sentences;

    /// <summary>The step's clause, and those of the functions that are written out in it.</summary>
    public string? Clause(EvaluatedStep step, Reading? formula)
    {
        var edition = scopes.Trace.Edition;
        var own = Current(step.Step.Syntax) ?? StepBlocks.Clause(edition, step.Step.Syntax, Words);
        var others = (formula?.Asides ?? [])
            .OfType<Used>()
            .Where(used => used.Rule is FunctionStatement { Clause: not null } && step.Step.Syntax.Added is null)
            .Where(used => step.Step.Syntax.Clause?.Contains(used.Rule.Clause!, StringComparison.Ordinal) != true)
            .Select(used => Current(used.Rule) ?? edition.Cite(used.Rule, Words.Language));
        return others.Prepend(own).Where(clause => !string.IsNullOrEmpty(clause)).Distinct().ToList() is [_, ..] clauses
            ? string.Join("; ", clauses)
            : null;
    }

    /// <summary>Of a list, the one <paramref name="item"/> is worked.</summary>
    public StepEntry Entry(CallScope scope, EvaluatedStep step, int item = -1)
    {
        var reading = scope.Read(step);
        var body = step switch
        {
            { Value: NoValue missing } => Missing(missing, reading.When),
            { Step.Kind: not StepKind.Let } => Condition(step, (Scalar)reading.Body!),
            { Step.Syntax.Naming.Show: Showing.Result } => Value(
                scope.Own(step.Name),
                Reading.Of(step.Value, step.Step.Type),
                step,
                item
            ),
            _ => Value(scope.Own(step.Name), reading.Body!, step, item),
        };
        var isBrief =
            step.Value is NoValue { Kind: not Absence.Failed }
            || (IsMetLimit(step) && reading.Body is Scalar { Asides: [], Facts: [Compared, ..] })
            || reading.Body is Scalar { Figures.Operation: null, Asides: [], Facts: [] };
        return new(Words.Of(Labels.Of(step.Step.Syntax)), Clause(step, reading.Body), body)
        {
            Anchor = Anchors.Step(step.Step.Kind, scope.Derivation.PathOf(step.Name)),
            IsClose = true,
            IsBrief = isBrief,
        };
    }

    /// <summary>The equations that give a value, or each field of a record, or one item of a list.</summary>
    public List<Block> Equations(Reading own, Reading formula, RuleType type, int item) =>
        (own, formula, type) switch
        {
            (Scalar { Value: not NoValue } symbol, Scalar worked, _) => Sentences.Worked(symbol, worked),
            (ListReading { Count: > 0 } symbols, ListReading items, ListType list) when symbols.Count == items.Count => Equations(
                symbols[Within(symbols, item)],
                items[Within(items, item)],
                list.Item,
                -1
            ),
            (RecordReading symbols, RecordReading fields, RecordType record) => Fields(symbols, fields, record),
            _ => [],
        };

    /// <summary>A limit that is met, and has no utilisation to look at, needs only its figures.</summary>
    private static bool IsMetLimit(EvaluatedStep step) =>
        step is { Value: TruthValue { Holds: true }, Step: { Kind: StepKind.Require } or { Syntax.WithoutUtilisation: true } };

    private static int Within(ListReading list, int item) => item >= 0 && item < list.Count ? item : list.Count - 1;

    /// <summary>The bare clause of a rule that an edition in force inherits; null for any other rule.</summary>
    private string? Current(Statement rule) =>
        !scopes.Trace.Edition.KeepsInForce(rule) ? null
        : rule is StepStatement { Added: not null } ? Words.NotInSource
        : rule.CitationWithPage?.In(Words.Language) ?? "";

    private List<Block> Value(Reading own, Reading formula, EvaluatedStep step, int item) =>
        step.Step.Type.IsDerivation ? []
        : own is ListReading { Count: 0 } ? [new Line(Words.NoItems)]
        : formula is ListReading { Table: not null } ? []
        : Equations(own, formula, step.Step.Type, item);

    /// <summary>What the fields have in common, such as their row of a table, is said once.</summary>
    private List<Block> Fields(RecordReading own, RecordReading formula, RecordType type)
    {
        List<Block> blocks = [new Line(Sentences.Reason(formula)), .. Sentences.Before(formula)];
        var given = new List<RichText>();
        foreach (var field in type.Fields)
        {
            var (symbol, worked) = (own[field.Name]!, formula.FieldOf(field.Name) ?? own[field.Name]!);
            if (symbol is Scalar scalar && worked is Scalar { Figures.Operation: null, Asides: [] })
            {
                given.Add(Sentences.Stated(scalar));
            }
            else
            {
                blocks.AddRange(Equations(symbol, worked, field.Type, -1));
            }
        }

        return [.. blocks, new Line(RichText.Join("; ", given))];
    }

    private List<Block> Missing(NoValue missing, Scalar? when) =>
        missing.Kind switch
        {
            Absence.NotApplicable => [new Line($"{Words.DoesNotApply} ({Sentences.Facts(when!.Facts, opensLine: false)})")],
            Absence.Blocked => [new Line(Words.NotComputed)],
            _ => [new Line($"{new Strong(Words.NoValue, Tone.Doubt)}: {Words.Of(missing.Reason)}")],
        };

    /// <summary>A comparison is stated as the rule requires it, and then with its figures and the sign that is true.</summary>
    private List<Block> Condition(EvaluatedStep step, Scalar condition)
    {
        var outcome = scopes.Trace.OutcomeOf(step) is { Passed: null } ? Words.NotReliable : scopes.Calculation.Outcome(step);
        List<Block> before =
        [
            .. Sentences.Before(condition),
            .. Sentences.Reason(condition) is { IsEmpty: false } reason ? (Block[])[new Line(reason)] : [],
        ];
        if (condition is not { IsComparison: true, Facts: [Compared compared] } || IsMetLimit(step))
        {
            var line = new Line(RichText.Join(" → ", [Sentences.Facts(condition.Facts), outcome]));
            return [.. before, line, .. Sentences.After(condition)];
        }

        var must = Words.Must(ForReader(new CompareExpr([.. compared.Sides.Select(scopes.Figures.Symbolic)], compared.Signs)));
        RichText result = $"{Sentences.InFigures(compared)} → {outcome}";
        return
        [
            .. before,
            new BreakableLine($"{must}: {result}", [new Line(must), new Line(result)]),
            .. Sentences.After(condition),
        ];
    }
}
