using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Impacts;

/// <summary>One wall under two editions, and under the old one with each change made alone.</summary>
internal sealed record RowComparison(SheetRow Row, RowResult Old, RowResult New, CaseResult[] Alone)
{
    public bool IsRefused => Old.Verdict is null || New.Verdict is null;

    public bool Turns => !IsRefused && Old.Verdict != New.Verdict;

    /// <summary>In utilisation, when both editions give one.</summary>
    public double? Change => Between(Old.Outcome, New.Outcome);

    /// <summary>The changes that are each enough to give the new verdict. For a wall that keeps its verdict, the one that moves it most.</summary>
    public IEnumerable<int> Causes =>
        Turns
            ? Enumerable.Range(0, Alone.Length).Where(at => Alone[at].Verdict == New.Verdict)
            : Enumerable
                .Range(0, Change is null or 0 ? 0 : Alone.Length)
                .Where(at => Effect(at) is not (null or 0))
                .OrderByDescending(at => Math.Abs(Effect(at)!.Value))
                .Take(1);

    public double? Effect(int change) => Between(Old.Outcome, Alone[change]);

    private static double? Between(CaseResult old, CaseResult @new) =>
        (old.Utilisation, @new.Utilisation) is ({ } before, { } after)
            ? (Numbers.Same(before, after) ? 0 : after - before)
            : null;
}

/// <summary>Works a table's rows under two provisions. Safe to share between threads.</summary>
internal sealed record TableComparer(
    EditionDiff Diff,
    RowCalculator Old,
    RowCalculator New,
    IReadOnlyList<(IsolatedChange Change, RowCalculator? Rules)> Changes
)
{
    /// <summary>The inputs and columns that only the old provision takes.</summary>
    public IEnumerable<string> OnlyOld => Taken(Old).Except(Taken(New));

    public IEnumerable<string> OnlyNew => Taken(New).Except(Taken(Old));

    public static Result<TableComparer> Of(InputTable walls, RuleSelection old, RuleSelection @new)
    {
        var shared = new SharedCase(walls.Shared, old, @new);
        Result<RowCalculator> Under(RuleSelection side) => RowCalculator.Of(walls, side, shared.For(side));
        var (before, after) = (Under(old), Under(@new));
        if (!before.IsOk || !after.IsOk)
        {
            return new(before.Errors.Concat(after.Errors).DistinctBy(error => error.Message));
        }

        var diff = new EditionDiff(old, @new);
        return new(
            new TableComparer(
                diff,
                before.Value,
                after.Value,
                [
                    .. ChangeIsolator
                        .Of(diff)
                        .Select(change =>
                            (change, change.Rules is not null && Under(change.Rules) is { IsOk: true } alone ? alone.Value : null)
                        ),
                ]
            )
        );
    }

    public RowComparison Work(SheetRow row)
    {
        var (before, after) = (Old.Work(row), New.Work(row));
        return new(
            row,
            before,
            after,
            before.Verdict is null || after.Verdict is null
                ? []
                : [.. Changes.Select(change => change.Rules?.Judge(row).Outcome ?? default)]
        );
    }

    /// <summary>An error that both sides find is said once. One side's own says which side.</summary>
    public IEnumerable<RowError> Errors(RowComparison shift)
    {
        IEnumerable<RowError> Own(RowResult side, RowResult other, string name) =>
            side.Errors.Select(error =>
                other.Errors.Any(each => each.Problem.Message.Equals(error.Problem.Message))
                    ? error
                    : error with
                    {
                        Problem = SelectionMessages.Under(name, error.Problem),
                    }
            );
        return Own(shift.Old, shift.New, Old.Side.Name)
            .Concat(Own(shift.New, shift.Old, New.Side.Name))
            .DistinctBy(error => error.Problem.Message);
    }

    public IReadOnlyList<TraceWarning> Warnings(RowComparison shift) =>
        TraceWarning.Merge(shift.Old.Warnings, Old.Side.Name, shift.New.Warnings, New.Side.Name);

    private static IEnumerable<string> Taken(RowCalculator side) =>
        side.Side.Provision!.Signature.Inputs.Except(side.Assumed).Select(input => input.Name);
}
