using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Cases;

/// <summary>Reads raw inputs as the types that a provision declares. It never guesses between two readings.</summary>
internal sealed class InputReader
{
    /// <summary>Stands in a case file for a value that is still to be filled in.</summary>
    public const string Blank = "?";

    /// <summary>A name must fit a table's cell and a drawing.</summary>
    private const int LongestText = 40;

    private static readonly string[] Yes = ["true", "yes", "sí", "si", "si\u0301", "verdadero", "1"];
    private static readonly string[] No = ["false", "no", "falso", "0"];

    private readonly List<Diagnostic> errors = [];
    private readonly Dictionary<string, InputReading> readings = [];
    private readonly Dictionary<string, TraceValue> valuesByPath = [];
    private readonly Dictionary<string, Unit?> unitsByText = [];
    private readonly TonCheck tons = new();
    private readonly DecimalMark fileMark;
    private readonly DecimalMark commandMark;
    private readonly Signature? inputs;

    /// <summary>
    /// Reads a whole case. The file's decimal mark is detected from the file's numbers alone, and the command's from the
    /// command's.
    /// </summary>
    /// <param name="wall">The case.</param>
    /// <param name="provision">Its provision.</param>
    /// <param name="options">The other values in the same command.</param>
    public InputReader(WallCase wall, Provision provision, params string[] options)
    {
        inputs = provision.Signature;
        var type = provision.Signature.AsRecord(provision.FullName);
        var commandTexts = wall
            .Overrides.Select(each => each.Value)
            .OfType<RawText>()
            .Where(text => text.Column is null)
            .SelectMany(text => PackedInput.Unpack(text).Texts())
            .Concat(options.Select(text => new RawText(text, null, InJson: false)));
        fileMark = wall.Mark == DecimalMark.Detect ? RawNumber.DetectMark(wall.Inputs.Figures(type)) : wall.Mark;
        commandMark = wall.Mark == DecimalMark.Detect ? RawNumber.DetectMark(commandTexts) : wall.Mark;
        Values = Record(Overrides.Apply(wall.Inputs, wall.Overrides, type, errors), type, "").Fields;
        foreach (var option in options)
        {
            tons.AddText(option);
        }

        errors.AddRange(tons.Errors());
    }

    /// <summary>For reading a file's values one by one. Errors give the labels of any that are among some inputs.</summary>
    public InputReader(DecimalMark mark, Signature? inputs = null)
    {
        this.inputs = inputs;
        fileMark = mark;
        commandMark = mark;
        Values = new Dictionary<string, Value>();
    }

    public IReadOnlyDictionary<string, Value> Values { get; }

    public IReadOnlyDictionary<string, InputReading> Readings => readings;

    public IReadOnlyList<Diagnostic> Errors => errors;

    /// <summary>The provision's own inputs that are missing, each with its error.</summary>
    public List<MissingInput> MissingInputs { get; } = [];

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
        valuesByPath.GetValueOrDefault(path) is { } value
        && ((DecimalMark[])[DecimalMark.Point, DecimalMark.Comma]).Any(mark =>
            (new InputReader(mark).Read(new RawText(text, null, InJson: false), value.Type, path), value.Value) switch
            {
                (NumberValue raw, NumberValue read) => Numbers.Same(raw.Si, read.Si),
                var (raw, read) => raw == read,
            }
        );

    private static bool IsLeftOut(RawInput raw, Input input) =>
        input.Syntax.IsOptional && (raw is RawNull || (raw is RawText text && text.Text.Trim() is ""));

    /// <summary>A bare number in a table is typed with its column's unit.</summary>
    private static string AsTyped(RawText text, RuleType type) =>
        text.Column?.Unit is { IsNone: false } unit && type is NumberType && RawNumber.Read(text.Text) is { Rest: "" }
            ? $"{text.Text} {unit.Text}"
            : text.Text;

