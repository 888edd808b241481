using MasonryRules.Operations.Drafting;

namespace MasonryRules.Operations.Editing;

/// <summary>The first file of an amendment, before it is saved. Immutable.</summary>
public sealed class NewAmendment
{
    private readonly AmendmentDraft draft;

    internal NewAmendment(AmendmentDraft draft) => this.draft = draft;

    /// <summary>Its name, as <c>code@edition</c>.</summary>
    public string Edition => draft.Name;

    /// <summary>Where it belongs below a folder of rules, with <c>/</c> between the parts.</summary>
    public string RelativePath => $"{Edition.Replace('@', '-')}/{AmendmentDraft.FileName}";

    /// <summary>Writes it, unless that file's folder already holds rules.</summary>
    /// <param name="path">The file. Its folder is made if it is not there.</param>
    public Result<RuleFile> Save(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return DraftOperations.HoldsRules(Path.GetDirectoryName(Path.GetFullPath(path))!)
            ? new(DraftMessages.FolderInUse().Anywhere())
            : RuleFile.Save(path, draft.Text, null);
    }
}
