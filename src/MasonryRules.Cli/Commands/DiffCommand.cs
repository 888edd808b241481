using System.CommandLine;
using MasonryRules.Operations.Diffing;

namespace MasonryRules.Cli.Commands;

internal static class DiffCommand
{
    private const string Examples = """
        Examples:
          masonry diff ntc@1977 ntc@2023
          masonry diff ntc@1977/shear ntc@2023/shear
          masonry diff ntc@2023 drafts/2027 -o redline.html
          masonry diff before after

        Spacing, comments, order, spare brackets and units of the same size are no change.
        The exit status is 0 whatever differs, and 2 for bad input or bad rules.
        """;

    public static Verb Create()
    {
        var command = new Command("diff", "Show what changed in meaning between two editions.");
        var sides = new ComparisonArguments(command, "An edition, a folder that holds one, or a provision.");
        return new(command, Examples, call => Run(call, sides)) { HasDocument = _ => true };
    }

    private static int Run(Invocation call, ComparisonArguments arguments)
    {
        var notices = new List<string>();
        var sides = arguments.Read(call, notices, needsProvisions: false);
        if (!sides.IsOk)
        {
            return call.Terminal.Refuse(sides.Errors);
        }

        var diff = new EditionDiff(sides.Value[0], sides.Value[1]);
        call.Mention(call.IsJson ? notices : []);
        return call.IsJson
            ? call.Deliver(DiffJson.Write(diff, call.Words), ExitStatus.Good)
            : call.Deliver(new DiffDocument(diff, call.Words).Write(notices), ExitStatus.Good);
    }
}
