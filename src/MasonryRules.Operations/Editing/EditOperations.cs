using MasonryRules.Operations.Drafting;

namespace MasonryRules.Operations.Editing;

/// <summary>
/// What an editor of rule files needs: unsaved text, help at a cursor, and the effect of an edit on the examples.
/// </summary>
public static class EditOperations
{
    /// <summary>The folder of the shipped rules.</summary>
    public static string ShippedFolder => RuleLibrary.ShippedFolder;

    /// <summary>Loads what is in some folders, and no shipped rules unless <see cref="ShippedFolder"/> is among them.</summary>
    /// <param name="admits">Says whether a file or an inner folder may be read, by its path.</param>
    /// <param name="folders">Of two editions with one name, the later folder's is used.</param>
    public static RuleLibrary LoadOnly(Func<string, bool> admits, params string[] folders)
    {
        ArgumentNullException.ThrowIfNull(admits);
        ArgumentNullException.ThrowIfNull(folders);
        return RuleLibrary.LoadWhere(admits, folders);
    }

    /// <summary>
    /// These rules with unsaved text in place of some files. Every report that rests on that text says so in a note.
    /// </summary>
    /// <param name="library">The rules. Only the editions that the text touches are checked again.</param>
    /// <param name="texts">The text of each edited file, by its path in <see cref="EditionInfo.Files"/>.</param>
    public static RuleLibrary WithUnsaved(this RuleLibrary library, IReadOnlyDictionary<string, string> texts)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(texts);
        return library.With(texts);
    }

    /// <summary>Every folder of rule files, also those that have no name and those that another copy hides.</summary>
    /// <param name="library">The rules.</param>
    public static IReadOnlyList<EditionInfo> DescribeFolders(this RuleLibrary library)
    {
        ArgumentNullException.ThrowIfNull(library);
        return [.. library.Folders.Select(folder => new EditionInfo(library, folder))];
    }

    /// <summary>A cursor in one of the library's files; null when it has no such file.</summary>
    /// <param name="library">The rules, with any unsaved text.</param>
    /// <param name="path">The file.</param>
    /// <param name="line">Counted from 1.</param>
    /// <param name="column">Counted from 1.</param>
    public static EditorCursor? CursorAt(this RuleLibrary library, string path, int line, int column)
    {
        ArgumentNullException.ThrowIfNull(library);
        if (library.Folders.FirstOrDefault(each => each.Sources.Any(file => file.Path == path)) is not { } folder)
        {
            return null;
        }

        var lastWithoutErrors = library
            .Saved.Folders.Where(saved => saved.Path == folder.Path)
            .Prepend(folder)
            .Select(each => each.WithoutExamples)
            .FirstOrDefault(rules => rules.IsOk);
        var cursor = new Cursor(folder.Sources.First(file => file.Path == path), line, column);
        return new(path, new(library, folder, cursor, lastWithoutErrors?.Value));
    }

    /// <summary>
    /// Runs an edition's examples with the unsaved text and without it. Each is run when the sequence reaches it.
    /// </summary>
    /// <param name="library">The rules, with any unsaved text.</param>
    /// <param name="edition">The edition's name.</param>
    /// <param name="withInherited">Whether the examples of the editions that it amends are set against it too.</param>
    public static Result<IEnumerable<ExampleChange>> WatchExamples(this RuleLibrary library, string edition, bool withInherited)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(edition);
        return library
            .FindEdition(edition)
            .Then<IEnumerable<ExampleChange>>(found => new(ExampleChanges.Of(library.Saved, library, found, withInherited)));
    }

    /// <summary>The first file of an amendment to a saved edition, which is not written to disk.</summary>
    /// <param name="library">The rules.</param>
    /// <param name="amends">The edition that it starts from.</param>
    /// <param name="name">Its edition, or its whole name as <c>code@edition</c>.</param>
    /// <param name="language">The language of its comments.</param>
    /// <param name="cursor">If a rule stands there, the draft restates it, ready to be changed.</param>
    public static Result<NewAmendment> DraftAmendment(
        this RuleLibrary library,
        string amends,
        string name,
        Language language,
        EditorCursor? cursor = null
    )
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(amends);
        ArgumentNullException.ThrowIfNull(name);
        return library
            .Saved.FindEdition(amends)
            .Then(parent => AmendmentDraft.Of(parent, "", name, library.Saved.Editions, language, cursor?.Service.Restated()))
            .Then<NewAmendment>(draft => new(new NewAmendment(draft)));
    }
}
