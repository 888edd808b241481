using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Columns;
using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Impacts;

/// <summary>Works a table's rows under two provisions. Safe to share between threads.</summary>
internal sealed record TableComparer(
    EditionDiff Diff,
    RowCalculator Old,
    RowCalculator New,
    IReadOnlyList<(IsolatedChange Change, RowCalculator? Rules)> Changes
)
{
    /// <summary>The inputs and columns that only the old provision takes.</summary>
    public IEnumerable<string> OnlyOld => InputsGivenTo(Old).Except(InputsGivenTo(New));

    public IEnumerable<string> OnlyNew => InputsGivenTo(New).Except(InputsGivenTo(Old));

    public static Result<TableComparer> Of(InputTable table, RuleSelection old, RuleSelection @new)
    {
        var shared = new SharedCase(table.Shared, old, @new);
        Result<RowCalculator> Under(RuleSelection rules) => RowCalculator.Of(table, rules, shared.For(rules));
        var before = Under(old);
        var after = Under(@new);
        if (!before.IsOk || !after.IsOk)
        {
            return new(before.Errors.Concat(after.Errors).DistinctBy(error => error.Message));
        }

        RowCalculator? WithOnly(IsolatedChange change) =>
            change.Rules is not null && Under(change.Rules) is { IsOk: true } calculator ? calculator.Value : null;
        var diff = new EditionDiff(old, @new);
        var changes = ChangeIsolator.Of(diff).ConvertAll(change => (change, WithOnly(change)));
        return new(new TableComparer(diff, before.Value, after.Value, changes));
    }

    public RowComparison Work(SheetRow row)
    {
        var before = Old.Work(row);
        var after = New.Work(row);
        if (before.Verdict is null || after.Verdict is null)
        {
            return new(row, before, after, []);
        }

        return new(row, before, after, [.. Changes.Select(change => change.Rules?.Judge(row).Outcome ?? default)]);
    }

    /// <summary>An error that both provisions find is given once. One that only one finds names that provision.</summary>
    public IEnumerable<RowError> Errors(RowComparison row)
    {
        static RowError Attributed(RowError error, string provision, RowResult other) =>
            other.Errors.Any(each => each.Problem.Message.Equals(error.Problem.Message))
                ? error
                : error with { Problem = SelectionMessages.Under(provision, error.Problem) };

        var old = row.Old.Errors.Select(error => Attributed(error, Old.Selection.Name, row.New));
        var @new = row.New.Errors.Select(error => Attributed(error, New.Selection.Name, row.Old));
        return old.Concat(@new).DistinctBy(error => (error.Row, error.Problem.Message));
    }

    public IReadOnlyList<TraceWarning> Warnings(RowComparison row) =>
        TraceWarning.Merge(row.Old.Warnings, Old.Selection.Name, row.New.Warnings, New.Selection.Name);

    private static IEnumerable<string> InputsGivenTo(RowCalculator calculator) =>
        calculator.Selection.Provision!.Signature.Inputs.Except(calculator.Assumed).Select(input => input.Name);
}
