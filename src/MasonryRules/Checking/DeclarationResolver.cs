using MasonryRules.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

/// <summary>
/// Checks each declaration once, when it is first needed. So statements may come in any order, and a loop shows
/// as a need for one that is still being checked. It also bounds the whole work of checking.
/// </summary>
internal sealed class DeclarationResolver(List<Diagnostic> errors)
{
    private readonly Dictionary<Declaration, object?> done = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Declaration, int> positions = new(ReferenceEqualityComparer.Instance);
    private readonly List<Declaration> underWay = [];
    private long spent;

    /// <summary>The checked declaration, or null when it cannot be had and the reason has been reported.</summary>
    public T? Once<T>(Declaration declaration, Func<T?> check)
        where T : class
    {
        if (done.TryGetValue(declaration, out var known))
        {
            return (T?)known;
        }

        if (!Spend(1, declaration.Id.Span))
        {
            return null;
        }

        if (!positions.TryAdd(declaration, underWay.Count))
        {
            var loop = underWay.Skip(positions[declaration]).Take(MessageParts.MostListed + 1).Select(link => link.Name);
            errors.Add(NameMessages.Loop([.. loop]).At(declaration.Id.Span));
            return null;
        }

        underWay.Add(declaration);
        var result = Recursion.Guard(check);
        underWay.RemoveAt(underWay.Count - 1);
        done[declaration] = result;
        return result;
    }

    /// <summary>False once the work or the errors have passed their limit; from then on nothing more is checked.</summary>
    public bool Spend(long steps, Span at)
    {
        if (spent > Limits.CheckingSteps)
        {
            return false;
        }

        spent += steps;
        if (spent > Limits.CheckingSteps)
        {
            errors.Add(LimitMessages.TooMuchChecking().At(at));
            return false;
        }

        return errors.Count <= Limits.Errors;
    }
}
