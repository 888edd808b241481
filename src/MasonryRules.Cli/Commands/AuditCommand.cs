using System.CommandLine;
using MasonryRules.Library;
using MasonryRules.Operations.Auditing;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Cli.Commands;

internal sealed class AuditCommand(Invocation call, ReportStyle style, Tolerance tolerance, DecimalMark mark)
{
    private const string ClassFile = "_class";

    private const string Examples = """
        Examples:
          masonry audit homework.json
          masonry audit homework.json --tolerance 2% --lang es -o marked.html
          masonry audit class -o class.html
          masonry audit class --format docx -o marked/

        The figures to mark are the case's "claims", as in { "r": "0.566", "verdict": "pass" }.
        For a folder, -o FILE writes one document, and -o FOLDER/ the table and a file for each case.
        The exit status is 0 when every figure agrees, 1 when one does not, and 2 for bad input or bad rules.
        """;

    private readonly RuleLibrary library = call.Library();

    public static Verb Create()
    {
        var subject = new Argument<string>("CASE-or-FOLDER")
        {
            Description = "A case file with \"claims\", or a folder of them.",
        };
        var share = new Option<string>("--tolerance")
        {
            Description = "How far a figure may be out, in place of 0.5% or its last digit.",
            HelpName = "SHARE",
        };
        var mark = InputArguments.MarkOption();
        var command = new Command("audit", "Mark someone's own figures: which agree, which are wrong, and which are carried.")
        {
            subject,
            share,
            mark,
        };
        var options = new StyleOptions(command);
        return new(command, Examples, call =>
        {
            var tolerance = call.Parsed.GetValue(share) is { } text ? Tolerance.Read(text) : new(Tolerance.Printed);
            var audit = options
                .Read(call)
                .Then(style =>
                    tolerance.Then<AuditCommand>(allowed =>
                        new(new AuditCommand(call, style, allowed, InputArguments.MarkOf(call, mark)))
                    )
                );
            var path = call.Parsed.GetRequiredValue(subject);
            return !audit.IsOk ? call.Terminal.Refuse(audit.Errors)
                : Directory.Exists(path) ? audit.Value.Class(path)
                : audit.Value.One(path);
        })
        { HasDocument = _ => true };
    }

    private static int StatusOf(Result<Audit> audit) =>
        !audit.IsOk ? ExitStatus.BadInput
        : audit.Value.Errors.Count > 0 ? ExitStatus.Failed
        : ExitStatus.Good;

    private Result<Audit> Mark(string file) =>
        WallCase.Read(file).Then(wall => ClaimMarker.Audit(library, wall.With(mark), tolerance));

    private List<string> Notices(Audit audit) =>
        [.. call.Notices(library, audit.Trace.Edition), .. audit.Doubts.Select(call.Words.Of)];

    private Document Report(Audit audit, string? file) => new AuditDocument(audit, style).Write(Notices(audit), file);

    private int One(string file)
    {
        var audit = Mark(file);
        return audit.IsOk ? Deliver(call, audit.Value, null, file) : call.Terminal.Refuse(audit.Errors);
    }

    private int Deliver(Invocation to, Audit audit, string? name, params string[] sources)
    {
        to.MentionBesideJson(Notices(audit), audit.Trace.Warnings);
        return to.IsJson
            ? to.Deliver(AuditJson.Write(audit, to.Words), StatusOf(new(audit)), sources)
            : to.Deliver(Report(audit, name), StatusOf(new(audit)), sources);
    }

    /// <summary>A file that cannot be marked is a row of the table, and does not stop the others.</summary>
    private int Class(string folder)
    {
        var found = CaseFolder.Files(folder);
        if (!found.IsOk)
        {
            return call.Terminal.Refuse(found.Errors);
        }

        var files = found.Value;
        var papers = files.Select(file => new MarkedFile(Path.GetFileName(file), Mark(file))).ToList();
        var (marked, status) = (papers.FindAll(paper => paper.Audit.IsOk), papers.Max(paper => StatusOf(paper.Audit)));
        call.Terminal.Refuse(papers.SelectMany(paper => paper.Audit.Errors).Distinct());
        if (
            call.OutputFile is not { } output
            || !(
                Directory.Exists(output)
                || Path.EndsInDirectorySeparator(output)
                || (!Path.HasExtension(output) && !Path.Exists(output))
            )
        )
        {
            call.MentionBesideJson(
                marked.SelectMany(paper => Notices(paper.Audit.Value)).Distinct(),
                marked.SelectMany(paper => paper.Audit.Value.Trace.Warnings)
            );
            return Table(
                call,
                marked.Where(_ => !call.IsJson).ToDictionary(paper => paper.File, paper => Report(paper.Audit.Value, paper.File))
            );
        }

        Invocation To(string name) =>
            call with
            {
                OutputFile = Path.Join(output, Path.GetFileNameWithoutExtension(name) + call.Format.Endings[0]),
            };
        var table = ClassFile;
        while (
            papers.Exists(paper => Path.GetFileNameWithoutExtension(paper.File).Equals(table, StringComparison.OrdinalIgnoreCase))
        )
        {
            table = "_" + table;
        }

        return OutputFiles.MakeFolder(output) is { } problem
            ? call.Terminal.Refuse(problem.In(output))
            : marked
                .Select(paper => Deliver(To(paper.File), paper.Audit.Value, paper.File, files))
                .Append(Table(To(table), []))
                .Max();

        int Table(Invocation to, Dictionary<string, Document> reports) =>
            to.IsJson
                ? to.Deliver(AuditJson.Write(papers, to.Words), status, files)
                : to.Deliver(ClassDocument.Of(papers, to.Words, reports), status, files);
    }
}
