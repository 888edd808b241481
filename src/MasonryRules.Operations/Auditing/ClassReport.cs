using MasonryRules.Operations.Auditing;
using MasonryRules.Operations.Results;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules;

/// <summary>
/// A folder of cases, marked: a table with a row for each file, then each one's report. Its outcome is the worst of theirs.
/// </summary>
public sealed class ClassReport : Report
{
    private const string TableName = "_class";

    /// <summary>Whether it is the table alone, for a folder in which each report is a file of its own.</summary>
    private readonly bool isTableOnly;

    internal ClassReport(IReadOnlyDictionary<string, Result<AuditReport>> files, bool isTableOnly = false)
    {
        Files = files;
        this.isTableOnly = isTableOnly;
        Notes = [.. Marked.SelectMany(report => report.Notes).Distinct()];
    }

    /// <summary>Each file by its name, in order: its report, or why it could not be marked.</summary>
    public IReadOnlyDictionary<string, Result<AuditReport>> Files { get; }

    private IEnumerable<AuditReport> Marked => Files.Values.Where(file => file.IsOk).Select(file => file.Value);

    /// <summary>Writes a file for each case, named as its case file is, and the table as <c>_class</c>.</summary>
    /// <param name="folder">The folder. It is made if it is not there.</param>
    /// <param name="format">Any format but a spreadsheet's.</param>
    /// <param name="options">The language, digits and units.</param>
    /// <returns>What to tell the reader. A file that cannot be written is told there, and makes the outcome bad input.</returns>
    public Result<Receipt> SaveEach(string folder, ReportFormat format, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(folder);
        ArgumentNullException.ThrowIfNull(format);
        if (OutputFiles.MakeFolder(folder) is { } problem)
        {
            return new([.. Errors, problem.In(folder)]);
        }

        var receipt = new Receipt((options ?? new()).Style.Words) { Outcome = Outcome };
        receipt.AddErrors(Errors);
        void SaveOne(Report report, string name)
        {
            var saved = report.Save(Path.Join(folder, name + format.Endings[0]), format, options);
            if (saved.IsOk)
            {
                receipt.AddAll(saved.Value);
                return;
            }

            receipt.AddErrors(saved.Errors);
            receipt.Outcome = Outcome.BadInput;
        }

        foreach (var (file, report) in Files.Where(each => each.Value.IsOk))
        {
            SaveOne(report.Value, Path.GetFileNameWithoutExtension(file));
        }

        SaveOne(new ClassReport(Files, isTableOnly: true) { SourceFiles = SourceFiles }, FreeTableName());
        return new(receipt);
    }

    private protected override Outcome Judge() => Files.Values.Max(file => file.IsOk ? file.Value.Outcome : Outcome.BadInput);

    private protected override IReadOnlyList<Diagnostic> AllErrors() =>
        [.. Files.Values.SelectMany(file => file.Errors).Distinct()];

    private protected override IEnumerable<TraceCaveat> AllCaveats() => Marked.SelectMany(report => report.Trace.Caveats);

    private protected override IEnumerable<Confirmation> AllConfirmations() =>
        Marked.SelectMany(report => report.Trace.Confirmations);

    private protected override IEnumerable<Edition> Subjects() => Marked.Select(report => report.Trace.Edition);

    private protected override IEnumerable<TraceWarning> AllWarnings() =>
        Marked.SelectMany(report => report.Warnings).DistinctBy(warning => warning.Text);

    private protected override Document ToDocument(ReportFormat format, ReportOptions options)
    {
        var reports = Files.Where(file => file.Value.IsOk && !isTableOnly);
        return ClassDocument.Of(
            Audits(),
            options.Style.Words,
            reports.ToDictionary(file => file.Key, file => file.Value.Value.Write(options))
        );
    }

    private protected override string ToJson(ReportOptions options) => AuditJson.Write(Audits(), options.Style.Words);

    private protected override void AddMessages(Receipt receipt, ReportFormat format, ReportOptions options)
    {
        if (!isTableOnly)
        {
            receipt.AddErrors(Errors);
            base.AddMessages(receipt, format, options);
        }
    }

    private List<MarkedFile> Audits() =>
        [.. Files.Select(file => new MarkedFile(file.Key, file.Value.Then<Audit>(report => new(report.Audit))))];

    /// <summary>A student's file could have the table's usual name.</summary>
    private string FreeTableName()
    {
        var taken = Files.Keys.Select(file => Path.GetFileNameWithoutExtension(file)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var name = TableName;
        while (taken.Contains(name))
        {
            name = "_" + name;
        }

        return name;
    }
}
