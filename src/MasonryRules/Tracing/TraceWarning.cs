namespace MasonryRules;

/// <summary>A doubt about one input, which does not change the verdict. Immutable.</summary>
public sealed class TraceWarning
{
    internal TraceWarning(WarningKind kind, string input, Phrase text) => (Kind, Input, Text) = (kind, input, text);

    /// <summary>What it is about.</summary>
    public WarningKind Kind { get; }

    /// <summary>The input, or a path into one: <c>b</c>, <c>storeys[2].f_Mk</c>.</summary>
    public string Input { get; }

    /// <summary>The doubt in a sentence or two of English. Its wording may change.</summary>
    public string Message => Text.English;

    internal Phrase Text { get; }

    /// <summary>As <see cref="Message"/>, in a language.</summary>
    /// <param name="language">The reader's language.</param>
    public string In(Language language) => Text.In(language);

    /// <summary>The same as <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    /// <summary>
    /// The warnings of one case under two provisions. One that both give is said once, and one side's own says which side.
    /// </summary>
    internal static IReadOnlyList<TraceWarning> Merge(
        IReadOnlyList<TraceWarning> old,
        string oldName,
        IReadOnlyList<TraceWarning> @new,
        string newName
    )
    {
        static IEnumerable<TraceWarning> Own(IReadOnlyList<TraceWarning> side, string name, IReadOnlyList<TraceWarning> other) =>
            side.Select(warning =>
                other.Any(each => each.Text.Equals(warning.Text))
                    ? warning
                    : new(warning.Kind, warning.Input, Phrase.Compose($"{name}: {warning.Text}"))
            );

        return old.Count + @new.Count == 0
            ? []
            : [.. Own(old, oldName, @new).Concat(Own(@new, newName, old)).DistinctBy(warning => warning.Text)];
    }
}
