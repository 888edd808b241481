using System.CommandLine;
using System.Diagnostics;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Arguments;

/// <summary>Options and arguments that several commands have.</summary>
internal static class Options
{
    public static Option<string> Text(string name, string help, string valueName) =>
        new(name) { Description = help, HelpName = valueName };

    public static Option<string[]> Repeated(string name, string help, string valueName) =>
        new(name) { Description = help, HelpName = valueName, Arity = ArgumentArity.OneOrMore };

    public static Option<string> Choice(string name, string help, params string[] values) =>
        new Option<string>(name) { Description = help }.AcceptOnlyFromAmong(values);

    public static Option<string[]> Vary() => Repeated("--vary", "help.vary", "NAME=VALUES");

    public static Option<string> Mark() => Choice("--decimal", "help.decimal", "point", "comma");

    public static Argument<string?> RulesToCheck() =>
        new("DIR") { Description = "help.rules-to-check", Arity = ArgumentArity.ZeroOrOne };

    public static DecimalMark MarkOf(Invocation call, Option<string> option) =>
        call.Parsed.GetValue(option) switch
        {
            null => DecimalMark.Detect,
            "point" => DecimalMark.Point,
            "comma" => DecimalMark.Comma,
            _ => throw new UnreachableException("The parser takes no other word."),
        };
}
