using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>Tells the steps that a program needs and a reader does not.</summary>
internal static class Plumbing
{
    public static bool Is(Scopes scopes, CallScope scope, EvaluatedStep step)
    {
        var hint = step.Step.Syntax.Naming.Show;
        var isAskedAbout = ReferenceEquals(scopes.Calculation.Why?.Target.Location.Evaluated, step);
        if (
            step.Step.Kind != StepKind.Let
            || step.Value is NoValue
            || step.Calls.Count > 0
            || hint == Showing.Always
            || isAskedAbout
        )
        {
            return false;
        }

        // Another name for a value that is already on the page.
        var formula = scope.Read(step).Body!;
        if (NamedValues.AreAlike(scope.Own(step.Name), formula, step.Step.Type))
        {
            return true;
        }

        // The rest are written out where they are used, so something here must use them, and no caller.
        if (scopes.Relevance.IsResult(scope.Derivation, step) || scopes.Relevance.IsReadByCaller(scope.Derivation, step.Name))
        {
            return false;
        }

        return hint == Showing.Inline
            || IsNumbering(step.Step.Body, scope.Derivation.Provision)
            || formula is ListReading { Table: not null, General: not null }
            || (formula is ListReading { Count: > 0 } list && list.Items.All(item => item is Scalar { IsNothing: true }))
            || (step.Step.Type.Innermost is RecordType && OnlyRearranges(formula, step.Step.Type));
    }

    /// <summary>Whether every formula that uses a step has dropped it, as the width over which no beam's load spreads.</summary>
    public static bool IsDropped(Scopes scopes, CallScope scope, EvaluatedStep step)
    {
        if (
            step is not { Step.Kind: StepKind.Let, Value: NumberValue }
            || scopes.Relevance.IsReadByCaller(scope.Derivation, step.Name)
        )
        {
            return false;
        }

        bool Drops(EvaluatedStep user) =>
            user.Step.Body.Parts().Count(part => part is NameRef name && name.Name == step.Name) == 1
            && user.When is null
            && scope.Read(user).Body is Scalar formula
            && formula.Asides.Contains(new Dropped(step.Name));

        var users = scope.UsersOf(step.Name).Where(scopes.Relevance.Needs).ToList();
        return users.Count > 0
            && scopes.Calculation.Why is null
            && step.Step.Syntax.Naming.Show != Showing.Always
            && users.TrueForAll(Drops);
    }

    /// <summary>A run of whole numbers, or some of them, to pick the items of other lists by.</summary>
    private static bool IsNumbering(Bound formula, Provision provision) =>
        Recursion.Guard(() =>
            formula switch
            {
                BuiltInCall { Name: "range" } => true,
                BuiltInCall { Name: "reverse" or "take" or "skip" } call => IsNumbering(call.Operands[0], provision),
                ForEach { Kind: ForEachKind.Filter } filter => IsNumbering(filter.List, provision),
                TypeConstraint typed => IsNumbering(typed.Value, provision),
                NameRef name => provision.Steps.FirstOrDefault(step => step.Name == name.Name && step.Kind == StepKind.Let)
                    is { } source
                    && IsNumbering(source.Body, provision),
                _ => false,
            }
        );

    /// <summary>Whether it only puts values that have their own symbols into records.</summary>
    private static bool OnlyRearranges(Reading? formula, RuleType type) =>
        formula is { Asides: [] }
        && (formula, type) switch
        {
            (ListReading list, ListType items) => list.Count > 0 && list.Items.All(item => OnlyRearranges(item, items.Item)),
            (RecordReading record, RecordType fields) => fields.Fields.All(field =>
                OnlyRearranges(record[field.Name], field.Type)
            ),
            _ => formula is Scalar { Symbol: not null },
        };
}
