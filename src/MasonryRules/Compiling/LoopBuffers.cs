using MasonryRules.Evaluation;
using MasonryRules.Values;

namespace MasonryRules.Compiling;

/// <summary>What loops and iterations need while they run. Each thread keeps one, so a case allocates none.</summary>
internal sealed class LoopBuffers
{
    /// <summary>Past this much work the case goes to the tracing evaluator, whose own count decides whether it is past the limit.</summary>
    public const long MostWork = Limits.EvaluationSteps / 10;

    public const int Slots = 4096;

    [ThreadStatic]
    private static LoopBuffers? own;

    /// <summary>The variables that an iteration's formula reads from around it.</summary>
    public double[] Numbers { get; } = new double[Slots];

    public Value?[] Lists { get; } = new Value?[Slots];

    public long Work { get; set; }

    public static LoopBuffers Fresh()
    {
        own ??= new();
        own.Work = 0;
        return own;
    }

    public Value Count(Value result, long more)
    {
        Work += result is ListValue { Items.Count: > Limits.ListItems } ? MostWork : result.Size + more;
        return result;
    }

    public double Fixpoint(Func<LoopBuffers, double, double> body, int size, double start) =>
        new NumericSolver<Formula>(new(this, body, size)).Fixpoint(start);

    public double Root(Func<LoopBuffers, double, double> body, int size, double low, double high) =>
        new NumericSolver<Formula>(new(this, body, size)).Root(low, high);

    private readonly struct Formula(LoopBuffers scratch, Func<LoopBuffers, double, double> body, int size) : IFormula
    {
        public double At(double x, bool isRound) =>
            (scratch.Work += size) < MostWork && body(scratch, x) is var y && Units.Numbers.Fits(y) ? y : double.NaN;
    }
}
