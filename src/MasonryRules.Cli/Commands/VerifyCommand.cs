using System.CommandLine;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class VerifyCommand
{
    public static Verb Create()
    {
        var command = new Command("verify", "help.verify");
        var trace = new Argument<string>("TRACE") { Description = "help.verify.trace" };
        command.Add(trace);

        int Run(Invocation call)
        {
            return call.Deliver(call.Library().Verify(call.Parsed.GetRequiredValue(trace)).OrStop());
        }

        return new(command, "help.verify.examples", Run);
    }
}
