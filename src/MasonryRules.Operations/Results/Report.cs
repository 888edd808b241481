using System.Text;
using MasonryRules.Files;
using MasonryRules.Operations.Results;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Html;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>
/// The result of an operation. It carries its own caveats, warnings and notes, and can be written in any format and
/// language, any number of times. Immutable, and safe to share between threads.
/// </summary>
public abstract class Report
{
    private protected Report() { }

    /// <summary>How the operation came out.</summary>
    public Outcome Outcome => Judge();

    /// <summary>
    /// The errors of those rows, files or rules that the report had to leave out. Empty unless the outcome is bad input.
    /// </summary>
    public IReadOnlyList<Diagnostic> Errors => AllErrors();

    /// <summary>What the rules say about their own limits and doubtful readings.</summary>
    public IReadOnlyList<Phrase> Caveats => [.. AllCaveats().Select(caveat => caveat.Text).Distinct()];

    /// <summary>
    /// The conditions that the engineer must confirm, since no rule checks them, each with its clause. A pass holds only if
    /// they are met. For many walls, all that could apply to one.
    /// </summary>
    public IReadOnlyList<Phrase> ToConfirm => Confirmation.Lines(AllConfirmations()).AsReadOnly();

    /// <summary>Doubts about the inputs. For many walls, the first of each kind about each input.</summary>
    public IReadOnlyList<TraceWarning> Warnings => [.. AllWarnings()];

    /// <summary>What a reader should know about where the rules were found and how the files were read.</summary>
    public IReadOnlyList<Phrase> Notes
    {
        get => [.. FirstNotes, .. LaterNotes()];
        internal init => FirstNotes = value;
    }

    /// <summary>The notes that are known before any work is done.</summary>
    private protected IReadOnlyList<Phrase> FirstNotes { get; private init; } = [];

    /// <summary>The user's files that it was made from, which <see cref="Save"/> never replaces.</summary>
    internal IReadOnlyList<string?> SourceFiles { get; init; } = [];

    /// <summary>Whether it has a row for each of many walls.</summary>
    private protected virtual bool HasRows => false;

    /// <summary>Whether its documents leave out steps that its JSON has.</summary>
    private protected virtual bool IsShortened => false;

    /// <summary>Writes it to a stream, which is left open. Text is in UTF-8.</summary>
    /// <param name="output">The stream.</param>
    /// <param name="format">Any format; but a spreadsheet's only for a report on many walls.</param>
    /// <param name="options">The language, digits and units.</param>
    /// <returns>What to tell the reader beside it; or errors, if a table could not be worked to its end.</returns>
    /// <exception cref="ArgumentException">It has no rows, and the format is a spreadsheet's.</exception>
    public Result<Receipt> Write(Stream output, ReportFormat format, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(output);
        Require(format, isText: false);
        return Attempt<Receipt>(() => new(Deliver(new(output), format, options ?? new())));
    }

    /// <summary>As <see cref="Write(Stream, ReportFormat, ReportOptions)"/>, to a writer of text.</summary>
    /// <param name="output">The writer.</param>
    /// <param name="format">Any format that is not binary.</param>
    /// <param name="options">The language, digits and units.</param>
    /// <exception cref="ArgumentException">The format is binary, or is a spreadsheet's and the report has no rows.</exception>
    public Result<Receipt> Write(TextWriter output, ReportFormat format, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(output);
        Require(format, isText: true);
        return Attempt<Receipt>(() => new(Deliver(new(output), format, options ?? new())));
    }

    /// <summary>
    /// Writes it to a file, whole or not at all. It never replaces a rule file, or a file that it was made from.
    /// </summary>
    /// <param name="path">The file, in a folder that exists.</param>
    /// <param name="format">Any format; but a spreadsheet's only for a report on many walls.</param>
    /// <param name="options">The language, digits and units.</param>
    /// <returns>What to tell the reader beside it, or why it was not written.</returns>
    /// <exception cref="ArgumentException">It has no rows, and the format is a spreadsheet's.</exception>
    public Result<Receipt> Save(string path, ReportFormat format, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        Require(format, isText: false);
        if (RefuseToReplace(path) is { } reason)
        {
            return new(FileMessages.Unwritable(reason).In(path));
        }

        return Attempt<Receipt>(() =>
        {
            Receipt? receipt = null;
            var problem = OutputFiles.Replace(
                path,
                file => receipt = Deliver(new(file), format, options ?? new()),
                SourceFiles.OfType<string>()
            );
            return problem is null ? new(receipt!) : new(problem.In(path));
        });
    }

