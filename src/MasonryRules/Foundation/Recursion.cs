using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace MasonryRules;

/// <summary>
/// Lets a recursive walk go on when the stack runs low. The limits bound how deep a walk can go, but not within
/// the stack of whichever thread a library user calls from, and an overflow cannot be caught.
/// </summary>
internal static class Recursion
{
    private const int FreshStackBytes = 16 * 1024 * 1024;

    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    public static T Guard<T>(Func<T> work) => HasRoom ? work() : OnFreshStack(work);

    public static T OnFreshStack<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = work();
                }
                catch (Exception exception)
                {
                    failure = ExceptionDispatchInfo.Capture(exception);
                }
            },
            FreshStackBytes
        );
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }
}
