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
        var coverage = new Option<bool>("--coverage") { Description = "help.show.coverage" };
        command.Add(subject);
        command.Add(asCase);
        command.Add(coverage);

        int Run(Invocation call)
        {
            var name = call.Parsed.GetRequiredValue(subject);
            if (call.Parsed.GetValue(coverage))
            {
                return call.Parsed.GetValue(asCase)
                    ? throw new BadInputException([CommandMessages.NotTogether(asCase.Name, coverage.Name)])
                    : call.Deliver(call.Library().ShowCoverage(name).OrStop());
            }

            return call.Parsed.GetValue(asCase)
                ? (call with { AskedFormat = ReportFormat.Json }).Deliver(call.Library().BlankCase(name).OrStop())
                : call.Deliver(call.Library().Show(name).OrStop());
        }

        return new(command, "help.show.examples", Run) { HasDocument = parsed => !parsed.GetValue(asCase) };
    }
}
