using System.CommandLine;
using MasonryRules.Operations.Results;

namespace MasonryRules.Cli;

/// <summary>The options that every command takes.</summary>
internal sealed class CommonOptions
{
    /// <summary>Endings that promise a format that the command does not write.</summary>
    private static readonly string[] OtherFormats = [".doc", ".odt", ".rtf", ".pdf", ".xlsx", ".csv"];

    private readonly Option<string> format = Choice(
        "--format",
        "Otherwise the ending of -o decides, or it is text (for batch, CSV). For a PDF, print the HTML.",
        [.. Format.All.Select(each => each.Name)]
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

    /// <summary>Read from the words themselves, since a command line that does not parse is refused in it too.</summary>
    public static Language LanguageOf(IReadOnlyList<string> words) =>
        words
            .Where((word, at) => word is "--lang=es" or "--lang:es" || (word == "es" && at > 0 && words[at - 1] == "--lang"))
            .Any()
            ? Language.Spanish
            : Language.English;

    /// <summary>They may then stand before the command's name or after it.</summary>
    public void AddTo(RootCommand root)
    {
        foreach (var option in (Option[])[format, output, language, rules])
        {
            option.Recursive = true;
            root.Add(option);
        }
    }

    public Result<Invocation> Read(ParseResult parsed, Terminal terminal, Verb verb)
    {
        var (file, asked, hasSheet) = (parsed.GetValue(output), parsed.GetValue(format), verb.HasSheet(parsed));
        var ending = Path.GetExtension(file ?? "").ToLowerInvariant();
        var named = Format.All.FirstOrDefault(each =>
            asked is null ? each.Endings.Contains(ending) && (hasSheet || !each.IsSheet) : each.Name == asked
        );
        var chosen = named ?? verb.Usual(parsed);
        return asked is null && named is null && (OtherFormats.Contains(ending) || (hasSheet && (ending is ".xls" or ".ods")))
                ? new(
                    (
                        ending is ".csv" or ".xlsx"
                            ? CommandMessages.NoDocument(verb.Command.Name, ending[1..])
                            : CommandMessages.UnknownEnding(ending)
                    ).In(file!)
                )
            : (chosen.IsDocument && !verb.HasDocument(parsed)) || (chosen.IsSheet && !hasSheet)
                ? new(CommandMessages.NoDocument(verb.Command.Name, chosen.Name).Anywhere())
            : (chosen == Format.Word || chosen == Format.Excel) && file is null
                ? new(CommandMessages.NeedsFile(chosen == Format.Word).Anywhere())
            : new(
                new Invocation(parsed, terminal, chosen, file, parsed.GetValue(rules) ?? []) { IsFormatAsked = named is not null }
            );
    }
}
