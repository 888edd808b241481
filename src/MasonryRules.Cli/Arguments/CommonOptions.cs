using System.CommandLine;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Arguments;

/// <summary>The options that every command takes.</summary>
internal sealed class CommonOptions
{
    private readonly Option<string> format = Options.Choice(
        "--format",
        "help.format",
        [.. ReportFormat.All.Select(each => each.Name)]
    );
    private readonly Option<string> output = new("--output", "-o") { Description = "help.output", HelpName = "FILE" };
    private readonly Option<string[]> rules = Options.Repeated("--rules", "help.rules", "DIR");

    /// <summary>They may then stand before the command's name or after it.</summary>
    public void AddTo(RootCommand root)
    {
        Option[] options = [format, output, LanguageOption.Create(), rules];
        foreach (var option in options)
        {
            option.Recursive = true;
            root.Add(option);
        }
    }

    public Invocation Read(ParseResult parsed, Terminal terminal, Verb verb)
    {
        var file = parsed.GetValue(output);
        var hasSheet = verb.HasSheet(parsed);
        var asked = parsed.GetValue(format) is { } name
            ? ReportFormat.All.Single(each => each.Name == name)
            : FormatOfFile(file, verb.Command.Name, hasSheet);
        if (asked is not null)
        {
            var isOffered =
                asked == ReportFormat.Text || asked == ReportFormat.Json || (asked.IsSheet ? hasSheet : verb.HasDocument(parsed));
            if (!isOffered)
            {
                throw new BadInputException(CommandMessages.NotInFormat(verb.Command.Name, asked.Name));
            }

            if (asked.IsBinary && file is null)
            {
                throw new BadInputException(CommandMessages.NeedsFile(asked));
            }
        }

        return new(parsed, terminal, asked, file, parsed.GetValue(rules) ?? []);
    }

    /// <summary>
    /// Null for an ending that says nothing. One that promises a format that the command does not write is refused.
    /// </summary>
    private static ReportFormat? FormatOfFile(string? file, string verb, bool hasSheet)
    {
        var ending = Path.GetExtension(file ?? "").ToLowerInvariant();
        if (ReportFormat.All.FirstOrDefault(each => each.Endings.Contains(ending) && (hasSheet || !each.IsSheet)) is { } found)
        {
            return found;
        }

        if (ending is ".csv" or ".xlsx")
        {
            throw new BadInputException(CommandMessages.NotInFormat(verb, ending[1..], file));
        }

        if (ending is ".doc" or ".odt" or ".rtf" or ".pdf" || (hasSheet && ending is ".xls" or ".ods"))
        {
            throw new BadInputException(CommandMessages.UnknownEnding(ending, file!));
        }

        return null;
    }
}
