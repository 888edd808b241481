using MasonryRules.Cases;
using MasonryRules.Operations.Batching;
using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Sweeping;

/// <summary>An input and the values that <c>--vary</c> gives it. Its numbers are all in <paramref name="Unit"/>.</summary>
internal sealed record Variation(string Path, RuleType Type, Unit Unit, IReadOnlyList<Cell> Values)
{
    public string Title => Unit.IsNone ? Path : $"{Path} [{Unit.Text}]";

    /// <summary>The numbers of all the options, and of the rest of the command, settle one another's marks.</summary>
    public static Result<List<Variation>> Read(IReadOnlyList<string> options, IReadOnlyList<RuleSelection> sides, WallCase wall)
    {
        var inputs = sides.Select(side => side.Provision!.Signature.AsRecord()).ToList();
        var texts = options
            .SelectMany(option => Pieces(option.Split('=', 2)[^1], wall.Mark) ?? [])
            .Select(text => new RawText(text, null, InJson: false));
        var mark =
            wall.Mark == DecimalMark.Detect
                ? RawNumber.Settle(texts.Concat(wall.Overrides.SelectMany(each => each.Value.Texts())))
                : wall.Mark;
        var read = options.Select(option => One(option, inputs, mark, wall.Mark)).ToList();
        if (!read.TrueForAll(each => each.IsOk))
        {
            return new(read.SelectMany(each => each.Errors));
        }

        var all = read.ConvertAll(each => each.Value);
        var twice = all.Select(each => each.Path)
            .Concat(wall.Overrides.Select(each => ColumnTitle.Follow(each.Name, inputs)?.Path).OfType<string>())
            .GroupBy(path => path)
            .FirstOrDefault(same => same.Count() > 1);
        return twice is not null ? new(InputMessages.GivenTwice(twice.Key).Anywhere())
            : all.Aggregate(1.0, (count, each) => count * each.Values.Count) > Limits.VariedCases
                ? new(SweepMessages.TooManyCases(Limits.VariedCases).Anywhere())
            : new(all);
    }

    /// <summary>Enough values between two ends, given in SI, to draw a curve.</summary>
    public static Variation Across(string path, NumberType type, double low, double high)
    {
        const int Steps = 40;
        var values = Enumerable
            .Range(0, Steps + 1)
            .Select(at => Numbers.Tidy(type.Unit.FromSi(double.Lerp(low, high, (double)at / Steps))));
        return new(
            path,
            type,
            type.Unit,
            [.. values.Select(value => Cell.Of(type.IsCount ? Math.Round(value) : value)).Distinct()]
        );
    }

    /// <summary>Every combination under a header, the last input changing fastest.</summary>
    public static Sheet Combine(IReadOnlyList<Variation> varied)
    {
        var count = varied.Aggregate(1.0, (product, each) => product * each.Values.Count);
        var rows = varied.Aggregate(
            (IEnumerable<Cell[]>)
                [
                    [],
                ],
            (starts, each) => starts.SelectMany(start => each.Values.Select(value => (Cell[])[.. start, value]))
        );
        return new(
            null,
            rows.Prepend([.. varied.Select(each => Cell.Of(each.Title))])
                .Select((cells, at) => new SheetRow(at + 1, cells, at / count))
        );
    }

    private static Result<Variation> One(string option, IReadOnlyList<RuleType> inputs, DecimalMark mark, DecimalMark stated)
    {
        var parts = option.Split('=', 2, StringSplitOptions.TrimEntries);
        if (ColumnTitle.Follow(parts[0], inputs) is not var (path, type))
        {
            return new(
                SweepMessages
                    .NotAnInputToVary(parts[0], inputs.OfType<RecordType>().SelectMany(each => each.Names).Distinct())
                    .Anywhere()
            );
        }

        var pieces =
            parts is [_, var text] ? Pieces(text, stated)
            : type is TruthType ? ["true", "false"]
            : (type as ChoiceType)?.Cases.ToArray();
        var isRange = option.Contains("..", StringComparison.Ordinal);
        if (type is ListType or RecordType || pieces is null or [] || (isRange && (pieces.Length != 3 || type is not NumberType)))
        {
            return new((type is ListType or RecordType ? SweepMessages.WholeVaried(path) : SweepMessages.BadVariation(option)).Anywhere());
        }

        // A unit that is written once holds for all the numbers.
        var units = pieces
            .Select(piece => RawNumber.Read(piece)?.Rest)
            .Where(rest => rest is [_, ..])
            .Select(rest => UnitSpellings.Read(rest!))
            .DistinctBy(each => each?.Text)
            .ToList();
        var reader = new InputReader(mark);
        var values = pieces
            .Select(piece =>
                reader.Read(
                    new RawText(piece, null, InJson: false) { Column = new(new(mark), units is [var only] ? only : null) },
                    type,
                    path
                )
            )
            .ToList();
        if (reader.Errors.Count > 0)
        {
            return new(reader.Errors[0]);
        }

        var unit = type is NumberType ? units.FirstOrDefault() ?? type.ShownUnit : Unit.None;
        var cells = values.ConvertAll(value =>
            value is NumberValue number ? Cell.Of(Numbers.Tidy(unit.FromSi(number.Si))) : Cell.Of(((NamedValue)value).Name)
        );
        return !isRange
            ? new(new Variation(path, type, unit, [.. cells.Distinct()]))
            : Range(path, cells[0].Number, cells[1].Number, cells[2].Number)
                .Then<Variation>(range => new(new Variation(path, type, unit, range)));
    }

    private static Result<List<Cell>> Range(string path, double low, double high, double step)
    {
        var steps = Math.Floor(((high - low) / step) + Numbers.Tolerance);
        return step <= 0 || high < low ? new(SweepMessages.BadRange(path).Anywhere())
            : steps >= Limits.VariedCases ? new(SweepMessages.TooManyCases(Limits.VariedCases).Anywhere())
            : new([.. Enumerable.Range(0, (int)steps + 1).Select(at => Cell.Of(Numbers.Tidy(Numbers.Add(low, at * step))))]);
    }

    /// <summary>The values of a list, or a range's ends and step. Null when a comma could part two values or mark decimals.</summary>
    private static string[]? Pieces(string text, DecimalMark stated)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        if (text.Contains("..", StringComparison.Ordinal))
        {
            return text.Split("..", Tidy) is [var low, var rest] && rest.Split(':', Tidy) is [var high, var step]
                ? [low, high, step]
                : null;
        }

        var marked = string.Concat(
            text.Select(
                (c, at) =>
                    c == ',' && !(at > 0 && char.IsAsciiDigit(text[at - 1]) && char.IsAsciiDigit(text.ElementAtOrDefault(at + 1)))
                        ? ';'
                        : c
            )
        );
        return text.Contains(';') ? text.Split(';', Tidy)
            : marked.Contains(';') || !text.Contains(',') || stated == DecimalMark.Comma ? marked.Split(';', Tidy)
            : text.Count(c => c == ',') > 1 || text.Contains('.') || stated == DecimalMark.Point ? text.Split(',', Tidy)
            : null;
    }
}
