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
    private const string Signs = "+-*/^=<>()[]{},;:.|%@∞";
    private static readonly string[] Pairs = ["|>", "->", "<=", ">=", "<>"];

    private readonly SourceText source;
    private readonly string text;
    private readonly List<Token> tokens = [];
    private readonly DescriptionLines description = new();
    private int at;
    private bool startsLine = true;

    /// <summary>Whether the statement being read is a table, in which <c>|</c> is the edge of a cell.</summary>
    private bool inTable;

    /// <summary>Whether the line being read is a table's row, whose end is a token.</summary>
    private bool inRow;

    private Scanner(SourceText source)
    {
        this.source = source;
        text = source.Text;
    }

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

    /// <summary>Its round brackets pair up, and its closing <c>&gt;</c> is not the end of an arrow.</summary>
    private static bool HasShapeOfUnit(string inside) =>
        inside.IndexOf('(') <= inside.IndexOf(')')
        && inside.AsSpan().Count('(') == inside.AsSpan().Count(')')
        && !inside.EndsWith('-');

    private char Peek(int ahead = 0) => at + ahead < text.Length ? text[at + ahead] : '\n';

    /// <summary>Moves past a character if it comes next, and says whether it did.</summary>
    private bool Skip(char c)
    {
        if (Peek() != c)
        {
            return false;
        }

        at++;
        return true;
    }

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
        var c = text[at];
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
            Word();
        }
        else if (c == '°' && Peek(1) is 'C' or 'F')
        {
            at += 2;
            Add(TokenKind.Name, text[(at - 2)..at], at - 2);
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

        startsLine = true;
        inRow = false;
    }

    /// <summary>Exactly three slashes make a line of a description. Any other comment is dropped.</summary>
    private void Comment(string line)
    {
        if (line.StartsWith("///", StringComparison.Ordinal) && !line.StartsWith("////", StringComparison.Ordinal))
        {
            description.Add(line[3..].Trim());
        }
    }

    private void Word()
    {
        var start = at;
        var word = Take(IsNamePart);
        if (Keywords.Openers.Contains(word) && !inRow)
        {
            inTable = word == "table";
        }

        Add(Keywords.Reserved.Contains(word) ? TokenKind.Keyword : TokenKind.Name, word, start);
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
        if (PeekUnitBracket() is not { } bracket)
        {
            Add(TokenKind.Number, digits, start);
            return;
        }

        at += bracket.Length;
        var unit = bracket.Replace(" ", "", StringComparison.Ordinal)[1..^1];
        Add(TokenKind.Number, digits, start, bracket.Contains(' ') ? SyntaxMessages.SpacedUnit(digits, unit) : null, unit);
    }

    /// <summary>
    /// The angle brackets after a number, if they hold a unit rather than open a comparison. With spaces they count
    /// only around a real unit, to be reported: <c>12 &lt; cm &gt;</c> can be no comparison.
    /// </summary>
    private string? PeekUnitBracket()
    {
        var start = at;
        Take(c => c == ' ');
        var inside = Skip('<') ? Take(c => IsUnitPart(c) || c == ' ') : "";
        var bracket = inside.Length > 0 && Skip('>') ? text[start..at] : null;
        at = start;
        if (bracket is null)
        {
            return null;
        }

        var isUnit = bracket.Contains(' ')
            ? UnitGrammar.Read(inside.Replace(" ", "", StringComparison.Ordinal)) is { IsNone: false }
            : HasShapeOfUnit(inside);
        return isUnit ? bracket : null;
    }

    private void Quoted()
    {
        var start = at++;
        var content = new StringBuilder();
        while (Peek() is not ('"' or '\n'))
        {
            var isEscape = Peek() == '\\' && Peek(1) is '"' or '\\';
            if (isEscape)
            {
                at++;
            }

            content.Append(text[at++]);
        }

        var closed = Skip('"');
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
        var isKnown = Pairs.Contains(sign) || Signs.Contains(sign[0]);
        Add(TokenKind.Symbol, sign, start, isKnown ? null : SyntaxMessages.StrangeSign(sign));
    }

    private void Add(TokenKind kind, string value, int start, Problem? problem = null, string? unit = null)
    {
        if (kind != TokenKind.Text && value.Length > Limits.WordLength)
        {
            problem ??= LimitMessages.WordTooLong();
        }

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
