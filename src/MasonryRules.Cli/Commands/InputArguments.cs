using System.CommandLine;
using MasonryRules.Cases;
using MasonryRules.Units;

namespace MasonryRules.Cli.Commands;

/// <summary>The inputs that a command line gives as <c>name=value</c>, and how their numbers are read.</summary>
internal sealed class InputArguments
{
    private readonly Argument<string[]> inputs = new("name=value")
    {
        Description = "Inputs, with their units. They override the case file's.",
    };
    private readonly Option<string> mark = MarkOption();

    public InputArguments(Command command)
    {
        command.Add(inputs);
        command.Add(mark);
    }

    public static Option<string> MarkOption() =>
        CommonOptions.Choice("--decimal", "Which mark is decimal in a number such as 1.200 or 1,200.", "point", "comma");

    public static DecimalMark MarkOf(Invocation call, Option<string> option) =>
        RawNumber.MarkNamed(call.Parsed.GetValue(option));

    /// <summary>Without quotes, the shell cuts "12 cm" in two.</summary>
    public static bool IsCutOff(string value, string next) =>
        value is [.., >= '0' and <= '9'] && UnitSpellings.Read(next) is { IsNone: false };

    public Result<WallCase> Assign(Invocation call, WallCase wall)
    {
        var (words, names) = (call.Parsed.GetValue(inputs) ?? [], new HashSet<string>());
        for (var at = 0; at < words.Length; at++)
        {
            if (words[at].Split('=', 2) is not [{ Length: > 0 } name, var value])
            {
                return new(CommandMessages.NotAnInput(words[at]).Anywhere());
            }

            if (!names.Add(name.Trim()))
            {
                return new(InputMessages.GivenTwice(name).Anywhere());
            }

            value += at + 1 < words.Length && IsCutOff(value, words[at + 1]) ? " " + words[++at] : "";
            wall = wall.With(name.Trim(), value);
        }

        return new(wall.With(MarkOf(call, mark)));
    }
}
