using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Columns;
using MasonryRules.Operations.Diffing;

namespace MasonryRules.Operations.Sweeping;

/// <summary>A design table as it was asked for, with its names and values checked and no case worked yet.</summary>
internal sealed record SweepPlan(RowCalculator Calculator, IReadOnlyList<Variation> Varied, IReadOnlyList<SweepOutput> Outputs)
{
    public static Result<SweepPlan> Of(
        RuleSelection selection,
        WallCase wall,
        IReadOnlyList<string> vary,
        IEnumerable<string> show
    ) => Variation.Read(vary, [selection], wall).Then(varied => Of(selection, wall, varied, show));

    public static Result<SweepPlan> Of(RuleSelection selection, WallCase wall, List<Variation> varied, IEnumerable<string> show)
    {
        var table = TableReader.Generated(Variation.Combine(varied), [selection], wall);
        var calculator = table.Then(found => RowCalculator.Of(found, selection, wall));
        var shown = calculator.Then(found => SweepOutput.Read(show, found.Compiled));
        return shown.IsOk ? new(new SweepPlan(calculator.Value, varied, shown.Value)) : new(shown.Errors);
    }

    /// <param name="digits">The significant digits that a boundary is rounded to, on the side that passes.</param>
    public Result<DesignTable> Run(int digits)
    {
        if (Calculator.Table.Rows.Skip(Limits.SweptCases).Any())
        {
            return new(SweepMessages.TooManyCases(Limits.SweptCases).Anywhere());
        }

        var results = OrderedParallel
            .Map(Calculator.Table.Rows, rows => rows.ConvertAll(row => (Row: row, Result: Calculator.Work(row))))
            .SelectMany(batch => batch)
            .ToList();
        return results.TrueForAll(each => each.Result.Verdict is null)
            ? new(results[0].Result.Errors.Select(error => error.Problem.Anywhere()))
            : new(DesignTable.Of(Calculator, Varied, Outputs, results, digits));
    }
}
