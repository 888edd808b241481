using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Diagnostics;

// 600: files, folders and the command line.
internal static partial class Messages
{
    // The Spanish names carry their article, since their genders differ.
    public static Phrase RuleFile => Say("error.files.rule-file");

    public static Phrase CaseFile => Say("error.files.case-file");

    public static Phrase Folder => Say("error.files.folder");

    /// <summary>With no <paramref name="failure"/>, the path is a folder.</summary>
    public static Problem Unreadable(Phrase kind, Exception? failure) =>
        failure switch
        {
            null => new(
                601,
                Say("error.files.unreadable.folder-not", ("kind", kind)),
                Say("error.files.unreadable.folder-not.fix")
            ),
            FileNotFoundException or DirectoryNotFoundException or ArgumentException => new(
                601,
                Say("error.files.unreadable.there-no-such", ("kind", kind)),
                Say("error.files.unreadable.there-no-such.fix")
            ),
            UnauthorizedAccessException => new(
                601,
                Say("error.files.unreadable.you-do-not", ("kind", kind)),
                Say("error.files.unreadable.you-do-not.fix")
            ),
            _ => new(
                601,
                Say("error.files.unreadable.cannot-be-read", ("kind", kind), ("message", failure.Message)),
                Say("error.files.unreadable.cannot-be-read.fix")
            ),
        };

    public static Problem NotText(Phrase kind) =>
        new(
            602,
            Say("error.files.not-text", ("kind", kind)),
            Say("error.files.not-text.fix")
        );

    public static Problem NotAFolder() =>
        new(
            603,
            Say("error.files.not-a-folder"),
            Say("error.files.not-a-folder.fix")
        );

    public static Problem UnknownEdition(string name, IReadOnlyList<string> editions) =>
        editions.Where(edition => edition.StartsWith(name + "@", StringComparison.Ordinal)).ToList() is [_, ..] ofCode
            ? new(
                604,
                Say("error.files.unknown-edition.does-not-say", ("name", Quote(name))),
                Say("error.files.unknown-edition.does-not-say.fix", ("ofCode", Either(ofCode)))
            )
            : new(
                604,
                Say("error.files.unknown-edition.there-no-edition", ("name", Quote(name))),
                Suggest(name, editions, Say("error.files.unknown-edition.there-no-edition.fix.provision-named-code", ("editions", Listed(editions))))
            );

    public static Problem UnknownProvision(string? name, Phrase edition, IEnumerable<string> names) =>
        name is null or ""
            ? new(
                605,
                Say("error.files.unknown-provision.whole-edition", ("edition", edition)),
                Say("error.files.unknown-provision.whole-edition.fix", ("names", Either(names)))
            )
            : new(
                605,
                Say("error.files.unknown-provision.there-no-provision", ("name", Quote(name)), ("edition", edition)),
                Suggest(name, names, Say("error.files.unknown-provision.there-no-provision.fix.has", ("names", Listed(names))))
            );

    public static Problem EditionTwice(string name, string other) =>
        new(
            606,
            Say("error.files.edition-twice", ("name", name), ("other", other)),
            Say("error.files.edition-twice.fix")
        );

    public static Problem NoRules() =>
        new(
            607,
            Say("error.files.no-rules"),
            Say("error.files.no-rules.fix")
        );

    public static Problem Unwritable(Phrase cause) =>
        new(
            608,
            Say("error.files.unwritable", ("cause", cause)),
            Say("error.files.unwritable.fix")
        );
}
