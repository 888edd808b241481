using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class ListCommand
{
    public static Verb Create() =>
        new(new("list", "help.list"), "help.list.examples", call => call.Deliver(call.Library().List().OrStop()))
        {
            HasDocument = _ => false,
        };
}
