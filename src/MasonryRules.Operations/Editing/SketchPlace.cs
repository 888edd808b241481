using MasonryRules.Syntax;

namespace MasonryRules.Operations.Editing;

/// <summary>The lines of the sketch that a cursor is in, as far as the cursor.</summary>
internal sealed record SketchPlace(IReadOnlyList<List<Token>> Lines)
{
    /// <summary>The words that can open a line of a sketch.</summary>
    public static IEnumerable<string> Openers => [.. ShapeForm.All.Select(form => form.Name), "let", "for", "if", "end"];

    /// <summary>The helpers and the items of loops that are in view, the nearest first.</summary>
    public IEnumerable<Token> Locals
    {
        get
        {
            var names = new List<Token>();
            var blockStarts = new Stack<int>();
            foreach (var line in Lines)
            {
                if (line[0].Text is "for" or "if")
                {
                    blockStarts.Push(names.Count);
                }
                else if (line[0].Is("end") && blockStarts.TryPop(out var start))
                {
                    names.RemoveRange(start, names.Count - start);
                }

                if (line is [{ Text: "let" or "for" }, { Kind: TokenKind.Name } name, ..])
                {
                    names.Add(name);
                }
            }

            return Enumerable.Reverse(names);
        }
    }

    /// <summary>The words that the cursor's line can go on with.</summary>
    public IEnumerable<string> Words =>
        ShapeForm.Find(Lines[^1][0].Text) is { } form ? ["at", "from", "to", .. form.Words, "as", "when"]
        : Lines[^1][0].Is("for") ? ["in"]
        : [];

    /// <summary>Null when the place before the token at this position is in no sketch.</summary>
    public static SketchPlace? Find(IReadOnlyList<Token> tokens, int at)
    {
        var start = Enumerable.Range(0, Math.Min(at, tokens.Count))
            .LastOrDefault(each => SketchSplitter.OpensSketch(tokens, each), -1);
        if (start < 0)
        {
            return null;
        }

        var lines = SketchSplitter.Lines([.. tokens.Take(at)], start);
        var isOpen = lines.Count(line => line[0].Is("end")) <= lines.Count(line => line[0].Text is "for" or "if");
        return isOpen && start + lines.Sum(line => line.Count) == at ? new(lines) : null;
    }

    /// <summary>The tokens that stand in any sketch. An <c>end</c> among them closes no provision.</summary>
    public static HashSet<Token> AllTokens(IReadOnlyList<Token> tokens) =>
        [
            .. Enumerable
                .Range(0, tokens.Count)
                .Where(at => SketchSplitter.OpensSketch(tokens, at))
                .SelectMany(at => SketchSplitter.Lines(tokens, at).SelectMany(line => line)),
        ];
}
