using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Cases;

/// <summary>Puts each <c>name=value</c> into a case's inputs, where the name may be a path such as <c>storeys[2].f_Mk</c>.</summary>
internal static class Overrides
{
    public static RawRecord Apply(
        RawRecord inputs,
        IReadOnlyList<RawField> overrides,
        RecordType type,
        List<Diagnostic> errors
    )
    {
        var named = new HashSet<string>();
        foreach (var given in overrides)
        {
            // Someone who gives both h and H thinks that they are two inputs.
            if (Spelling.Match(given.Name, type.Names) is { } name && !named.Add(name))
            {
                errors.Add(InputMessages.GivenTwice(name).Anywhere());
            }

            var path = Paths.Split(given.Name);
            if (path.Length <= Limits.Nesting && Put(inputs, type, path, given.Value) is RawRecord changed)
            {
                inputs = changed;
            }
            else
            {
                errors.Add(InputMessages.BadPath(given.Name).Anywhere());
            }
        }

        return inputs;
    }

    /// <summary>Null when the path leads nowhere. The item after a list's last may be named, which adds it.</summary>
    private static RawInput? Put(RawInput? into, RuleType type, ReadOnlySpan<string> path, RawInput value)
    {
        if (path is not [var part, .. var rest])
        {
            return value;
        }

        if (type is ListType list && into is null or RawList && Paths.Offset(part) is >= 0 and var at)
        {
            var items = (into as RawList)?.Items ?? [];
            return at <= items.Count && Put(items.ElementAtOrDefault(at), list.Item, rest, value) is { } item
                ? new RawList([.. items.Take(at), item, .. items.Skip(at + 1)], into?.Span)
                : null;
        }

        if (type is not RecordType record || into is not (null or RawRecord))
        {
            return null;
        }

        // An unknown name is kept, for the reader to refuse with the nearest one.
        var name = Spelling.Match(part, record.Names);
        var fields = ((into as RawRecord)?.Fields ?? []).ToLookup(field =>
            name is not null && Spelling.Match(field.Name, record.Names) == name
        );
        return (name is null ? value : Put(fields[true].FirstOrDefault()?.Value, record.Find(name)!, rest, value)) is { } inner
            ? new RawRecord([.. fields[false], new(name ?? part, inner, null)], into?.Span)
            : null;
    }
}
