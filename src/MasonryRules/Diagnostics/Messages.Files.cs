namespace MasonryRules.Diagnostics;

// 600: files, folders and the command line.
internal static partial class Messages
{
    /// <summary>With no <paramref name="failure"/>, the path is a folder.</summary>
    public static Problem Unreadable(string kind, Exception? failure) =>
        failure switch
        {
            null => new(601, $"This is a folder, not a {kind}.", "Name a file inside it."),
            FileNotFoundException or DirectoryNotFoundException or ArgumentException => new(
                601,
                $"There is no such {kind}.",
                "Check the name, and the folder that you are in."
            ),
            UnauthorizedAccessException => new(
                601,
                $"You do not have permission to read this {kind}.",
                "Copy it to a folder of your own, or ask its owner."
            ),
            _ => new(601, $"This {kind} cannot be read: {failure.Message}", "Close any program that has it open, and try again."),
        };

    public static Problem NotText(string kind) =>
        new(602, $"This is not a text file, so it cannot be a {kind}.", "Save it from a plain text editor, as UTF-8.");

    public static Problem NotAFolder() =>
        new(603, "This is a file, but rules are loaded by the folder.", "Name the folder that holds it.");

    public static Problem UnknownEdition(string name, IReadOnlyList<string> editions) =>
        editions.Where(edition => edition.StartsWith(name + "@", StringComparison.Ordinal)).ToList() is [_, ..] ofCode
            ? new(
                604,
                $"{Quote(name)} does not say which edition. It is never left out, so that a new edition cannot change an old result.",
                $"Write {Listed(ofCode, "or")}."
            )
            : new(
                604,
                $"There is no edition named {Quote(name)}.",
                Offer(
                    name,
                    editions,
                    "A provision is named code@edition/provision. Add your own rules with --rules FOLDER. The editions found are"
                )
            );

    public static Problem UnknownProvision(string? name, string edition, IEnumerable<string> names) =>
        name is null or ""
            ? new(605, $"{edition} is a whole edition.", $"Add '/' and one of its provisions: {Listed(names, "or")}.")
            : new(605, $"There is no provision named {Quote(name)} in {edition}.", Offer(name, names, "It has"));

    public static Problem EditionTwice(string name, string other) =>
        new(
            606,
            $"{name} is both here and in {other}, and neither lies over the other.",
            "Give the copy another edition in its 'code' line, or choose one with --rules FOLDER."
        );

    public static Problem NoRules() =>
        new(
            607,
            "There is no rule file in this folder, at any depth.",
            "A rule file's name ends in '.rules', with no '.txt' after it."
        );

    public static Problem Unwritable(string cause) =>
        new(608, $"The output cannot be written here: {cause}", "Choose another file with -o. Nothing was changed.");

    public static Problem BadCommand(string what, string fix) => new(609, what, fix);
}
