using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Operations.Solving;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Testing;

/// <summary>An example, run and compared with its figures.</summary>
internal sealed record ExampleRun(
    Edition Edition,
    Example Example,
    Trace? Trace,
    IReadOnlyList<FigureOutcome> Figures,
    IReadOnlyList<Diagnostic> Failures
)
{
    /// <summary>The share by which a source's printed figure may be out, since sources round as they go.</summary>
    public const double PrintedShare = 0.005;

    public string Title => Example.Syntax.Title;

    public string Provision => Example.Provision.FullName;

    public bool Passed => Failures.Count == 0;

    public IReadOnlyList<FigureOutcome> Errata => [.. Figures.Where(figure => figure.Syntax.Erratum is not null)];

    /// <summary>How the open input was found, in an example that has one.</summary>
    public Solution? Solution { get; private init; }

    public static ExampleRun Of(Edition edition, Example example)
    {
        var frame = new Frame(new(), "", edition.Name);
        var reasonsForNoValue = new List<Phrase>();
        Value Evaluate(string name, Bound formula)
        {
            var value = new Evaluator(frame, new Dictionary<string, Value>()).EvaluateFormula(formula, formula.Type).Value;
            if (value is NoValue absent)
            {
                reasonsForNoValue.Add(NoValueReasons.About(name, absent));
            }

            return value;
        }

        var given = example.Given.ToDictionary(each => each.Key, each => Evaluate(each.Key, each.Value));
        var high = example.SolvedInput is { } open ? Evaluate(open.Name, open.High) : null;
        if (reasonsForNoValue.Count > 0)
        {
            return Refused(edition, example, reasonsForNoValue);
        }

        if (example.SolvedInput is { Name: var unknown })
        {
            // The value that is given for an open input is the low end of its range.
            var low = (NumberValue)given[unknown];
            var path = InputPath.Read(unknown, example.Provision).Value;
            var problem = new SolveProblem(edition, example.Provision, given, path, low, (NumberValue)high!);
            return Solve(example, problem with { Title = example.Syntax.Titles }, frame);
        }

        var noReadings = new Dictionary<string, InputReading>();
        var run = CaseRunner.Run(edition, example.Provision, given, example.Syntax.Titles, noReadings);
        return run.IsOk
            ? Compare(edition, example, run.Value, frame)
            : Refused(edition, example, run.Errors.Select(error => error.Problem.Message));
    }

    private static ExampleRun Solve(Example example, SolveProblem problem, Frame frame)
    {
        var edition = problem.Edition;
        var search = SolutionSearch.Solve(problem);
        if (!search.IsOk)
        {
            return Refused(edition, example, search.Errors.Select(error => error.Problem.Message));
        }

        if (search.Value.Trace is not { } trace)
        {
            return WithNoTrace(edition, example, [ExampleMessages.ExampleUnsolved(example.SolvedInput!.Name)]);
        }

        return Compare(edition, example, trace, frame) with { Solution = search.Value };
    }

    private static ExampleRun Refused(Edition edition, Example example, IEnumerable<Phrase> causes) =>
        WithNoTrace(edition, example, causes.Select(ExampleMessages.ExampleRefused));

    private static ExampleRun WithNoTrace(Edition edition, Example example, IEnumerable<Problem> problems) =>
        new(edition, example, null, [], [.. problems.Select(problem => problem.At(example.Syntax.Span))]);

    private static ExampleRun Compare(Edition edition, Example example, Trace trace, Frame frame)
    {
        var values = new Dictionary<string, Value>(trace.Derivation.Inputs.Fields);
        foreach (var step in trace.Derivation.Steps.Where(step => step.Step.Kind == StepKind.Let))
        {
            values[step.Name] = step.Value;
        }

        var figures = example.Figures.Select(figure => FigureComparer.Compare(figure, trace, new(frame, values))).ToList();
        var failures = figures.Where(figure => !figure.Holds).Select(figure => Explain(figure).At(figure.Syntax.Span)).ToList();
        if (figures.Count == 0)
        {
            failures.Add(ExampleMessages.ExampleAssertsNothing().At(example.Syntax.Span));
        }

        return new(edition, example, trace, figures, failures);
    }

    private static Problem Explain(FigureOutcome figure) =>
        figure switch
        {
            { Agrees: true } => ExampleMessages.NeedlessErratum(figure.Name, figure.Written, figure.Computed),
            { IsPrinted: true } => ExampleMessages.PrintedDiffers(figure.Name, figure.Written, figure.Computed),
            { IsPrinted: false } => ExampleMessages.ExpectedDiffers(figure.Name, figure.Written, figure.Computed),
        };
}
