using System.CommandLine;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal static class BatchCommand
{
    public static Verb Create()
    {
        var command = new Command("batch", "help.batch");
        var table = new Argument<string>("TABLE") { Description = "help.batch.table" };
        var shared = new CaseArguments(command, table);
        var reading = new TableOptions();
        var explain = Options.Text("--explain", "help.batch.explain", "ROW");
        reading.AddTo(command);
        command.Add(explain);
        var style = new StyleOptions(command);

        int Run(Invocation call)
        {
            var options = style.Read(call);
            var library = call.Library();
            var wall = shared.Read(call, library);
            var report = reading.Use(call, call.Parsed.GetRequiredValue(table), walls => library.Batch(wall, walls));
            return call.Parsed.GetValue(explain) is { } row
                ? call.Deliver(report.Explain(row, call.Language).OrStop(), options)
                : (call with { AskedFormat = call.AskedFormat ?? report.SameFormat }).Deliver(report, options);
        }

        return new(command, "help.batch.examples", Run) { HasSheet = parsed => parsed.GetValue(explain) is null };
    }
}
