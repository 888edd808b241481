using MasonryRules.Evaluation;
using MasonryRules.Reports.Contents;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>
/// The steps and inputs that a check, a requirement or a result rests on, through the branches that were taken.
/// </summary>
internal sealed class Relevance
{
    private readonly Calculation calculation;
    private readonly HashSet<EvaluatedStep> needed = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> usedPaths = [];
    private readonly HashSet<string> readByCaller = [];
    private readonly Dictionary<Provision, HashSet<string>> usedNames = new(ReferenceEqualityComparer.Instance);

    public Relevance(Calculation calculation)
    {
        this.calculation = calculation;
        Mark(calculation.Trace.Derivation, wantsResults: true);
    }

    public bool Needs(EvaluatedStep step) => calculation.Why?.Has(step) ?? needed.Contains(step);

    public bool Uses(Derivation owner, string name) => usedPaths.Contains(owner.PathOf(name));

    public bool IsReadByCaller(Derivation owner, string name) => readByCaller.Contains(owner.PathOf(name));

    /// <summary>An input that was typed is always shown. One that was assumed is shown if anything reads it.</summary>
    public bool ShowsInput(string name)
    {
        var root = calculation.Trace.Derivation;
        return calculation.Why?.Needs(name) ?? (!root.Inputs.Assumed.Contains(name) || Uses(root, name));
    }

    /// <summary>Whether it is a value that the provision works out for its own sake, since no other step names it.</summary>
    public bool IsResult(Derivation owner, EvaluatedStep step)
    {
        var provision = owner.Provision;
        if (!usedNames.TryGetValue(provision, out var names))
        {
            var formulas = provision.Steps.SelectMany(each => (Bound?[])[each.Body, each.When]).OfType<Bound>();
            names = [.. formulas.SelectMany(formula => formula.Parts()).OfType<NameRef>().Select(name => name.Name)];
            usedNames[provision] = names;
        }

        return step.Step.Kind == StepKind.Let && provision.Result.Find(step.Name) is not null && !names.Contains(step.Name);
    }

    /// <summary>From the last step back, since each comes after those that it uses. Says whether any step is needed.</summary>
    private bool Mark(Derivation derivation, bool wantsResults)
    {
        var any = false;
        foreach (var step in derivation.Steps.Reverse())
        {
            var isWantedResult = wantsResults && IsResult(derivation, step);
            var isNeeded = IsNeeded(derivation, step, isWantedResult);
            if (isNeeded || step.Calls.Count > 0)
            {
                MarkReads(step);
            }

            foreach (var call in step.Calls)
            {
                isNeeded |= Mark(call, isWantedResult || readByCaller.Contains(call.Path));
            }

            if (isNeeded)
            {
                any = true;
                needed.Add(step);
                MarkUsed(derivation, step.Uses);
            }
        }

        return any;
    }

    private bool IsNeeded(Derivation owner, EvaluatedStep step, bool isWantedResult)
    {
        if (step.Value is not NoValue { Kind: Absence.NotApplicable })
        {
            return step.Step.Kind != StepKind.Let
                || isWantedResult
                || Uses(owner, step.Name)
                || step.Value is NoValue { Kind: Absence.Failed }
                || step.Step.Syntax.Naming.Show == Showing.Always
                || (owner.Path.Length == 0 && calculation.Trace.Checks.Count == 0);
        }

        // Silence about a check of the source could be taken for a pass.
        return calculation.Trace.AddedFor(step) is null && (step.Step.Kind == StepKind.Check || step.Step.Type.IsDerivation);
    }

    private void MarkReads(EvaluatedStep step)
    {
        foreach (var read in step.Reads)
        {
            var path = read.Step is null ? read.Call : $"{read.Call}.{read.Step}";
            readByCaller.Add(path);
            usedPaths.Add(path);
        }
    }

    /// <summary>An input that took its default also uses what that default names.</summary>
    private void MarkUsed(Derivation owner, IEnumerable<string> names)
    {
        var pending = new Stack<string>(names);
        while (pending.TryPop(out var name))
        {
            if (usedPaths.Add(owner.PathOf(name)) && owner.Defaults.GetValueOrDefault(name) is { } byDefault)
            {
                foreach (var used in byDefault.Formula.Names())
                {
                    pending.Push(used);
                }
            }
        }
    }
}
