using MasonryRules.Diagnostics;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Editing;

/// <summary>Errors in saving a rule file.</summary>
internal static class EditMessages
{
    public static Problem ChangedOnDisk() =>
        new(632, Say("error.serving.changed-on-disk"), Say("error.serving.changed-on-disk.fix"));
}
