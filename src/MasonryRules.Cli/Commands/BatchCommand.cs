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
        var sheet = Options.Sheet();
        var explain = Options.Text("--explain", "help.batch.explain", "ROW");
        command.Add(sheet);
        command.Add(explain);
        var style = new StyleOptions(command);

        int Run(Invocation call)
        {
            var options = style.Read(call);
            var library = call.Library();
            var walls = WallTable.FromFile(call.Parsed.GetRequiredValue(table), call.Parsed.GetValue(sheet));
            var report = library.Batch(shared.Read(call, library), walls).OrStop();
            return call.Parsed.GetValue(explain) is { } row
                ? call.Deliver(report.Explain(row, call.Language).OrStop(), options)
                : (call with { AskedFormat = call.AskedFormat ?? report.SameFormat }).Deliver(report, options);
        }

        return new(command, "help.batch.examples", Run) { HasSheet = parsed => parsed.GetValue(explain) is null };
    }
}
