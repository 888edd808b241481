using static MasonryRules.Operations.Hosting.HostText;

namespace MasonryRules.Cli.Shell;

/// <summary>Errors in a command line.</summary>
internal static class CommandMessages
{
    public static Diagnostic UnknownCommand(string word, IReadOnlyList<string> verbs) =>
        Usage(
            word.Length == 0 ? Say("error.commands.no-command") : Say("error.commands.unknown-command", ("word", Quote(word))),
            Suggest(word, verbs, Say("error.commands.unknown-command.fix", ("verbs", Either(verbs))))!
        );

    public static Diagnostic UnknownOption(string option, string verb, IEnumerable<string> options) =>
        Usage(
            Say("error.commands.unknown-option", ("option", Quote(option)), ("verb", verb)),
            Suggest(option.Split('=')[0], options) ?? SeeHelp(verb)
        );

    public static Diagnostic Missing(string part, string verb) =>
        Usage(Say("error.commands.lacking", ("verb", verb), ("part", part)), SeeHelp(verb));

    public static Diagnostic Surplus(string word, string verb) =>
        Usage(
            Say("error.commands.surplus", ("verb", verb), ("word", Quote(word))),
            Say("error.commands.surplus.fix", ("seeHelp", SeeHelp(verb)))
        );

    public static Diagnostic ValueCount(string option, int wanted, int given, string verb) =>
        Usage(
            wanted == 1
                ? Say("error.commands.takes-one-value", ("option", option), ("given", given))
                : Say("error.commands.takes-two-values", ("option", option), ("given", given)),
            SeeHelp(verb)
        );

    public static Diagnostic BadValue(string option, string value, IEnumerable<string> choices) =>
        Usage(Say("error.commands.bad-value", ("value", Quote(value)), ("option", option)), Choices(value, choices));

    public static Diagnostic NotAnInput(string word) =>
        Usage(Say("error.commands.not-an-input", ("word", Quote(word))), Say("error.commands.not-an-input.fix"));

    public static Diagnostic NotAMap(string text) =>
        Usage(Say("error.commands.not-a-map", ("text", Quote(text))), Say("error.commands.not-a-map.fix"));

    /// <summary>It has the code of a name that a case file gives twice, since it is the same slip.</summary>
    public static Diagnostic GivenTwice(string name) =>
        Error(507, Say("error.inputs.given-twice", ("name", Quote(name))), Say("error.inputs.given-twice.fix"));

    public static Diagnostic BadDigits(string text, int most) =>
        Usage(Say("error.commands.bad-digits", ("text", Quote(text))), Say("error.commands.bad-digits.fix", ("most", most)));

    public static Diagnostic UnknownEnding(string ending, string file) =>
        Usage(
            Say("error.commands.unknown-ending", ("ending", ending)),
            ending switch
            {
                ".xls" or ".ods" => Say("error.commands.unknown-ending.fix-sheet"),
                ".pdf" => Say("error.commands.unknown-ending.fix-pdf"),
                _ => Say("error.commands.unknown-ending.fix"),
            },
            file
        );

    public static Diagnostic NotInFormat(string verb, string format, string? file = null) =>
        Usage(Say("error.commands.no-document", ("verb", verb), ("format", format)), Say("error.commands.no-document.fix"), file);

    public static Diagnostic NeedsFile(ReportFormat format) =>
        format.IsSheet
            ? Usage(Say("error.commands.workbook-needs-file"), Say("error.commands.workbook-needs-file.fix"))
            : Usage(Say("error.commands.word-needs-file"), Say("error.commands.word-needs-file.fix"));

    public static Diagnostic RulesNeedJson() =>
        Usage(Say("error.commands.rules-need-json"), Say("error.commands.rules-need-json.fix"));

    public static Diagnostic NotTogether(string one, string other) =>
        Usage(Say("error.commands.not-together", ("one", one), ("other", other)), Say("error.commands.not-together.fix"));

    public static Diagnostic BadPort(string port) =>
        Usage(Say("error.commands.bad-port", ("port", Quote(port))), Say("error.commands.bad-port.fix"));

    public static Diagnostic PortInUse(int port) =>
        Error(630, Say("error.serving.port-in-use", ("port", port)), Say("error.serving.port-in-use.fix"));

    private static Diagnostic Usage(Phrase message, Phrase fix, string? file = null) => Error(609, message, fix, file);

    private static Phrase SeeHelp(string verb) => Say("error.commands.see-help", ("verb", verb));
}
