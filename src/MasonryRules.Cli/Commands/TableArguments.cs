using System.CommandLine;
using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Diffing;
using MasonryRules.Tables.Reading;

namespace MasonryRules.Cli.Commands;

/// <summary>The parts of a command line that give many walls: a table's sheet, or inputs to vary.</summary>
internal static class TableArguments
{
    public static Option<string> Sheet() =>
        new("--sheet") { Description = "The workbook's sheet, by name or position, when several hold walls.", HelpName = "NAME" };

    public static Option<string[]> Vary() =>
        new("--vary")
        {
            Description =
                "An input and its values: t=10cm..30cm:5cm, \"t=12;17cm\", or a choice's name alone for all its values. May be repeated.",
            HelpName = "NAME=VALUES",
            Arity = ArgumentArity.OneOrMore,
        };

    public static Result<InputTable> Read(string path, string? sheet, IReadOnlyList<RuleSelection> sides, WallCase shared) =>
        TableFile.At(path).Then(file => file.Sheets(sheet)).Then(sheets => InputTable.Of(sheets, sides, shared));

    /// <summary>What a reader should know about how the rules were found and the table was read.</summary>
    public static List<string> Notices(Invocation call, IEnumerable<string> rules, params RowCalculator[] sides) =>
        [.. rules, .. sides[0].Walls.Notices.Select(call.Words.Of)];
}
