using System.CommandLine;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Sweeping;

namespace MasonryRules.Cli.Commands;

internal sealed class SweepCommand
{
    private const string Examples = """
        Examples:
          masonry sweep wall.json --vary t=10cm..30cm:2cm
          masonry sweep wall.json --vary t=10cm..30cm:2cm --vary "H=2.4;2.7;3m" -o chart.html
          masonry sweep cirsoc103@2006/reduction b=12cm --vary e_c=0cm..3cm:0.5cm --vary H=220cm..300cm:20cm --show r

        The first input goes down the table and along the chart, the second across, and the
        third gives a table for each of its values. A spreadsheet has a row for each case.
        The exit status is 0 whatever the verdicts, and 2 for bad input or bad rules.
        """;

    private readonly Command command = new("sweep", "Vary up to three inputs: a design table and its chart.");
    private readonly Option<string[]> vary = TableArguments.Vary();
    private readonly Option<string[]> show = new("--show")
    {
        Description = "A value to tabulate, in place of the utilisation. May be repeated.",
        HelpName = "NAME",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly CaseArguments subject;
    private readonly StyleOptions style;

    private SweepCommand()
    {
        subject = new(command);
        vary.Required = true;
        command.Add(vary);
        command.Add(show);
        style = new(command);
    }

    public static Verb Create()
    {
        var sweep = new SweepCommand();
        return new(sweep.command, Examples, sweep.Run) { HasDocument = _ => true, HasSheet = _ => true };
    }

    private int Run(Invocation call)
    {
        var (library, look, options) = (call.Library(), style.Read(call, hasRows: true), call.Parsed.GetRequiredValue(vary));
        var plan = look.Then(_ =>
                options.Length > DesignTable.MostVaried
                    ? new(SweepMessages.TooManyVaried(DesignTable.MostVaried).Anywhere())
                    : subject.Read(call, library)
            )
            .Then(wall =>
                library
                    .Find(wall)
                    .Then(found =>
                        SweepPlan.Of(new RuleSelection(found.Edition, found.Provision), wall, options, call.Parsed.GetValue(show) ?? [])
                    )
            );
        if (!plan.IsOk)
        {
            return call.Terminal.Refuse(plan.Errors);
        }

        var (calculator, file) = (plan.Value.Calculator, subject.File(call, library));
        var notices = TableArguments.Notices(call, call.Notices(library, calculator.Side.Edition), calculator);
        if (new SheetOutput(call, calculator.Walls).IsWanted)
        {
            return new ManyWalls(call, look.Value, notices, file).Deliver(calculator, _ => ExitStatus.Good);
        }

        var sweep = plan.Value.Run(look.Value.Display.Digits);
        if (!sweep.IsOk)
        {
            return call.Terminal.Refuse(sweep.Errors);
        }

        var refused = sweep
            .Value.Curves.SelectMany(curve => curve.Results)
            .SelectMany(result => result.Errors)
            .Take(1)
            .Select(error => error.Problem.Anywhere())
            .ToList();
        return call.Deliver(
            new SweepDocument(sweep.Value, look.Value).Write(calculator.Walls.Shared.Title, notices),
            refused.Count == 0 ? ExitStatus.Good : call.Terminal.Refuse(refused),
            file
        );
    }
}
