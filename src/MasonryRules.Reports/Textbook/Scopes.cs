using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;

namespace MasonryRules.Reports.Textbook;

/// <summary>What the parts of one report share: a <see cref="CallScope"/> for each call, made when it is first wanted.</summary>
internal sealed class Scopes
{
    private readonly Dictionary<string, Derivation> byPath = [];
    private readonly Dictionary<string, CallScope> scopes = [];
    private readonly Dictionary<Provision, ProvisionNames> names = new(ReferenceEqualityComparer.Instance);

    public Scopes(Calculation calculation)
    {
        Calculation = calculation;
        Figures = new(calculation.Style);
        Sentences = new(Figures);
        Relevance = new(calculation);
        Gather(calculation.Trace.Derivation);
    }

    public Calculation Calculation { get; }

    public Figures Figures { get; }

    public Sentences Sentences { get; }

    public Relevance Relevance { get; }

    /// <summary>Whether the report is for a format that has drawings and room for subheadings, and not for plain text.</summary>
    public bool IsTypeset { get; init; }

    public Trace Trace => Calculation.Trace;

    public Words Words => Calculation.Words;

    public CallScope Root => At("");

    /// <summary>Where each constant was printed, so that it is printed once however many calls use it.</summary>
    public Dictionary<Step, string> ConstantPaths { get; } = new(ReferenceEqualityComparer.Instance);

    public CallScope Of(Derivation derivation) => At(derivation.Path);

    public CallScope At(string path)
    {
        if (!scopes.TryGetValue(path, out var scope))
        {
            var derivation = byPath[path];
            if (!names.TryGetValue(derivation.Provision, out var known))
            {
                names[derivation.Provision] = known = new(derivation.Provision, Words);
            }

            scopes[path] = scope = new(this, derivation, known);
        }

        return scope;
    }

    /// <summary>The checks and requirements of a call, at any depth.</summary>
    public IEnumerable<TraceCheck> Conditions(Derivation derivation) =>
        derivation.Steps.SelectMany(step =>
            step.Calls.SelectMany(Conditions).Concat(step.Step.Kind == StepKind.Let ? [] : [Trace.OutcomeOf(step)])
        );

    /// <summary>A check, requirement or call under the labels of the calls that hold it.</summary>
    public string LabelOf(string path) => Words.Of(Trace.Derivation.LabelOfCheck(path));

    private void Gather(Derivation derivation)
    {
        byPath[derivation.Path] = derivation;
        foreach (var call in derivation.Steps.SelectMany(step => step.Calls))
        {
            Gather(call);
        }
    }
}
