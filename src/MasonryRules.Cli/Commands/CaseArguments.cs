using System.CommandLine;
using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Units;

namespace MasonryRules.Cli.Commands;

/// <summary>The part of a command line that gives a case: a file or a provision, and inputs over it.</summary>
internal sealed class CaseArguments
{
    private readonly Argument<string> subject = new("CASE-or-PROVISION")
    {
        Description = "A case file, or a provision named code@edition/provision.",
    };

    private readonly Argument<string[]> inputs = new("name=value")
    {
        Description = "Inputs, with their units. They override the case file's.",
    };

    private readonly Option<string> mark = MarkOption();

    public CaseArguments(Command command)
    {
        command.Add(subject);
        command.Add(inputs);
        command.Add(mark);
    }

    public static Option<string> MarkOption() =>
        CommonOptions.Choice("--decimal", "Which mark is decimal in a number such as 1.200 or 1,200.", "point", "comma");

    public static DecimalMark MarkOf(Invocation call, Option<string> option) =>
        call.Parsed.GetValue(option) switch
        {
            "point" => DecimalMark.Point,
            "comma" => DecimalMark.Comma,
            _ => DecimalMark.Detect,
        };

    /// <summary>What a reader should know about how the rules were found and the case was read.</summary>
    public static List<string> Notices(
        Invocation call,
        RuleLibrary library,
        Edition edition,
        IReadOnlyDictionary<string, Reading> readings
    ) =>
        [
            .. call.Notices(library, edition),
            .. readings
                .Keys.Where(path => readings[path].IsDoubtful)
                .Select(path => call.Words.PointIsDecimal(path, readings[path].Typed)),
        ];

    /// <summary>Without quotes, the shell cuts "12 cm" in two.</summary>
    public static bool IsCutOff(string value, string next) =>
        value is [.., >= '0' and <= '9'] && TypedUnits.Read(next) is { IsNone: false };

    /// <summary>A name that is no file is taken for a provision if it looks like one, so that the error fits what was meant.</summary>
    public string? File(Invocation call, RuleLibrary library) =>
        call.Parsed.GetRequiredValue(subject) is var name
        && (
            System.IO.File.Exists(name)
            || name.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            || !(
                name.Contains('@')
                || library.Editions.Any(edition => edition.StartsWith(name.Split('/')[0] + "@", StringComparison.Ordinal))
            )
        )
            ? name
            : null;

    public Result<WallCase> Read(Invocation call, RuleLibrary library) =>
        (File(call, library) is { } file ? WallCase.Read(file) : new(WallCase.For(call.Parsed.GetRequiredValue(subject)))).Then(
            wall => Assign(wall.With(MarkOf(call, mark)), call.Parsed.GetValue(inputs) ?? [])
        );

    private static Result<WallCase> Assign(WallCase wall, string[] words)
    {
        var names = new HashSet<string>();
        for (var at = 0; at < words.Length; at++)
        {
            if (words[at].Split('=', 2) is not [{ Length: > 0 } name, var value])
            {
                return new(Messages.NotAnInput(words[at]).Anywhere());
            }

            if (!names.Add(name.Trim()))
            {
                return new(Messages.GivenTwice(name).Anywhere());
            }

            value += at + 1 < words.Length && IsCutOff(value, words[at + 1]) ? " " + words[++at] : "";
            wall = wall.With(name.Trim(), value);
        }

        return new(wall);
    }
}
