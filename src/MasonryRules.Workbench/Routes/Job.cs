using System.Globalization;
using MasonryRules.Operations.Editing;
using MasonryRules.Operations.Forms;
using MasonryRules.Workbench.Files;
using MasonryRules.Workbench.Protocol;

namespace MasonryRules.Workbench.Routes;

/// <summary>One request under way: its language, the rules as its unsaved text makes them, and the ways to answer it.</summary>
internal sealed class Job(Workspace workspace, IReadOnlyList<Language> languages, Request request, CancellationToken deadline)
{
    public Workspace Workspace => workspace;

    public IReadOnlyList<Language> Languages => languages;

    public CancellationToken Deadline => deadline;

    public Language Language { get; } =
        languages.Concat(languages.SelectMany(each => each.Regions)).FirstOrDefault(each => each.Tag == request.Lang)
        ?? Language.English;

    public RuleLibrary Saved => field ??= workspace.Saved;

    public RuleLibrary Library => field ??= Saved.WithUnsaved(UnsavedTexts());

    private ReportOptions Options =>
        new()
        {
            Language = Language,
            Detail = (request as ReportRequest)?.Detail switch
            {
                "summary" => Detail.Summary,
                "full" => Detail.Full,
                _ => Detail.Calculation,
            },
        };

    public Result<CaseForm> Form(CaseRequest asked) => Library.Form(asked.ToState(), Language);

    public EditorCursor? Cursor(CursorRequest at) =>
        workspace.PathOf(at.File) is { } path ? Library.CursorAt(path, at.Line, at.Column) : null;

    /// <summary>A folder with no readable <c>code</c> line goes by its path, so that it can still be opened and mended.</summary>
    public string NameOf(EditionInfo edition) => edition.Name ?? workspace.IdOf(edition.Folder)!.Replace('/', '\\');

    public Place? PlaceOf(SourceRange? range) =>
        range is not null && workspace.IdOf(range.File) is { } file
            ? new(file, range.Line, range.Column, range.EndLine, range.EndColumn)
            : null;

    public List<Fault> Faults(IEnumerable<Diagnostic> errors) => [.. errors.Select(FaultOf)];

    public TResponse Refuse<TResponse>(params IEnumerable<Diagnostic> errors)
        where TResponse : Response, new() => new() { Errors = Faults(errors) };

    public TResponse Answer<T, TResponse>(Result<T> result, Func<T, TResponse> answer)
        where T : class
        where TResponse : Response, new() => result.IsOk ? answer(result.Value) : Refuse<TResponse>(result.Errors);

    /// <summary>The same for a result of the case in the form, once that is found and run.</summary>
    public TResponse AnswerForCase<TResponse>(CaseRequest asked, Func<CaseForm, CalculationReport, TResponse> answer)
        where TResponse : Response, new() =>
        Answer(Form(asked), form => Answer(Library.Calculate(form.Case), report => answer(form, report)));

    public Result<string> Html(Report report, double width) => report.ToHtmlFragment(width, Options);

    /// <summary>A report to show, or as a file with a name if a format is asked for.</summary>
    public TResponse Deliver<TResponse>(Report report, ReportRequest asked, string name)
        where TResponse : ReportResponse, new() =>
        asked.Format is null
            ? Answer(Html(report, asked.Width), html => new TResponse { Html = html })
            : Download<TResponse>(report, FormatFor(report, asked.Format), name);

    public TResponse Download<TResponse>(Report report, ReportFormat format, string name, bool withRules = false)
        where TResponse : ReportResponse, new()
    {
        using var content = new MemoryStream();
        var written = report.Write(content, format, Options with { WithRules = withRules });
        return Answer(written, _ => new TResponse { File = FileName(name, format), Content = content.ToArray() });
    }

    public static string FileName(string name, ReportFormat format) =>
        string.Concat(name.Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : '-')) + format.Endings[0];

    /// <summary>Of the formats with rows, only a workbook has a place for the caveats, so the page offers no other.</summary>
    private static ReportFormat FormatFor(Report report, string name) =>
        ReportFormat.All.FirstOrDefault(format =>
            format.Name == name
            && (
                report is TableReport
                    ? format == ReportFormat.Excel || !(format.IsSheet || format == ReportFormat.Json)
                    : !format.IsSheet
            )
        ) ?? throw new FormatException("The report cannot be written in the format that is asked for.");

    /// <summary>By path. Text for a file that is not the user's own counts for nothing.</summary>
    private Dictionary<string, string> UnsavedTexts()
    {
        var texts = new Dictionary<string, string>();
        foreach (var (id, text) in request.Drafts)
        {
            if (text is not null && workspace.PathOf(id) is { } path && workspace.IsOwn(path))
            {
                texts[path] = text;
            }
        }

        return texts;
    }

    /// <summary>An error that the page cannot show beside a field or in the editor says itself which file it is in.</summary>
    private Fault FaultOf(Diagnostic error)
    {
        var field = error.Field();
        var place = PlaceOf(error.Range);
        var message = error.MessageIn(Language);
        if (field is null && place is null && error.File is { } file)
        {
            var line = error.Line is { } number ? ":" + number.ToString(CultureInfo.InvariantCulture) : "";
            message = $"{Path.GetFileName(file)}{line}: {message}";
        }

        return new(error.Code, message, error.FixIn(Language), field, place);
    }
}
