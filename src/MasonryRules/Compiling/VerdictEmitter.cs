using System.Linq.Expressions;
using MasonryRules.BuiltIns;
using static System.Linq.Expressions.Expression;

namespace MasonryRules.Compiling;

/// <summary>One comparison in a check's chain. It has a ratio only while it <paramref name="Counts"/>.</summary>
internal sealed record CheckLink(Expression Demand, Expression Capacity, Expression Counts);

/// <summary>Writes the code that keeps the verdict and the governing check, as <see cref="Trace"/> finds them.</summary>
internal sealed class VerdictEmitter
{
    /// <summary>Ratios that differ by less are the same ratio in a trace, where the first of them governs.</summary>
    private const double Noise = 1e-14;

    // The routine's variables for the check that governs so far.
    private readonly ParameterExpression rank;
    private readonly ParameterExpression check;
    private readonly ParameterExpression ratio;
    private readonly ParameterExpression offsets;

    public VerdictEmitter(RoutineBuilder body)
    {
        rank = body.Declare(typeof(int));
        check = body.Declare(typeof(int));
        ratio = body.Declare(typeof(double));
        offsets = body.Declare(typeof(long));
        body.Add(
            Assign(rank, Of(CheckRank.NoCheck)),
            Assign(check, Constant(0)),
            Assign(ratio, EmittedValue.NoNumber),
            Assign(offsets, Constant(0L))
        );
    }

    public static Expression Deferred => Result(Of(CheckRank.Deferred), Constant(0), EmittedValue.NoNumber, Constant(0L));

    public List<CallPath> Names { get; } = [];

    public Expression Outcome => Result(rank, check, ratio, offsets);

    public Expression OutOfScope() => Assign(rank, Of(CheckRank.OutOfScope));

    /// <summary>Writes the code that ranks one check, and makes it govern if it outranks those before it.</summary>
    public void Record(RoutineBuilder body, CallPath name, Expression holds, IReadOnlyList<CheckLink> links)
    {
        var ownRank = body.Declare(typeof(int));
        var highest = body.Declare(typeof(double));
        body.Add(
            Assign(ownRank, Condition(holds, Of(CheckRank.Passes), Of(CheckRank.Fails))),
            Assign(highest, Constant(double.NegativeInfinity))
        );
        foreach (var link in links)
        {
            body.If(link.Counts, () => WriteRatio(body, link, ownRank, highest));
        }

        // A chain can fail on a link that has no ratio, and then has none itself.
        var hasRatio = AndAlso(
            AndAlso(NotEqual(ownRank, Of(CheckRank.NoCapacity)), RoutineBuilder.Fits(highest)),
            OrElse(holds, Not(RoutineBuilder.CallStatic(CompiledArithmetic.Less, highest, Constant(1.0))))
        );
        body.Add(IfThenElse(hasRatio, PreIncrementAssign(ownRank), Assign(highest, EmittedValue.NoNumber)));
        var margin = Multiply(RoutineBuilder.CallStatic((Func<double, double>)Math.Abs, ratio), Constant(Noise));
        var governs = OrElse(
            GreaterThan(ownRank, rank),
            AndAlso(Equal(ownRank, rank), GreaterThan(Subtract(highest, ratio), margin))
        );
        var takeOver = Block(
            Assign(rank, ownRank),
            Assign(check, Constant(Names.Count)),
            Assign(ratio, highest),
            Assign(offsets, name.Packed)
        );
        body.Add(IfThen(governs, takeOver));
        Names.Add(name);
    }

    /// <summary>Keeps a link's ratio if it is the highest of its check so far, or notes that it has no capacity.</summary>
    private static void WriteRatio(RoutineBuilder body, CheckLink link, Expression ownRank, Expression highest) =>
        body.If(
            LessThanOrEqual(link.Capacity, Constant(0.0)),
            () => body.Add(Assign(ownRank, Of(CheckRank.NoCapacity))),
            () =>
            {
                var linkRatio = body.Hold(Divide(link.Demand, link.Capacity));
                body.Add(IfThen(GreaterThan(linkRatio, highest), Assign(highest, linkRatio)));
            }
        );

    private static ConstantExpression Of(CheckRank rank) => Constant((int)rank);

    private static NewExpression Result(Expression rank, params Expression[] rest) =>
        New(typeof(CompiledOutcome).GetConstructors()[0], [Convert(rank, typeof(CheckRank)), .. rest]);
}
