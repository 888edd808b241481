using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Operations.Forms;

/// <summary>
/// What is typed in a form, as a case. A bare number takes its field's unit, and a doubtful mark is settled by the
/// other fields or refused. Each value's place is its field's path, so that an error can stand beside it.
/// </summary>
internal sealed class FormReader(FormState state, Language language)
{
    private const string Prefix = "field:";

    private Lazy<DecimalMark> mark = new(() => MarkOf(state, language, null));

    /// <summary>The path of the field that an error is about, if it is about one.</summary>
    public static string? FieldOf(Diagnostic error) =>
        error.File is { } file && file.StartsWith(Prefix, StringComparison.Ordinal) ? file[Prefix.Length..] : null;

    public static string WithUnit(string text, Unit unit) =>
        RawNumber.Read(text) is { Rest: "" } ? $"{text.Trim()} {unit.Text}".TrimEnd() : text;

    public WallCase Case(Provision provision)
    {
        var type = provision.Signature.AsRecord();
        mark = new(() => MarkOf(state, language, type));
        var title = string.IsNullOrWhiteSpace(state.Title) ? null : state.Title;
        return WallCase.Of(provision.FullName, title, (RawRecord)Read(state.Inputs, type, ""));
    }

    public RawText Text(string text, string path, Unit? unit) =>
        new(text, Place(path), InJson: false) { Column = new(mark, unit) };

    /// <summary>Fields that were filled in under another region must not turn a reader's 1,200 into 1.2.</summary>
    private static DecimalMark MarkOf(FormState state, Language language, RuleType? type)
    {
        var shown = RawNumber.DetectMark(
            Figures(state.Inputs, type)
                .Concat(state.Claims.Values.OfType<string>())
                .Select(text => new RawText(text, null, InJson: false))
        );
        var own = language.DecimalMark == "," ? DecimalMark.Comma : DecimalMark.Point;
        return language.Tag.Contains('-') && shown != own ? DecimalMark.Detect : shown;
    }

    /// <summary>All that is typed, without the names that people give: a wall called 1.2 shows no decimal mark.</summary>
    private static IEnumerable<string> Figures(JToken value, RuleType? type) =>
        value switch
        {
            _ when type is TextType => [],
            JObject record => record.Properties().SelectMany(each => Figures(each.Value, (type as RecordType)?.Find(each.Name))),
            JArray list => list.SelectMany(item => Figures(item, (type as ListType)?.Item)),
            _ => [value.ToString()],
        };

    private static Span Place(string path) => new(new(Prefix + path, ""), 0, 0);

    private static bool IsEmpty(JToken? value) =>
        value switch
        {
            JObject record => record.PropertyValues().All(IsEmpty),
            JArray list => list.All(IsEmpty),
            _ => string.IsNullOrWhiteSpace(value?.ToString()),
        };

    private RawInput Read(JToken? value, RuleType type, string path) =>
        type switch
        {
            RecordType record => new RawRecord(
                [
                    .. record
                        .Signature!.Inputs.Select(input => (Input: input, Given: (value as JObject)?[input.Name]))
                        .Where(each => each.Input.Default is null || !IsEmpty(each.Given))
                        .Select(each => new RawField(
                            each.Input.Name,
                            Read(each.Given, each.Input.Type, path.Length == 0 ? each.Input.Name : $"{path}.{each.Input.Name}"),
                            Place(path)
                        )),
                ],
                Place(path)
            ),
            ListType list => new RawList(
                [
                    .. (value as JArray ?? [])
                        .DefaultIfEmpty()
                        .Take(Limits.ListItems + 1)
                        .Select((item, at) => Read(item, list.Item, Paths.Item(path, at))),
                ],
                Place(path)
            ),
            _ => AsInFile(value?.ToString() ?? "", path) ?? Text(value?.ToString() ?? "", path, (type as NumberType)?.Unit),
        };

    /// <summary>
    /// While a field shows what a case file's doubtful number was read as, it is read as in the file, warning and all.
    /// </summary>
    private RawText? AsInFile(string text, string path) =>
        state.Doubts.GetValueOrDefault(path) is { } written
        && RawNumber.Read(written) is { WithPoint: { } digits } then
        && RawNumber.Read(text) is { } now
        && now.PlainForm(() => mark.Value) is { } shown
        && Numbers.Parse(shown) == Numbers.Parse(digits)
        && UnitSpellings.Read(now.Rest)?.Scale == UnitSpellings.Read(then.Rest)?.Scale
            ? new(written, Place(path), InJson: true)
            : null;
}
