using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Cli;

/// <summary>Errors in a command line.</summary>
internal static class CommandMessages
{
    public static Problem RulesNeedJson() =>
        new(
            609,
            Say("error.auditing.rules-need-json"),
            Say("error.auditing.rules-need-json.fix")
        );

    public static Problem UnknownCommand(string word, IReadOnlyList<string> verbs) =>
        new(
            609,
            word.Length == 0
                ? Say("error.commands.unknown-command.no-command-given")
                : Say("error.commands.unknown-command.not-command", ("word", Quote(word))),
            Sentences(
                DidYouMean(Spelling.Nearest(word, verbs)),
                Say("error.commands.unknown-command.start-with-masonry", ("verbs", Either(verbs)))
            )
        );

    public static Problem UnknownOption(string option, string verb, IEnumerable<string> options) =>
        new(
            609,
            Say("error.commands.unknown-option", ("option", Quote(option)), ("verb", verb)),
            DidYouMean(Spelling.Nearest(option.Split('=')[0], options)) ?? SeeHelp(verb)
        );

    public static Problem Lacking(string part, string verb) =>
        new(609, Say("error.commands.lacking", ("verb", verb), ("part", part)), SeeHelp(verb));

    public static Problem Surplus(string word, string verb) =>
        new(
            609,
            Say("error.commands.surplus", ("verb", verb), ("word", Quote(word))),
            Say("error.commands.surplus.fix", ("seeHelp", SeeHelp(verb)))
        );

    public static Problem ValueCount(string option, int wanted, int given, string verb) =>
        new(
            609,
            wanted == 1
                ? Say("error.commands.value-count.takes-one-value", ("option", option), ("given", given))
                : Say("error.commands.value-count.takes-two-values", ("option", option), ("given", given)),
            SeeHelp(verb)
        );

    public static Problem BadValue(string option, string value, IEnumerable<string> choices) =>
        new(
            609,
            Say("error.commands.bad-value", ("value", Quote(value)), ("option", option)),
            NameMessages.Choices(value, choices)
        );

    public static Problem NotAnInput(string word) =>
        new(
            609,
            Say("error.commands.not-an-input", ("word", Quote(word))),
            Say("error.commands.not-an-input.fix")
        );

    public static Problem BadDigits(string text, int most) =>
        new(
            609,
            Say("error.commands.bad-digits", ("text", Quote(text))),
            Say("error.commands.bad-digits.fix", ("most", most))
        );

    public static Problem UnknownEnding(string ending) =>
        new(
            609,
            Say("error.commands.unknown-ending", ("ending", ending)),
            ending is ".xls" or ".ods" ? Say("error.commands.unknown-ending.fix.end-name-in")
                : ending == ".pdf"
                    ? Say("error.commands.unknown-ending.fix.end-name-in-html")
                : Say("error.commands.unknown-ending.fix.end-name-in-txt")
        );

    public static Problem NoDocument(string verb, string format) =>
        new(
            609,
            Say("error.commands.no-document", ("verb", verb), ("format", format)),
            Say("error.commands.no-document.fix")
        );

    public static Problem NeedsFile(bool isWord) =>
        !isWord
            ? new(
                609,
                Say("error.commands.needs-file.workbook-cannot-be"),
                Say("error.commands.needs-file.workbook-cannot-be.fix")
            )
            : new(
                609,
                Say("error.commands.needs-file.word-document-cannot"),
                Say("error.commands.needs-file.word-document-cannot.fix")
            );

    public static Problem BadPort(string port) =>
        new(
            609,
            Say("error.serving.bad-port", ("port", Quote(port))),
            Say("error.serving.bad-port.fix")
        );

    public static Problem NotTogether(string one, string other) =>
        new(
            609,
            Say("error.varying.not-together", ("one", one), ("other", other)),
            Say("error.varying.not-together.fix")
        );

    private static Phrase SeeHelp(string verb) => Say("error.commands.see-help", ("verb", verb));
}
