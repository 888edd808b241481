using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Reports.Algebra;

// Operators, and the built-in functions of numbers.
internal sealed partial record FormulaReader
{
    /// <summary>Functions inside functions can double a formula at each level. Past this size it stands as its result.</summary>
    private const int MostSize = 120;

    /// <summary>A longer formula is not said twice, once as a fact and once as the equation.</summary>
    private const int MostRepeated = 3;

    private static Scalar Nothing(RuleType type) =>
        new(null, new(NumberValue.Written("0", Unit.None), type) { IsLiteral = true }) { IsNothing = true };

    private static double Si(Scalar scalar) => ((NumberValue)scalar.Value).Si;

    private Scalar Arithmetic(OperatorCall call, Visit visit) =>
        Apply(call.Operator, visit.Type, visit.Value, [.. Operands(visit).Cast<Scalar>()]);

    /// <summary>A term that the rule itself sets to zero, such as a load that a combination lacks, is left out.</summary>
    private Scalar Apply(Operator sign, RuleType type, Value? value, params IReadOnlyList<Scalar> operands)
    {
        var shorter = (sign, operands) switch
        {
            (Operator.Multiply, [{ IsNothing: true }, _] or [_, { IsNothing: true }]) => Nothing(type),
            (Operator.Divide, [{ IsNothing: true }, _]) => Nothing(type),
            (Operator.Multiply or Operator.Divide, [{ IsAbsent: true } none, { Step: { } step }]) => Nothing(type) with
            {
                Asides = [new Compared([none, Nothing(none.Type)], ["="]), new Dropped(step)],
            },
            (Operator.Add or Operator.Subtract, [var kept, { IsNothing: true }]) => kept,
            (Operator.Add, [{ IsNothing: true }, var kept]) => kept,
            _ => null,
        };
        return shorter is null
            ? Apply(PrimitiveOperations.Of(sign), type, value, operands)
            : (Scalar)shorter.After(operands.SelectMany(operand => operand.Asides));
    }

    /// <summary>With no <paramref name="value"/>, the operation is one that only the reader sees, and is worked here.</summary>
    private Scalar Apply(Operation operation, RuleType type, Value? value, IReadOnlyList<Scalar> operands)
    {
        value ??= operands.FirstOrDefault(operand => operand.Value is NoValue)?.Value;
        value ??= operation.Compute([.. operands.Select(operand => operand.Value)]);
        var size = operands.Sum(operand => operand.Size) + 1;
        var scalar =
            size > MostSize
                ? new Scalar(null, new(value, type)) { Asides = [Abridged.Instance] }
                : new Scalar(
                    operation.Write([.. operands.Select(Figures.Symbolic)]),
                    new(value, type, operation, [.. operands.Select(operand => operand.Figures)])
                )
                {
                    Size = size,
                    Halfway = operands.Any(operand => operand.Halfway is not null)
                        ? new(value, type, operation, [.. operands.Select(operand => operand.Halfway ?? operand.Figures)])
                        : null,
                };
        return (Scalar)scalar.After(operands.SelectMany(operand => operand.Asides));
    }

    private Reading BuiltIn(BuiltInCall call, Visit visit)
    {
        var operands = Operands(visit);
        return (call.Name, operands) switch
        {
            ("clamp", [Scalar x, Scalar low, Scalar high]) => Clamped(x, low, high),
            ("interpolate", [Scalar x, ListReading keys, ListReading results]) => Interpolated(x, keys, results, visit),
            ("range", _) => Plain(visit),
            (_, [ListReading list, ..]) => OfList(call, list, operands, visit),
            _ => Function(call, visit, [.. operands.Cast<Scalar>()]),
        };
    }

    private Scalar Function(BuiltInCall call, Visit visit, IReadOnlyList<Scalar> operands)
    {
        var operation = PrimitiveOperations.Call(Figures.Words.Function(call.Name), PrimitiveOperations.Of(call).Compute);
        var applied = Apply(operation, visit.Type, visit.Value, operands);
        var picks = call.Name is "min" or "max" && applied.Figures.Operands.Any(operand => operand.Operation is not null);

        // Against a bare figure, such as a floor of zero, the result itself shows which was taken.
        var isEvident = operands.Count(operand => !operand.Figures.IsLiteral) < 2;
        return picks
            ? applied with
            {
                Picks = true,
                Halfway = isEvident ? applied.Halfway : Figures.WithCandidates(applied.Figures),
            }
            : applied;
    }

    private static Reading Clamped(Scalar x, Scalar low, Scalar high)
    {
        var (taken, fact) =
            Numbers.Compare(Si(x), Si(low)) < 0 ? (low, new Compared([x, low], ["<"]))
            : Numbers.Compare(Si(x), Si(high)) > 0 ? (high, new Compared([x, high], [">"]))
            : (x, new Compared([low, x.Size > MostRepeated ? new(null, new(x.Value, x.Type)) : x, high], ["<=", "<="]));
        return taken.After([.. x.Asides, fact]);
    }

    /// <summary>At one of the points it is that point's result. Between two it is the straight line through them.</summary>
    private Reading Interpolated(Scalar x, ListReading keys, ListReading results, Visit visit)
    {
        var points = keys.Items.Cast<Scalar>().ToList();
        if (points.FindIndex(point => Numbers.Same(Si(point), Si(x))) is >= 0 and var exact)
        {
            return results[exact].After(x.Symbolic is null ? x.Asides : [.. x.Asides, new Compared([x, points[exact]], ["="])]);
        }

        var at = Enumerable
            .Range(1, points.Count - 1)
            .First(next => (Si(x) < Si(points[next])) != (Si(x) < Si(points[next - 1])));
        var (from, to) = ((Scalar)results[at - 1], (Scalar)results[at]);
        var rise = Apply(Operator.Subtract, visit.Type, null, to, from);
        var along = Apply(Operator.Subtract, x.Type, null, x, points[at - 1]);
        var run = Apply(Operator.Subtract, x.Type, null, points[at], points[at - 1]);
        var share = Apply(Operator.Divide, RuleType.Number, null, along, run);
        return Apply(Operator.Add, visit.Type, visit.Value, from, Apply(Operator.Multiply, visit.Type, null, rise, share));
    }
}
