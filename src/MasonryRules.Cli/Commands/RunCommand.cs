using System.CommandLine;
using MasonryRules.Analysis;
using MasonryRules.Reports.Contents;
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
          masonry run wall.json --units si -o report.html
          masonry run wall.json --why "storeys[3].r"

        'masonry show PROVISION --case' prints a case file to fill in.
        The exit status is 0 for pass or computed, 1 for fail or out of scope,
        and 2 for bad input or bad rules.
        """;

    public static Verb Create()
    {
        var command = new Command("run", "Work a wall through a provision: the derivation and the verdict.");
        var (wall, style) = (new CaseArguments(command), new StyleOptions(command));
        var why = new Option<string>("--why")
        {
            Description = "Keep only the steps that lead to this value or check.",
            HelpName = "NAME",
        };
        command.Add(why);
        var rules = new WithRulesOption(command);
        return new(command, Examples, call =>
            rules.Fault(call) is { } fault
                ? call.Terminal.Refuse(fault)
                : Run(call, wall, style, call.Parsed.GetValue(why), rules.IsGiven(call))
        )
        {
            HasDocument = _ => true,
        };
    }

    private static int Run(Invocation call, CaseArguments arguments, StyleOptions options, string? why, bool withRules)
    {
        var library = call.Library();
        var result = options
            .Read(call, shortens: why is not null)
            .Then(style =>
                arguments
                    .Read(call, library)
                    .Then(library.Run)
                    .Then(trace =>
                    {
                        var whole = new Calculation(trace, style) { Notices = call.Notices(library, trace.Edition) };
                        return why is null
                            ? new(whole)
                            : DerivationSlice.Of(trace, why).Then<Calculation>(slice => new(whole with { Why = slice }));
                    })
            );
        return result.IsOk
            ? Deliver(call, result.Value, withRules, arguments.File(call, library))
            : call.Terminal.Refuse(result.Errors);
    }

    public static int Deliver(Invocation call, Calculation calculation, bool withRules, params string?[] files)
    {
        // A stored trace must be the same bytes on any machine, so its notices go beside it, not in it.
        var status = calculation.Trace.Verdict is Verdict.Pass or Verdict.Computed ? ExitStatus.Good : ExitStatus.Failed;
        call.MentionBesideJson(calculation.Notices, calculation.Trace.Warnings);
        return call.Format.IsDocument ? call.Deliver(TraceDocument.Of(calculation), status, files)
            : call.IsJson ? call.Deliver(TraceJson.Write(calculation.Trace, call.Language, withRules), status, files)
            : call.Deliver(Coloured(TextReport.Write(calculation), call, status == ExitStatus.Good), status, files);
    }

    /// <summary>The verdict is the report's last line.</summary>
    private static string Coloured(string report, Invocation call, bool good) =>
        call is { OutputFile: null, Terminal.HasColour: true }
            ? report[..^1].Insert(report.LastIndexOf('\n', report.Length - 2) + 1, good ? "\e[1;32m" : "\e[1;31m") + "\e[0m\n"
            : report;
}