    /// <summary>Adds an error, and gives a value to stand in the place of the one that could not be read.</summary>
    private NoValue Fail(Problem problem, Span? at)
    {
        if (errors.Count <= Limits.Errors)
        {
            errors.Add(errors.Count == Limits.Errors ? LimitMessages.TooManyErrors().Anywhere() : problem.At(at));
        }

        return new(Phrase.None);
    }

    /// <summary>The value at a path. A part that cannot be read is a <see cref="NoValue"/>, and adds an error.</summary>
    public Value Read(RawInput raw, RuleType type, string path)
    {
        readings[path] = new(raw is RawText given ? AsTyped(given, type) : "", raw.Span, IsDoubtful: false);
        if (raw is RawText { InJson: false } packed && type is RecordType or ListType)
        {
            raw = PackedInput.Unpack(packed);

            // Semicolons can separate only single values. A record, or a list of lists or records, needs JSON.
            var isSplitAtSemicolons = raw is RawList { Items: [RawText { InJson: false }, ..] };
            if (isSplitAtSemicolons && type is not ListType { Item: not (ListType or RecordType) })
            {
                return Fail(InputMessages.WrongShape(NameOf(path), type), raw.Span);
            }
        }

        var value = (raw, type) switch
        {
            _ when errors.Count > Limits.Errors => new NoValue(Phrase.None),
            (RawNull, _) => Fail(InputMessages.NotFilledIn(NameOf(path), type), raw.Span),
            (RawText text, _) when IsBlank(text) => Fail(InputMessages.NotFilledIn(NameOf(path), type), raw.Span),
            (RawList { Items.Count: > Limits.ListItems }, _) => Fail(LimitMessages.ListTooLong(), raw.Span),
            (RawList list, ListType items) => new ListValue([
                .. list.Items.Select((item, at) => Read(item, items.Item, Paths.Item(path, at))),
            ]),
            (RawRecord record, RecordType fields) => Record(record, fields, path + "."),
            (RawText text, NumberType number) => Number(text, number, path),
            (RawText text, ChoiceType choice) => Choice(text, choice, path),
            (RawText text, TextType) => Text(text, path),
            (RawText text, TruthType) when IsTruth(text) => new TruthValue(
                Yes.Contains(text.Text.Trim(), StringComparer.OrdinalIgnoreCase)
            ),
            (RawText text, TruthType) => Fail(InputMessages.BadTruth(NameOf(path), text.Text), text.Span),
            _ => Fail(InputMessages.WrongShape(NameOf(path), type), raw.Span),
        };
        valuesByPath[path] = new(value, type);
        return value;
    }

    private RecordValue Record(RawRecord raw, RecordType type, string prefix)
    {
        var fields = new Dictionary<string, Value>();

        // An input whose name was misspelt is not reported as missing too.
        var misspelt = new HashSet<string?>();
        foreach (var field in raw.Fields.TakeWhile(_ => errors.Count <= Limits.Errors))
        {
            if (Spelling.Match(field.Name.Trim(), type.Names) is not { } name)
            {
                misspelt.Add(Spelling.Nearest(field.Name, type.Names));
                var owner = prefix.Length == 0 ? type.Name! : prefix[..^1];
                Fail(InputMessages.UnknownInput(field.Name, owner, type), field.Span);
            }
            else if (!IsLeftOut(field.Value, type.Signature!.Find(name)!))
            {
                fields[name] = fields.ContainsKey(name)
                    ? Fail(InputMessages.GivenTwice(prefix + name), field.Span)
                    : Read(field.Value, type.Find(name)!, prefix + name);
            }
        }

        foreach (var input in type.Signature!.Missing(name => fields.ContainsKey(name) || misspelt.Contains(name)))
        {
            Fail(InputMessages.MissingInput(NameOf(prefix + input.Name), input.Syntax.Description, input.Type), raw.Span);
            if (prefix.Length == 0)
            {
                MissingInputs.Add(new(input, errors[^1]));
            }
        }

        return new(fields);
    }

