using System.Linq.Expressions;
using MasonryRules.BuiltIns;
using static System.Linq.Expressions.Expression;

namespace MasonryRules.Compiling;

/// <summary>One link of a check. It has a ratio only while it <paramref name="Counts"/>.</summary>
internal sealed record CheckLink(Expression Demand, Expression Capacity, Expression Counts);

/// <summary>How the check that governs so far stands. A later one governs in its place if it stands higher, or as high and is busier.</summary>
internal enum CheckRank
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

/// <summary>What compiled rules return. <paramref name="Check"/> is the governing check's place among <see cref="VerdictEmitter.Names"/>.</summary>
internal readonly record struct CompiledOutcome(CheckRank Standing, int Check, double Ratio, long Offsets);

/// <summary>Writes the code that keeps the verdict and the governing check, as <see cref="Trace"/> finds them.</summary>
internal sealed class VerdictEmitter
{
    /// <summary>Ratios that differ by less are the same ratio in a trace, where the first of them governs.</summary>
    private const double Noise = 1e-14;

    private readonly ParameterExpression standing,
        check,
        ratio,
        offsets;

    public VerdictEmitter(RoutineBuilder body)
    {
        (standing, check, ratio, offsets) = (
            body.Declare(typeof(int)),
            body.Declare(typeof(int)),
            body.Declare(typeof(double)),
            body.Declare(typeof(long))
        );
        body.Add(
            Assign(standing, Of(CheckRank.NoCheck)),
            Assign(check, Constant(0)),
            Assign(ratio, EmittedValue.NoNumber),
            Assign(offsets, Constant(0L))
        );
    }

    public static Expression Deferred => Result(Of(CheckRank.Deferred), Constant(0), EmittedValue.NoNumber, Constant(0L));

    public List<CallPath> Names { get; } = [];

    public Expression Outcome => Result(standing, check, ratio, offsets);

    public Expression OutOfScope() => Assign(standing, Of(CheckRank.OutOfScope));

    public void Record(RoutineBuilder body, CallPath name, Expression holds, IReadOnlyList<CheckLink> loads)
    {
        var (own, highest) = (body.Declare(typeof(int)), body.Declare(typeof(double)));
        body.Add(
            Assign(own, Condition(holds, Of(CheckRank.Passes), Of(CheckRank.Fails))),
            Assign(highest, Constant(double.NegativeInfinity))
        );
        foreach (var load in loads)
        {
            body.If(load.Counts, () => body.If(
                    LessThanOrEqual(load.Capacity, Constant(0.0)),
                    () => body.Add(Assign(own, Of(CheckRank.NoCapacity))),
                    () =>
                    {
                        var share = body.Hold(Divide(load.Demand, load.Capacity));
                        body.Add(IfThen(GreaterThan(share, highest), Assign(highest, share)));
                    }
                ));
        }

        // A chain can fail on a link that has no ratio, and then has none itself.
        var hasRatio = AndAlso(
            AndAlso(NotEqual(own, Of(CheckRank.NoCapacity)), RoutineBuilder.Fits(highest)),
            OrElse(holds, Not(RoutineBuilder.Use(CompiledArithmetic.Less, highest, Constant(1.0))))
        );
        body.Add(IfThenElse(hasRatio, PreIncrementAssign(own), Assign(highest, EmittedValue.NoNumber)));
        body.Add(
            IfThen(
                OrElse(
                    GreaterThan(own, standing),
                    AndAlso(
                        Equal(own, standing),
                        GreaterThan(
                            Subtract(highest, ratio),
                            Multiply(RoutineBuilder.Use((Func<double, double>)Math.Abs, ratio), Constant(Noise))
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

    private static ConstantExpression Of(CheckRank standing) => Constant((int)standing);

    private static NewExpression Result(Expression standing, params Expression[] rest) =>
        New(typeof(CompiledOutcome).GetConstructors()[0], [Convert(standing, typeof(CheckRank)), .. rest]);
}
