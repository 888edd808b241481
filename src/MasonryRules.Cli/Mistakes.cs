using System.CommandLine;
using System.CommandLine.Completions;
using System.CommandLine.Parsing;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli;

/// <summary>Says what is wrong with a command line. The parser's own messages are in English alone, and give no fix.</summary>
internal static class Mistakes
{
    public static Diagnostic? Find(ParseResult parsed, Command? verb, IReadOnlyList<string> verbs)
    {
        if (verb is null)
        {
            return CommandMessages.UnknownCommand(parsed.UnmatchedTokens is [var first, ..] ? first : "", verbs);
        }

        // The parser takes an option that it does not know for an ordinary argument.
        var loose = verb
            .Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens);
        var known = verb.Options.Concat(parsed.RootCommandResult.Command.Options).Select(each => each.Name);
        if (loose.FirstOrDefault(word => word is ['-', not (>= '0' and <= '9'), ..]) is { } option)
        {
            return CommandMessages.UnknownOption(option, verb.Name, known);
        }

        return parsed.Errors is [var error, ..] ? Explain(error, parsed, verb.Name) : null;
    }

    private static Diagnostic Explain(ParseError error, ParseResult parsed, string verb) =>
        (error.SymbolResult?.Parent as OptionResult ?? error.SymbolResult) switch
        {
            OptionResult { IdentifierToken: null } absent => CommandMessages.Missing(absent.Option.Name, verb),
            OptionResult given => Explain(given.Option, [.. given.Tokens.Select(token => token.Value)], verb),
            ArgumentResult { Tokens: [] } absent => CommandMessages.Missing(absent.Argument.Name, verb),
            _ => CommandMessages.Surplus(parsed.UnmatchedTokens is [var word, ..] ? word : parsed.Tokens[^1].Value, verb),
        };

    private static Diagnostic Explain(Option option, IReadOnlyList<string> values, string verb)
    {
        var choices = option.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label).ToList();
        return choices.Count > 0 && values.Except(choices).FirstOrDefault() is { } stranger
            ? CommandMessages.BadValue(option.Name, stranger, LanguageOption.RegionsFor(option, stranger) ?? choices)
            : CommandMessages.ValueCount(option.Name, Math.Max(1, option.Arity.MinimumNumberOfValues), values.Count, verb);
    }
}
