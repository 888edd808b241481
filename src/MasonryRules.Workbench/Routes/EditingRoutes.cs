using MasonryRules.Operations.Editing;
using MasonryRules.Operations.Forms;
using MasonryRules.Workbench.Protocol;

namespace MasonryRules.Workbench.Routes;

/// <summary>Help at the editor's cursor, and what an edit does to the examples.</summary>
internal static class EditingRoutes
{
    public static HoverResponse Hover(Job job, HoverRequest request)
    {
        var form = job.Form(request);
        var run = form.IsOk ? job.Library.Run(form.Value.Case) : null;
        if (job.Cursor(request)?.Hover(run is { IsOk: true } ? run.Value : null, job.Language) is not { } found)
        {
            return new();
        }

        return new()
        {
            Hover = new(job.PlaceOf(found.Range), found.Head, found.Description.In(job.Language), found.Clause, found.Values),
        };
    }

    public static CompleteResponse Complete(Job job, CompleteRequest request)
    {
        CompletionText TextOf(Completion each) =>
            new(each.Text, each.Kind.ToString().ToLowerInvariant(), each.Description.In(job.Language), each.Unit);

        return new() { Completions = [.. (job.Cursor(request)?.Completions() ?? []).Select(TextOf)] };
    }

    public static DefineResponse Define(Job job, DefineRequest request) =>
        new() { Place = job.PlaceOf(job.Cursor(request)?.Definition()) };

    /// <summary>Inherited examples matter only to someone who is writing the amendment.</summary>
    public static ExamplesResponse Examples(Job job, ExamplesRequest request)
    {
        var isOwn = job
            .Library.DescribeFolders()
            .Any(edition => edition.Name == request.Edition && edition.IsInUse && job.Workspace.IsOwn(edition.Folder));
        return job.Answer(job.Library.WatchExamples(request.Edition, withInherited: isOwn), examples => new ExamplesResponse
        {
            Examples =
            [
                .. examples
                    .Select(example => Watched(job, example))
                    .DistinctBy(each => $"{each.Provision} {each.Title} {each.Start?.Inputs}"),
            ],
        });
    }

    private static WatchedExample Watched(Job job, ExampleChange example)
    {
        job.Deadline.ThrowIfCancellationRequested();
        return new(
            example.Title,
            example.Provision,
            example.IsChanged,
            example.IsInherited,
            job.Faults(example.Failures),
            example.Changes(job.Language),
            example.Trace?.ToForm(job.Language)
        );
    }
}
