using System.Globalization;
using MasonryRules.Diagnostics;
using MasonryRules.Values;

namespace MasonryRules.Cases;

/// <summary>Puts each <c>name=value</c> into a case's inputs, where the name may be a path such as <c>storeys[2].f_Mk</c>.</summary>
internal static class Overrides
{
    public static TypedRecord Apply(
        TypedRecord inputs,
        IReadOnlyList<TypedField> overrides,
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
                errors.Add(Messages.GivenTwice(name).Anywhere());
            }

            var path = given.Name.Replace("[", ".[", StringComparison.Ordinal).Split('.', StringSplitOptions.TrimEntries);
            if (path.Length <= Limits.Nesting && Put(inputs, type, path, given.Value) is TypedRecord changed)
            {
                inputs = changed;
            }
            else
            {
                errors.Add(Messages.BadPath(given.Name).Anywhere());
            }
        }

        return inputs;
    }

    /// <summary>Null when the path leads nowhere. The item after a list's last may be named, which adds it.</summary>
    private static Typed? Put(Typed? into, RuleType type, ReadOnlySpan<string> path, Typed value)
    {
        if (path is not [var part, .. var rest])
        {
            return value;
        }

        if (
            type is ListType list
            && into is null or TypedList
            && part is ['[', .. var digits, ']']
            && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var position)
        )
        {
            var items = (into as TypedList)?.Items ?? [];
            return
                position >= 1
                && position <= items.Count + 1
                && Put(items.ElementAtOrDefault(position - 1), list.Item, rest, value) is { } item
                ? new TypedList([.. items.Take(position - 1), item, .. items.Skip(position)], into?.Span)
                : null;
        }

        if (type is not RecordType record || into is not (null or TypedRecord))
        {
            return null;
        }

        // An unknown name is kept, for the reader to refuse with the nearest one.
        var name = Spelling.Match(part, record.Names);
        var fields = ((into as TypedRecord)?.Fields ?? []).ToLookup(field =>
            name is not null && Spelling.Match(field.Name, record.Names) == name
        );
        return (name is null ? value : Put(fields[true].FirstOrDefault()?.Value, record.Find(name)!, rest, value)) is { } inner
            ? new TypedRecord([.. fields[false], new(name ?? part, inner, null)], into?.Span)
            : null;
    }
}
