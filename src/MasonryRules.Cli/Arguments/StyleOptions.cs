using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Arguments;

/// <summary>The options that choose how a report shows its figures.</summary>
internal sealed class StyleOptions
{
    private readonly Option<string> digits = Options.Text("--digits", "help.digits", "N");
    private readonly Option<string> units = Options.Choice("--units", "help.units", "si", "technical");

    public StyleOptions(Command command)
    {
        command.Add(digits);
        command.Add(units);
    }

    public ReportOptions Read(Invocation call) =>
        new()
        {
            Language = call.Language,
            Digits = call.Parsed.GetValue(digits) is { } asked ? ReadDigits(asked) : null,
            Units = call.Parsed.GetValue(units) switch
            {
                null => UnitSystem.AsRules,
                "si" => UnitSystem.Si,
                "technical" => UnitSystem.Technical,
                _ => throw new UnreachableException("The parser takes no other word."),
            },
        };

    private static int ReadDigits(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
        && count is >= 1 and <= ReportOptions.MostDigits
            ? count
            : throw new BadInputException(CommandMessages.BadDigits(text, ReportOptions.MostDigits));
}
