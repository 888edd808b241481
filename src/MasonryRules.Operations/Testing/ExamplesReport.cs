using MasonryRules.Operations.Testing;
using MasonryRules.Reports.Wording;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>The examples of some rules, run. An edition with errors is left out, and makes the outcome bad input.</summary>
public sealed class ExamplesReport : Report
{
    private readonly List<ExampleRun> runs;
    private readonly IReadOnlyList<Diagnostic> errors;
    private readonly bool isErrata;

    internal ExamplesReport(RuleLibrary library, bool isErrata)
    {
        this.isErrata = isErrata;
        errors = library.Lint();
        runs =
        [
            .. library
                .Editions.Select(name => library.FindEdition(name))
                .Where(edition => edition.IsOk)
                .SelectMany(edition => edition.Value.Examples.Select(example => ExampleRun.Of(edition.Value, example))),
        ];
    }

    /// <summary>How many examples give all their figures.</summary>
    public int Passed => runs.Count(run => run.Passed);

    /// <summary>How many do not.</summary>
    public int Failed => runs.Count - Passed;

    private protected override Outcome Judge()
    {
        if (errors.Count > 0)
        {
            return Outcome.BadInput;
        }

        return Failed == 0 ? Outcome.Good : Outcome.Failed;
    }

    private protected override IReadOnlyList<Diagnostic> AllErrors() => errors;

    private protected override IEnumerable<TraceCaveat> AllCaveats() => [];

    private protected override IEnumerable<TraceWarning> AllWarnings() => [];

    private protected override Document ToDocument(ReportFormat format, ReportOptions options)
    {
        var words = options.Style.Words;
        if (!isErrata)
        {
            return ExamplesText.ResultsOf(runs, words);
        }

        return format == ReportFormat.Text ? ExamplesText.ErrataOf(runs, words) : ErrataDocument.Of(runs, words);
    }

    private protected override string ToJson(ReportOptions options) =>
        ResultsJson.Test(runs, errors, isErrata, options.Style.Words);

    private protected override void AddMessages(Receipt receipt, ReportFormat format, ReportOptions options)
    {
        receipt.AddNotes(NotesIn(options));
        receipt.AddErrors(errors);
    }
}
