using System.CommandLine;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class TestCommand
{
    public static Verb Create()
    {
        var command = new Command("test", "help.test");
        var folder = Options.RulesToCheck();
        var errata = new Option<bool>("--errata") { Description = "help.test.errata" };
        command.Add(folder);
        command.Add(errata);

        int Run(Invocation call)
        {
            var (library, folders) = call.RulesToCheck(call.Parsed.GetValue(folder));
            var report = call.Parsed.GetValue(errata) ? library.ListErrata(folders) : library.RunExamples(folders);
            return call.Deliver(report.OrStop());
        }

        return new(command, "help.test.examples", Run) { HasDocument = parsed => parsed.GetValue(errata) };
    }
}
