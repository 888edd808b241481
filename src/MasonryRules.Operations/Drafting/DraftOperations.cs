using System.Text;
using MasonryRules.Operations.Drafting;
using MasonryRules.Operations.Results;

namespace MasonryRules;

/// <summary>Starting an amendment.</summary>
public static class DraftOperations
{
    /// <summary>Writes the first file of an amendment, which changes nothing yet. It is what <c>masonry new</c> does.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="folder">A folder that holds no rules. It is made if it is not there.</param>
    /// <param name="amends">The edition that it starts from.</param>
    /// <param name="name">Its edition, or its whole name as <c>code@edition</c>. Null takes it from the folder's name.</param>
    /// <param name="language">The language of the comments in the file.</param>
    public static Result<DraftReport> StartAmendment(
        this RuleLibrary library,
        string folder,
        string amends,
        string? name = null,
        Language? language = null
    )
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(folder);
        ArgumentNullException.ThrowIfNull(amends);
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder) || HoldsRules(folder))
        {
            return new(DraftMessages.FolderInUse().In(folder));
        }

        var folderName = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var draft = library
            .FindEdition(amends)
            .Then(parent => AmendmentDraft.Of(parent, folderName, name, library.Editions, language ?? Language.English));
        if (!draft.IsOk)
        {
            return new(draft.Errors);
        }

        var file = Path.Join(folder, AmendmentDraft.FileName);
        return OutputFiles.Create(file, Encoding.UTF8.GetBytes(draft.Value.Text)) is { } problem
            ? new(problem.In(folder))
            : new(new DraftReport(draft.Value.Name, amends, folder, file));
    }

    internal static bool HoldsRules(string folder) => RuleLibrary.LoadOnly(folder).Folders.Any(each => each.Depth == 0);
}
