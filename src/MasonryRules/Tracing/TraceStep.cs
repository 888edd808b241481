using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules;

/// <summary>One step of a derivation: a value, a check or a requirement. Immutable.</summary>
public sealed class TraceStep
{
    private readonly Trace trace;

    internal TraceStep(Trace trace, Derivation owner, EvaluatedStep evaluated)
    {
        this.trace = trace;
        Path = owner.PathOf(evaluated.Name);
        Evaluated = evaluated;
    }

    /// <summary>Its name in the rule file. A check may share one with a value.</summary>
    public string Name => Evaluated.Name;

    /// <summary>Its name under the path of the call that holds it, such as <c>storeys[2].F</c>.</summary>
    public string Path { get; }

    /// <summary>The statement that it comes from.</summary>
    public StepKind Kind => Evaluated.Step.Kind;

    /// <summary>Its description in English; empty when the rule gives none.</summary>
    public string Description => Syntax.Description.In(Language.English);

    /// <summary>The clause that the rule cites for it, if any.</summary>
    public string? Clause => Syntax.Clause;

    /// <summary>The formula, such as <c>b / 50 + H / 500</c>.</summary>
    public string Formula => Printer.Plain(Syntax.Body);

    /// <summary>
    /// The formula with values put in, such as <c>12 cm / 50 + 2.5 m / 500</c>; null when there are none to put in.
    /// </summary>
    public string? Substituted => Evaluated.Body?.Substituted(DisplaySettings.Usual) is { } line ? Printer.Plain(line) : null;

    /// <summary>
    /// Its value. Null when it has none or does not apply, and for a check that is not shown as passed or failed.
    /// </summary>
    public TraceValue? Value
    {
        get
        {
            if (Kind == StepKind.Let)
            {
                return Evaluated.Value is NoValue ? null : new(Evaluated.Value, Evaluated.Step.Type);
            }

            return trace.OutcomeOf(Evaluated).Passed is { } passed ? new(new TruthValue(passed), RuleType.Truth) : null;
        }
    }

    /// <summary>The steps of the provisions that it calls, one call after another.</summary>
    public IReadOnlyList<TraceStep> Steps => field ??= [.. Evaluated.Calls.SelectMany(trace.StepsOf)];

    internal EvaluatedStep Evaluated { get; }

    internal StepStatement Syntax => Evaluated.Step.Syntax;
}
