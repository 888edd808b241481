using System.CommandLine;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Arguments;

/// <summary>The two things that a command compares: editions or provisions, by name or by the folder that holds them.</summary>
internal sealed class ComparisonArguments
{
    private readonly Argument<string> old = new("OLD");
    private readonly Argument<string> @new = new("NEW") { Description = "help.new-side" };
    private readonly Option<string> edition = Options.Text("--edition", "help.edition-in-folder", "NAME");

    public ComparisonArguments(Command command, string help)
    {
        old.Description = help;
        command.Add(old);
        command.Add(@new);
        command.Add(edition);
    }

    public RuleReference Old(Invocation call) => Read(call, old);

    public RuleReference New(Invocation call) => Read(call, @new);

    private RuleReference Read(Invocation call, Argument<string> side) =>
        RuleReference.NameOrFolder(call.Parsed.GetRequiredValue(side), call.Parsed.GetValue(edition));
}
