namespace MasonryRules.BuiltIns;

/// <summary>
/// How compiled rules work a built-in function on doubles, where NaN is no value. It is data that the emitter reads, so a run
/// that compiles nothing never loads the expression compiler. The emitter tests every result for NaN and overflow.
/// </summary>
internal abstract record CompiledForm;

/// <summary>The usual form: a call with a double for each argument, made only if every argument has a value.</summary>
internal sealed record GuardedCall(Delegate Function) : CompiledForm;

/// <summary>The same with no test of the arguments, for a function that is sure to give NaN for NaN.</summary>
internal sealed record UnguardedCall(Delegate Function) : CompiledForm;

/// <summary>A guarded call on the first two arguments, then on that result and the third, and so on.</summary>
internal sealed record PairwiseCall(Func<double, double, double> Function) : CompiledForm;

/// <summary>A guarded call on a number and a step, which is <see cref="Arithmetic.DefaultStep"/> if it is left out.</summary>
internal sealed record RoundingCall(Func<double, double, double> Function) : CompiledForm;

/// <summary>An interpolation whose lists are written in the call is compiled segment by segment, and makes no list.</summary>
internal sealed record UnrolledInterpolation : CompiledForm;
