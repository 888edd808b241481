using System.Linq.Expressions;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;
using static MasonryRules.Compiling.RoutineBuilder;
using static System.Linq.Expressions.Expression;

namespace MasonryRules.Compiling;

// A provision's inputs, steps and checks.
internal sealed partial record Emitter
{
    /// <summary>Writes a whole provision, and gives its inputs and values by name. It leaves for the body's lack if an input is refused.</summary>
    /// <param name="provision">The provision.</param>
    /// <param name="give">Writes an input's value into its variables, given the code that writes its default, if it has one.</param>
    public IReadOnlyDictionary<string, EmittedValue> Run(Provision provision, Action<Input, EmittedValue, Action?> give)
    {
        foreach (var input in provision.Signature.DefaultOrder)
        {
            var held = Body.Declare(input.Type);

            // A default with no value leaves the other steps to be worked, which is rare enough to leave to a trace.
            give(
                input,
                held,
                input.Default is null
                    ? null
                    : () => Body.Try(() => Body.Add(held.Take(Need(input.Default))), () => Body.Add(Goto(Body.Defer)))
            );
            Names[input.Name] = Admitted(held, input.Type, input.Type, isInput: true);
            if (held is EmittedScalar scalar)
            {
                Body.Trust(scalar.Number);
            }
        }

        foreach (var condition in provision.Signature.Inputs.Select(input => input.Where).OfType<Bound>())
        {
            Body.Unless(Test(condition), Body.Lack);
        }

        foreach (var step in provision.Steps.Where(step => !WithoutChecks || step.Kind != StepKind.Check))
        {
            var isAdded = step.Syntax.Added is not null;
            (
                this with
                {
                    Path = Path.Under(step.Syntax.Label?.Name ?? step.Name, isAdded),
                    WithoutChecks = WithoutChecks || step.Syntax.WithoutChecks,
                }
            ).Work(step, Path.Under(step.Name, isAdded));
        }

        return Names;
    }

    private static bool IsSignTest(Bound side) => side is Literal { Value: NumberValue { Si: <= 0 } };

    private void Work(Step step, CallPath name)
    {
        var result = step.Kind == StepKind.Let ? Body.Declare(step.Type) : null;
        void Clear() => Body.Add(result?.Take(null) ?? []);
        void Evaluate()
        {
            if (step.Kind == StepKind.Check)
            {
                Branch(step.Body, leaf => Check(leaf, name, step.Syntax.WithoutUtilisation));
            }
            else if (result is null)
            {
                Body.Unless(Test(step.Body), Body.Lack);
            }
            else
            {
                Body.Add(result.Take(Emit(step.Body)));
                Body.Unless(
                    result is EmittedScalar scalar
                        ? Fits(scalar.Number, Numbers.Largest * Math.Min(1, step.Type.ShownUnit.Scale))
                        : Constant(true),
                    Body.Lack
                );
            }
        }

        Body.Try(step.When is null ? Evaluate : () => Body.If(Test(step.When), Evaluate, Clear), () =>
        {
            Clear();
            Body.Add(Whole.Tally.OutOfScope());
        });
        if (result is not null)
        {
            Names[step.Name] = result;
        }
    }

    /// <summary>The utilisation follows <see cref="TraceCheck"/>: the highest of the links that are not tests of a sign.</summary>
    private void Check(Bound condition, CallPath name, bool withoutUtilisation)
    {
        if (withoutUtilisation || condition is not ComparisonChain { Operands: [{ Type: NumberType }, ..] } comparison)
        {
            Whole.Tally.Record(Body, name, Body.Hold(Test(condition)), []);
            return;
        }

        var sides = comparison.Operands.Select(Side).ToList();
        var loads = comparison.Signs.Select(
            (sign, at) =>
                sign switch
                {
                    "<" or "<=" => new CheckLink(
                        sides[at].Value,
                        sides[at + 1].Value,
                        AndAlso(sides[at].Counts, sides[at + 1].Counts)
                    ),
                    ">" or ">=" => new(sides[at + 1].Value, sides[at].Value, AndAlso(sides[at].Counts, sides[at + 1].Counts)),
                    _ => null,
                }
        );
        Whole.Tally.Record(Body, name, Holds(comparison, sides.ConvertAll(side => side.Value)), [.. loads.OfType<CheckLink>()]);
    }

    /// <summary>Whether a side is a written zero may depend on the branch that it takes.</summary>
    private (Expression Value, Expression Counts) Side(Bound side)
    {
        if (side is not (Conditional or MatchSelection))
        {
            return (Number(side), Constant(!IsSignTest(side)));
        }

        var (value, counts) = (Body.Declare(typeof(double)), Body.Declare(typeof(bool)));
        Branch(side, leaf => Body.Add(Assign(value, Number(leaf)), Assign(counts, Constant(!IsSignTest(leaf)))));
        return (value, counts);
    }

    private EmittedRecord Call(ProvisionCall call)
    {
        var arguments = call.Arguments.ToDictionary(argument => argument.Key, argument => Need(argument.Value));
        Whole.Called(Path);
        var names = (this with { Names = [], Locals = [] }).Run(call.Provision, (input, held, assume) =>
            (arguments.TryGetValue(input.Name, out var given) ? () => Body.Add(held.Take(given)) : assume!)()
        );
        return new(call.Provision.Result.Fields.ToDictionary(field => field.Name, field => names[field.Name]), Constant(true));
    }
}
