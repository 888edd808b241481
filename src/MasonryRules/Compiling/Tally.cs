using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace MasonryRules.Compiling;

/// <summary>One link of a check. It has a ratio only while it <paramref name="Counts"/>.</summary>
internal sealed record Load(Expression Demand, Expression Capacity, Expression Counts);

/// <summary>How the check that governs so far stands. A later one governs in its place if it stands higher, or as high and is busier.</summary>
internal enum Standing
{
    NoCheck,
    Passes,
    PassesWithRatio,
    Fails,
    FailsWithRatio,
    NoCapacity,
    OutOfScope,

    /// <summary>The compiled rules cannot tell, and a trace must.</summary>
    Deferred,
}

/// <summary>What compiled rules return. <paramref name="Check"/> is the governing check's place among <see cref="Tally.Names"/>.</summary>
internal readonly record struct Outcome(Standing Standing, int Check, double Ratio, long Offsets);

/// <summary>Writes the code that keeps the verdict and the governing check, as <see cref="Trace"/> finds them.</summary>
internal sealed class Tally
{
    /// <summary>Ratios that differ by less are the same ratio in a trace, where the first of them governs.</summary>
    private const double Noise = 1e-14;

    private readonly ParameterExpression standing,
        check,
        ratio,
        offsets;

    public Tally(Body body)
    {
        (standing, check, ratio, offsets) = (
            body.Declare(typeof(int)),
            body.Declare(typeof(int)),
            body.Declare(typeof(double)),
            body.Declare(typeof(long))
        );
        body.Add(
            Assign(standing, Of(Standing.NoCheck)),
            Assign(check, Constant(0)),
            Assign(ratio, Code.NoNumber),
            Assign(offsets, Constant(0L))
        );
    }

    public static Expression Deferred => Result(Of(Standing.Deferred), Constant(0), Code.NoNumber, Constant(0L));

    public List<CallPath> Names { get; } = [];

    public Expression Outcome => Result(standing, check, ratio, offsets);

    public Expression OutOfScope() => Assign(standing, Of(Standing.OutOfScope));

    public void Record(Body body, CallPath name, Expression holds, IReadOnlyList<Load> loads)
    {
        var (own, highest) = (body.Declare(typeof(int)), body.Declare(typeof(double)));
        body.Add(
            Assign(own, Condition(holds, Of(Standing.Passes), Of(Standing.Fails))),
            Assign(highest, Constant(double.NegativeInfinity))
        );
        foreach (var load in loads)
        {
            body.If(load.Counts, () => body.If(
                    LessThanOrEqual(load.Capacity, Constant(0.0)),
                    () => body.Add(Assign(own, Of(Standing.NoCapacity))),
                    () =>
                    {
                        var share = body.Hold(Divide(load.Demand, load.Capacity));
                        body.Add(IfThen(GreaterThan(share, highest), Assign(highest, share)));
                    }
                ));
        }

        // A chain can fail on a link that has no ratio, and then has none itself.
        var hasRatio = AndAlso(
            AndAlso(NotEqual(own, Of(Standing.NoCapacity)), Body.Fits(highest)),
            OrElse(holds, Not(Body.Use(Doubles.Less, highest, Constant(1.0))))
        );
        body.Add(IfThenElse(hasRatio, PreIncrementAssign(own), Assign(highest, Code.NoNumber)));
        body.Add(
            IfThen(
                OrElse(
                    GreaterThan(own, standing),
                    AndAlso(
                        Equal(own, standing),
                        GreaterThan(
                            Subtract(highest, ratio),
                            Multiply(Body.Use((Func<double, double>)Math.Abs, ratio), Constant(Noise))
                        )
                    )
                ),
                Block(
                    Assign(standing, own),
                    Assign(check, Constant(Names.Count)),
                    Assign(ratio, highest),
                    Assign(offsets, name.Packed)
                )
            )
        );
        Names.Add(name);
    }

    private static ConstantExpression Of(Standing standing) => Constant((int)standing);

    private static NewExpression Result(Expression standing, params Expression[] rest) =>
        New(typeof(Outcome).GetConstructors()[0], [Convert(standing, typeof(Standing)), .. rest]);
}
