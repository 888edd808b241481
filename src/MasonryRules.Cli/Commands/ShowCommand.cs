using System.CommandLine;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class ShowCommand
{
    public static Verb Create()
    {
        var command = new Command("show", "help.show");
        var subject = new Argument<string>("EDITION-or-PROVISION") { Description = "help.show.subject" };
        var asCase = new Option<bool>("--case") { Description = "help.show.case" };
        command.Add(subject);
        command.Add(asCase);

        int Run(Invocation call)
        {
            var name = call.Parsed.GetRequiredValue(subject);
            return call.Parsed.GetValue(asCase)
                ? (call with { AskedFormat = ReportFormat.Json }).Deliver(call.Library().BlankCase(name).OrStop())
                : call.Deliver(call.Library().Show(name).OrStop());
        }

        return new(command, "help.show.examples", Run) { HasDocument = parsed => !parsed.GetValue(asCase) };
    }
}
