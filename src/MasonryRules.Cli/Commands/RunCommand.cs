using System.CommandLine;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class RunCommand
{
    public static Verb Create()
    {
        var command = new Command("run", "help.run");
        var wall = new CaseArguments(command);
        var style = new StyleOptions(command);
        var detail = new DetailOption(command);
        var why = Options.Text("--why", "help.run.why", "NAME");
        command.Add(why);
        var withRules = new WithRulesOption(command);

        int Run(Invocation call)
        {
            var options = style.Read(call) with { Detail = detail.Read(call), WithRules = withRules.Read(call) };
            var library = call.Library();
            return call.Deliver(library.Calculate(wall.Read(call, library), call.Parsed.GetValue(why)).OrStop(), options);
        }

        return new(command, "help.run.examples", Run);
    }
}
