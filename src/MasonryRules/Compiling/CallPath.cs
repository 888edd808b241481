using System.Linq.Expressions;
using MasonryRules.Values;

namespace MasonryRules.Compiling;

/// <summary>The path of a call or a check, in which <c>[]</c> stands for each position that is known only when it runs.</summary>
internal sealed record CallPath(string Pattern, IReadOnlyList<Expression> Offsets)
{
    /// <summary>So many positions fit in one long.</summary>
    public const int MostOffsets = 4;

    public static readonly CallPath Root = new("", []);

    private const int Bits = 15;

    /// <summary>Whether it is, or lies within, a step that the rules add to their source.</summary>
    public bool IsAdded { get; init; }

    /// <summary>The positions, packed.</summary>
    public Expression Packed =>
        Offsets
            .Reverse()
            .Aggregate((Expression)Expression.Constant(0L), (rest, offset) =>
                Expression.Or(Expression.LeftShift(rest, Expression.Constant(Bits)), Expression.Convert(offset, typeof(long)))
            );

    public static string Fill(string pattern, long packed) =>
        !pattern.Contains("[]", StringComparison.Ordinal) ? pattern
        : pattern.Split("[]") is var parts
            ? string.Concat(
                parts.Select(
                    (part, at) =>
                        at == parts.Length - 1 ? part : Paths.Item(part, (int)((packed >> (Bits * at)) & ((1 << Bits) - 1)))
                )
            )
        : "";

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