    private InputName NameOf(string path) => new(path, inputs);

    private Value Text(RawText raw, string path)
    {
        var text = string.Join(' ', raw.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return text.Length > LongestText || text.Any(char.IsControl)
            ? Fail(InputMessages.BadText(NameOf(path), LongestText), raw.Span)
            : new TextValue(text);
    }

    private Value Choice(RawText raw, ChoiceType type, string path) =>
        TypedChoices.Named(raw.Text, type) switch
        {
            [var only] => new ChoiceValue(only.Id.Name),
            [] => Fail(InputMessages.BadChoice(NameOf(path), raw.Text, type), raw.Span),
            var several => Fail(InputMessages.SharedLabel(NameOf(path), raw.Text, several), raw.Span),
        };

    private Value Number(RawText raw, NumberType type, string path)
    {
        if (RawNumber.Read(raw.Text) is not { } number || (number.WithPoint ?? number.WithComma) is null)
        {
            return Fail(InputMessages.NotANumber(NameOf(path), raw.Text, type), raw.Span);
        }

        // In JSON a point always marks decimals, whatever the other numbers show.
        var pointIsDecimal = raw.InJson && number.Written.Contains('.');
        var digits = pointIsDecimal
            ? number.WithPoint
            : number.PlainForm(() => raw.Column?.Mark.Value ?? (raw.InJson ? fileMark : commandMark));
        if (digits is null)
        {
            return Fail(
                pointIsDecimal
                    ? InputMessages.PointInJson(NameOf(path), number.Written, number.WithComma!)
                    : InputMessages.AmbiguousNumber(NameOf(path), number),
                raw.Span
            );
        }

        if (number.IsAmbiguous && digits.Contains('.'))
        {
            // Shown again as "1.200", it would still look like 1200 to half its readers.
            digits = digits.TrimEnd('0').TrimEnd('.');
        }

        readings[path] = readings[path] with
        {
            IsDoubtful = pointIsDecimal && number.IsAmbiguous && (fileMark != DecimalMark.Point || number.Written[^1] == '0'),
        };
        return WithUnit(raw, number, digits, type, path);
    }

    private Value WithUnit(RawText raw, RawNumber number, string digits, NumberType type, string path)
    {
        var isBare = number.Rest.Length == 0;
        var unit = isBare ? ImpliedUnit(raw, digits, type) : UnitOf(number.Rest, type);
        if (unit is null)
        {
            var problem = isBare
                ? InputMessages.NeedsUnit(NameOf(path), number.Written, type.Unit)
                : InputMessages.BadUnit(NameOf(path), number.Rest, type);
            return Fail(problem, raw.Span);
        }

        if (unit.Dimension != type.Unit.Dimension)
        {
            return Fail(InputMessages.WrongDimension(NameOf(path), raw.Text, unit, type), raw.Span);
        }

        tons.Add(NameOf(path), unit, type.Unit, raw.Span);
        return Numbers.Fits(Numbers.Parse(digits) * unit.Scale)
            ? NumberValue.Written(digits, unit)
            : Fail(TypeMessages.NumberTooLarge(raw.Text), raw.Span);
    }

    /// <summary>
    /// A bare number takes its column's unit. With no column, only a plain number or a zero can do without one.
    /// </summary>
    private static Unit? ImpliedUnit(RawText raw, string digits, NumberType type) =>
        raw.Column?.Unit ?? (type.Unit.IsNone || Numbers.Parse(digits) == 0 ? type.Unit : null);

    private Unit? UnitOf(string text, NumberType type)
    {
        var known = unitsByText.GetValueOrDefault(text);
        return known?.Dimension == type.Unit.Dimension
            ? known
            : unitsByText[text] = UnitSpellings.ReadAs(text, type.Unit.Dimension);
    }
}
