using System.CommandLine;
using MasonryRules.Reports.Text;
using MasonryRules.Tracing;

namespace MasonryRules.Cli.Commands;

internal static class RunCommand
{
    private const string Examples = """
        Examples:
          masonry run wall.json
          masonry run wall.json b=17cm confined=false
          masonry run wall.json "storeys[2].f_Mk=25 daN/cm2" -o result.json
          masonry run cirsoc103@2006/reduction b=12cm H=2,5m e_c=2cm --lang es

        'masonry show PROVISION --case' prints a case file to fill in.
        The exit status is 0 for pass or computed, 1 for fail or out of scope,
        and 2 for bad input or bad rules.
        """;

    public static Verb Create()
    {
        var command = new Command("run", "Work a wall through a provision: the derivation and the verdict.");
        var wall = new CaseArguments(command);
        return new(command, Examples, call => Run(call, wall));
    }

    private static int Run(Invocation call, CaseArguments arguments)
    {
        var library = call.Library();
        var result = arguments.Read(call, library).Then(library.Run);
        if (!result.IsOk)
        {
            return call.Terminal.Refuse(result.Errors);
        }

        // A stored trace must be the same bytes on any machine, so its notices go beside it, not in it.
        var trace = result.Value;
        var notices = CaseArguments.Notices(call, library, trace.Edition, trace.Readings);
        call.Mention(call.IsJson ? notices : []);
        var good = trace.Verdict is Verdict.Pass or Verdict.Computed;
        var report = call.IsJson ? TraceJson.Write(trace, call.Language) : TextReport.Write(trace, call.Words, notices);
        var coloured = call is { IsJson: false, OutputFile: null, Terminal.HasColour: true }
            ? ColourVerdict(report, good)
            : report;
        return call.Deliver(coloured, good ? ExitStatus.Good : ExitStatus.Failed, arguments.File(call, library));
    }

    /// <summary>The verdict is the report's last line.</summary>
    private static string ColourVerdict(string report, bool good) =>
        report[..^1].Insert(report.LastIndexOf('\n', report.Length - 2) + 1, good ? "\e[1;32m" : "\e[1;31m") + "\e[0m\n";
}
