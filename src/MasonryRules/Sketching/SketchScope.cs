using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Sketching;

/// <summary>
/// Evaluates a sketch's formulas over a finished derivation, and tells which input or step each one stands for. It has a
/// frame and a budget of its own, so nothing that it does reaches the derivation.
/// </summary>
internal sealed class SketchScope
{
    private const int LocalsPerStep = 8;

    private readonly Provision provision;
    private readonly Frame frame;
    private readonly Dictionary<string, Value> values;
    private readonly List<Local> locals = [];

    public SketchScope(Derivation derivation)
    {
        provision = derivation.Provision;
        frame = new(new(Limits.SketchSteps), derivation.Path, provision.Edition) { Provision = provision };
        values = new(derivation.Inputs.Fields);
        foreach (var step in derivation.Steps.Where(step => step.Step.Kind == StepKind.Let))
        {
            values.TryAdd(step.Name, step.Value);
        }

        // A derivation that was cut short lacks its later steps.
        foreach (var step in provision.Steps.Where(step => step.Kind == StepKind.Let))
        {
            values.TryAdd(step.Name, NoValueReasons.PastLimit);
        }
    }

    public WorkBudget Budget => frame.Budget;

    public int Depth => locals.Count;

    public void Add(string name, Value value, ValueSource? source, IReadOnlyList<string> inputs) =>
        locals.Add(new(name, value, source, inputs));

    public void Leave(int depth) => locals.RemoveRange(depth, locals.Count - depth);

    public Value Evaluate(Bound formula, RuleType? type = null)
    {
        Budget.Spend(1 + (locals.Count / LocalsPerStep), formula.Syntax.Span);
        return new Evaluator(frame, values).EvaluateWith(
            locals.ConvertAll(local => local.Name),
            locals.ConvertAll(local => local.Value),
            formula,
            type ?? formula.Type
        );
    }

    /// <summary>Null for a formula that does more than name something.</summary>
    public ValueSource? SourceOf(Bound formula) =>
        Recursion.Guard(() =>
            formula switch
            {
                NameRef name when provision.Signature.Find(name.Name) is { } input =>
                    new(name.Name, input.Syntax, name.Name, true),
                NameRef name => new(name.Name, Let(provision, name.Name)?.Syntax, name.Name, false),
                ConstantRef constant => new(constant.Step.Name, constant.Step.Syntax, constant.Step.Name, false),
                LocalRef local => Find(local)?.Source,
                TypeConstraint constraint => SourceOf(constraint.Value),
                FieldOf { Target.Type: RecordType record } field when SourceOf(field.Target) is { } whole => whole with
                {
                    Path = $"{whole.Path}.{field.Name}",
                    Rule = (Syntax.Declaration?)record.Signature?.Find(field.Name)?.Syntax
                        ?? CalledStep(record, field.Name)?.Syntax,
                    Name = field.Name,
                    IsField = true,
                },
                ItemOf item when SourceOf(item.Target) is { } list && Evaluate(item.Index) is NumberValue index => list.Item(
                    (int)Math.Round(index.Si) - 1
                ),
                _ => (ValueSource?)null,
            }
        );

    /// <summary>The paths of the inputs that a formula names, itself or through the sketch's helpers.</summary>
    public IReadOnlyList<string> InputsOf(Bound formula)
    {
        if (SourceOf(formula) is { } source)
        {
            return source.IsInput ? [source.Path] : [];
        }

        // The body of a fun is left out, since its parameters have no values here.
        IEnumerable<Bound> parts = formula switch
        {
            Primitive primitive => primitive.Operands,
            FunctionCall call => call.Arguments,
            Conditional branch => [branch.Then, branch.Else],
            MatchSelection match => match.Arms.Values,
            TypeConstraint constraint => [constraint.Value],
            _ => [],
        };
        return formula is LocalRef local ? Find(local)?.Inputs ?? []
            : Budget.Spend(1, formula.Syntax.Span) ? Recursion.Guard(() => parts.SelectMany(InputsOf).Distinct().ToList())
            : [];
    }

    private static Step? Let(Provision owner, string name) =>
        owner.Steps.FirstOrDefault(step => step.Kind == StepKind.Let && step.Name == name);

    private Local? Find(LocalRef name) => locals.FindLast(local => local.Name == name.Name);

    /// <summary>A step of the provision, called at any depth, whose result is this record.</summary>
    private Step? CalledStep(RecordType result, string name)
    {
        var seen = new HashSet<string>();
        var pending = new Queue<Provision>(result.IsDerivation ? [provision] : []);
        while (pending.TryDequeue(out var each) && Budget.Spend(each.Steps.Count, each.Syntax.Span))
        {
            if (ReferenceEquals(each.Result, result))
            {
                return Let(each, name);
            }

            foreach (var call in each.Steps.SelectMany(step => step.Body.Parts()).OfType<ProvisionCall>())
            {
                if (seen.Add(call.Provision.FullName))
                {
                    pending.Enqueue(call.Provision);
                }
            }
        }

        return null;
    }

    private sealed record Local(string Name, Value Value, ValueSource? Source, IReadOnlyList<string> Inputs);
}
