using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>One formula worked through: as written, with values put in, its result, and what happened on the way.</summary>
internal sealed record EvaluatedFormula(Expr Formula, Term Term, RuleType Type, Value Value, IReadOnlyList<EvaluationNote> Notes)
{
    public Expr? Substituted(DisplaySettings display) => Term.Operation is null && Type.IsDerivation ? null : Term.Line(display);

    /// <summary>For a comparison, what its sides come to.</summary>
    public Expr? Sides(DisplaySettings display) => Term.Operation?.Signs is null ? null : Term.Collapsed().Line(display);
}

/// <summary>Something that a line with values put in does not show by itself.</summary>
internal abstract record EvaluationNote;

/// <summary>The condition of an <c>if</c>, or the subject of a <c>match</c>: why this branch was taken.</summary>
internal sealed record BranchNote(EvaluatedFormula Test) : EvaluationNote;

/// <summary>One method of an <c>either</c>, and whether the check took its outcome.</summary>
internal sealed record MethodNote(EvaluatedFormula Method, bool IsTaken) : EvaluationNote;

/// <summary>
/// Which argument of <c>min</c>, <c>max</c> or <c>clamp</c> gave the result: a formula, or else an item of a list.
/// </summary>
internal sealed record GovernsNote(Term Candidates, Expr? Formula, int Item) : EvaluationNote;

/// <summary>The cells that a table's result came from.</summary>
internal sealed record TableNote(Table Table, IReadOnlyList<TableEntry> Cells) : EvaluationNote;

/// <summary>A function's body, evaluated with the arguments of one call.</summary>
internal sealed record FunctionNote(FunctionStatement Function, EvaluatedFormula Body) : EvaluationNote;

/// <summary>The work on one item of a list, counted from 1.</summary>
internal sealed record ItemNote(int Index, string Parameter, Term Item, EvaluatedFormula Body) : EvaluationNote;

/// <summary>A <c>fixpoint</c> or a <c>root</c>: each trial, and the formula worked through at the answer.</summary>
internal sealed record IterationNote(
    bool IsRoot,
    string Parameter,
    RuleType Trial,
    RuleType Outcome,
    IReadOnlyList<IterationRound> Rounds,
    EvaluatedFormula? AtAnswer
) : EvaluationNote;

internal sealed record IterationRound(Value Trial, Value Outcome);

/// <summary>A call of a provision, and that provision's own steps.</summary>
internal sealed record ProvisionNote(Term Call, Derivation Derivation) : EvaluationNote;
