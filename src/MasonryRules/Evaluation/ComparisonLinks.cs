using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>One comparison of a chain such as <c>a &lt;= b &lt;= c</c>.</summary>
internal sealed record DemandAndCapacity(double Demand, double Capacity);

/// <summary>The demands and capacities in a comparison.</summary>
internal static class ComparisonLinks
{
    /// <summary>
    /// The lesser side of each link is a demand and the greater its capacity. A link with a written zero or
    /// negative figure, as in <c>sigma &lt;= 0</c>, tests a sign and has neither.
    /// </summary>
    public static IEnumerable<DemandAndCapacity> Of(Term comparison) =>
        (comparison.Operation?.Signs ?? [])
            .Select(
                (sign, at) =>
                    sign switch
                    {
                        "<" or "<=" => Between(comparison.Operands[at], comparison.Operands[at + 1]),
                        ">" or ">=" => Between(comparison.Operands[at + 1], comparison.Operands[at]),
                        _ => null,
                    }
            )
            .OfType<DemandAndCapacity>();

    /// <summary>Orders single comparisons: first those that hold, and then by utilisation. No capacity comes last.</summary>
    public static (bool Fails, double Ratio) Rank(Term comparison)
    {
        var (left, right) = (((NumberValue)comparison.Operands[0].Value).Si, ((NumberValue)comparison.Operands[1].Value).Si);
        var (demand, capacity) = comparison.Operation!.Signs![0][0] == '<' ? (left, right) : (right, left);
        return capacity > 0 ? (!((TruthValue)comparison.Value).Holds, demand / capacity) : (true, double.PositiveInfinity);
    }

    private static DemandAndCapacity? Between(Term demand, Term capacity) =>
        IsSignTest(demand) || IsSignTest(capacity) ? null : new(((NumberValue)demand.Value).Si, ((NumberValue)capacity.Value).Si);

    private static bool IsSignTest(Term side) => side is { IsLiteral: true, Value: NumberValue { Si: <= 0 } };
}
