using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Files;
using MasonryRules.Library;
using MasonryRules.Operations.Editing;
using MasonryRules.Values;
using MasonryRules.Workbench.Forms;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Jobs;

/// <summary>A case as the page holds it.</summary>
internal sealed record FormCase(
    string Edition,
    string Provision,
    string Title,
    JToken Inputs,
    Dictionary<string, string> Claims,
    bool IsFile
)
{
    /// <summary>As in <see cref="Ask.Doubts"/>.</summary>
    public Dictionary<string, string> Doubts { get; init; } = [];
}

/// <summary>The editions that there are, and the cases to start from.</summary>
internal static class Browsing
{
    public static object Catalogue(Job job) =>
        new
        {
            folder = job.Workspace.Folder,
            keywords = LanguageService.Words,
            functions = Binder.BuiltInNames,
            errors = job.Faults(job.Library.SearchErrors),
            editions = job
                .Library.Folders.Where(folder => folder.Name is null || job.Library.Copies(folder.Name)[0] == folder)
                .OrderBy(folder => !job.Workspace.IsOwn(folder.Path))
                .ThenBy(folder => folder.Name, StringComparer.Ordinal)
                .Select(folder =>
                {
                    var rules = folder.Name is null ? folder.Edition : job.Library.FindEdition(folder.Name, withExamples: false);
                    return new
                    {
                        name = NameOf(job, folder),
                        parent = folder.Amends,
                        isOwn = job.Workspace.IsOwn(folder.Path),
                        isBroken = !rules.IsOk,
                        description = rules.IsOk ? job.Words.Of(rules.Value.Code.Description) : "",
                        files = folder.Paths.Select(job.Workspace.IdOf),
                        provisions = (rules.IsOk ? rules.Value.Provisions : []).Select(each => new
                        {
                            name = each.Name,
                            description = job.Words.Of(each.Syntax.Description),
                        }),
                    };
                })
                .ToList(),
        };

    /// <summary>A folder with no readable <c>code</c> line goes by its path, so that it can still be opened and mended.</summary>
    public static string NameOf(Job job, EditionFolder folder) =>
        folder.Name ?? job.Workspace.IdOf(folder.Path)!.Replace('/', '\\');

    /// <summary>A provision's worked examples, those of the editions that it amends, and the files in their <c>cases</c> folders.</summary>
    public static object Cases(Job job) => job.Answer(job.Find(), found =>
        {
            var examples = ExampleChanges
                .All(job.Library, found.Edition)
                .Where(each => each.Example.Provision.Name == found.Provision.Name)
                .TakeWhile(_ => !job.Deadline.IsCancellationRequested)
                .Select(each => ExampleChanges.Run(each.Owner, each.Example).Trace)
                .OfType<Trace>()
                .Select(trace => Of(job, trace));
            var files = found
                .Edition.Lineage.Select(each => Path.Join(job.Library.Copies(each.Name)[0].Path, "cases"))
                .Where(job.Workspace.IsReachable)
                .Select(CaseFolder.Files)
                .SelectMany(listed => listed.IsOk ? listed.Value : [])
                .Where(job.Workspace.IsReachable)
                .Select(path =>
                    WallCase
                        .Read(path)
                        .Then(wall =>
                            wall.Provision.EndsWith("/" + found.Provision.Name, StringComparison.Ordinal)
                                ? Of(job, wall, Path.GetFileName(path))
                                : new([])
                        )
                )
                .Where(each => each.IsOk)
                .Select(each => each.Value);
            return new
            {
                cases = examples.Concat(files).DistinctBy(each => $"{each.Title} {each.Inputs} {each.Claims.Count}").ToList(),
            };
        });

    public static object Open(Job job) =>
        job.Answer(
            TextFiles
                .Decode(job.Ask.File, FileMessages.CaseFile, job.Ask.Content, Limits.CaseFileBytes)
                .Then(WallCase.FromJson)
                .Then(wall => Of(job, wall, job.Ask.File)),
            opened => new { opened }
        );

    public static FormCase Of(Job job, Trace trace) =>
        new(
            trace.Edition.Name,
            trace.Derivation.Provision.Name,
            trace.Title ?? "",
            FormValues.ForForm(trace.Derivation.Inputs, trace.Derivation.Provision.Signature.AsRecord(), job.Style.Language),
            [],
            IsFile: false
        );

    /// <summary>What a file leaves blank is left for the form. Anything else that is wrong in it refuses it, since the form would drop that.</summary>
    private static Result<FormCase> Of(Job job, WallCase wall, string name) =>
        job
            .Library.Find(wall)
            .Then<FormCase>(found =>
            {
                var (given, type) = (new InputReader(wall, found.Provision), found.Provision.Signature.AsRecord());
                return given.Errors.Where(error => !InputMessages.IsAboutAGap(error)).ToList() is [_, ..] errors
                    ? new(errors)
                    : new(
                        new FormCase(
                            found.Edition.Name,
                            found.Provision.Name,
                            wall.Title ?? name,
                            FormValues.ForForm(new RecordValue(given.Values), type, job.Style.Language),
                            Flat(wall.Claims, "")
                                .DistinctBy(each => each.Path)
                                .ToDictionary(
                                    each => each.Path,
                                    each =>
                                        each.Text.Contains(',') ? each.Text : FormValues.InField(each.Text, job.Style.Language)
                                ),
                            IsFile: true
                        )
                        {
                            Doubts = given
                                .Readings.Where(reading => reading.Value.IsDoubtful)
                                .ToDictionary(reading => reading.Key, reading => reading.Value.Typed),
                        }
                    );
            });

    private static IEnumerable<(string Path, string Text)> Flat(RawInput? claims, string path) =>
        claims switch
        {
            RawRecord record => record.Fields.SelectMany(field =>
                Flat(field.Value, path.Length == 0 ? field.Name : $"{path}.{field.Name}")
            ),
            RawList list => list.Items.SelectMany((item, at) => Flat(item, Paths.Item(path, at))),
            RawText text when !InputReader.IsBlank(text) => [(path, text.Text)],
            _ => [],
        };
}
