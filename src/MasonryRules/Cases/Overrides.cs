using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Cases;

/// <summary>
/// Puts each <c>name=value</c> into a case's inputs, where the name may be a path such as <c>storeys[2].f_Mk</c>.
/// </summary>
internal static class Overrides
{
    public static RawRecord Apply(RawRecord inputs, IReadOnlyList<RawField> overrides, RecordType type, List<Diagnostic> errors)
    {
        var named = new HashSet<string>();
        foreach (var given in overrides)
        {
            // Both h and H can match one input. Whoever gives both thinks that they are two, and must be told.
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

    /// <summary>The input with a value put at a path in it. Null when the path leads nowhere.</summary>
    private static RawInput? Put(RawInput? into, RuleType type, ReadOnlySpan<string> path, RawInput value)
    {
        if (path.IsEmpty)
        {
            return value;
        }

        return type switch
        {
            ListType list when into is null or RawList => PutItem((RawList?)into, list, path, value),
            RecordType record when into is null or RawRecord => PutField((RawRecord?)into, record, path, value),
            _ => null,
        };
    }

    /// <summary>The item after a list's last may be named, which adds it.</summary>
    private static RawList? PutItem(RawList? into, ListType type, ReadOnlySpan<string> path, RawInput value)
    {
        var items = into?.Items ?? [];
        var at = Paths.Offset(path[0]);
        if (at < 0 || at > items.Count || Put(items.ElementAtOrDefault(at), type.Item, path[1..], value) is not { } item)
        {
            return null;
        }

        return new([.. items.Take(at), item, .. items.Skip(at + 1)], into?.Span);
    }

    private static RawRecord? PutField(RawRecord? into, RecordType type, ReadOnlySpan<string> path, RawInput value)
    {
        var fields = into?.Fields ?? [];
        if (Spelling.Match(path[0], type.Names) is not { } name)
        {
            // An unknown name is kept, so that InputReader refuses it and suggests the nearest one.
            return new([.. fields, new(path[0], value, null)], into?.Span);
        }

        bool IsReplaced(RawField field) => Spelling.Match(field.Name, type.Names) == name;

        return Put(fields.FirstOrDefault(IsReplaced)?.Value, type.Find(name)!, path[1..], value) is { } inner
            ? new([.. fields.Where(field => !IsReplaced(field)), new(name, inner, null)], into?.Span)
            : null;
    }
}
