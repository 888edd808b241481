using MasonryRules.Cases;
using MasonryRules.Semantics;
using MasonryRules.Values;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Operations.Forms;

/// <summary>Inputs that have been read, written for a form or for a case file.</summary>
internal static class FormValues
{
    public static JToken ForForm(Value value, RuleType type, Language language) =>
        Write(InputFormatter.Of(value, type), type, (text, _) => InField(text, language));

    public static JToken ForFile(Value value, RuleType type) =>
        Write(InputFormatter.Of(value, type), type, (text, each) => each is TruthType ? text == "true" : text);

    /// <summary>A text with a decimal point, in the reader's mark.</summary>
    public static string InField(string text, Language language)
    {
        if (RawNumber.Read(text) is not { WithPoint: { } digits } number)
        {
            return text;
        }

        // Exactly three decimals could be read back as thousands, so a zero is dropped or added: 1.2 or 1.2340.
        if (number.IsAmbiguous && digits.Contains('.'))
        {
            digits = digits.EndsWith('0') ? digits.TrimEnd('0').TrimEnd('.') : digits + "0";
        }

        return $"{language.Number(digits)} {number.Rest}".TrimEnd();
    }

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
