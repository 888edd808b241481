using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Cases;

/// <summary>Reads typed inputs as the types that a provision declares. It never guesses between two readings.</summary>
internal sealed class InputReader
{
    /// <summary>Stands in a case file for a value that is still to be filled in.</summary>
    public const string Blank = "?";

    private static readonly string[] Yes = ["true", "yes", "sí", "si", "si\u0301", "verdadero", "1"];
    private static readonly string[] No = ["false", "no", "falso", "0"];

    private readonly List<Diagnostic> errors = [];
    private readonly Dictionary<string, InputReading> readings = [];
    private readonly Dictionary<string, TraceValue> leaves = [];
    private readonly Dictionary<string, Unit?> units = [];
    private readonly DecimalMark fileMark;
    private readonly DecimalMark commandMark;

    /// <summary>A file's numbers settle one another, and so do a command's, but neither settles the other.</summary>
    /// <param name="wall">The case.</param>
    /// <param name="provision">Its provision.</param>
    /// <param name="options">The other values in the same command.</param>
    public InputReader(WallCase wall, Provision provision, params string[] options)
    {
        var type = provision.Signature.AsRecord(provision.FullName);
        var given = wall
            .Overrides.Select(each => each.Value)
            .OfType<RawText>()
            .Where(text => text.Column is null)
            .SelectMany(text => Unpack(text).Texts())
            .Concat(options.Select(text => new RawText(text, null, InJson: false)));
        fileMark = wall.Mark == DecimalMark.Detect ? RawNumber.Settle(wall.Inputs.Texts()) : wall.Mark;
        commandMark = wall.Mark == DecimalMark.Detect ? RawNumber.Settle(given) : wall.Mark;
        Values = Record(Overrides.Apply(wall.Inputs, wall.Overrides, type, errors), type, "").Fields;
    }

    /// <summary>For reading a file's values one by one.</summary>
    public InputReader(DecimalMark mark) => (fileMark, commandMark, Values) = (mark, mark, new Dictionary<string, Value>());

    public IReadOnlyDictionary<string, Value> Values { get; }

    public IReadOnlyDictionary<string, InputReading> Readings => readings;

    public IReadOnlyList<Diagnostic> Errors => errors;

    /// <summary>The provision's own inputs that are missing, each with its error.</summary>
    public List<MissingInput> Lacking { get; } = [];

    /// <summary>
    /// The value of one of the command's options. Null after adding the error. Its reading is kept under
    /// <paramref name="option"/>, which must be no other input's name.
    /// </summary>
    public NumberValue? Read(string text, NumberType type, string option) =>
        Read(new RawText(text, null, InJson: false), (RuleType)type, option) as NumberValue;

    public static bool IsBlank(RawText text) =>
        text.Text.Trim() is "" || text.Text.TrimStart().StartsWith(Blank, StringComparison.Ordinal);

