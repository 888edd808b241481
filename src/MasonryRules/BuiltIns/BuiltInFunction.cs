using MasonryRules.Values;

namespace MasonryRules.BuiltIns;

/// <summary>All that the engine knows of one built-in function.</summary>
/// <param name="Name">Its name in a rule file.</param>
/// <param name="Forms">The ways to write a call, which error messages show.</param>
/// <param name="Arity">How many arguments it takes, counting a piped value.</param>
/// <param name="TypeRule">What the binder asks of its arguments, and the type of its result.</param>
/// <param name="Traced">
/// Its arithmetic, on arguments that all have a value. Null when its type rule makes the binder turn the call into something
/// else: a loop or an iteration over a <c>fun</c>, or a table's rows.
/// </param>
/// <param name="Compiled">
/// Its faster form on doubles, for a call that takes and gives single numbers. Without one, and for any other call, compiled
/// rules call <paramref name="Traced"/>, which gives the same result but allocates.
/// </param>
internal sealed record BuiltInFunction(
    string Name,
    IReadOnlyList<string> Forms,
    Arity Arity,
    BuiltInTypeRule TypeRule,
    Func<IReadOnlyList<Value>, Value>? Traced = null,
    CompiledForm? Compiled = null
)
{
    /// <summary>Whether its result is the very value of one argument or item, so that the trace can say which governs.</summary>
    public bool NotesWhichGoverns { get; init; }
}

/// <summary>The least and the most arguments that a function takes.</summary>
internal sealed record Arity(int Least, int Most)
{
    public static readonly Arity One = new(1, 1);
    public static readonly Arity Two = new(2, 2);
    public static readonly Arity Three = new(3, 3);
    public static readonly Arity OneOrTwo = new(1, 2);
    public static readonly Arity OneOrMore = new(1, int.MaxValue);
    public static readonly Arity TwoOrMore = new(2, int.MaxValue);
}
