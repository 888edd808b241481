namespace MasonryRules.Semantics;

/// <summary>Walks a checked formula, into the bodies of the functions that it calls but not into provisions.</summary>
internal static class BoundParts
{
    /// <summary>The formula and all its parts, in every branch. A function that is called twice is entered once.</summary>
    public static IEnumerable<Bound> Parts(this Bound formula)
    {
        var seen = new HashSet<Bound>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<Bound>([formula]);
        while (pending.TryPop(out var part))
        {
            if (seen.Add(part))
            {
                yield return part;
                foreach (var child in Children(part).Reverse())
                {
                    pending.Push(child);
                }
            }
        }
    }

    private static IEnumerable<Bound> Children(Bound bound) =>
        bound switch
        {
            Primitive b => b.Operands,
            ComparisonChain b => b.Operands,
            LogicalOperation b => [b.Left, b.Right],
            EitherMethod b => b.Methods,
            Presence b => [b.Subject],
            PassedOn b => [b.Subject],
            Conditional b => [b.Condition, b.Then, b.Else],
            MatchSelection b => [b.Subject, .. b.Arms.Values],
            NewList b => b.Items,
            NewRecord b => b.Fields.Values,
            FieldOf b => [b.Target],
            ItemOf b => [b.Target, b.Index],
            TypeConstraint b => [b.Value],
            FunctionCall b => [.. b.Arguments, b.Function.Body],
            TableCall b => b.Arguments,
            ProvisionCall b => b.Arguments.Values,
            ForEach b => [b.List, b.Function.Body],
            Fold b => [b.List, b.Start, b.Function.Body],
            Fixpoint b => [b.Start, b.Function.Body],
            RootSearch b => [b.Low, b.High, b.Function.Body],
            _ => [],
        };
}
