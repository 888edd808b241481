using System.CommandLine;
using MasonryRules.Operations.Solving;

namespace MasonryRules.Cli.Commands;

internal static class SolveCommand
{
    private const string Examples = """
        Examples:
          masonry solve wall.json --for t
          masonry solve wall.json --for t --between 10cm 1m --step 1cm
          masonry solve wall.json confined=false --for "storeys[3].f_Mk" --between 1MPa 9MPa

        The exit status is 0 when a value passes, 1 when none does,
        and 2 for bad input or bad rules.
        """;

    public static Verb Create()
    {
        var command = new Command("solve", "Find the value of one input at which the verdict turns to pass.");
        var wall = new CaseArguments(command);
        var name = new Option<string>("--for")
        {
            Description = "The input to find: a number, or one inside a list.",
            HelpName = "NAME",
            Required = true,
        };
        var range = new Option<string[]>("--between")
        {
            Description = "The two ends of the range to search, with their units. If left out, the input's usual range.",
            HelpName = "LOW HIGH",
            Arity = new(2, 2),
            AllowMultipleArgumentsPerToken = true,
        };
        var step = new Option<string>("--step")
        {
            Description = "Round to a multiple of this on the safe side, and check again.",
            HelpName = "STEP",
        };
        command.Add(name);
        command.Add(range);
        command.Add(step);
        var style = new StyleOptions(command);
        var rules = new WithRulesOption(command);
        return new(command, Examples, call =>
            rules.Fault(call) is { } fault
                ? call.Terminal.Refuse(fault)
                : Run(
                    call,
                    wall,
                    style,
                    call.Parsed.GetRequiredValue(name),
                    call.Parsed.GetValue(range) ?? [],
                    call.Parsed.GetValue(step),
                    rules.IsGiven(call)
                )
        )
        {
            HasDocument = _ => true,
        };
    }

    /// <summary>The command line with each unit that the shell cut from a value of --between, --step or --vary put back.</summary>
    public static List<string> Rejoin(IReadOnlyList<string> words)
    {
        var joined = new List<string>();
        foreach (var word in words)
        {
            if (
                joined is [.., "--between" or "--step" or "--vary", _] or [.., "--between", _, _]
                && !joined[^1].Contains(' ')
                && InputArguments.IsCutOff(joined[^1], word)
            )
            {
                joined[^1] += " " + word;
            }
            else
            {
                joined.Add(word);
            }
        }

        return joined;
    }

    private static int Run(
        Invocation call,
        CaseArguments arguments,
        StyleOptions options,
        string name,
        string[] range,
        string? step,
        bool withRules
    )
    {
        var (library, style) = (call.Library(), options.Read(call));
        var result = style
            .Then(_ => arguments.Read(call, library))
            .Then(wall => SolveProblem.Read(library, wall, name, range.ElementAtOrDefault(0), range.ElementAtOrDefault(1), step))
            .Then(SolutionSearch.Solve);
        if (!result.IsOk)
        {
            return call.Terminal.Refuse(result.Errors);
        }

        var solution = result.Value;
        var notices = call.Notices(library, solution.Question.Edition);
        call.MentionBesideJson(notices, solution.Warnings);
        var (status, file) = (solution.IsGood ? ExitStatus.Good : ExitStatus.Failed, arguments.File(call, library));
        return call.Format.IsDocument
            ? call.Deliver(new SolutionDocument(solution, style.Value).Write(notices), status, file)
            : call.Deliver(
                call.IsJson
                    ? SolutionJson.Write(solution, call.Language, withRules)
                    : SolutionText.Write(solution, style.Value, notices),
                status,
                file
            );
    }
}
