using System.CommandLine;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Arguments;

/// <summary>The option that makes a JSON trace carry the text of its rules.</summary>
internal sealed class WithRulesOption
{
    private readonly Option<bool> option = new("--with-rules") { Description = "help.with-rules" };

    public WithRulesOption(Command command) => command.Add(option);

    /// <summary>Only a trace can carry rules. To drop them in silence would leave the user thinking that they are kept.</summary>
    public bool Read(Invocation call)
    {
        var isGiven = call.Parsed.GetValue(option);
        return isGiven && call.Format != ReportFormat.Json
            ? throw new BadInputException(CommandMessages.RulesNeedJson())
            : isGiven;
    }
}
