using MasonryRules.Diagnostics;
using MasonryRules.Library;
using MasonryRules.Operations.Results;
using MasonryRules.Operations.Testing;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>
/// The editions that were checked. Their errors are its <see cref="Report.Errors"/>, and make its outcome bad input.
/// </summary>
public sealed class LintReport : Report
{
    private readonly IReadOnlyList<string> editions = [];
    private readonly IReadOnlyList<Diagnostic> errors;
    private readonly List<Phrase> fileNotes = [];

    /// <summary>
    /// Amendments that lie over an earlier release of their parent. They still run, so they leave the outcome alone.
    /// </summary>
    private readonly List<Edition> heldBack = [];

    internal LintReport(Result<RuleLibrary> subject)
    {
        if (!subject.IsOk)
        {
            errors = subject.Errors;
            return;
        }

        editions = subject.Value.Editions;
        errors = subject.Value.Lint();
        heldBack =
        [
            .. subject
                .Value.Folders.Where(folder =>
                    folder.Edition is { IsOk: true, Value: { ParentConflicts.Count: > 0, Parent: not null } }
                )
                .Select(folder => folder.Edition.Value),
        ];
        fileNotes = [.. subject.Value.Folders.SelectMany(RuleNotes.OnFiles)];
        Notes = [.. fileNotes, .. heldBack.Select(NoteOn)];
    }

    private protected override Outcome Judge() => errors.Count == 0 ? Outcome.Good : Outcome.BadInput;

    private protected override IReadOnlyList<Diagnostic> AllErrors() => errors;

    private protected override IEnumerable<TraceCaveat> AllCaveats() => [];

    private protected override IEnumerable<TraceWarning> AllWarnings() => [];

    private protected override Document ToDocument(ReportFormat format, ReportOptions options)
    {
        var words = options.Style.Words;
        var summary = words.Linted(MessageParts.Listed(editions), errors.Count);
        var document = PlainDocument.Of(summary, summary, options);

        // Plain text is for a terminal, where the errors stand beside it. A document may be read alone.
        if (format == ReportFormat.Text || errors.Count == 0)
        {
            return document;
        }

        var listed = errors.Select(error => new Preformatted(error.In(words.Language).Split('\n')));
        return document with { Blocks = [.. document.Blocks, .. listed] };
    }

    private protected override string ToJson(ReportOptions options) => ResultsJson.Lint(editions, errors, options.Style.Words);

    private protected override void AddMessages(Receipt receipt, ReportFormat format, ReportOptions options)
    {
        receipt.AddErrors(errors);
        receipt.AddNotes(fileNotes.Select(note => note.In(options.Language)));
        foreach (var edition in heldBack)
        {
            receipt.AddNotes(NoteOn(edition).In(options.Language));
            receipt.AddErrors(edition.ParentConflicts);
        }
    }

    private static Phrase NoteOn(Edition edition) =>
        Phrase.Compose($"{edition.Name}: {LibraryMessages.OverEarlierParent(edition.Parent!.Name)}");
}
