using System.CommandLine;
using System.Globalization;
using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Results;

namespace MasonryRules.Cli.Commands;

internal sealed class BatchCommand
{
    private const string Examples = """
        Examples:
          masonry batch ntc@2023/shear walls.csv
          masonry batch ntc@2023/shear walls.xlsx --sheet "Block A" H=2.5m -o results.xlsx
          masonry batch ntc@2023/shear walls.csv -o summary.html
          masonry batch ntc@2023/shear walls.csv --explain 7

        Title each column with an input and its unit, as in "t [cm]". Other columns are kept.
        The exit status is 2 if any row has bad input, else 1 if any wall fails or is out of
        scope, else 0.
        """;

    private readonly Command command = new("batch", "Work each row of a CSV or Excel file through a provision.");
    private readonly Argument<string> table = new("TABLE")
    {
        Description = "A CSV, TSV or Excel file, with a row for each wall.",
    };
    private readonly Option<string> sheet = TableArguments.Sheet();
    private readonly Option<string> explain = new("--explain")
    {
        Description = "Give the derivation of one row, numbered as a spreadsheet shows it.",
        HelpName = "ROW",
    };
    private readonly CaseArguments subject;
    private readonly StyleOptions style;

    private BatchCommand()
    {
        subject = new(command, table);
        command.Add(sheet);
        command.Add(explain);
        style = new(command);
    }

    public static Verb Create()
    {
        var batch = new BatchCommand();
        bool HasRows(ParseResult parsed) => parsed.GetValue(batch.explain) is null;
        return new(batch.command, Examples, batch.Run)
        {
            HasDocument = _ => true,
            HasSheet = HasRows,
            Usual = parsed => HasRows(parsed) ? Format.Csv : Format.Text,
        };
    }

    private int Run(Invocation call)
    {
        var (library, path, row) = (call.Library(), call.Parsed.GetRequiredValue(table), call.Parsed.GetValue(explain));
        var shown = style.Read(call, hasRows: row is null);
        var result = shown
            .Then(_ => subject.Read(call, library))
            .Then(wall =>
                library
                    .Find(wall)
                    .Then(found =>
                    {
                        var side = new RuleSelection(found.Edition, found.Provision);
                        return TableArguments
                            .Read(path, call.Parsed.GetValue(sheet), [side], wall)
                            .Then(walls => RowCalculator.Of(walls, side, wall));
                    })
            );
        if (!result.IsOk)
        {
            return call.Terminal.Refuse(result.Errors);
        }

        var (calculator, file) = (result.Value, subject.File(call, library));
        var notices = TableArguments.Notices(call, call.Notices(library, calculator.Side.Edition), calculator);
        if (row is null)
        {
            return new ManyWalls(call, shown.Value, notices, path, file).Deliver(calculator, census =>
                census[Verdict.Fail] + census[Verdict.OutOfScope] > 0 ? ExitStatus.Failed : ExitStatus.Good
            );
        }

        var walls = calculator.Walls;
        if (
            !int.TryParse(row, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            || walls.Rows.FirstOrDefault(each => each.Number >= number) is not { } found
            || found.Number != number
        )
        {
            return call.Terminal.Refuse(BatchMessages.NoSuchRow(row).In(path));
        }

        var (trace, errors) = calculator.Trace(
            found,
            call.Words.RowOf(number, walls.LabelColumn is null ? "" : TableBlocks.Label(walls, found))
        );
        return trace is null
            ? call.Terminal.Refuse(errors.Select(error => walls.At(found, error)))
            : RunCommand.Deliver(call, new(trace, shown.Value) { Notices = notices }, withRules: false, path, file);
    }
}
