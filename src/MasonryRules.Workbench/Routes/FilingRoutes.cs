using MasonryRules.Operations.Editing;
using MasonryRules.Workbench.Files;
using MasonryRules.Workbench.Protocol;
using MasonryRules.Workbench.Refusals;

namespace MasonryRules.Workbench.Routes;

/// <summary>Reading and saving rule files, and starting an amendment.</summary>
internal static class FilingRoutes
{
    public static ReadResponse Read(Job job, ReadRequest request)
    {
        if (job.Workspace.PathOf(request.File) is not { } path)
        {
            return job.Refuse<ReadResponse>(WorkbenchMessages.NotYours(request.File));
        }

        var response = new ReadResponse { IsOwn = job.Workspace.IsOwn(path) };
        return RuleFile.Read(path) is { } read
            ? job.Answer(read, file => response with { Text = file.Text, Version = file.Version })
            : response;
    }

    public static SaveResponse Save(Job job, SaveRequest request)
    {
        var saved = job.Workspace.Write(request.File, path => RuleFile.Save(path, request.Text, request.Version));
        if (saved is { IsOk: true })
        {
            return new() { Version = saved.Value.Version };
        }

        var errors = saved?.Errors ?? [WorkbenchMessages.NotYours(request.File)];
        return new() { Errors = job.Faults(errors), IsConflict = errors[0].Code == RuleFile.ConflictCode };
    }

    /// <summary>
    /// The draft restates the rule at the cursor, if there is one, since that is what the user tried to change.
    /// </summary>
    public static AmendResponse Amend(Job job, AmendRequest request) =>
        job.Answer(job.Library.DraftAmendment(request.Edition, request.Name.Trim(), job.Language, job.Cursor(request)), draft =>
        {
            var file = Workspace.OwnId(draft.RelativePath);
            return job.Workspace.Write(file, draft.Save) is { } saved
                ? job.Answer(saved, _ => new AmendResponse { Edition = draft.Edition, File = file })
                : job.Refuse<AmendResponse>(WorkbenchMessages.NotYours(file));
        });
}
