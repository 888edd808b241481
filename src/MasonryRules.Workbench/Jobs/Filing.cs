using MasonryRules.Operations.Drafting;
using MasonryRules.Workbench.Files;

namespace MasonryRules.Workbench.Jobs;

/// <summary>Reading and saving rule files, and starting an amendment.</summary>
internal static class Filing
{
    /// <summary>A file that is not there has neither text nor version.</summary>
    public static object Read(Job job) =>
        job.Workspace.PathOf(job.Ask.File) is not { } path ? job.Refuse(WorkbenchMessages.NotYours(job.Ask.File).Anywhere())
        : Workspace.Read(path) is { } stored ? job.Answer(stored, file => new
        {
            file.Text,
            file.Version,
            isOwn = job.Workspace.IsOwn(path),
        })
        : new { isOwn = job.Workspace.IsOwn(path) };

    public static object Save(Job job) =>
        job.Workspace.Save(job.Ask.File, job.Ask.Text, job.Ask.Version) is not { } problem
            ? new { version = Workspace.VersionOf(job.Ask.Text) }
            : new { errors = job.Faults([problem.Anywhere()]), isConflict = problem.Code == WorkbenchMessages.ChangedOnDisk().Code };

    /// <summary>The draft restates the rule at the cursor, if there is one, since that is what the user tried to change.</summary>
    public static object Amend(Job job) =>
        job.Answer(
            job.Saved.FindEdition(job.Ask.Edition)
                .Then(parent =>
                    AmendmentDraft.Of(
                        parent,
                        "",
                        job.Ask.Name.Trim(),
                        job.Saved.Editions,
                        job.Style.Language,
                        Assisting.At(job)?.Restated()
                    )
                ),
            draft =>
            {
                var file = Workspace.OwnId($"{draft.Name.Replace('@', '-')}/{AmendmentDraft.FileName}");
                var isTaken =
                    job.Workspace.PathOf(file) is { } path
                    && job.Saved.Folders.Any(folder => folder.Path == Path.GetDirectoryName(path));
                return (isTaken ? DraftMessages.FolderInUse() : job.Workspace.Save(file, draft.Text, null)) is { } problem
                    ? job.Refuse(problem.Anywhere())
                    : new { edition = draft.Name, file };
            }
        );
}
