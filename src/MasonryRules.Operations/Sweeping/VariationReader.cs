using MasonryRules.Cases;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Titles;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Sweeping;

/// <summary>Reads the texts of <c>--vary</c> options.</summary>
internal sealed class VariationReader
{
    private const StringSplitOptions Trimmed = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    private readonly IReadOnlyList<string> options;
    private readonly List<RecordType> inputs;
    private readonly WallCase wall;

    /// <summary>The decimal mark that was stated, or else the one shown by the options and the overrides together.</summary>
    private readonly DecimalMark mark;

    public VariationReader(IReadOnlyList<string> options, IReadOnlyList<RuleSelection> selections, WallCase wall)
    {
        this.options = options;
        this.wall = wall;
        inputs = [.. selections.Select(selection => selection.Provision!.Signature.AsRecord())];
        var texts = options
            .SelectMany(option => Split(option.Split('=', 2)[^1]) ?? [])
            .Select(text => new RawText(text, null, InJson: false))
            .Concat(wall.Overrides.SelectMany(given => given.Value.Texts()));
        mark = wall.Mark == DecimalMark.Detect ? RawNumber.DetectMark(texts) : wall.Mark;
    }

    public Result<List<Variation>> ReadAll()
    {
        var results = options.Select(ReadOption).ToList();
        if (!results.TrueForAll(result => result.IsOk))
        {
            return new(results.SelectMany(result => result.Errors));
        }

        var varied = results.ConvertAll(result => result.Value);
        var tons = new TonCheck();
        varied.ForEach(variation => tons.Add(variation.Name, variation.Unit, variation.Type.ShownUnit, null));
        foreach (var given in wall.Inputs.Texts().Concat(wall.Overrides.SelectMany(each => each.Value.Texts())))
        {
            tons.AddText(given.Text);
        }

        if (tons.Errors() is [var ton, ..])
        {
            return new(ton);
        }

        var givenTwice = varied
            .Select(variation => variation.Path)
            .Concat(wall.Overrides.Select(given => InputPaths.Follow(given.Name, inputs)?.Path).OfType<string>())
            .GroupBy(path => path)
            .FirstOrDefault(same => same.Count() > 1);
        if (givenTwice is not null)
        {
            return new(InputMessages.GivenTwice(givenTwice.Key).Anywhere());
        }

        return Variation.CountCombinations(varied) > Limits.VariedCases
            ? new(SweepMessages.TooManyCases(Limits.VariedCases).Anywhere())
            : new(varied);
    }

    private static bool IsRange(string text) => text.Contains("..", StringComparison.Ordinal);

    /// <summary>What an input is varied over when only its name is given. Null unless it is a choice or a yes or no.</summary>
    private static string[]? EveryValueOf(RuleType type) =>
        type is TruthType ? ["true", "false"] : (type as ChoiceType)?.Cases.ToArray();

    private static Result<List<Cell>> ExpandRange(string path, double low, double high, double step)
    {
        if (step <= 0 || high < low)
        {
            return new(SweepMessages.BadRange(path).Anywhere());
        }

        var steps = Math.Floor(((high - low) / step) + Numbers.Tolerance);
        if (steps >= Limits.VariedCases)
        {
            return new(SweepMessages.TooManyCases(Limits.VariedCases).Anywhere());
        }

        return new([.. Enumerable.Range(0, (int)steps + 1).Select(at => Cell.Of(Numbers.Tidy(Numbers.Add(low, at * step))))]);
    }

    private static bool IsBetweenDigits(string text, int at) =>
        at > 0 && char.IsAsciiDigit(text[at - 1]) && char.IsAsciiDigit(text.ElementAtOrDefault(at + 1));

    private Result<Variation> ReadOption(string option)
    {
        var parts = option.Split('=', 2, StringSplitOptions.TrimEntries);
        if (InputPaths.Follow(parts[0], inputs) is not var (path, type))
        {
            var names = inputs.SelectMany(record => record.Names).Distinct();
            return new(SweepMessages.NotAnInputToVary(parts[0], names).Anywhere());
        }

        if (type is ListType or RecordType)
        {
            return new(SweepMessages.WholeVaried(path).Anywhere());
        }

        var texts = parts is [_, var values] ? Split(values, type) : EveryValueOf(type);
        var isRange = IsRange(option);
        if (texts is null or [] || (isRange && (texts.Length != 3 || type is not NumberType)))
        {
            return new(SweepMessages.BadVariation(option).Anywhere());
        }

        var read = ReadValues(path, type, texts);
        if (!read.IsOk)
        {
            return read;
        }

        var cells = read.Value.Values;
        var all = isRange ? ExpandRange(path, cells[0].Number, cells[1].Number, cells[2].Number) : new([.. cells.Distinct()]);
        return all.IsOk ? new(read.Value with { Values = all.Value }) : new(all.Errors);
    }

    /// <summary>One value for each text, in the first unit that is written.</summary>
    private Result<Variation> ReadValues(string path, RuleType type, string[] texts)
    {
        var units = texts
            .Select(text => RawNumber.Read(text)?.Rest)
            .Where(rest => !string.IsNullOrEmpty(rest))
            .Select(rest => UnitSpellings.ReadAs(rest!, type.ShownUnit.Dimension))
            .DistinctBy(unit => unit?.Text)
            .ToList();

        // A unit that is written once holds for all the numbers.
        var commonUnit = units is [var only] ? only : null;
        RawText Raw(string text) => new(text, null, InJson: false) { Column = new(new(mark), commonUnit) };
        var name = InputPaths.NameOf(path, inputs);
        var reader = new InputReader(mark, name.Inputs);
        var values = texts.Select(text => reader.Read(Raw(text), type, path)).ToList();
        if (reader.Errors.Count > 0)
        {
            return new(reader.Errors[0]);
        }

        var shownUnit = type is NumberType ? units.FirstOrDefault() ?? type.ShownUnit : Unit.None;
        var cells = values.ConvertAll(value =>
            value is NumberValue number ? Cell.Of(Numbers.Tidy(shownUnit.FromSi(number.Si))) : Cell.Of(((NamedValue)value).Name)
        );
        return new(new Variation(name, type, shownUnit, cells));
    }

    /// <summary>A choice's label may have a comma of its own.</summary>
    private string[]? Split(string text, RuleType type) =>
        type is ChoiceType choice && TypedChoices.Named(text, choice).Count > 0 ? [text] : Split(text);

    /// <summary>The values of a list, or a range's ends and step. Null when the text is malformed or ambiguous.</summary>
    private string[]? Split(string text)
    {
        if (IsRange(text))
        {
            return text.Split("..", Trimmed) is [var low, var rest] && rest.Split(':', Trimmed) is [var high, var step]
                ? [low, high, step]
                : null;
        }

        if (text.Contains(';') || !text.Contains(','))
        {
            return text.Split(';', Trimmed);
        }

        // A comma that is not between digits parts two values. If there is one, the others are decimal marks.
        var withSemicolons = string.Concat(text.Select((c, at) => c == ',' && !IsBetweenDigits(text, at) ? ';' : c));
        if (withSemicolons.Contains(';') || wall.Mark == DecimalMark.Comma)
        {
            return withSemicolons.Split(';', Trimmed);
        }

        // A lone comma between digits, as in 12,5, could part two values or mark decimals.
        var commasPartValues = text.Count(c => c == ',') > 1 || text.Contains('.') || wall.Mark == DecimalMark.Point;
        return commasPartValues ? text.Split(',', Trimmed) : null;
    }
}
