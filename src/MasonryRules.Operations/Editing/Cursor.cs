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
        (File, tokens, Offset) = (
            file,
            Scanner.Scan(file),
            Math.Clamp(file.StartOf(line) + Math.Max(0, column - 1), 0, file.EndOf(Math.Max(1, line)))
        );
        at = tokens
            .TakeWhile(token =>
                token.Span.End < Offset || (token.Span.End == Offset && token.Kind is not (TokenKind.Name or TokenKind.Keyword))
            )
            .Count();
        Word = Near(0) is { Kind: TokenKind.Name } name && name.Span.Start <= Offset ? name : null;
    }

    public SourceText File { get; }

    public int Offset { get; }

    public Token? Word { get; }

    /// <summary>The line up to the cursor.</summary>
    public string Lead => File.Text[File.StartOf(File.LineOf(Offset))..Offset];

    /// <summary>The provision that the block around it is, amends, or is an example of.</summary>
    public string? Provision
    {
        get
        {
            var opener = Back(token =>
                token.Kind == TokenKind.Keyword && token.Text is "provision" or "amend" or "example" or "end"
            );
            return opener < 0 || tokens[opener].Is("end")
                ? null
                : tokens.ElementAtOrDefault(opener + (tokens[opener].Is("example") ? 3 : 1))?.Text;
        }
    }

    /// <summary>What is called, when the cursor is at the name of an argument.</summary>
    public string? Callee
    {
        get
        {
            var depth = 0;
            var open = Back(token =>
                (
                    depth +=
                        token.Is(")") ? 1
                        : token.Is("(") ? -1
                        : 0
                ) < 0
            );
            return open > Math.Max(0, StatementStart) && Near(-1)?.Text is "(" or "," && tokens[open - 1].Kind == TokenKind.Name
                ? tokens[open - 1].Text
                : null;
        }
    }

    /// <summary>The parameters of the function that it is in, and of the funs before it in its statement; the nearest first.</summary>
    public IEnumerable<Token> Locals
    {
        get
        {
            var statement = tokens.Take(at + 1).Skip(Math.Max(0, StatementStart)).ToList();
            var head = statement is [{ Text: "let" }, _, { Text: "(" }, ..]
                ? statement
                    .Skip(3)
                    .TakeWhile(token => !token.Is(")"))
                    .Where((_, place) => statement[place + 2].Text is "(" or ",")
                : [];
            return head.Concat(
                    statement.SelectMany(
                        (token, place) =>
                            token.Is("fun") ? statement.Skip(place + 1).TakeWhile(each => each.Kind == TokenKind.Name) : []
                    )
                )
                .Reverse();
        }
    }

    private int StatementStart => Back(token => token.Kind == TokenKind.Keyword && Keywords.Openers.Contains(token.Text));

    /// <summary>A token counted from the one at the cursor.</summary>
    public Token? Near(int steps) => tokens.ElementAtOrDefault(at + steps);

    private int Back(Func<Token, bool> test)
    {
        var place = at - 1;
        while (place >= 0 && !test(tokens[place]))
        {
            place--;
        }

        return place;
    }
}