    public static bool IsTruth(RawText text) => Yes.Concat(No).Contains(text.Text.Trim(), StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a text, under either decimal mark, gives the value that was read for a path.</summary>
    public bool CouldBeTyped(string path, string text) =>
        leaves.GetValueOrDefault(path) is { } leaf
        && ((DecimalMark[])[DecimalMark.Point, DecimalMark.Comma]).Any(mark =>
            (new InputReader(mark).Read(new RawText(text, null, InJson: false), leaf.Type, path), leaf.Value) switch
            {
                (NumberValue typed, NumberValue read) => Numbers.Same(typed.Si, read.Si),
                var (typed, read) => typed == read,
            }
        );

    /// <summary>A bare number in a table is typed with its column's unit.</summary>
    private static string AsTyped(RawText text, RuleType type) =>
        text.Column?.Unit is { IsNone: false } unit && type is NumberType && RawNumber.Read(text.Text) is { Rest: "" }
            ? $"{text.Text} {unit.Text}"
            : text.Text;

    /// <summary>A list or a record typed as one piece of text: in JSON, or as values with semicolons between them.</summary>
    private static RawInput Unpack(RawText text) =>
        text.Text.TrimStart() is ['[' or '{', ..] && CaseJson.Read(new("value", text.Text)) is { IsOk: true } json
            ? text.Column is null
                ? json.Value
                : InCell(json.Value, text)
            : new RawList(
                [
                    .. text
                        .Text.Trim()
                        .TrimStart('[')
                        .TrimEnd(']')
                        .Split(';', StringSplitOptions.TrimEntries)
                        .Select(item => text with { Text = item }),
                ],
                text.Span
            );

    /// <summary>JSON in a cell takes the cell's place and its column's unit.</summary>
    private static RawInput InCell(RawInput json, RawText cell) =>
        json switch
        {
            RawText text => text with { Span = cell.Span, Column = cell.Column },
            RawList list => new RawList([.. list.Items.Select(item => InCell(item, cell))], cell.Span),
            RawRecord record => new RawRecord(
                [.. record.Fields.Select(field => new RawField(field.Name, InCell(field.Value, cell), cell.Span))],
                cell.Span
            ),
            _ => json with { Span = cell.Span },
        };

    private NoValue Fail(Problem problem, Span? at)
    {
        if (errors.Count <= Limits.Errors)
        {
            errors.Add(errors.Count == Limits.Errors ? LimitMessages.TooManyErrors().Anywhere() : problem.At(at));
        }

        return new(Phrase.None);
    }

    public Value Read(RawInput typed, RuleType type, string path)
    {
        readings[path] = new(typed is RawText given ? AsTyped(given, type) : "", typed.Span, IsDoubtful: false);
        if (typed is RawText { InJson: false } packed && type is RecordType or ListType)
        {
            typed = Unpack(packed);
            if (
                typed is RawList { Items: [RawText { InJson: false }, ..] }
                && type is not ListType { Item: not (ListType or RecordType) }
            )
            {
                return Fail(InputMessages.WrongShape(path, type), typed.Span);
            }
        }

        var value = (typed, type) switch
        {
            _ when errors.Count > Limits.Errors => new NoValue(Phrase.None),
            (RawNull, _) => Fail(InputMessages.NotFilledIn(path, type), typed.Span),
            (RawText text, _) when IsBlank(text) => Fail(InputMessages.NotFilledIn(path, type), typed.Span),
            (RawList { Items.Count: > Limits.ListItems }, _) => Fail(LimitMessages.ListTooLong(), typed.Span),
            (RawList list, ListType items) => new ListValue([
                .. list.Items.Select((item, at) => Read(item, items.Item, Paths.Item(path, at))),
            ]),
            (RawRecord record, RecordType fields) => Record(record, fields, path + "."),
            (RawText text, NumberType number) => Number(text, number, path),
            (RawText text, ChoiceType choice) => Spelling.Match(text.Text.Trim(), choice.Cases) is { } name
                ? new ChoiceValue(name)
                : Fail(InputMessages.BadChoice(path, text.Text, choice.Cases), text.Span),
            (RawText text, TruthType) when IsTruth(text) => new TruthValue(
                Yes.Contains(text.Text.Trim(), StringComparer.OrdinalIgnoreCase)
            ),
            (RawText text, TruthType) => Fail(InputMessages.BadTruth(path, text.Text), text.Span),
            _ => Fail(InputMessages.WrongShape(path, type), typed.Span),
        };
        leaves[path] = new(value, type);
        return value;
    }

    private RecordValue Record(RawRecord typed, RecordType type, string prefix)
    {
        var (fields, meant) = (new Dictionary<string, Value>(), new HashSet<string?>());
        foreach (var field in typed.Fields.TakeWhile(_ => errors.Count <= Limits.Errors))
        {
            if (Spelling.Match(field.Name.Trim(), type.Names) is not { } name)
            {
                meant.Add(Spelling.Nearest(field.Name, type.Names));
                Fail(InputMessages.UnknownInput(field.Name, prefix.Length == 0 ? type.Name! : prefix[..^1], type.Names), field.Span);
            }
            else
            {
                fields[name] = fields.ContainsKey(name)
                    ? Fail(InputMessages.GivenTwice(prefix + name), field.Span)
                    : Read(field.Value, type.Find(name)!, prefix + name);
            }
        }

        foreach (var input in type.Signature!.Lacking(name => fields.ContainsKey(name) || meant.Contains(name)))
        {
            Fail(InputMessages.MissingInput(prefix + input.Name, input.Syntax.Description, input.Type), typed.Span);
            Lacking.AddRange(prefix.Length == 0 ? [new(input, errors[^1])] : []);
        }

        return new(fields);
    }

    private Value Number(RawText typed, NumberType type, string path)
    {
        if (RawNumber.Read(typed.Text) is not { } number || (number.WithPoint ?? number.WithComma) is null)
        {
            return Fail(InputMessages.NotANumber(path, typed.Text, type), typed.Span);
        }

        var pointRules = typed.InJson && number.Written.Contains('.');
        var digits = pointRules
            ? number.WithPoint
            : number.Under(() => typed.Column?.Mark.Value ?? (typed.InJson ? fileMark : commandMark));
        if (digits is null)
        {
            return Fail(
                pointRules
                    ? InputMessages.PointInJson(path, number.Written, number.WithComma!)
                    : InputMessages.AmbiguousNumber(path, number),
                typed.Span
            );
        }

        // "1.200" would still look like 1200 to half its readers.
        digits = number.IsAmbiguous && digits.Contains('.') ? digits.TrimEnd('0').TrimEnd('.') : digits;
        readings[path] = readings[path] with
        {
            IsDoubtful = pointRules && number.IsAmbiguous && (fileMark != DecimalMark.Point || number.Written[^1] == '0'),
        };
        var unit =
            number.Rest.Length > 0 ? UnitOf(number.Rest)
            : typed.Column?.Unit is { } titled ? titled
            : type.Unit.IsNone || Numbers.Parse(digits) == 0 ? type.Unit
            : null;
        return unit is null
                ? Fail(
                    number.Rest.Length == 0
                        ? InputMessages.NeedsUnit(path, number.Written, type.Unit)
                        : InputMessages.BadUnit(path, number.Rest, type),
                    typed.Span
                )
            : unit.Dimension != type.Unit.Dimension ? Fail(InputMessages.WrongDimension(path, typed.Text, unit, type), typed.Span)
            : !Numbers.Fits(Numbers.Parse(digits) * unit.Scale) ? Fail(TypeMessages.NumberTooLarge(typed.Text), typed.Span)
            : NumberValue.Written(digits, unit);
    }

    private Unit? UnitOf(string text) => units.TryGetValue(text, out var unit) ? unit : units[text] = UnitSpellings.Read(text);
}
