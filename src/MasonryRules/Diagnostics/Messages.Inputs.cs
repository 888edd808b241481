using MasonryRules.Cases;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Diagnostics;

// 500: case files and typed values.
internal static partial class Messages
{
    public const string CurlyQuotes =
        "Use straight quotes (\"), not curly ones. Word processors change them; use a plain text editor.";
    public const string CutShort =
        "The file stops before its last '}'. It may have been cut short, or a closing quote or bracket is missing.";
    public const string JsonRules =
        "Look here and just before for a missing comma, quote or bracket. A value with a unit or a decimal comma needs quotes: \"2,5 m\".";

    private const string SeeTemplate = "'masonry show PROVISION --case' prints one to fill in.";

    public static Problem BadJson(string fix) => new(501, "This is not valid JSON.", fix);

    public static Problem EmptyCase() => new(502, "This case file is empty.", SeeTemplate);

    public static Problem NotACase() =>
        new(
            503,
            "A case file names its provision, as in { \"provision\": \"code@edition/name\", \"inputs\": { ... } }.",
            SeeTemplate
        );

    public static Problem OtherFormat(string found, string known) =>
        new(
            504,
            $"This file's format is {Quote(found)}, but a case file's is '{known}'.",
            found.StartsWith("masonry-trace", StringComparison.Ordinal)
                ? "It is a stored result. Run the case file that it came from."
                : "It may come from a newer version of the program."
        );

    public static Problem UnknownKey(string key, IEnumerable<string> keys) =>
        new(
            505,
            $"{Quote(key)} has no meaning at the top of a case file.",
            Offer(key, keys, "An input goes inside \"inputs\". The top has")
        );

    public static Problem WrongMember(string key, string wanted) => new(506, $"\"{key}\" should hold {wanted}.", SeeTemplate);

    public static Problem GivenTwice(string name) => new(507, $"{Quote(name)} is given twice.", "Keep one of the two.");

    public static Problem UnknownInput(string name, string owner, IEnumerable<string> names) =>
        new(508, $"{Quote(name)} is not an input of {owner}.", Offer(name, names, "Its inputs are"));

    public static Problem MissingInput(string path, string description, RuleType type) =>
        new(
            509,
            $"The input '{path}' is missing{(description.Length == 0 ? "" : $" ({description.TrimEnd('.')})")}.",
            $"Give it as {Wanted(type)}."
        );

    public static Problem NotFilledIn(string path, RuleType type) =>
        new(510, $"The input '{path}' is not filled in.", $"Give it as {Wanted(type)}. To take a default, leave the input out.");

    public static Problem WrongShape(string path, RuleType type) =>
        new(511, $"The input '{path}' has the wrong form.", $"Give it as {Wanted(type)}.");

    public static Problem NotANumber(string path, string text, RuleType type) =>
        new(512, $"{path}: {Quote(text)} cannot be read as a number.", $"Give it as {Wanted(type)}.");

    public static Problem NeedsUnit(string path, string number, Unit unit) =>
        new(
            513,
            $"{path}: {number} has no unit, and '{path}' is {unit.Description}.",
            $"Add its unit, as in \"{number} {unit.Text}\"."
        );

    public static Problem BadUnit(string path, string unit, RuleType type) =>
        new(514, $"{path}: {Quote(unit)} is not a known unit.", $"Give it as {Wanted(type)}.");

    public static Problem WrongDimension(string path, string text, Unit found, NumberType type) =>
        new(
            515,
            $"{path}: {Quote(text)} is {found.Description}, but '{path}' is {type.Description}.",
            $"Give it as {Wanted(type)}."
        );

    public static Problem AmbiguousNumber(string path, TypedNumber number)
    {
        var readings = new[] { number.WithPoint!, number.WithComma! }.OrderBy(reading => reading.Contains('.')).ToList();
        var small = readings[1].TrimEnd('0').TrimEnd('.');
        return new(
            516,
            $"{path}: '{number.Written}' could be {readings[0]} or {small}, and no other value shows which.",
            $"Write {readings[0]} or {(small == readings[1] ? small + "0" : small)}, or say which mark is decimal with --decimal point or --decimal comma."
        );
    }

    public static Problem PointInJson(string path, string number, string meant) =>
        new(
            517,
            $"{path}: '{number}' uses a point for thousands, but in a case file a point is always the decimal point.",
            $"Write {meant}."
        );

    public static Problem BadChoice(string path, string text, IReadOnlyList<string> cases) =>
        new(518, $"{path}: {Quote(text)} is not one of its choices.", Offer(text, cases, "The choices are"));

    public static Problem BadTruth(string path, string text) =>
        new(519, $"{path}: {Quote(text)} is neither true nor false.", "Write true or false; yes, sí and no also do.");

    public static Problem RefusedInput(string reason, string description, string place) =>
        new(
            520,
            $"Input refused: {reason}.",
            $"Check the value and its sign. The input is declared at {place}{(description.Length == 0 ? "" : $": {description.TrimEnd('.')}")}."
        );

    public static Problem BadPath(string path) =>
        new(
            521,
            $"{Quote(path)} leads to no input.",
            "Name an input, or part of one as in storeys[2].f_Mk. Items count from 1, with none left out."
        );

    public static Problem NotSolvable(string path, RuleType type) =>
        new(
            522,
            $"'{path}' is {type.Description}, and only a number can be solved for.",
            type switch
            {
                ListType { Item: RecordType item } => $"Name one number in it, as in {path}[1].{item.Fields[0].Name}.",
                ListType => $"Name one number in it, as in {path}[1].",
                RecordType record => $"Name one number in it, as in {path}.{record.Fields[0].Name}.",
                _ => "Run the case once for each of its values.",
            }
        );

    public static Problem StepNotSolvable(string name, IEnumerable<string> inputs) =>
        new(523, $"'{name}' is a result, and only an input can be solved for.", $"The inputs are {Listed(inputs)}.");

    public static Problem EmptyRange(string path) =>
        new(524, $"The range for '{path}' holds no values to choose between.", "Give two ends that are further apart.");

    public static Problem BadStep() =>
        new(525, "The step must be above zero.", "Write a size such as --step 1cm, or leave it out.");

    private static string Wanted(RuleType type) =>
        type switch
        {
            NumberType { IsCount: true } => "a whole number",
            NumberType { Unit.IsNone: true } => "a plain number",
            NumberType number => $"a number with a unit such as {number.Unit.Text}",
            ChoiceType choice => $"one of {Listed(choice.Cases, "or")}",
            ListType list => $"a list between [ and ], each item {Wanted(list.Item)}",
            RecordType record => $"a JSON object with {Listed(record.Names)}",
            _ => "true or false",
        };
}
