using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Drafting;

/// <summary>Errors in starting an amendment.</summary>
internal static class DraftMessages
{
    public static Problem FolderInUse() =>
        new(
            610,
            Say("error.editions.folder-in-use"),
            Say("error.editions.folder-in-use.fix")
        );

    public static Problem BadDraftName(string name) =>
        new(
            611,
            Say("error.editions.bad-draft-name", ("name", Quote(name))),
            Say("error.editions.bad-draft-name.fix")
        );
}
