using System.CommandLine;
using System.Globalization;
using MasonryRules.Reports.Wording;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Cli.Commands;

/// <summary>The options that choose how a report shows its figures.</summary>
internal sealed class StyleOptions
{
    private readonly Option<string> digits = new("--digits")
    {
        Description = "The significant digits of results in a report: 1 to 15. The default is 4.",
        HelpName = "N",
    };

    private readonly Option<string> units = CommonOptions.Choice(
        "--units",
        "Show results in kN and MPa, or in kgf and kgf/cm2, whatever the rules use.",
        "si",
        "technical"
    );

    public StyleOptions(Command command)
    {
        command.Add(digits);
        command.Add(units);
    }

    public Result<ReportStyle> Read(Invocation call, bool shortens = false, bool hasRows = false)
    {
        var (asked, system, count) = (call.Parsed.GetValue(digits), call.Parsed.GetValue(units), DisplaySettings.Usual.Digits);
        if (
            asked is not null
            && !(
                int.TryParse(asked, NumberStyles.None, CultureInfo.InvariantCulture, out count)
                && count is >= 1 and <= DisplaySettings.MostDigits
            )
        )
        {
            return new(CommandMessages.BadDigits(asked, DisplaySettings.MostDigits).Anywhere());
        }

        call.Mention(call.IsJson && !hasRows && (shortens || (asked ?? system) is not null) ? [call.Words.JsonIsWhole] : []);
        return new(
            new ReportStyle(call.Language)
            {
                Display = new(
                    count,
                    system is null ? UnitSystem.AsRules
                        : system == "si" ? UnitSystem.Si
                        : UnitSystem.Technical
                ),
            }
        );
    }
}
