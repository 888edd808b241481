using Sprache;

namespace MasonryRules.Syntax;

/// <summary>Turns a sketch's tokens into its statement, reporting each broken line and going on with the next.</summary>
internal sealed class SketchParser
{
    private readonly List<List<Token>> lines;
    private readonly List<Diagnostic> errors;
    private int next = 1;

    private SketchParser(List<List<Token>> lines, List<Diagnostic> errors)
    {
        this.lines = lines;
        this.errors = errors;
    }

    /// <summary>
    /// A sketch with a broken line is left empty, so that the users of a broken <c>let</c> are not reported too.
    /// </summary>
    public static SketchStatement Parse(List<Token> tokens, List<Diagnostic> errors)
    {
        var errorsBefore = errors.Count;
        var parser = new SketchParser(SketchSplitter.Lines(tokens, 0), errors);
        var first = parser.lines[0];
        var head = parser.Read(SketchGrammar.Head, first) ?? new(ExpressionGrammar.Named(first[0]), null, []);
        var span = first[0].Span.To(first[^1].Span);
        parser.CheckLength(head.Title, first[0]);
        var body = parser.lines.Count > Limits.SketchLines ? null : Recursion.Guard(() => parser.Block(first[0]));
        if (body is null)
        {
            errors.Add(SketchMessages.TooLong().At(span));
        }

        return head with
        {
            Keyword = "sketch",
            Span = span,
            Lines = errors.Count == errorsBefore ? body! : [],
        };
    }

    /// <summary>
    /// The parts that a shape can have only once have one key: both ways to place it, and the words of one set.
    /// </summary>
    private static string? KeyOf(Token word, ShapeForm form) =>
        word.Kind == TokenKind.Text ? (form.Parts.Contains("showing") ? "\"" : null)
        : word.Text is "at" or "from" ? "at"
        : word.Text is "when" || form.Parts.Contains(word.Text) ? word.Text
        : form.Choices.Where(set => (set & ShapeForm.WordNamed(word.Text)) != 0).Select(set => set.ToString()).FirstOrDefault();

    private static bool IsComplete(ShapeLine shape, ShapeForm form) =>
        shape.Points.Count >= form.LeastPoints
        && shape.Points.Count <= form.MostPoints
        && shape is not ({ Kind: ShapeKind.Circle, Diameter: null } or { Kind: ShapeKind.Label, Text: null, Shown: [] });

    private List<SketchLine> Block(Token opener)
    {
        var block = new List<SketchLine>();
        while (next < lines.Count)
        {
            var tokens = lines[next++];
            if (tokens[0].Is("end"))
            {
                Read(Sprache.Parse.Return(tokens), tokens);
                return block;
            }

            if (Line(tokens) is { } line)
            {
                block.Add(line with { Span = tokens[0].Span.To(tokens[^1].Span) });
            }
        }

        errors.Add(SyntaxMessages.MissingEnd(opener.Text == "sketch" ? opener.Text : $"'{opener.Text}'").At(opener.Span));
        return block;
    }

    private SketchLine? Line(List<Token> tokens)
    {
        var first = tokens[0];
        if (first.Is("for") || first.Is("if"))
        {
            var group = Read(first.Is("for") ? SketchGrammar.For : SketchGrammar.If, tokens) as GroupLine;
            var inside = Recursion.Guard(() => Block(first));
            return group is null ? null : group with { Lines = inside };
        }

        if (first.Is("let"))
        {
            return Read(SketchGrammar.Helper, tokens);
        }

        if (ShapeForm.Find(first.Text) is { } form)
        {
            return Read(SketchGrammar.Parts, tokens) is { } parts ? Shape(form, parts, first) : null;
        }

        errors.Add(SketchMessages.UnknownShape(first.Text).At(first.Span));
        return null;
    }

    private ShapeLine? Shape(ShapeForm form, IEnumerable<ShapePart> parts, Token first)
    {
        var shape = new ShapeLine(form.Kind);
        var seen = new Dictionary<string, Token>();
        foreach (var (word, addTo) in parts)
        {
            if (KeyOf(word, form) is not { } key)
            {
                errors.Add(SketchMessages.UnknownWord(word.Text, form).At(word.Span));
                return null;
            }

            if (!seen.TryAdd(key, word))
            {
                errors.Add(SketchMessages.Conflict(seen[key].Text, word.Text).At(word.Span));
                return null;
            }

            shape = addTo(shape);
        }

        if (!IsComplete(shape, form))
        {
            errors.Add(SketchMessages.Incomplete(form).At(first.Span));
        }
        else if (form.Needs != ShapeWords.None && (shape.Words & form.Needs) == 0)
        {
            errors.Add(SketchMessages.NeedsWord(form).At(first.Span));
        }

        foreach (var text in shape.Shown.Select(shown => shown.Symbol).Append(shape.Text))
        {
            CheckLength(text, first);
        }

        return shape;
    }

    private void CheckLength(Phrase? text, Token first)
    {
        if (text?.Translations.Any(each => each.Text.Length > Limits.LabelLength) == true)
        {
            errors.Add(SketchMessages.TextTooLong().At(first.Span));
        }
    }

    /// <summary>All of a line after its first word. Null after reporting what is wrong.</summary>
    private T? Read<T>(Parser<T> grammar, List<Token> tokens)
        where T : class
    {
        if (StatementLimits.FindBreach(tokens) is { } refusal)
        {
            errors.Add(refusal);
            return null;
        }

        var input = new TokenInput(tokens);
        var parsed = grammar(input.Advance());
        var end = parsed.WasSuccessful ? parsed.Remainder.Position : 1;
        if (parsed.WasSuccessful && end == tokens.Count)
        {
            return parsed.Value;
        }

        errors.Add(SyntaxErrors.Explain(tokens, Math.Max(end, input.Furthest), input.Furthest >= end ? input.Wanted : []));
        return null;
    }
}
