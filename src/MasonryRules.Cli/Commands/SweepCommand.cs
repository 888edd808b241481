using System.CommandLine;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class SweepCommand
{
    public static Verb Create()
    {
        var command = new Command("sweep", "help.sweep");
        var wall = new CaseArguments(command);
        var vary = Options.Vary();
        vary.Required = true;
        var show = Options.Repeated("--show", "help.sweep.show", "NAME");
        command.Add(vary);
        command.Add(show);
        var style = new StyleOptions(command);

        int Run(Invocation call)
        {
            var options = style.Read(call);
            var library = call.Library();
            var report = library.Sweep(wall.Read(call, library), call.Parsed.GetRequiredValue(vary), call.Parsed.GetValue(show));
            return call.Deliver(report.OrStop(), options);
        }

        return new(command, "help.sweep.examples", Run) { HasSheet = _ => true };
    }
}
