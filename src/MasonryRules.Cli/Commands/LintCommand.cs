using System.CommandLine;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class LintCommand
{
    public static Verb Create()
    {
        var command = new Command("lint", "help.lint");
        var folder = Options.RulesToCheck();
        command.Add(folder);

        int Run(Invocation call)
        {
            var (library, folders) = call.RulesToCheck(call.Parsed.GetValue(folder));
            return call.Deliver(library.CheckRules(folders));
        }

        return new(command, "help.lint.examples", Run) { HasDocument = _ => false };
    }
}
