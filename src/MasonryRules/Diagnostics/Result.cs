namespace MasonryRules;

/// <summary>A value, or the errors in the user's files or inputs that prevented it. Immutable.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
public sealed class Result<T>
    where T : class
{
    private readonly T? value;

    internal Result(T value)
    {
        this.value = value;
        Errors = [];
    }

    internal Result(IEnumerable<Diagnostic> errors) => Errors = [.. errors];

    internal Result(Diagnostic error) => Errors = [error];

    /// <summary>Whether there is a value. A wall that fails its checks still has one: its trace.</summary>
    public bool IsOk => value is not null;

    /// <summary>The value.</summary>
    /// <exception cref="InvalidOperationException"><see cref="IsOk"/> is false. The message holds the errors.</exception>
    public T Value => value ?? throw new InvalidOperationException(string.Join("\n\n", Errors));

    /// <summary>What was wrong. Empty exactly when <see cref="IsOk"/> is true.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; }

    internal Result<TNext> Then<TNext>(Func<T, Result<TNext>> next)
        where TNext : class => value is null ? new(Errors) : next(value);
}
