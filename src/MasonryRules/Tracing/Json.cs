using System.Globalization;
using Newtonsoft.Json;

namespace MasonryRules.Tracing;

/// <summary>Writes indented JSON that is the same on every machine, with no tree and no reflection.</summary>
internal sealed class Json
{
    private readonly JsonTextWriter writer;

    private Json(JsonTextWriter writer) => this.writer = writer;

    public static string Document(Action<Json> members)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        using var writer = new JsonTextWriter(text) { Formatting = Formatting.Indented };
        new Json(writer).Object(members);
        return text + "\n";
    }

    /// <summary>A case of an enumeration as JSON names it: <c>RulesChanged</c> is <c>rules-changed</c>.</summary>
    public static string Word(Enum value) =>
        string.Concat(
            value
                .ToString()
                .Select((c, at) => char.IsUpper(c) ? $"{(at == 0 ? "" : "-")}{char.ToLowerInvariant(c)}" : c.ToString())
        );

    public Json Name(string name) => Do(() => writer.WritePropertyName(name));

    public Json Value(string? value) => Do(() => writer.WriteValue(value));

    public Json Value(bool? value) => Do(() => writer.WriteValue(value));

    /// <summary>A whole number is written without a point.</summary>
    public Json Value(double? value) =>
        Do(() => writer.WriteRawValue(value?.ToString("R", CultureInfo.InvariantCulture) ?? "null"));

    public Json Put(string name, string? value) => Name(name).Value(value);

    public Json Put(string name, bool? value) => Name(name).Value(value);

    public Json Put(string name, double? value) => Name(name).Value(value);

    public Json Put(string name, IEnumerable<string> texts) => Name(name).Array(texts, text => Value(text));

    public Json Object(Action<Json> members) =>
        Recursion.Guard(() =>
        {
            writer.WriteStartObject();
            members(this);
            return Do(writer.WriteEndObject);
        });

    public Json Object(string name, Action<Json> members) => Name(name).Object(members);

    public Json Array<T>(IEnumerable<T> items, Action<T> write)
    {
        writer.WriteStartArray();
        return Each(items, write).Do(writer.WriteEndArray);
    }

    /// <summary>A member that is an array, with an object for each item.</summary>
    public Json Objects<T>(string name, IEnumerable<T> items, Action<T> members) =>
        Name(name).Array(items, item => Object(_ => members(item)));

    public Json Each<T>(IEnumerable<T> items, Action<T> write)
    {
        foreach (var item in items)
        {
            write(item);
        }

        return this;
    }

    /// <summary>The members <c>value</c> and <c>unit</c>.</summary>
    public Json Entry(TraceValue? value) => Name("value").WithoutUnit(value).Put("unit", value?.Unit ?? "");

    /// <summary>An object with an <see cref="Entry"/> under each name.</summary>
    public Json Entries(IEnumerable<KeyValuePair<string, TraceValue>> values) =>
        Object(_ => Each(values, entry => Object(entry.Key, _ => Entry(entry.Value))));

    /// <summary>The member <c>warnings</c>.</summary>
    public Json Warnings(IEnumerable<TraceWarning> warnings, Language language) =>
        Objects("warnings", warnings, warning =>
            Put("kind", Word(warning.Kind)).Put("input", warning.Input).Put("message", warning.Text.In(language))
        );

    /// <summary>A member that lists conditions to confirm.</summary>
    public Json Confirm(IEnumerable<Confirmation> confirmations, Language language, string name = "confirm") =>
        Objects(name, confirmations, each =>
            Put("text", each.Text.In(language))
                .Put("clause", each.Syntax.Clause)
                .Put("page", each.Syntax.Page)
                .Put("edition", each.Origin)
        );

    private Json WithoutUnit(TraceValue? value) =>
        value switch
        {
            { Items: { } items } => Array(items, item => WithoutUnit(item)),
            { Fields: { } fields } => Entries(fields),
            { Truth: { } truth } => Value(truth),
            { Choice: { } choice } => Value(choice),
            { Text: { } text } => Value(text),
            _ => Value(value?.Number),
        };

    private Json Do(Action write)
    {
        write();
        return this;
    }
}
