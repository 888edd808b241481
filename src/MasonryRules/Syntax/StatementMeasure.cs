using MasonryRules.Diagnostics;

namespace MasonryRules.Syntax;

/// <summary>What is refused from a statement's tokens alone, before the recursive grammar sees them.</summary>
internal static class StatementMeasure
{
    private static readonly HashSet<string> Operators =
    [
        "+",
        "-",
        "*",
        "/",
        "^",
        "<",
        "<=",
        ">",
        ">=",
        "<>",
        "=",
        "|>",
        ".",
        ",",
        "[",
        "and",
        "or",
        "not",
        "if",
        "elif",
        "match",
        "fun",
        "list",
    ];

    public static Diagnostic? Refuse(IReadOnlyList<Token> tokens)
    {
        var outer = new Stack<Level>();
        var level = new Level(0);

        // The sign of "let x =" is no operator. A table's rows hold no formulas, and their bands leave brackets open.
        var assignment = tokens.FirstOrDefault(token => token.Is("="));
        foreach (var token in tokens.TakeWhile(token => !(tokens[0].Is("table") && token.Is("|"))))
        {
            if (token.Kind == TokenKind.Text || ReferenceEquals(token, assignment))
            {
                continue;
            }

            if (Operators.Contains(token.Text) && ++level.Operators > Limits.Operators)
            {
                return LimitMessages.TooManyOperators().At(token.Span);
            }

            switch (token.Text)
            {
                case "(" or "[" or "{" when outer.Count == Limits.Nesting:
                    return LimitMessages.NestedTooDeep().At(token.Span);
                case "(" or "[" or "{":
                    outer.Push(level);
                    level = new(level.Operators);
                    break;
                case ")" or "]" or "}" when outer.Count > 0:
                    outer.Peek().Operators = Math.Max(level.Operators, level.Most);
                    level = outer.Pop();
                    break;
                case ";":
                    // Each item of a list is a formula of its own.
                    (level.Most, level.Operators, level.InMatch) = (Math.Max(level.Most, level.Operators), level.Before, false);
                    break;
                case "," or "when" or "where":
                    level.InMatch = false;
                    break;
                case "match" when level.InMatch:
                    return SyntaxMessages.NestedMatch().At(token.Span);
                case "match":
                    level.InMatch = true;
                    break;
            }
        }

        return null;
    }

    private sealed class Level(int before)
    {
        public int Before { get; } = before;

        public int Operators { get; set; } = before;

        public int Most { get; set; }

        public bool InMatch { get; set; }
    }
}
