using System.CommandLine;
using MasonryRules.Diagnostics;

namespace MasonryRules.Cli;

/// <summary>The options that every command takes.</summary>
internal sealed class CommonOptions
{
    /// <summary>Endings that promise a format that this version does not write.</summary>
    private static readonly string[] OtherFormats = [".html", ".htm", ".tex", ".docx", ".doc", ".pdf", ".xlsx", ".csv"];

    private readonly Option<string> format = Choice(
        "--format",
        "Markdown is for show and test --errata. Otherwise the ending of -o decides, or it is text.",
        "text",
        "json",
        "markdown"
    );
    private readonly Option<string> language = Choice(
        "--lang",
        "The language of reports and descriptions. It never changes how a number is read.",
        "en",
        "es"
    );

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write the result to this file, whole or not at all.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> rules = new("--rules")
    {
        Description = "A folder of your own rules, over the shipped ones and ./rules. May be repeated; the last is uppermost.",
        HelpName = "DIR",
        Arity = ArgumentArity.OneOrMore,
    };

    public static Option<string> Choice(string name, string description, params string[] values) =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(values);

    /// <summary>They may then stand before the command's name or after it.</summary>
    public void AddTo(RootCommand root)
    {
        foreach (var option in (Option[])[format, output, language, rules])
        {
            option.Recursive = true;
            root.Add(option);
        }
    }

    public Result<Invocation> Read(ParseResult parsed, Terminal terminal, bool hasMarkdown)
    {
        var (file, asked) = (parsed.GetValue(output), parsed.GetValue(format));
        var ending = Path.GetExtension(file ?? "").ToLowerInvariant();
        var chosen = (asked ?? ending) switch
        {
            "json" or ".json" => OutputFormat.Json,
            "markdown" or ".md" or ".markdown" => OutputFormat.Markdown,
            _ => OutputFormat.Text,
        };
        return asked is null && OtherFormats.Contains(ending)
                ? new(
                    Messages
                        .BadCommand($"This version writes text and JSON, not {ending} files.", "End the name in .txt or .json.")
                        .In(file!)
                )
            : chosen == OutputFormat.Markdown && !hasMarkdown
                ? new(Messages.BadCommand("Only 'show' and 'test --errata' write Markdown.", "Ask for text or JSON.").Anywhere())
            : new(
                new Invocation(
                    parsed,
                    terminal,
                    chosen,
                    file,
                    parsed.GetValue(language) == "es" ? Language.Spanish : Language.English,
                    parsed.GetValue(rules) ?? []
                )
            );
    }
}
