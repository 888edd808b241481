using System.Diagnostics;
using System.Linq.Expressions;
using MasonryRules.Semantics;
using MasonryRules.Values;
using static System.Linq.Expressions.Expression;
using static MasonryRules.Compiling.RoutineBuilder;

namespace MasonryRules.Compiling;

// A provision's inputs, steps and checks.
internal sealed partial record Emitter
{
    /// <summary>
    /// Writes a whole provision, and gives its inputs and values by name. If an input is refused, the code jumps to
    /// <see cref="RoutineBuilder.NoValueExit"/>.
    /// </summary>
    /// <param name="provision">The provision.</param>
    /// <param name="writeInput">Writes an input's value into its variables. It gets a way to write the default, if any.</param>
    public IReadOnlyDictionary<string, EmittedValue> Run(Provision provision, Action<Input, EmittedValue, Action?> writeInput)
    {
        foreach (var input in provision.Signature.DefaultOrder)
        {
            var held = Body.Declare(input.Type);
            writeInput(input, held, input.Default is null ? null : () => WriteDefault(input.Default, held));
            Names[input.Name] = Validated(held, input.Type, input.Type, isInput: true);
            if (held is EmittedScalar scalar)
            {
                Body.Trust(scalar.Number);
            }
        }

        foreach (var condition in provision.Signature.Inputs.Select(input => input.Where).OfType<Bound>())
        {
            Body.JumpUnless(Test(condition), Body.NoValueExit);
        }

        foreach (var step in provision.Steps.Where(step => !WithoutChecks || step.Kind != StepKind.Check))
        {
            var isAdded = step.Syntax.Added is not null;
            var inStep = this with
            {
                Path = Path.Under(step.Syntax.Label?.Name ?? step.Name, isAdded),
                WithoutChecks = WithoutChecks || step.Syntax.WithoutChecks,
            };
            inStep.WriteStep(step, Path.Under(step.Name, isAdded));
        }

        return Names;
    }

    /// <summary>A comparison with a written zero or negative number tests a sign, and has no ratio.</summary>
    private static bool IsSignTest(Bound side) => side is Literal { Value: NumberValue { Si: <= 0 } };

    /// <summary>After a default with no value the other steps must still be worked. That is rare, and left to a trace.</summary>
    private void WriteDefault(Bound formula, EmittedValue held) =>
        Body.Try(() => Body.Add(held.AssignFrom(Need(formula))), () => Body.Add(Goto(Body.DeferExit)));

    private void WriteLet(Step step, EmittedValue result)
    {
        Body.Add(result.AssignFrom(Emit(step.Body)));
        if (result is EmittedScalar scalar)
        {
            Body.JumpUnless(Fits(scalar.Number, LargestIn(step.Type)), Body.NoValueExit);
        }
    }

    /// <summary>A step with no value, or a requirement that is false, puts the case out of scope.</summary>
    private void WriteStep(Step step, CallPath name)
    {
        var result = step.Kind == StepKind.Let ? Body.Declare(step.Type) : null;
        void Clear() => Body.Add(result?.AssignFrom(null) ?? []);
        void Evaluate()
        {
            switch (step.Kind)
            {
                case StepKind.Let:
                    WriteLet(step, result!);
                    break;
                case StepKind.Check:
                    Branch(step.Body, leaf => Check(leaf, name, step.Syntax.WithoutUtilisation));
                    break;
                case StepKind.Require:
                    Body.JumpUnless(Test(step.Body), Body.NoValueExit);
                    break;
                default:
                    throw new UnreachableException();
            }
        }

        Body.Try(step.When is null ? Evaluate : () => Body.If(Test(step.When), Evaluate, Clear), () =>
        {
            Clear();
            Body.Add(Compilation.Verdicts.OutOfScope());
        });
        if (result is not null)
        {
            Names[step.Name] = result;
        }
    }

    /// <summary>
    /// The utilisation follows <see cref="TraceCheck"/>: the highest of the links that are not tests of a sign.
    /// </summary>
    private void Check(Bound condition, CallPath name, bool withoutUtilisation)
    {
        if (withoutUtilisation || condition is not ComparisonChain { Operands: [{ Type: NumberType }, ..] } comparison)
        {
            Compilation.Verdicts.Record(Body, name, Body.Hold(Test(condition)), []);
            return;
        }

        var sides = comparison.Operands.Select(Side).ToList();
        var links = new List<CheckLink>();
        for (var at = 0; at < comparison.Signs.Count; at++)
        {
            var left = sides[at];
            var right = sides[at + 1];
            var counts = AndAlso(left.Counts, right.Counts);
            if (comparison.Signs[at] is "<" or "<=")
            {
                links.Add(new(Demand: left.Value, Capacity: right.Value, counts));
            }
            else if (comparison.Signs[at] is ">" or ">=")
            {
                links.Add(new(Demand: right.Value, Capacity: left.Value, counts));
            }
        }

        Compilation.Verdicts.Record(Body, name, Holds(comparison, sides.ConvertAll(side => side.Value)), links);
    }

    /// <summary>One side of a comparison, and whether it counts for a ratio, which may depend on the branch taken.</summary>
    private (Expression Value, Expression Counts) Side(Bound side)
    {
        if (side is not (Conditional or MatchSelection))
        {
            return (Number(side), Constant(!IsSignTest(side)));
        }

        var value = Body.Declare(typeof(double));
        var counts = Body.Declare(typeof(bool));
        Branch(side, leaf => Body.Add(Assign(value, Number(leaf)), Assign(counts, Constant(!IsSignTest(leaf)))));
        return (value, counts);
    }

    private EmittedRecord Call(ProvisionCall call)
    {
        var arguments = call.Arguments.ToDictionary(argument => argument.Key, argument => Need(argument.Value));
        Compilation.NoteCall(Path);
        var callee = this with { Names = [], Locals = [] };
        var names = callee.Run(call.Provision, (input, held, writeDefault) =>
        {
            if (arguments.TryGetValue(input.Name, out var given))
            {
                Body.Add(held.AssignFrom(given));
            }
            else
            {
                writeDefault!();
            }
        });
        return new(call.Provision.Result.Fields.ToDictionary(field => field.Name, field => names[field.Name]), Constant(true));
    }
}
