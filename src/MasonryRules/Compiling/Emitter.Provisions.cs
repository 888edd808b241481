using System.Diagnostics;
using MasonryRules.Semantics;
using static System.Linq.Expressions.Expression;
using static MasonryRules.Compiling.RoutineBuilder;

namespace MasonryRules.Compiling;

// A provision's inputs and steps.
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
            Names[input.Name] = WriteInput(input, writeInput);
        }

        foreach (var input in provision.Signature.Inputs.Where(input => input.Where is not null))
        {
            IfGiven(input, Names[input.Name], () => Body.JumpUnless(Test(input.Where!), Body.NoValueExit));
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

    private EmittedValue WriteInput(Input input, Action<Input, EmittedValue, Action?> writeInput)
    {
        var held = Body.Declare(input.Type);
        if (input.Syntax.IsOptional)
        {
            writeInput(input, held, () => Body.Add(held.AssignFrom(null)));
            IfGiven(input, held, () => Validated(held, input.Type, input.Type, isInput: true));
            return held;
        }

        writeInput(input, held, input.Default is null ? null : () => WriteDefault(input.Default, held));
        if (input.Syntax.MayBeEmpty && held is EmittedList list)
        {
            Body.If(GreaterThan(CallStatic(BoxedValues.Length, list.List), Constant(0)), () =>
                Body.Add(held.AssignFrom(Validated(held, input.Type, input.Type, isInput: true)))
            );
            return held;
        }

        var validated = Validated(held, input.Type, input.Type, isInput: true);
        if (held is EmittedScalar scalar)
        {
            Body.Trust(scalar.Number);
        }

        return validated;
    }

    private void IfGiven(Input input, EmittedValue held, Action write)
    {
        if (input.Syntax.IsOptional)
        {
            Body.If(Not(IsMissing(held)), write);
        }
        else
        {
            write();
        }
    }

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
