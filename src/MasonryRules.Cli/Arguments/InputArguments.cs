using System.CommandLine;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Arguments;

/// <summary>The inputs that a command line gives as <c>name=value</c>, and how their numbers are read.</summary>
internal sealed class InputArguments
{
    private readonly Argument<string[]> inputs = new("name=value") { Description = "help.inputs" };
    private readonly Option<string> mark = Options.Mark();

    public InputArguments(Command command)
    {
        command.Add(inputs);
        command.Add(mark);
    }

    public WallCase Assign(Invocation call, WallCase wall)
    {
        var words = call.Parsed.GetValue(inputs) ?? [];
        var names = new HashSet<string>();
        for (var at = 0; at < words.Length; at++)
        {
            if (words[at].Split('=', 2) is not [{ Length: > 0 } name, var value])
            {
                throw new BadInputException(CommandMessages.NotAnInput(words[at]));
            }

            if (!names.Add(name.Trim()))
            {
                throw new BadInputException(CommandMessages.GivenTwice(name));
            }

            if (at + 1 < words.Length && CutUnits.IsCutOff(value, words[at + 1]))
            {
                at++;
                value += " " + words[at];
            }

            wall = wall.With(name.Trim(), value);
        }

        return wall.With(Options.MarkOf(call, mark));
    }
}
