using System.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Contents;

/// <summary>Where a calculation's report defines each name.</summary>
internal sealed class Anchors
{
    private readonly Dictionary<string, Target> targets = [];

    public Anchors(Calculation calculation) => Gather(calculation, calculation.Trace.Derivation);

    public static string Step(StepKind kind, string path) =>
        kind switch
        {
            StepKind.Let => "step-" + path,
            StepKind.Check => "check-" + path,
            StepKind.Require => "require-" + path,
            _ => throw new UnreachableException(),
        };

    public static string Input(string name) => "input-" + name;

    public static string Call(string path) => "call-" + path;

    /// <summary>The parameters of a formula's <c>fun</c> expressions, which hide any step of the same name.</summary>
    public static IEnumerable<string> Locals(Expr? formula) =>
        (formula?.Parts() ?? []).OfType<LambdaExpr>().SelectMany(fun => fun.Parameters).Select(parameter => parameter.Name);

    /// <summary>Finds where a name in one call's formulas is defined. A hidden name leads nowhere.</summary>
    public Func<string, Target?> In(Derivation derivation, IEnumerable<string> hidden)
    {
        var locals = hidden.ToHashSet();
        return name => locals.Contains(name.Split('.', '[')[0]) ? null : targets.GetValueOrDefault(derivation.PathOf(name));
    }

    private void Gather(Calculation calculation, Derivation derivation)
    {
        var isRoot = derivation.Path.Length == 0;
        var inputs = derivation.Provision.Signature.Inputs;
        foreach (var input in inputs.Where(input => !isRoot || calculation.ShowsInput(input.Name)))
        {
            targets[derivation.PathOf(input.Name)] = new(
                isRoot ? Input(input.Name) : Call(derivation.Path),
                calculation.Words.Of(input.Syntax.Description)
            );
        }

        foreach (var step in derivation.Steps.Where(calculation.Shows))
        {
            if (step.Step.Kind == StepKind.Let)
            {
                targets[derivation.PathOf(step.Name)] = new(
                    Step(StepKind.Let, derivation.PathOf(step.Name)),
                    calculation.Words.Of(step.Step.Syntax.Description)
                );
            }

            foreach (var call in step.Calls)
            {
                Gather(calculation, call);
            }
        }
    }
}
