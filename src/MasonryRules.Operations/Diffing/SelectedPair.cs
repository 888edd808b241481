using MasonryRules.Files;
using MasonryRules.Library;
using MasonryRules.Operations.Results;

namespace MasonryRules.Operations.Diffing;

/// <summary>The two sides of a diff or a comparison, once they are found, and the notes on where they were found.</summary>
internal sealed record SelectedPair(RuleSelection Old, RuleSelection New, IReadOnlyList<Phrase> Notes)
{
    public RuleSelection[] Both => [Old, New];

    /// <summary>
    /// Both must be provisions if <paramref name="needsProvisions"/>; otherwise both provisions or both editions.
    /// </summary>
    public static Result<SelectedPair> Find(RuleLibrary library, RuleReference old, RuleReference @new, bool needsProvisions)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(old);
        ArgumentNullException.ThrowIfNull(@new);
        var notes = new List<Phrase>();
        var before = Find(library, old, needsProvisions, notes);
        var after = Find(library, @new, needsProvisions, notes);
        if (!before.IsOk || !after.IsOk)
        {
            return new(before.Errors.Concat(after.Errors).DistinctBy(error => error.ToString()));
        }

        if ((before.Value.Provision is null) != (after.Value.Provision is null))
        {
            return new(SelectionMessages.UnlikeSides().Anywhere());
        }

        var pair = new SelectedPair(before.Value, after.Value, [.. notes.Distinct()]);
        if (pair.Old.Name != pair.New.Name)
        {
            return new(pair);
        }

        // Two folders can hold editions of one name. They then go by what was typed for them.
        return new(pair with { Old = pair.Old with { Name = old.Text }, New = pair.New with { Name = @new.Text } });
    }

    private static Result<RuleSelection> Find(RuleLibrary library, RuleReference side, bool needsProvision, List<Phrase> notes)
    {
        var text = side.Text;
        if (side.MayBeFolder && FolderOf(library, text, needsProvision) is { } folder)
        {
            return InFolder(library, folder, side, needsProvision);
        }

        var looksLikePath = !text.Contains('@') && (text.Contains('/') || text.Contains('\\'));
        if (side.MayBeFolder && looksLikePath && !needsProvision)
        {
            return new(FileMessages.Unreadable(FileMessages.Folder, new DirectoryNotFoundException()).In(text));
        }

        var rules = side.SavedIn is null ? library : library.Saved;
        var found = Named(rules, text, needsProvision || text.Contains('/'));
        if (!found.IsOk)
        {
            return found;
        }

        notes.AddRange(RuleNotes.On(rules, found.Value.Edition));
        return side.SavedIn is { } language
            ? new(found.Value with { Name = Phrase.Say("report.comparing.as-saved", ("name", found.Value.Name)).In(language) })
            : found;
    }

    /// <summary>
    /// The folder that a text names, alone or as <c>FOLDER/provision</c>. An edition's name comes before a folder's.
    /// </summary>
    private static string? FolderOf(RuleLibrary library, string text, bool needsProvision)
    {
        if (library.Editions.Contains(text.Split('/')[0]))
        {
            return null;
        }

        if (Directory.Exists(text))
        {
            return text;
        }

        var above = Path.GetDirectoryName(text);
        return needsProvision && Directory.Exists(above) ? above : null;
    }

    private static Result<RuleSelection> InFolder(RuleLibrary library, string folder, RuleReference side, bool needsProvision)
    {
        var own = RuleLibrary.LoadOver(() => library, folder);
        var edition = side.Edition ?? (own.Editions is [var only] ? only : null);
        if (edition is not null)
        {
            return Named(own, folder == side.Text ? edition : $"{edition}/{Path.GetFileName(side.Text)}", needsProvision);
        }

        return own.Editions.Count > 0
            ? new(SelectionMessages.SeveralEditions(own.Editions).In(folder))
            : new(own.Lint().DefaultIfEmpty(LibraryMessages.NoRules().In(folder)));
    }

    private static Result<RuleSelection> Named(RuleLibrary library, string name, bool isProvision) =>
        isProvision
            ? library.Find(name).Then<RuleSelection>(found => new(new RuleSelection(found.Edition, found.Provision)))
            : library.FindEdition(name, withExamples: false).Then<RuleSelection>(edition => new(new RuleSelection(edition)));
}
