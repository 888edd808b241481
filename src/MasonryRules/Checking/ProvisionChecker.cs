using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

/// <summary>Checks a provision as a whole: every statement in it, and what only shows once they are all known.</summary>
internal static class ProvisionChecker
{
    public static Provision Check(Checker checker, ProvisionStatement syntax)
    {
        var block = checker.Block(syntax);

        // Checks and requirements have a set of names of their own. Making it reports any that is repeated.
        _ = new Declarations(syntax.Body.OfType<StepStatement>().Where(step => step.Keyword != "let"), checker.Errors);
        foreach (var own in block.Values.All)
        {
            if (checker.Constants.Find(own.Name) is StepStatement outer)
            {
                checker.Errors.Add(NameMessages.Hides(own.Name, outer.Span.Place).At(own.Id.Span));
            }
        }

        var signature = block.CheckInputs();
        var steps = block.CheckSteps(syntax.Body.OfType<StepStatement>());
        Bound? Condition(Expr? when) =>
            when is null ? null : new Binder(checker, new(FormulaContext.Caveat, block)).BindCondition(when);
        var caveats = syntax.Body.OfType<CaveatStatement>().Select(caveat => new Caveat(caveat, Condition(caveat.When))).ToList();
        var confirms = syntax.Body.OfType<ConfirmStatement>().Select(each => new Confirm(each, Condition(each.When))).ToList();
        var lets = steps
            .Where(step => step.Kind == StepKind.Let && ReferenceEquals(block.Values.Find(step.Name), step.Syntax))
            .ToList();

        // MPa^0.7 is fine in a step that others use. In a final result that does not state it, the formula is not homogeneous.
        foreach (var step in lets.Where(step => HasUnstatedFractionalUnit(step) && !block.IsUsed(step.Name)))
        {
            var problem = TypeMessages.FractionalResult(step.Name, step.Type.Written, DimensionAdvice.For(step.Body)!);
            checker.Errors.Add(problem.At(step.Body.Syntax.Span));
        }

        var result = new RecordType([.. lets.Select(step => new RecordField(step.Name, step.Type))], syntax.Name);
        return new(checker.EditionName, syntax, signature, steps, caveats, result, block.Depth)
        {
            Confirms = confirms,
            Sketches = syntax.Sketches.Count == 0 ? [] : SketchChecker.Check(checker, block, syntax.Sketches),
        };
    }

    private static bool HasUnstatedFractionalUnit(Step step) =>
        step is { Syntax.Type: null, Type: NumberType { Unit.Dimension.IsWhole: false } };
}
