using System.CommandLine;
using MasonryRules.Comparing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Data;

namespace MasonryRules.Cli.Commands;

internal sealed class CompareCommand
{
    private const string Examples = """
        Examples:
          masonry compare ntc@1977/shear ntc@2023/shear t=14cm L=4m H=2.5m v_m=3kg/cm2 P=8t V_u=7t
          masonry compare ntc@1977/shear ntc@2023/shear --case wall.json --why V_R -o comparison.html
          masonry compare before/wall after/wall --case wall.json

        The exit status is 0 whatever the verdicts, and 2 for bad input or bad rules.
        """;

    private readonly Command command = new("compare", "Work one wall under two editions, and explain the difference.");
    private readonly Option<string> file = new("--case")
    {
        Description = "A case file to take the inputs from, whatever provision it names.",
        HelpName = "FILE",
    };
    private readonly Option<string> why = new("--why")
    {
        Description = "Explain the difference in this value, and not in the governing utilisation.",
        HelpName = "NAME",
    };
    private readonly Sides sides;
    private readonly InputArguments inputs;
    private readonly StyleOptions style;

    private CompareCommand()
    {
        sides = new(command, "A provision, named code@edition/provision or FOLDER/provision.");
        inputs = new(command);
        style = new(command);
        command.Add(file);
        command.Add(why);
    }

    public static Verb Create()
    {
        var compare = new CompareCommand();
        return new(compare.command, Examples, compare.Run) { HasDocument = _ => true };
    }

    private int Run(Invocation call)
    {
        var (notices, path, shown) = (new List<string>(), call.Parsed.GetValue(file), style.Read(call));
        var result = shown
            .Then(_ => sides.Read(call, notices, needsProvisions: true))
            .Then(both =>
                (path is null ? new(WallCase.For(both[1].Name)) : WallCase.Read(path))
                    .Then(wall => inputs.Assign(call, wall))
                    .Then(wall => Contrast.Of(both[0], both[1], wall, call.Parsed.GetValue(why)))
            );
        if (!result.IsOk)
        {
            return call.Terminal.Refuse(result.Errors);
        }

        var contrast = result.Value;
        notices.AddRange(call.Doubts(contrast.Old.Readings).Union(call.Doubts(contrast.New.Readings)));
        call.Mention(call.IsJson ? notices : []);
        return call.IsJson
            ? call.Deliver(ContrastJson.Write(contrast, call.Words), ExitStatus.Good, path)
            : call.Deliver(new ContrastDocument(contrast, shown.Value).Write(notices), ExitStatus.Good, path);
    }
}
