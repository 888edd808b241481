using MasonryRules.Diagnostics;
using Newtonsoft.Json;

namespace MasonryRules.Cases;

/// <summary>Reads JSON into <see cref="RawInput"/> values, which keep their places and their numbers' own digits.</summary>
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

    private CaseJson(SourceText source, JsonTextReader reader, bool isTrace)
    {
        this.source = source;
        this.reader = reader;
        this.isTrace = isTrace;
    }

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
                // Nothing may follow the one value.
                json.Stop();
            }

            return json.error is null && value is not null ? new(value) : new(json.error ?? json.SyntaxError());
        }
        catch (JsonReaderException)
        {
            return new(json.SyntaxError());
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

    /// <summary>
    /// The reader's own messages speak of tokens and paths, so the cause is read from the text where it stopped.
    /// </summary>
    private Diagnostic SyntaxError()
    {
        var last = Math.Max(0, source.Text.TrimEnd().Length - 1);
        var start = Math.Min(Offset, last);
        return Cause(isAtEnd: Offset > last).At(new Span(source, start, start + Math.Min(1, source.Text.Length)));
    }

    private Problem Cause(bool isAtEnd)
    {
        var text = source.Text.AsSpan();
        if (isTrace)
        {
            return isAtEnd || text.IsWhiteSpace() ? InputMessages.TruncatedTrace() : InputMessages.BrokenTrace();
        }

        if (text.IsWhiteSpace())
        {
            return InputMessages.EmptyCase();
        }

        var line = source.LineOf(Offset);
        if (text[source.StartOf(line)..source.EndOf(line)].ContainsAny('“', '”'))
        {
            return InputMessages.BadJson(InputMessages.CurlyQuotes);
        }

        var isCutShort = isAtEnd && text.Count('{') + text.Count('[') > text.Count('}') + text.Count(']');
        return InputMessages.BadJson(isCutShort ? InputMessages.CutShort : InputMessages.JsonRules);
    }

    /// <summary>
    /// Keeps the first error, which ends the reading, and gives a value to stand in the place of the broken one.
    /// </summary>
    private RawNull Stop(Diagnostic? cause = null)
    {
        error ??= cause ?? SyntaxError();
        return new(null);
    }

    private RawInput Value()
    {
        var here = new Span(source, Math.Max(0, Offset - 1), Offset);
        if (reader.Depth >= (isTrace ? TraceNesting : Limits.Nesting))
        {
            return Stop(LimitMessages.NestedTooDeep().At(here));
        }

        return reader.TokenType switch
        {
            JsonToken.StartObject => Recursion.Guard(() => Record(here)),
            JsonToken.StartArray => Recursion.Guard(() => List(here)),
            JsonToken.String => new RawText(Composed(), Quoted(Offset), InJson: true),
            JsonToken.Integer or JsonToken.Float or JsonToken.Boolean => new RawText(Bare().Text, Bare(), InJson: true),
            JsonToken.Null => new RawNull(Bare()),
            _ => Stop(),
        };
    }

    private RawInput Record(Span start)
    {
        var fields = new List<RawField>();
        var names = new HashSet<string>();
        while (error is null && Advance() && reader.TokenType == JsonToken.PropertyName)
        {
            var name = Composed();
            var span = Quoted(source.Text.LastIndexOfAny(['"', '\''], Offset - 1) + 1);
            if (!names.Add(name))
            {
                return Stop(InputMessages.GivenTwice(name).At(span));
            }

            fields.Add(new(name, Advance() ? Value() : Stop(), span));
        }

        return !hasEnded && reader.TokenType == JsonToken.EndObject ? new RawRecord(fields, start) : Stop();
    }

    private RawInput List(Span start)
    {
        var items = new List<RawInput>();
        while (error is null && Advance() && reader.TokenType != JsonToken.EndArray)
        {
            if (!isTrace && items.Count == Limits.ListItems)
            {
                return Stop(LimitMessages.ListTooLong().At(start));
            }

            items.Add(Value());
        }

        return !hasEnded && reader.TokenType == JsonToken.EndArray ? new RawList(items, start) : Stop();
    }

    /// <summary>The text just read. A trace's rule files stay as they were hashed.</summary>
    private string Composed()
    {
        var text = (string)reader.Value!;
        var composed = Accents.Compose(text);
        return composed.Length < text.Length && isTrace && reader.Path.StartsWith("rules.", StringComparison.Ordinal)
            ? text
            : composed;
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
