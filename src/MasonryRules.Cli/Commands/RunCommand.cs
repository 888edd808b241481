using System.CommandLine;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Text;
using MasonryRules.Tracing;
using MasonryRules.Units;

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
        var subject = new Argument<string>("CASE-or-PROVISION")
        {
            Description = "A case file, or a provision named code@edition/provision.",
        };
        var inputs = new Argument<string[]>("name=value")
        {
            Description = "Inputs, with their units. They override the case file's.",
        };
        var mark = CommonOptions.Choice(
            "--decimal",
            "Which mark is decimal in a number such as 1.200 or 1,200.",
            "point",
            "comma"
        );
        var command = new Command("run", "Work a wall through a provision: the derivation and the verdict.")
        {
            subject,
            inputs,
            mark,
        };
        return new(command, Examples, call =>
            Run(call, call.Parsed.GetRequiredValue(subject), call.Parsed.GetValue(inputs) ?? [], call.Parsed.GetValue(mark))
        );
    }

    private static int Run(Invocation call, string subject, string[] inputs, string? mark)
    {
        var library = call.Library();
        var isFile = IsFile(subject, library);
        var result = (isFile ? WallCase.Read(subject) : new(WallCase.For(subject)))
            .Then(wall =>
                Assign(
                    wall.With(
                        mark switch
                        {
                            "point" => DecimalMark.Point,
                            "comma" => DecimalMark.Comma,
                            _ => DecimalMark.Detect,
                        }
                    ),
                    inputs
                )
            )
            .Then(library.Run);
        if (!result.IsOk)
        {
            return call.Terminal.Refuse(result.Errors);
        }

        // A stored trace must be the same bytes on any machine, so its notices go beside it, not in it.
        var trace = result.Value;
        List<string> notices =
        [
            .. call.Notices(library, trace.Edition.Name),
            .. trace
                .Readings.Keys.Where(path => trace.Readings[path].IsDoubtful)
                .Select(path => call.Words.PointIsDecimal(path, trace.Readings[path].Typed)),
        ];
        call.Mention(call.IsJson ? notices : []);
        var good = trace.Verdict is Verdict.Pass or Verdict.Computed;
        var report = call.IsJson ? TraceJson.Write(trace, call.Language) : TextReport.Write(trace, call.Words, notices);
        var coloured = call is { IsJson: false, OutputFile: null, Terminal.HasColour: true }
            ? ColourVerdict(report, good)
            : report;
        return call.Deliver(coloured, good ? ExitStatus.Good : ExitStatus.Failed, isFile ? subject : null);
    }

    /// <summary>A name that is no file is taken for a provision if it looks like one, so that the error fits what was meant.</summary>
    private static bool IsFile(string subject, RuleLibrary library) =>
        File.Exists(subject)
        || subject.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
        || !(
            subject.Contains('@')
            || library.Editions.Any(edition => edition.StartsWith(subject.Split('/')[0] + "@", StringComparison.Ordinal))
        );

    private static Result<WallCase> Assign(WallCase wall, string[] words)
    {
        var names = new HashSet<string>();
        for (var at = 0; at < words.Length; at++)
        {
            if (words[at].Split('=', 2) is not [{ Length: > 0 } name, var value])
            {
                return new(
                    Messages
                        .BadCommand(
                            $"{PlainText.Quote(words[at])} is not an input.",
                            "Write name=value with no spaces around '=', as in b=12cm or \"b=12 cm\"."
                        )
                        .Anywhere()
                );
            }

            if (!names.Add(name.Trim()))
            {
                return new(Messages.GivenTwice(name).Anywhere());
            }

            // Without quotes, the shell cuts "b=12 cm" in two.
            value +=
                at + 1 < words.Length && value is [.., >= '0' and <= '9'] && TypedUnits.Read(words[at + 1]) is { IsNone: false }
                    ? " " + words[++at]
                    : "";
            wall = wall.With(name.Trim(), value);
        }

        return new(wall);
    }

    /// <summary>The verdict is the report's last line.</summary>
    private static string ColourVerdict(string report, bool good) =>
        report[..^1].Insert(report.LastIndexOf('\n', report.Length - 2) + 1, good ? "\e[1;32m" : "\e[1;31m") + "\e[0m\n";
}
