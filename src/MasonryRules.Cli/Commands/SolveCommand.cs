using System.CommandLine;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class SolveCommand
{
    public static Verb Create()
    {
        var command = new Command("solve", "help.solve");
        var wall = new CaseArguments(command);
        var input = Options.Text("--for", "help.solve.for", "NAME");
        input.Required = true;
        var range = new Option<string[]>("--between")
        {
            Description = "help.solve.between",
            HelpName = "LOW HIGH",
            Arity = new(2, 2),
            AllowMultipleArgumentsPerToken = true,
        };
        var step = Options.Text("--step", "help.solve.step", "STEP");
        command.Add(input);
        command.Add(range);
        command.Add(step);
        var style = new StyleOptions(command);
        var detail = new DetailOption(command);
        var withRules = new WithRulesOption(command);

        int Run(Invocation call)
        {
            var options = style.Read(call) with { Detail = detail.Read(call), WithRules = withRules.Read(call) };
            var library = call.Library();
            var ends = call.Parsed.GetValue(range) ?? [];
            var report = library.Solve(
                wall.Read(call, library),
                call.Parsed.GetRequiredValue(input),
                low: ends.ElementAtOrDefault(0),
                high: ends.ElementAtOrDefault(1),
                call.Parsed.GetValue(step)
            );
            return call.Deliver(report.OrStop(), options);
        }

        return new(command, "help.solve.examples", Run);
    }
}
