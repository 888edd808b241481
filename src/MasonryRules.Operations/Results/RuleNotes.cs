using MasonryRules.Files;
using MasonryRules.Library;
using MasonryRules.Semantics;

namespace MasonryRules.Operations.Results;

/// <summary>
/// What could surprise a reader about the rules that a result rests on. Every operation takes its notes from here.
/// </summary>
internal static class RuleNotes
{
    /// <summary>The notes on an edition, and on those that it amends or uses.</summary>
    public static List<Phrase> On(RuleLibrary library, Edition edition) =>
        On(library, edition.WithOthers.Select(each => each.Name));

    /// <summary>Which editions have unsaved text, which copy of each was used, and which folders were passed over.</summary>
    public static List<Phrase> On(RuleLibrary library, IEnumerable<string> editions)
    {
        var notes = new List<Phrase>();
        foreach (var copies in editions.Select(library.Copies))
        {
            if (copies is [var edited, ..] && edited.Paths.Any(library.UnsavedPaths.Contains))
            {
                notes.Add(Phrase.Say("note.unsaved", ("edition", edited.Name)));
            }

            if (copies is [var used, var hidden, ..])
            {
                notes.Add(Overrides(used, hidden));
            }

            notes.AddRange(copies.Take(1).SelectMany(OnFiles));
        }

        var nameless = library.Folders.Where(folder => folder.Name is null);
        notes.AddRange(nameless.Select(folder => Phrase.Say("note.nameless-folder", ("folder", folder.Path))));
        return notes;
    }

    /// <summary>The files of a folder that were read by a guess, or were not read and may have been meant to be.</summary>
    public static IEnumerable<Phrase> OnFiles(EditionFolder folder) =>
        folder
            .Sources.Where(file => file.GuessedEncoding is not null)
            .Select(file => FileMessages.EncodingGuessed(file.Path, file.GuessedEncoding!))
            .Concat(folder.Strays.Select(file => Phrase.Say("note.stray-rules", ("file", file))));

    private static Phrase Overrides(EditionFolder used, EditionFolder hidden) =>
        hidden.Path.StartsWith(RuleLibrary.ShippedFolder, StringComparison.Ordinal)
            ? Phrase.Say("note.overrides-shipped", ("edition", used.Name), ("folder", used.Path))
            : Phrase.Say("note.overrides-other", ("edition", used.Name), ("folder", used.Path), ("other", hidden.Path));
}
