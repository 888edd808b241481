using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;

namespace MasonryRules.Operations.Sweeping;

/// <summary>An input and the values that <c>--vary</c> gives it. Its numbers are all in <paramref name="Unit"/>.</summary>
internal sealed record Variation(InputName Name, RuleType Type, Unit Unit, IReadOnlyList<Cell> Values)
{
    public string Path => Name.Path;

    public string Title => Unit.IsNone ? Path : $"{Path} [{Unit.Text}]";

    /// <summary>Reads each option, such as <c>t=10..30:2 cm</c> or <c>t=12;14;19 cm</c>.</summary>
    public static Result<List<Variation>> Read(
        IReadOnlyList<string> options,
        IReadOnlyList<RuleSelection> selections,
        WallCase wall
    ) => new VariationReader(options, selections, wall).ReadAll();

    /// <summary>Enough values between two ends, given in SI, to draw a curve.</summary>
    public static Variation Across(InputName input, NumberType type, double low, double high)
    {
        const int Steps = 40;
        var values = Enumerable
            .Range(0, Steps + 1)
            .Select(at => Numbers.Tidy(type.Unit.FromSi(double.Lerp(low, high, (double)at / Steps))));
        return new(
            input,
            type,
            type.Unit,
            [.. values.Select(value => Cell.Of(type.IsCount ? Math.Round(value) : value)).Distinct()]
        );
    }

    /// <summary>Every combination under a header, the last input changing fastest.</summary>
    public static Sheet Combine(IReadOnlyList<Variation> varied)
    {
        Cell[] header = [.. varied.Select(variation => Cell.Of(variation.Title))];
        var combinations = Enumerable.Repeat<Cell[]>([], 1);
        foreach (var variation in varied)
        {
            combinations = combinations.SelectMany(start => variation.Values.Select<Cell, Cell[]>(value => [.. start, value]));
        }

        var count = CountCombinations(varied);
        return new(null, combinations.Prepend(header).Select((cells, at) => new SheetRow(at + 1, cells, Progress: at / count)));
    }

    /// <summary>A double, since the product can overflow an integer.</summary>
    public static double CountCombinations(IEnumerable<Variation> varied) =>
        varied.Aggregate(1.0, (product, variation) => product * variation.Values.Count);
}
