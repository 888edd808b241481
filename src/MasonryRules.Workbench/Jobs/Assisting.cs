using MasonryRules.Operations.Editing;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Workbench.Jobs;

/// <summary>The engine's language services, in the page's terms.</summary>
internal static class Assisting
{
    private const int MostMoved = 3;

    public static LanguageService? At(Job job)
    {
        var path = job.Workspace.PathOf(job.Ask.File);
        if (job.Library.Folders.FirstOrDefault(each => each.Sources.Any(file => file.Path == path)) is not { } folder)
        {
            return null;
        }

        var sound = job
            .Saved.Folders.Where(each => each.Path == folder.Path)
            .Prepend(folder)
            .Select(each => each.WithoutExamples)
            .FirstOrDefault(each => each.IsOk)
            ?.Value;
        return new(
            job.Library,
            folder,
            new(folder.Sources.First(file => file.Path == path), job.Ask.Line, job.Ask.Column),
            sound
        );
    }

    public static object Hover(Job job)
    {
        // Another edition's rule of the same name has nothing to do with the present case.
        var trace =
            job.Case().Then(job.Library.Run) is { IsOk: true } run
            && run.Value.Edition.WithOthers.SelectMany(each => each.Files)
                .Any(file => job.Workspace.IdOf(file.Path) == job.Ask.File)
                ? run.Value
                : null;
        return new
        {
            hover = At(job)?.Hover(trace, job.Style.Language) is { } found
                ? new
                {
                    place = job.PlaceOf(found.At),
                    found.Head,
                    description = job.Words.Of(found.Description),
                    found.Clause,
                    values = found.Values.Select(each => $"{each.Path} = {each.Value}"),
                }
                : null,
        };
    }

    public static object Complete(Job job) =>
        new
        {
            completions = (At(job)?.Completions() ?? []).Select(each => new
            {
                each.Text,
                kind = Json.Word(each.Kind),
                description = job.Words.Of(each.Description),
                each.Unit,
            }),
        };

    public static object Define(Job job) => new { place = job.PlaceOf(At(job)?.Definition()) };

    public static object Examples(Job job) => job.Answer(job.Library.FindEdition(job.Ask.Edition), edition => new
    {
        examples = ExampleChanges
                .Of(job.Saved, job.Library, edition, withInherited: job.Workspace.IsOwn(job.Library.Copies(edition.Name)[0].Path))
                .Select(each =>
                {
                    job.Deadline.ThrowIfCancellationRequested();
                    return new
                    {
                        each.Run.Title,
                        provision = each.Run.Example.Provision.Name,
                        each.IsChanged,
                        each.IsInherited,
                        failures = each.IsInherited ? [] : job.Faults(each.Run.Failures),
                        changes = each.IsChanged ? Changes(job, each).ToList() : [],
                        start = each.Run.Trace is { } trace ? Browsing.Of(job, trace) : null,
                    };
                })
                .DistinctBy(each => $"{each.provision} {each.Title} {each.start?.Inputs}")
                .ToList(),
    });

    private static IEnumerable<string> Changes(Job job, ExampleChange example)
    {
        string Value(TraceValue value) => Printer.Page(ValueLiterals.Write(value.Value, value.Type), job.Style.Language);
        string Outcome(Trace? trace) =>
            trace is null
                ? job.Words.Name(null)
                : job.Words.Short(trace.Verdict)
                    + (trace.Governing is { } check && job.Style.Utilisation(check) is { } ratio ? $" ({ratio})" : "");
        var (before, after) = (example.Before!, example.After);
        return example
            .Moved.Where(name =>
                before.Values[name].Type.Innermost is not RecordType && after!.Values[name].Type.Innermost is not RecordType
            )
            .Take(MostMoved)
            .Select(name => $"{name}: {Value(before.Values[name])} → {Value(after!.Values[name])}")
            .Concat(Outcome(before) == Outcome(after) ? [] : [$"{Outcome(before)} → {Outcome(after)}"]);
    }
}
