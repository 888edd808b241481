using System.Linq.Expressions;
using MasonryRules.Values;

namespace MasonryRules.Compiling;

/// <summary>The path of a call or a check, in which <c>[]</c> stands for each position that is known only when it runs.</summary>
internal sealed record CallPath(string Pattern, IReadOnlyList<Expression> Offsets)
{
    /// <summary>So many positions fit in one long.</summary>
    public const int MostOffsets = 4;

    public static readonly CallPath Root = new("", []);

    private const int BitsPerOffset = 15;

    /// <summary>Whether it is, or lies within, a step that the rules add to their source.</summary>
    public bool IsAdded { get; init; }

    /// <summary>The positions in one long, the first in its lowest bits, so that naming a check allocates nothing.</summary>
    public Expression Packed =>
        Offsets
            .Reverse()
            .Aggregate((Expression)Expression.Constant(0L), (rest, offset) =>
                Expression.Or(
                    Expression.LeftShift(rest, Expression.Constant(BitsPerOffset)),
                    Expression.Convert(offset, typeof(long))
                )
            );

    /// <summary>The path that a pattern stands for, given its <see cref="Packed"/> positions.</summary>
    public static string Fill(string pattern, long packed)
    {
        if (!pattern.Contains("[]", StringComparison.Ordinal))
        {
            return pattern;
        }

        var parts = pattern.Split("[]");
        for (var at = 0; at < parts.Length - 1; at++)
        {
            var offset = (int)((packed >> (BitsPerOffset * at)) & ((1 << BitsPerOffset) - 1));
            parts[at] = Paths.Item(parts[at], offset);
        }

        return string.Concat(parts);
    }

    public CallPath Under(string name, bool isAdded) =>
        this with
        {
            Pattern = Pattern.Length == 0 ? name : $"{Pattern}.{name}",
            IsAdded = IsAdded || isAdded,
        };

    public CallPath Item(Expression offset) => this with { Pattern = Pattern + "[]", Offsets = [.. Offsets, offset] };
}

/// <summary>What is kept of a check's <see cref="CallPath"/> once it is compiled.</summary>
internal sealed record CheckName(string Pattern, bool IsAdded);
