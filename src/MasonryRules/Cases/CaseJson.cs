using MasonryRules.Diagnostics;
using Newtonsoft.Json;

namespace MasonryRules.Cases;

/// <summary>Reads JSON into typed values that keep their places and their numbers' own digits.</summary>
internal sealed class CaseJson
{
    /// <summary>A trace takes several levels of JSON for each level of a rule, and its limit is then on its size.</summary>
    private const int TraceNesting = 20 * Limits.Nesting;

    private readonly SourceText source;
    private readonly JsonTextReader reader;
    private readonly bool isTrace;
    private Diagnostic? error;

    /// <summary>At the end of the text the reader may keep its last token, which could pass for a closing bracket.</summary>
    private bool hasEnded;

    private CaseJson(SourceText source, JsonTextReader reader, bool isTrace) =>
        (this.source, this.reader, this.isTrace) = (source, reader, isTrace);

    private int Offset => Math.Min(source.Text.Length, source.StartOf(reader.LineNumber) + reader.LinePosition);

    public static Result<RawInput> Read(SourceText source) => Read(source, isTrace: false);

    public static Result<RawInput> ReadTrace(SourceText source) => Read(source, isTrace: true);

    private static Result<RawInput> Read(SourceText source, bool isTrace)
    {
        using var reader = new JsonTextReader(new StringReader(source.Text))
        {
            DateParseHandling = DateParseHandling.None,
            MaxDepth = null,
        };
        var json = new CaseJson(source, reader, isTrace);
        try
        {
            var value = json.Advance() ? json.Value() : null;
            if (value is not null && json.error is null && json.Advance())
            {
                json.Stop();
            }

            return json.error is null && value is not null ? new(value) : new(json.error ?? json.Broken());
        }
        catch (JsonReaderException)
        {
            return new(json.Broken());
        }
    }

    private bool Advance()
    {
        while (reader.Read())
        {
            if (reader.TokenType != JsonToken.Comment)
            {
                return true;
            }
        }

        hasEnded = true;
        return false;
    }

    /// <summary>The reader's own messages speak of tokens and paths, so the cause is read from the text where it stopped.</summary>
    private Diagnostic Broken()
    {
        var (text, at) = (source.Text, Offset);
        var last = Math.Max(0, text.TrimEnd().Length - 1);
        var line = text[source.StartOf(source.LineOf(at))..source.EndOf(source.LineOf(at))];
        var isCut =
            at > last
            && text.AsSpan().Count('{') + text.AsSpan().Count('[') > text.AsSpan().Count('}') + text.AsSpan().Count(']');
        var problem = isTrace
            ? at > last || string.IsNullOrWhiteSpace(text)
                ? InputMessages.TruncatedTrace()
                : InputMessages.BrokenTrace()
            : string.IsNullOrWhiteSpace(text)
                ? InputMessages.EmptyCase()
                : line.AsSpan().ContainsAny('“', '”')
                    ? InputMessages.BadJson(InputMessages.CurlyQuotes)
                    : InputMessages.BadJson(isCut ? InputMessages.CutShort : InputMessages.JsonRules);
        return problem.At(new Span(source, Math.Min(at, last), Math.Min(at, last) + Math.Min(1, text.Length)));
    }

    private RawNull Stop(Diagnostic? cause = null)
    {
        error ??= cause ?? Broken();
        return new(null);
    }

    private RawInput Value()
    {
        var here = new Span(source, Math.Max(0, Offset - 1), Offset);
        return reader.Depth >= (isTrace ? TraceNesting : Limits.Nesting)
            ? Stop(LimitMessages.NestedTooDeep().At(here))
            : reader.TokenType switch
            {
                JsonToken.StartObject => Recursion.Guard(() => Record(here)),
                JsonToken.StartArray => Recursion.Guard(() => List(here)),
                JsonToken.String => new RawText((string)reader.Value!, Quoted(Offset), InJson: true),
                JsonToken.Integer or JsonToken.Float or JsonToken.Boolean => new RawText(Bare().Text, Bare(), InJson: true),
                JsonToken.Null => new RawNull(Bare()),
                _ => Stop(),
            };
    }

    private RawInput Record(Span start)
    {
        var (fields, names) = (new List<RawField>(), new HashSet<string>());
        while (error is null && Advance() && reader.TokenType == JsonToken.PropertyName)
        {
            var (name, span) = ((string)reader.Value!, Quoted(source.Text.LastIndexOfAny(['"', '\''], Offset - 1) + 1));
            fields.Add(
                new(
                    name,
                    !names.Add(name) ? Stop(InputMessages.GivenTwice(name).At(span))
                        : Advance() ? Value()
                        : Stop(),
                    span
                )
            );
        }

        return !hasEnded && reader.TokenType == JsonToken.EndObject ? new RawRecord(fields, start) : Stop();
    }

    private RawInput List(Span start)
    {
        var items = new List<RawInput>();
        while (error is null && Advance() && reader.TokenType != JsonToken.EndArray)
        {
            items.Add(!isTrace && items.Count == Limits.ListItems ? Stop(LimitMessages.ListTooLong().At(start)) : Value());
        }

        return !hasEnded && reader.TokenType == JsonToken.EndArray ? new RawList(items, start) : Stop();
    }

    /// <summary>The quoted text that ends at an offset.</summary>
    private Span Quoted(int end) =>
        end < 2 ? new(source, 0, 0) : new(source, Math.Max(0, source.Text.LastIndexOf(source.Text[end - 1], end - 2)), end);

    /// <summary>The unquoted word just read. The reader's own value would take 010 as octal.</summary>
    private Span Bare()
    {
        var start = Offset;
        while (start > 0 && (char.IsAsciiLetterOrDigit(source.Text[start - 1]) || source.Text[start - 1] is '.' or '-' or '+'))
        {
            start--;
        }

        return new(source, start, Offset);
    }
}
