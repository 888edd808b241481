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

    /// <summary>A call's name and a pipe's stage are drawn with what holds them.</summary>
    private static IEnumerable<Expr> Parts(Expr formula) =>
        formula switch
        {
            CallExpr call => call.Arguments.Select(argument => argument.Value),
            PipeExpr pipe => Parts(pipe.Call).Prepend(pipe.Value),
            _ => formula.Children,
        };

    private void Mark(Expr old, Expr @new)
    {
        if (diff.Old.Canonical.Of(old) == diff.New.Canonical.Of(@new))
        {
            return;
        }

        var before = marked.Count;
        if (old.Parts().Count() + @new.Parts().Count() <= MostParts)
        {
            if (
                Parts(old).Any()
                && Shape(old) == Shape(@new)
                && (old is not PipeExpr pipe || Shape(pipe.Call) == Shape(((PipeExpr)@new).Call))
            )
            {
                Parts(old).Zip(Parts(@new)).ToList().ForEach(pair => Mark(pair.First, pair.Second));
            }
            else
            {
                MarkUnshared(old, diff.Old.Canonical, [.. @new.Parts().Select(part => diff.New.Canonical.Of(part))]);
                MarkUnshared(@new, diff.New.Canonical, [.. old.Parts().Select(part => diff.Old.Canonical.Of(part))]);
            }
        }

        // Every part is in both, so it is an operator or their order that changed.
        marked.UnionWith(marked.Count == before ? [old, @new] : []);
    }

    private void MarkUnshared(Expr formula, CanonicalForm meaning, HashSet<string> shared)
    {
        if (!formula.Parts().Any(part => shared.Contains(meaning.Of(part))))
        {
            marked.Add(formula);
        }
        else if (!shared.Contains(meaning.Of(formula)))
        {
            Parts(formula).ToList().ForEach(part => MarkUnshared(part, meaning, shared));
        }
    }
}
