using MasonryRules.Syntax;

namespace MasonryRules.Operations.Diffing;

/// <summary>The smallest parts of two formulas that account for their difference.</summary>
internal sealed class FormulaDiff
{
    /// <summary>Finding the parts takes time that grows with the square of a formula, so a larger one is marked whole.</summary>
    private const int MostParts = 400;

    private readonly HashSet<Expr> marked = new(ReferenceEqualityComparer.Instance);
    private readonly EditionDiff diff;

    public FormulaDiff(EditionDiff diff, Expr? old, Expr? @new)
    {
        this.diff = diff;
        if (old is null || @new is null)
        {
            marked.UnionWith(new[] { old, @new }.OfType<Expr>());
        }
        else
        {
            Mark(old, @new);
        }
    }

    public IReadOnlySet<Expr> Marked => marked;

    /// <summary>Whether two formulas differ at most in their parts, so that those can be compared in pairs.</summary>
    private static bool HaveSameShape(Expr old, Expr @new) =>
        Shape(old) == Shape(@new) && (old is not PipeExpr pipe || Shape(pipe.Call) == Shape(((PipeExpr)@new).Call));

    private static string Shape(Expr formula) =>
        $"{formula.GetType().Name} {formula.Children.Count()} "
        + formula switch
        {
            UnaryExpr unary => unary.Sign,
            BinaryExpr binary => binary.Sign,
            CompareExpr comparison => string.Join(' ', comparison.Signs),
            MatchExpr match => string.Join(
                ' ',
                match.Arms.Select(arm => string.Join('|', arm.Choices.Select(choice => choice.Name)))
            ),
            CallExpr call => call.Callee.Name + string.Join(' ', call.Arguments.Select(argument => argument.Name?.Name)),
            RecordExpr record => string.Join(' ', record.Fields.Select(field => field.Name?.Name)),
            FieldExpr field => field.Field.Name,
            LambdaExpr fun => string.Join(' ', fun.Parameters.Select(name => name.Name)),
            _ => "",
        };

    /// <summary>
    /// The parts that can be marked by themselves. A call's name and a pipe's stage are drawn with what holds them.
    /// </summary>
    private static IEnumerable<Expr> MarkableChildren(Expr formula) =>
        formula switch
        {
            CallExpr call => call.Arguments.Select(argument => argument.Value),
            PipeExpr pipe => MarkableChildren(pipe.Call).Prepend(pipe.Value),
            _ => formula.Children,
        };

    private void Mark(Expr old, Expr @new)
    {
        if (diff.Old.Canonical.Of(old) == diff.New.Canonical.Of(@new))
        {
            return;
        }

        var markedBefore = marked.Count;
        if (old.Parts().Count() + @new.Parts().Count() <= MostParts)
        {
            MarkWithin(old, @new);
        }

        // The formulas are too large, or every part is in both and it is an operator or their order that changed.
        if (marked.Count == markedBefore)
        {
            marked.Add(old);
            marked.Add(@new);
        }
    }

    private void MarkWithin(Expr old, Expr @new)
    {
        if (MarkableChildren(old).Any() && HaveSameShape(old, @new))
        {
            foreach (var (oldChild, newChild) in MarkableChildren(old).Zip(MarkableChildren(@new)))
            {
                Mark(oldChild, newChild);
            }
        }
        else
        {
            MarkUnshared(old, diff.Old.Canonical, [.. @new.Parts().Select(part => diff.New.Canonical.Of(part))]);
            MarkUnshared(@new, diff.New.Canonical, [.. old.Parts().Select(part => diff.Old.Canonical.Of(part))]);
        }
    }

    /// <summary>Marks the largest parts of a formula that hold nothing of the other one.</summary>
    private void MarkUnshared(Expr formula, CanonicalForm canonical, HashSet<string> keysOfOther)
    {
        if (!formula.Parts().Any(part => keysOfOther.Contains(canonical.Of(part))))
        {
            marked.Add(formula);
        }
        else if (!keysOfOther.Contains(canonical.Of(formula)))
        {
            foreach (var child in MarkableChildren(formula))
            {
                MarkUnshared(child, canonical, keysOfOther);
            }
        }
    }
}
