using MasonryRules.Diagnostics;
using MasonryRules.Operations.Hosting;
using MasonryRules.Operations.Results;
using MasonryRules.Reports.Html;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Workbench.Files;
using MasonryRules.Workbench.Forms;

namespace MasonryRules.Workbench.Jobs;

/// <summary>A stretch of a rule file. Lines and columns count from 1.</summary>
internal sealed record Place(string File, int Line, int Column, int EndLine, int EndColumn);

/// <summary>An error for the page, with the form's field or the place in a rule file that it is about.</summary>
internal sealed record Fault(string Code, string Message, string? Fix, string? Field, Place? Place);

/// <summary>One request, with the rules as its unsaved text makes them.</summary>
internal sealed class Job(Workspace workspace, Ask ask, CancellationToken deadline)
{
    public Workspace Workspace => workspace;

    public Ask Ask => ask;

    public CancellationToken Deadline => deadline;

    public ReportStyle Style { get; } = new(ask.Lang == "es" ? Language.Spanish : Language.English);

    public Words Words => Style.Words;

    public RuleLibrary Saved => field ??= workspace.Saved;

    public RuleLibrary Library => field ??= Saved.With(Unsaved);

    public FormReader Form => field ??= new(ask.Inputs, ask.Doubts, ask.Claims.Values.OfType<string>());

    /// <summary>By path. Text for a file that is not the user's own counts for nothing.</summary>
    private Dictionary<string, string> Unsaved =>
        field ??= ask
            .Drafts.Select(draft => (Path: workspace.PathOf(draft.Key), Text: draft.Value))
            .Where(draft => draft is { Path: { } path, Text: not null } && workspace.IsOwn(path))
            .ToDictionary(draft => draft.Path!, draft => draft.Text!);

    public Result<RuleLibrary.Found> Find() => Library.Find($"{ask.Edition}/{ask.Provision}");

    public Result<WallCase> Case() => Find().Then<WallCase>(found => new(Form.Case(ask.Title, found.Provision)));

    /// <summary>A report that rests on unsaved text, or on a copy that hides another, says so.</summary>
    public List<string> Notices(params IEnumerable<Edition> editions) =>
        [
            .. editions
                .SelectMany(edition => edition.WithOthers)
                .DistinctBy(each => each.Name)
                .SelectMany(each =>
                    (string[])
                        [
                            .. each.Files.Any(file => Unsaved.ContainsKey(file.Path)) ? [Words.Unsaved(each.Name)] : (string[])[],
                            .. Library.Copies(each.Name) is [var used, var hidden, ..]
                                ? [Words.Overrides(each.Name, used.Path, hidden.Layer == 0 ? null : hidden.Path)]
                                : (string[])[],
                        ]
                ),
        ];

    public Place? PlaceOf(Span? span) =>
        span is not null && workspace.IdOf(span.Source.Path) is { } file && span.Source.LineOf(span.End) is var last
            ? new(file, span.Line, span.Column, last, span.End - span.Source.StartOf(last) + 1)
            : null;

    public List<Fault> Faults(IEnumerable<Diagnostic> errors) =>
        [
            .. errors
                .Select(error => (Error: error, Field: FormReader.FieldOf(error), Place: PlaceOf(error.Span)))
                .Select(each => new Fault(
                    each.Error.Code,
                    (
                        each is { Field: null, Place: null, Error.File: { } file }
                            ? $"{Path.GetFileName(file)}{(each.Error.Line is { } line ? FormattableString.Invariant($":{line}") : "")}: "
                            : ""
                    ) + Words.Of(each.Error.Problem.Message),
                    each.Error.Problem.Fix is { } fix ? Words.Of(fix) : null,
                    each.Field,
                    each.Place
                )),
        ];

    public object Refuse(params IEnumerable<Diagnostic> errors) => new { errors = Faults(errors) };

    public object Answer<T>(Result<T> result, Func<T, object> answer)
        where T : class => result.IsOk ? answer(result.Value) : Refuse(result.Errors);

    public string Html(Document document) => HtmlWriter.Body(document, ask.Width);

    /// <summary>A report to show, or as a file if a format was asked for.</summary>
    public object Report(Document document, string name) =>
        Format.All.FirstOrDefault(each => each.Name == ask.Format && (each.IsDocument || each == Format.Text)) is { } format
            ? File(name, format, format.Write(document))
            : new { html = Html(document) };

    public static object File(string name, Format format, byte[] content) =>
        new
        {
            file = string.Concat(name.Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : '-')) + format.Endings[0],
            content,
        };
}
