using System.CommandLine;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class DiffCommand
{
    public static Verb Create()
    {
        var command = new Command("diff", "help.diff");
        var sides = new ComparisonArguments(command, "help.diff.old-side");

        int Run(Invocation call)
        {
            return call.Deliver(call.Library().Diff(sides.Old(call), sides.New(call)).OrStop());
        }

        return new(command, "help.diff.examples", Run);
    }
}
