using MasonryRules.Cases;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Solving;
using MasonryRules.Operations.Sweeping;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>
/// The answer to a solve, and the range that was searched. Its outcome is a failure when no value is found that passes.
/// </summary>
public sealed class SolveReport : Report
{
    private readonly Solution solution;

    internal SolveReport(Solution solution) => this.solution = solution;

    /// <summary>The value at which the verdict turns, on the side that passes. Null when it does not turn in the range.</summary>
    public TraceValue? Value => solution.Value is { } value ? new(value, solution.Problem.Unknown.Type) : null;

    /// <summary>The wall at that value; null when there is none.</summary>
    public Trace? Trace => solution.Trace;

    private protected override Outcome Judge() => solution.IsGood ? Outcome.Good : Outcome.Failed;

    private protected override IEnumerable<TraceCaveat> AllCaveats() =>
        Trace?.Caveats ?? new SolutionDocument(solution, new(Language.English)).Caveats;

    private protected override IEnumerable<Confirmation> AllConfirmations() => solution.Confirmations;

    private protected override IEnumerable<Edition> Subjects() => [solution.Problem.Edition];

    private protected override IEnumerable<TraceWarning> AllWarnings() => solution.Warnings;

    private protected override Document ToDocument(ReportFormat format, ReportOptions options) =>
        format == ReportFormat.Text
            ? SolutionText.Of(solution, options.Style, NotesIn(options))
            : new SolutionDocument(solution, options.Style).Write(NotesIn(options));

    /// <summary>A screen has the derivation elsewhere, so it shows a chart of the range in its place.</summary>
    private protected override Document ForScreen(ReportOptions options)
    {
        var style = options.Style;
        var answer = new SolutionDocument(solution, style);
        var opening = answer.Opening(solution.Warnings);
        var provenance = Provenance.Lines(solution.Problem.Edition, answer.Caveats, NotesIn(options), style.Words);
        return new(
            "",
            style.Words,
            [opening[0], .. Charts(style), .. opening.Skip(1), Provenance.Listed(provenance), answer.ToConfirm]
        );
    }

    private protected override string ToJson(ReportOptions options) =>
        SolutionJson.Write(solution, options.Language, options.WithRules);

    private IEnumerable<Block> Charts(ReportStyle style)
    {
        var problem = solution.Problem;
        var unknown = new InputName(problem.Unknown.Name, problem.Provision.Signature);
        var range = Variation.Across(unknown, problem.Unknown.Type, problem.Low.Si, problem.High.Si);
        var wall = InputFormatter.Case(problem.Provision, new(problem.Given));
        var table = SweepPlan
            .Of(new RuleSelection(problem.Edition, problem.Provision), wall, [range], [])
            .Then(plan => plan.Run(style.Display.Digits));
        return table.IsOk ? new SweepDocument(table.Value, style).Charts() : [];
    }
}
