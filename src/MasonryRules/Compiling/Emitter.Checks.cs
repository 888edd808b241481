using System.Linq.Expressions;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using static System.Linq.Expressions.Expression;

namespace MasonryRules.Compiling;

// A check's outcome and its utilisation.
internal sealed partial record Emitter
{
    /// <summary>
    /// The utilisation follows <see cref="TraceCheck"/>: the highest of the links that are not tests of a sign.
    /// </summary>
    private void Check(Bound condition, CallPath name, bool withoutUtilisation)
    {
        if (condition is EitherMethod either)
        {
            var (holds, best) = BestMethod(either);
            Compilation.Verdicts.Record(Body, name, holds, withoutUtilisation ? [] : [best]);
            return;
        }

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
            return (Number(side), Constant(!side.IsSignTest));
        }

        var value = Body.Declare(typeof(double));
        var counts = Body.Declare(typeof(bool));
        Branch(side, leaf => Body.Add(Assign(value, Number(leaf)), Assign(counts, Constant(!leaf.IsSignTest))));
        return (value, counts);
    }

    /// <summary>The method that comes first by <see cref="ComparisonLinks.Rank"/>, and whether it holds.</summary>
    private (Expression Holds, CheckLink Link) BestMethod(EitherMethod either)
    {
        var (holds, passes, counts) = (Body.Declare(typeof(bool)), Body.Declare(typeof(bool)), Body.Declare(typeof(bool)));
        var (demand, capacity) = (Body.Declare(typeof(double)), Body.Declare(typeof(double)));
        var ratio = Body.Declare(typeof(double));
        foreach (var method in either.Methods)
        {
            var (left, right) = (Side(method.Operands[0]), Side(method.Operands[1]));
            var (lesser, greater) = method.Signs[0][0] == '<' ? (left.Value, right.Value) : (right.Value, left.Value);
            var ownHolds = Holds(method, [left.Value, right.Value]);
            var hasCapacity = GreaterThan(greater, Constant(0.0));
            var ownPasses = Body.Hold(AndAlso(ownHolds, hasCapacity));
            var ownRatio = Body.Hold(Condition(hasCapacity, Divide(lesser, greater), Constant(double.PositiveInfinity)));
            var take = Block(
                Assign(holds, ownHolds),
                Assign(passes, ownPasses),
                Assign(counts, AndAlso(left.Counts, right.Counts)),
                Assign(demand, lesser),
                Assign(capacity, greater),
                Assign(ratio, ownRatio)
            );
            var isBetter = Condition(Equal(ownPasses, passes), LessThan(ownRatio, ratio), ownPasses);
            Body.Add(ReferenceEquals(method, either.Methods[0]) ? take : IfThen(isBetter, take));
        }

        return (holds, new(demand, capacity, counts));
    }
}