    /// <summary>The report as HTML to put inside a page that has the style sheet of <c>HostServices.Asset</c>.</summary>
    /// <param name="width">The room that it has, in ems. Longer formulas are broken.</param>
    /// <param name="options">The language, digits and units.</param>
    public Result<string> ToHtmlFragment(double width, ReportOptions? options = null) =>
        Attempt<string>(() => new(HtmlWriter.Body(Headed(ForScreen(options ?? new())), width)));

    private protected abstract Outcome Judge();

    private protected abstract IEnumerable<TraceCaveat> AllCaveats();

    private protected abstract IEnumerable<TraceWarning> AllWarnings();

    private protected virtual IEnumerable<Confirmation> AllConfirmations() => [];

    /// <summary>The editions that it is a report of. Its head says so of any that is superseded.</summary>
    private protected virtual IEnumerable<Edition> Subjects() => [];

    private protected virtual IReadOnlyList<Diagnostic> AllErrors() => [];

    private protected virtual IReadOnlyList<Phrase> LaterNotes() => [];

    /// <summary>A reason of this report's own for not writing over a file, if it has one.</summary>
    private protected virtual Phrase? RefuseToReplace(string path) => null;

    /// <summary>
    /// What it says, as blocks. The format is given because some reports order their parts differently in plain text.
    /// </summary>
    private protected abstract Document ToDocument(ReportFormat format, ReportOptions options);

    private protected virtual Document ForScreen(ReportOptions options) => ToDocument(ReportFormat.Html, options);

    private protected abstract string ToJson(ReportOptions options);

    /// <summary>Writes the report, and adds to the receipt its outcome and what the format has no place for.</summary>
    private protected virtual void Render(Destination output, ReportFormat format, ReportOptions options, Receipt receipt)
    {
        output.Write(
            format == ReportFormat.Json
                ? Encoding.UTF8.GetBytes(ToJson(options))
                : format.Write(Headed(ToDocument(format, options)))
        );
        AddMessages(receipt, format, options);
        receipt.Outcome = Outcome;
    }

    /// <summary>
    /// Stored JSON must be the same bytes on any machine, so its notes go beside it. Nobody reads it, so a doubt about
    /// how a number was read goes there too.
    /// </summary>
    private protected virtual void AddMessages(Receipt receipt, ReportFormat format, ReportOptions options)
    {
        if (format != ReportFormat.Json)
        {
            return;
        }

        if (options.Digits is not null || options.Units != UnitSystem.AsRules || IsShortened)
        {
            receipt.AddNotes(options.Style.Words.JsonIsWhole);
        }

        var doubts = Warnings
            .Where(warning => warning.Kind == WarningKind.Reading)
            .Select(warning => warning.In(options.Language));
        receipt.AddNotes([.. NotesIn(options), .. doubts.Distinct()]);
    }

    private protected List<string> NotesIn(ReportOptions options) => [.. Notes.Select(note => note.In(options.Language))];

    /// <summary>A table is read as it is written, so it can turn out to be unusable part of the way through.</summary>
    private static Result<T> Attempt<T>(Func<Result<T>> write)
        where T : class
    {
        try
        {
            return write();
        }
        catch (SheetException failure)
        {
            return new(failure.Error);
        }
        catch (RefusedReportException failure)
        {
            return new(failure.Errors);
        }
    }

    private Document Headed(Document document) => SupersededNotice.AtHeadOf(document, Subjects());

    private Receipt Deliver(Destination output, ReportFormat format, ReportOptions options)
    {
        var receipt = new Receipt(options.Style.Words);
        Render(output, format, options, receipt);
        output.Flush();
        return receipt;
    }

    private void Require(ReportFormat format, bool isText)
    {
        ArgumentNullException.ThrowIfNull(format);
        if (format.IsSheet && !HasRows)
        {
            throw new ArgumentException($"Only a report on many walls can be written as {format}.", nameof(format));
        }

        if (format.IsBinary && isText)
        {
            throw new ArgumentException($"The format {format} is not text. Write it to a stream or a file.", nameof(format));
        }
    }
}
