using MasonryRules.Evaluation;
using MasonryRules.Values;

namespace MasonryRules.Compiling;

/// <summary>What loops and iterations need while they run. Each thread keeps one, so a case allocates none.</summary>
internal sealed class LoopBuffers
{
    /// <summary>
    /// Past this much work the case goes to the tracing evaluator, whose own count decides whether it is past the limit.
    /// </summary>
    public const long MostWork = Limits.EvaluationSteps / 10;

    public const int Slots = 4096;

    [ThreadStatic]
    private static LoopBuffers? own;

    /// <summary>The keys of a table lookup, and the variables that an iteration's formula reads from around it.</summary>
    public double[] Numbers { get; } = new double[Slots];

    /// <summary>The lists that an iteration's formula reads from around it.</summary>
    public Value?[] Lists { get; } = new Value?[Slots];

    public long Work { get; set; }

    public static LoopBuffers Fresh()
    {
        own ??= new();
        own.Work = 0;
        return own;
    }

    /// <summary>
    /// Counts a result's size and some more as work. A list that is too long uses it all, for a trace to refuse.
    /// </summary>
    public Value Count(Value result, long more)
    {
        Work += result is ListValue { Items.Count: > Limits.ListItems } ? MostWork : result.Size + more;
        return result;
    }

    public double Fixpoint(Func<LoopBuffers, double, double> body, int size, double start) =>
        new NumericSolver<Formula>(new(this, body, size)).Fixpoint(start);

    public double Root(Func<LoopBuffers, double, double> body, int size, double low, double high) =>
        new NumericSolver<Formula>(new(this, body, size)).Root(low, high);

    private readonly struct Formula(LoopBuffers buffers, Func<LoopBuffers, double, double> body, int size) : IFormula
    {
        public double At(double x, bool isRound)
        {
            buffers.Work += size;
            if (buffers.Work >= MostWork)
            {
                return double.NaN;
            }

            var y = body(buffers, x);
            return Units.Numbers.Fits(y) ? y : double.NaN;
        }
    }
}
