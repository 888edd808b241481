using System.CommandLine;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli.Commands;

internal sealed class CompareCommand
{
    private readonly Command command = new("compare", "help.compare");
    private readonly Option<string> caseFile = Options.Text("--case", "help.compare.case", "FILE");
    private readonly Option<string> why = Options.Text("--why", "help.compare.why", "NAME");
    private readonly Option<string> table = Options.Text("--cases", "help.compare.cases", "TABLE");
    private readonly TableOptions reading = new();
    private readonly Option<string[]> vary = Options.Vary();
    private readonly ComparisonArguments sides;
    private readonly InputArguments inputs;
    private readonly StyleOptions style;

    private CompareCommand()
    {
        sides = new(command, "help.compare.old-side");
        inputs = new(command);
        style = new(command);
        command.Add(caseFile);
        command.Add(why);
        command.Add(table);
        reading.AddTo(command);
        command.Add(vary);
    }

    public static Verb Create()
    {
        var compare = new CompareCommand();
        return new(compare.command, "help.compare.examples", compare.Run) { HasSheet = compare.IsForMany };
    }

    private bool IsForMany(ParseResult parsed) =>
        parsed.GetValue(table) is not null || reading.AreGiven(parsed) || parsed.GetValue(vary) is [_, ..];

    private int Run(Invocation call)
    {
        var options = style.Read(call);
        if (IsForMany(call.Parsed) && Conflict(call.Parsed) is { } conflict)
        {
            throw new BadInputException(conflict);
        }

        // The sides name the provisions, so the case need not.
        var wall = inputs.Assign(
            call,
            call.Parsed.GetValue(caseFile) is { } file ? WallCase.Read(file).OrStop() : WallCase.For("")
        );
        return call.Deliver(Compare(call, wall), options);
    }

    private Report Compare(Invocation call, WallCase wall)
    {
        var library = call.Library();
        if (call.Parsed.GetValue(table) is { } path)
        {
            return reading.Use(call, path, walls => library.Impact(sides.Old(call), sides.New(call), wall, walls));
        }

        return call.Parsed.GetValue(vary) is [_, ..] varied
            ? library.Impact(sides.Old(call), sides.New(call), wall, varied).OrStop()
            : library.Compare(sides.Old(call), sides.New(call), wall, call.Parsed.GetValue(why)).OrStop();
    }

    /// <summary>Options that do not go together when there are many walls.</summary>
    private Diagnostic? Conflict(ParseResult parsed)
    {
        var hasTable = parsed.GetValue(table) is not null;
        if (hasTable && parsed.GetValue(vary) is [_, ..])
        {
            return CommandMessages.NotTogether(vary.Name, table.Name);
        }

        if (parsed.GetValue(why) is not null)
        {
            return CommandMessages.NotTogether(why.Name, hasTable ? table.Name : vary.Name);
        }

        return !hasTable && reading.AreGiven(parsed) ? CommandMessages.Missing(table.Name, command.Name) : null;
    }
}
