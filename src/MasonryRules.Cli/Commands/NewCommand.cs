using System.CommandLine;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class NewCommand
{
    public static Verb Create()
    {
        var command = new Command("new", "help.new");
        var folder = new Argument<string>("DIR") { Description = "help.new.folder" };
        var parent = Options.Text("--amends", "help.new.amends", "EDITION");
        parent.Required = true;
        var name = Options.Text("--edition", "help.new.edition", "NAME");
        command.Add(folder);
        command.Add(parent);
        command.Add(name);

        int Run(Invocation call)
        {
            var report = call.Library()
                .StartAmendment(
                    call.Parsed.GetRequiredValue(folder),
                    call.Parsed.GetRequiredValue(parent),
                    call.Parsed.GetValue(name),
                    call.Language
                );
            return call.Deliver(report.OrStop());
        }

        return new(command, "help.new.examples", Run) { HasDocument = _ => false };
    }
}
