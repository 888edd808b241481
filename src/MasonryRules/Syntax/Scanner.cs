using System.Globalization;
using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Units;

namespace MasonryRules.Syntax;

/// <summary>
/// Cuts a rule file into tokens, in one pass with no recursion. The grammar works on tokens so that a statement
/// can be measured before it is parsed, and so that one broken statement does not hide the next.
/// </summary>
internal sealed class Scanner
{
    private const string Signs = "+-*/^=<>()[]{},;:.|%@";
    private static readonly string[] Pairs = ["|>", "->", "<=", ">=", "<>"];

    private readonly SourceText source;
    private readonly string text;
    private readonly List<Token> tokens = [];
    private readonly DescriptionLines description = new();
    private int at;
    private bool startsLine = true;
    private bool inTable;
    private bool inRow;

    private Scanner(SourceText source) => (this.source, text) = (source, source.Text);

    public static IReadOnlyList<Token> Scan(SourceText source)
    {
        var scanner = new Scanner(source);
        while (scanner.at < scanner.text.Length)
        {
            scanner.Next();
        }

        scanner.EndLine();
        return scanner.tokens;
    }

    private static bool IsNamePart(char c) =>
        char.IsLetterOrDigit(c) || c is '_' or '\'' || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    private static bool IsUnitPart(char c) => char.IsLetterOrDigit(c) || "*/^()%.-²³⁴·°".Contains(c);

    private char Peek(int ahead = 0) => at + ahead < text.Length ? text[at + ahead] : '\n';

    private string Take(Func<char, bool> belongs)
    {
        var start = at;
        while (at < text.Length && belongs(text[at]))
        {
            at++;
        }

        return text[start..at];
    }

    private void Next()
    {
        var (start, c) = (at, text[at]);
        if (c == '\n')
        {
            EndLine();
            at++;
        }
        else if (char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B')
        {
            at++;
        }
        else if (c == '/' && Peek(1) == '/')
        {
            Comment(Take(next => next != '\n'));
        }
        else if (char.IsLetter(c) || c == '_')
        {
            var word = Take(IsNamePart);
            inTable = Keywords.Openers.Contains(word) && !inRow ? word == "table" : inTable;
            Add(Keywords.Reserved.Contains(word) ? TokenKind.Keyword : TokenKind.Name, word, start);
        }
        else if (char.IsAsciiDigit(c))
        {
            Number();
        }
        else if (c == '"')
        {
            Quoted();
        }
        else
        {
            Sign();
        }
    }

    private void EndLine()
    {
        if (inRow)
        {
            tokens.Add(new(TokenKind.RowEnd, "", tokens[^1].Span with { Start = tokens[^1].Span.End }));
        }

        (startsLine, inRow) = (true, false);
    }

    /// <summary>Exactly three slashes make a line of a description. Any other comment is dropped.</summary>
    private void Comment(string line)
    {
        if (line.StartsWith("///", StringComparison.Ordinal) && !line.StartsWith("////", StringComparison.Ordinal))
        {
            description.Add(line[3..].Trim());
        }
    }

    private void Number()
    {
        var start = at;
        Take(char.IsAsciiDigit);
        if (Peek() == '.' && char.IsAsciiDigit(Peek(1)))
        {
            at++;
            Take(char.IsAsciiDigit);
        }

        if (Peek() is 'e' or 'E' && char.IsAsciiDigit(Peek(Peek(1) is '+' or '-' ? 2 : 1)))
        {
            at += 2;
            Take(char.IsAsciiDigit);
        }

        var digits = text[start..at];
        var bracket = UnitBracket();
        var unit = bracket?.Replace(" ", "", StringComparison.Ordinal)[1..^1];
        at += bracket?.Length ?? 0;
        Add(TokenKind.Number, digits, start, bracket?.Contains(' ') == true ? SyntaxMessages.SpacedUnit(digits, unit!) : null, unit);
    }

    /// <summary>
    /// The angle brackets after a number, if they hold a unit rather than open a comparison. With spaces they count
    /// only around a real unit, to be reported: <c>12 &lt; cm &gt;</c> can be no comparison.
    /// </summary>
    private string? UnitBracket()
    {
        var start = at;
        Take(c => c == ' ');
        var opened = Peek() == '<';
        at += opened ? 1 : 0;
        var inside = opened ? Take(c => IsUnitPart(c) || c == ' ') : "";
        var bracket = inside.Length > 0 && Peek() == '>' ? text[start..(at + 1)] : null;
        at = start;
        var isUnit =
            bracket is not null
            && (
                bracket.Contains(' ')
                    ? UnitGrammar.Read(inside.Replace(" ", "", StringComparison.Ordinal)) is { IsNone: false }
                    : inside.IndexOf('(') <= inside.IndexOf(')')
                        && inside.AsSpan().Count('(') == inside.AsSpan().Count(')')
                        && !inside.EndsWith('-')
            );
        return isUnit ? bracket : null;
    }

    private void Quoted()
    {
        var start = at++;
        var content = new StringBuilder();
        while (Peek() is not ('"' or '\n'))
        {
            at += Peek() == '\\' && Peek(1) is '"' or '\\' ? 1 : 0;
            content.Append(text[at++]);
        }

        var closed = Peek() == '"';
        at += closed ? 1 : 0;
        Add(TokenKind.Text, content.ToString(), start, closed ? null : SyntaxMessages.OpenQuote());
    }

    private void Sign()
    {
        var start = at;
        var pair = $"{Peek()}{Peek(1)}";
        if (pair is "==" or "!=" or "&&" or "**" or "=<" or "=>" || (pair == "||" && !inTable))
        {
            at += 2;
            Add(TokenKind.Symbol, pair, start, SyntaxMessages.StrangeSign(pair));
            return;
        }

        // In a table, "|> 300" is a cell's edge and a band.
        var isPair = Pairs.Contains(pair) && !(inTable && pair == "|>");
        at += isPair || char.IsSurrogatePair(Peek(), Peek(1)) ? 2 : 1;
        var sign = text[start..at] switch
        {
            "≤" => "<=",
            "≥" => ">=",
            "≠" => "<>",
            "−" => "-",
            "×" or "·" => "*",
            var written => written,
        };
        inRow |= inTable && sign == "|";
        Add(TokenKind.Symbol, sign, start, Pairs.Contains(sign) || Signs.Contains(sign[0]) ? null : SyntaxMessages.StrangeSign(sign));
    }

    private void Add(TokenKind kind, string value, int start, Problem? problem = null, string? unit = null)
    {
        problem ??= kind != TokenKind.Text && value.Length > Limits.WordLength ? LimitMessages.WordTooLong() : null;
        tokens.Add(
            new(problem is null ? kind : TokenKind.Bad, value, new(source, start, at))
            {
                StartsLine = startsLine,
                Description = description.Take(),
                Unit = unit,
                Problem = problem,
            }
        );
        startsLine = false;
    }
}
