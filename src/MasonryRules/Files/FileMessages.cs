using MasonryRules.Diagnostics;
using static MasonryRules.Phrase;

namespace MasonryRules.Files;

/// <summary>Errors in reading and writing files.</summary>
internal static class FileMessages
{
    // In the Spanish catalogue these names carry their article, since their genders differ.
    public static Phrase RuleFile => Say("error.files.rule-file");

    public static Phrase CaseFile => Say("error.files.case-file");

    public static Phrase Folder => Say("error.files.folder");

    /// <summary>With no <paramref name="failure"/>, the path is a folder.</summary>
    public static Problem Unreadable(Phrase kind, Exception? failure) =>
        failure switch
        {
            null => new(
                601,
                Say("error.files.unreadable.is-a-folder", ("kind", kind)),
                Say("error.files.unreadable.is-a-folder.fix")
            ),
            FileNotFoundException or DirectoryNotFoundException or ArgumentException => new(
                601,
                Say("error.files.unreadable.not-found", ("kind", kind)),
                Say("error.files.unreadable.not-found.fix")
            ),
            UnauthorizedAccessException => new(
                601,
                Say("error.files.unreadable.no-permission", ("kind", kind)),
                Say("error.files.unreadable.no-permission.fix")
            ),
            _ => new(
                601,
                Say("error.files.unreadable.cannot-be-read", ("kind", kind), ("message", failure.Message)),
                Say("error.files.unreadable.cannot-be-read.fix")
            ),
        };

    public static Problem NotText(Phrase kind) =>
        new(602, Say("error.files.not-text", ("kind", kind)), Say("error.files.not-text.fix"));

    public static Problem Unwritable(Phrase cause) =>
        new(608, Say("error.files.unwritable", ("cause", cause)), Say("error.files.unwritable.fix"));

    /// <param name="lockFile">The file by which an office program says so, if that is how it is known.</param>
    public static Problem OpenElsewhere(string? lockFile) =>
        new(
            614,
            Say("error.files.open-elsewhere"),
            MessageParts.Sentences(
                Say("error.files.open-elsewhere.fix"),
                lockFile is null ? null : Say("error.files.open-elsewhere.fix.lock-file", ("lockFile", lockFile))
            )
        );

    public static Phrase EncodingGuessed(string file, string encoding) =>
        Say("note.encoding-guessed", ("file", file), ("encoding", encoding));
}
