using System.CommandLine;
using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Impacts;
using MasonryRules.Operations.Sweeping;

namespace MasonryRules.Cli.Commands;

internal sealed class CompareCommand
{
    private const string Examples = """
        Examples:
          masonry compare ntc@1977/shear ntc@2023/shear t=14cm L=4m H=2.5m v_m=3kg/cm2 P=8t V_u=7t
          masonry compare ntc@1977/shear ntc@2023/shear --case wall.json --why V_R -o comparison.html
          masonry compare before/wall after/wall --case wall.json
          masonry compare ntc@1977/shear ntc@2023/shear --cases walls.xlsx -o impact.html
          masonry compare ntc@1977/shear ntc@2023/shear --case wall.json --vary L=1m..8m:0.5m

        The exit status is 0 whatever the verdicts, and 2 for bad input or bad rules.
        """;

    private readonly Command command = new("compare", "Work one wall or many under two editions, and explain the difference.");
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
    private readonly Option<string> table = new("--cases")
    {
        Description = "A CSV or Excel file of walls, for the impact on them all.",
        HelpName = "TABLE",
    };
    private readonly Option<string> sheet = TableArguments.Sheet();
    private readonly Option<string[]> vary = TableArguments.Vary();
    private readonly ComparisonArguments sides;
    private readonly InputArguments inputs;
    private readonly StyleOptions style;

    private CompareCommand()
    {
        sides = new(command, "A provision, named code@edition/provision or FOLDER/provision.");
        inputs = new(command);
        style = new(command);
        command.Add(file);
        command.Add(why);
        command.Add(table);
        command.Add(sheet);
        command.Add(vary);
    }

    public static Verb Create()
    {
        var compare = new CompareCommand();
        return new(compare.command, Examples, call => compare.IsForMany(call.Parsed) ? compare.RunMany(call) : compare.Run(call))
        {
            HasDocument = _ => true,
            HasSheet = compare.IsForMany,
        };
    }

    private bool IsForMany(ParseResult parsed) =>
        parsed.GetValue(table) is not null || parsed.GetValue(sheet) is not null || parsed.GetValue(vary) is [_, ..];

    private Result<WallCase> Case(Invocation call, RuleSelection[] both) =>
        (call.Parsed.GetValue(file) is { } path ? WallCase.Read(path) : new(WallCase.For(both[1].Name))).Then(wall =>
            inputs.Assign(call, wall)
        );

    private int RunMany(Invocation call)
    {
        var (notices, path, varied, shown) = (
            new List<string>(),
            call.Parsed.GetValue(table),
            call.Parsed.GetValue(vary) ?? [],
            style.Read(call, hasRows: true)
        );
        var mistake =
            path is not null && varied.Length > 0 ? CommandMessages.NotTogether(vary.Name, table.Name)
            : call.Parsed.GetValue(why) is not null ? CommandMessages.NotTogether(why.Name, path is null ? vary.Name : table.Name)
            : path is null && call.Parsed.GetValue(sheet) is not null ? CommandMessages.Lacking(table.Name, command.Name)
            : null;
        var result = shown
            .Then(_ => mistake is null ? sides.Read(call, notices, needsProvisions: true) : new(mistake.Anywhere()))
            .Then(both =>
                Case(call, both)
                    .Then(wall =>
                        path is null
                            ? Variation.Read(varied, both, wall).Then(all => InputTable.Of([Variation.Combine(all)], both, wall))
                            : TableArguments.Read(path, call.Parsed.GetValue(sheet), both, wall)
                    )
                    .Then(walls => TableComparer.Of(walls, both[0], both[1]))
            );
        return result.IsOk
            ? new ManyWalls(
                call,
                shown.Value,
                TableArguments.Notices(call, notices, result.Value.Old, result.Value.New),
                path,
                call.Parsed.GetValue(file)
            ).Deliver(result.Value)
            : call.Terminal.Refuse(result.Errors);
    }

    private int Run(Invocation call)
    {
        var (notices, path, shown) = (new List<string>(), call.Parsed.GetValue(file), style.Read(call));
        var result = shown
            .Then(_ => sides.Read(call, notices, needsProvisions: true))
            .Then(both => Case(call, both).Then(wall => CaseComparison.Of(both[0], both[1], wall, call.Parsed.GetValue(why))));
        if (!result.IsOk)
        {
            return call.Terminal.Refuse(result.Errors);
        }

        var contrast = result.Value;
        call.MentionBesideJson(notices, [.. contrast.Old.Warnings, .. contrast.New.Warnings]);
        return call.IsJson
            ? call.Deliver(ComparisonJson.Write(contrast, call.Words), ExitStatus.Good, path)
            : call.Deliver(new ComparisonDocument(contrast, shown.Value).Write(notices), ExitStatus.Good, path);
    }
}
