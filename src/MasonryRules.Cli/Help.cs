using System.CommandLine;
using System.CommandLine.Help;
using MasonryRules.Cli.Shell;
using MasonryRules.Operations.Hosting;

namespace MasonryRules.Cli;

/// <summary>
/// Writes the help in the reader's language. Until it is asked for, each description is only its key, so a run looks none up.
/// </summary>
internal static class Help
{
    /// <summary>What the parser writes by itself, always in English.</summary>
    private static readonly string[] Headings =
    [
        "help.parser.description",
        "help.parser.usage",
        "help.parser.arguments",
        "help.parser.options",
        "help.parser.commands",
    ];

    public static void Write(ParseResult parsed, string examples, Terminal terminal)
    {
        Translate(parsed.RootCommandResult.Command, terminal.Language);
        using var text = new StringWriter { NewLine = terminal.Output.NewLine };
        parsed.Invoke(new() { Output = text, Error = terminal.Messages });

        var headings = Headings
            .Select(key => HostText.Say(key))
            .ToDictionary(each => each.ToString(), each => each.In(terminal.Language));
        var lines = text.ToString().Split(text.NewLine).Select(line => headings.GetValueOrDefault(line, line));
        terminal.Output.Write(string.Join(text.NewLine, lines) + HostText.Say(examples).In(terminal.Language) + "\n");
    }

    private static void Translate(Symbol symbol, Language language)
    {
        var key = symbol switch
        {
            HelpOption => "help.parser.help",
            VersionOption => "help.parser.version",
            _ => symbol.Description!,
        };
        symbol.Description = HostText.Say(key).In(language);
        foreach (var child in (symbol as Command)?.Children ?? [])
        {
            Translate(child, language);
        }
    }
}
