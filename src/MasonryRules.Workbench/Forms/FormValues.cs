using MasonryRules.Cases;
using MasonryRules.Semantics;
using MasonryRules.Values;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Workbench.Forms;

/// <summary>Inputs that have been read, written for a form or for a case file.</summary>
internal static class FormValues
{
    public static JToken ForForm(Value value, RuleType type, Language language) =>
        Write(InputFormatter.Of(value, type), type, (text, _) => InField(text, language));

    public static JToken ForFile(Value value, RuleType type) =>
        Write(InputFormatter.Of(value, type), type, (text, each) => each is TruthType ? text == "true" : text);

    /// <summary>A text with a decimal point, in the reader's mark. A last zero keeps 1.234 from looking like 1234.</summary>
    public static string InField(string text, Language language) =>
        RawNumber.Read(text) is { WithPoint: { } digits } number
            ? $"{language.Number(!number.IsAmbiguous || !digits.Contains('.') ? digits : digits.EndsWith('0') ? digits.TrimEnd('0').TrimEnd('.') : digits + "0")} {number.Rest}".TrimEnd()
            : text;

    private static JToken Write(RawInput typed, RuleType type, Func<string, RuleType, JToken> leaf) =>
        typed switch
        {
            RawRecord record => new JObject(
                record.Fields.Select(field => new JProperty(
                    field.Name,
                    Write(field.Value, ((RecordType)type).Find(field.Name)!, leaf)
                ))
            ),
            RawList list => new JArray(list.Items.Select(item => Write(item, ((ListType)type).Item, leaf))),
            _ => leaf(((RawText)typed).Text, type),
        };
}
