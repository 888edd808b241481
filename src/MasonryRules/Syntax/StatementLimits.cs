using MasonryRules.Diagnostics;

namespace MasonryRules.Syntax;

/// <summary>
/// Refuses a statement from its tokens alone, before the recursive grammar sees them: for brackets nested too deep, too
/// many operators, or a match inside a match with no brackets.
/// </summary>
internal static class StatementLimits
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

    public static Diagnostic? FindBreach(IReadOnlyList<Token> tokens)
    {
        var outer = new Stack<BracketLevel>();
        var level = new BracketLevel(0);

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
                    outer.Peek().Operators = Math.Max(level.Operators, level.MostInEarlierItem);
                    level = outer.Pop();
                    break;
                case ";":
                    // Each item of a list is a formula of its own.
                    level.MostInEarlierItem = Math.Max(level.MostInEarlierItem, level.Operators);
                    level.Operators = level.OperatorsBefore;
                    level.InMatch = false;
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

    /// <summary>The count inside one pair of brackets, or outside them all.</summary>
    private sealed class BracketLevel(int operatorsBefore)
    {
        /// <summary>The count when the bracket opened, from which each of its items starts.</summary>
        public int OperatorsBefore { get; } = operatorsBefore;

        public int Operators { get; set; } = operatorsBefore;

        public int MostInEarlierItem { get; set; }

        public bool InMatch { get; set; }
    }
}
