using System.CommandLine;

namespace MasonryRules.Cli.Commands;

/// <summary>The option that makes a JSON trace carry the text of its rules.</summary>
internal sealed class WithRulesOption
{
    private readonly Option<bool> option = new("--with-rules")
    {
        Description = "Put the rule files' text in the JSON trace, so that it can be verified after they change.",
    };

    public WithRulesOption(Command command) => command.Add(option);

    public bool IsGiven(Invocation call) => call.Parsed.GetValue(option);

    /// <summary>Only a trace can carry rules. To drop them in silence would leave the user thinking that they are kept.</summary>
    public Diagnostic? Fault(Invocation call) => IsGiven(call) && !call.IsJson ? CommandMessages.RulesNeedJson().Anywhere() : null;
}
