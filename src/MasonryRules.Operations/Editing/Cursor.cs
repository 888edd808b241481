using MasonryRules.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Editing;

/// <summary>A place in a rule file, and what the tokens around it say. It needs no statement to be whole.</summary>
internal sealed class Cursor
{
    private readonly IReadOnlyList<Token> tokens;

    /// <summary>The position of the name at the cursor, or else of the token after it.</summary>
    private readonly int at;

    public Cursor(SourceText file, int line, int column)
    {
        File = file;
        tokens = Scanner.Scan(file);
        Offset = Math.Clamp(file.StartOf(line) + Math.Max(0, column - 1), 0, file.EndOf(Math.Max(1, line)));
        at = tokens
            .TakeWhile(token =>
                token.Span.End < Offset || (token.Span.End == Offset && token.Kind is not (TokenKind.Name or TokenKind.Keyword))
            )
            .Count();
        Word = Near(0) is { Kind: TokenKind.Name } name && name.Span.Start <= Offset ? name : null;
        Sketch = SketchPlace.Find(tokens, at);
    }

    public SourceText File { get; }

    public int Offset { get; }

    public Token? Word { get; }

    /// <summary>Null outside a sketch.</summary>
    public SketchPlace? Sketch { get; }

    /// <summary>The line up to the cursor.</summary>
    public string Lead => File.Text[File.StartOf(File.LineOf(Offset))..Offset];

    /// <summary>The provision that the block around it is, amends, or is an example of.</summary>
    public string? Provision
    {
        get
        {
            var inSketches = SketchPlace.AllTokens(tokens);
            var opener = FindBefore(token =>
                token is { Kind: TokenKind.Keyword, Text: "provision" or "amend" or "example" or "end" }
                && !inSketches.Contains(token)
            );
            if (opener < 0 || tokens[opener].Is("end"))
            {
                return null;
            }

            // An example has its titles and 'of' before the name.
            var rest = tokens.Skip(opener);
            return (tokens[opener].Is("example") ? rest.SkipWhile(token => !token.Is("of")) : rest).ElementAtOrDefault(1)?.Text;
        }
    }

    /// <summary>What is called, when the cursor is at the name of an argument.</summary>
    public string? Callee
    {
        get
        {
            var open = UnclosedBracket();
            var isCall = open > Math.Max(0, StatementStart) && tokens[open - 1].Kind == TokenKind.Name;
            return isCall && Near(-1)?.Text is "(" or "," ? tokens[open - 1].Text : null;
        }
    }

    /// <summary>
    /// The parameters of the function that it is in, and of the funs before it in its statement, and then a sketch's own
    /// names; the nearest first.
    /// </summary>
    public IEnumerable<Token> Locals
    {
        get
        {
            var statement = tokens.Take(at + 1).Skip(Math.Max(0, StatementStart)).ToList();
            return FunctionParameters(statement).Concat(FunParameters(statement)).Reverse().Concat(Sketch?.Locals ?? []);
        }
    }

    private int StatementStart => FindBefore(token => token.Kind == TokenKind.Keyword && Keywords.Openers.Contains(token.Text));

    /// <summary>A token counted from the one at the cursor.</summary>
    public Token? Near(int steps) => tokens.ElementAtOrDefault(at + steps);

    /// <summary>In <c>let f(a, b : m)</c>, each token that follows the opening bracket or a comma.</summary>
    private static IEnumerable<Token> FunctionParameters(List<Token> statement)
    {
        if (statement is not [{ Text: "let" }, _, { Text: "(" }, ..])
        {
            yield break;
        }

        for (var place = 3; place < statement.Count && !statement[place].Is(")"); place++)
        {
            if (statement[place - 1].Text is "(" or ",")
            {
                yield return statement[place];
            }
        }
    }

    private static IEnumerable<Token> FunParameters(List<Token> statement) =>
        Enumerable
            .Range(0, statement.Count)
            .Where(place => statement[place].Is("fun"))
            .SelectMany(place => statement.Skip(place + 1).TakeWhile(token => token.Kind == TokenKind.Name));

    /// <summary>The position of the nearest <c>(</c> that is still open at the cursor; -1 when there is none.</summary>
    private int UnclosedBracket()
    {
        var closed = 0;
        for (var place = at - 1; place >= 0; place--)
        {
            if (tokens[place].Is(")"))
            {
                closed++;
            }
            else if (tokens[place].Is("("))
            {
                if (closed == 0)
                {
                    return place;
                }

                closed--;
            }
        }

        return -1;
    }

    /// <summary>The position of the nearest token before the cursor that passes a test; -1 when none does.</summary>
    private int FindBefore(Func<Token, bool> test)
    {
        var place = at - 1;
        while (place >= 0 && !test(tokens[place]))
        {
            place--;
        }

        return place;
    }
}
