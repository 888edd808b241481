using System.Runtime.CompilerServices;
using MasonryRules.Diagnostics;

namespace MasonryRules.Syntax;

/// <summary>Turns a rule file into statements, reporting each broken one and going on with the next.</summary>
internal static class RuleParser
{
    private static readonly ConditionalWeakTable<SourceText, Parsed> ParsedWithExamples = [];

    /// <summary>
    /// As <see cref="Parse"/>, but a file is read with its examples only once. An edit then costs the parsing of one file.
    /// </summary>
    public static IReadOnlyList<Statement> ParseCached(SourceText source, List<Diagnostic> errors, bool withExamples)
    {
        if (!withExamples || !ParsedWithExamples.TryGetValue(source, out var parsed))
        {
            if (errors.Count > Limits.Errors)
            {
                return [];
            }

            var ownErrors = new List<Diagnostic>();
            parsed = new(Parse(source, ownErrors, withExamples), ownErrors);
            if (withExamples)
            {
                ParsedWithExamples.TryAdd(source, parsed);
            }
        }

        errors.AddRange(parsed.Errors);
        return parsed.Statements;
    }

    /// <param name="source">The file.</param>
    /// <param name="errors">Where to add its errors.</param>
    /// <param name="withExamples">If not, the statements inside examples are only kept in their place, unread.</param>
    public static IReadOnlyList<Statement> Parse(SourceText source, List<Diagnostic> errors, bool withExamples = true)
    {
        var statements = new List<Statement>();
        var scanned = NamingLines.Lift(Scanner.Scan(source), errors);
        foreach (var tokens in StatementSplitter.Split(scanned).TakeWhile(_ => errors.Count <= Limits.Errors))
        {
            if (!withExamples && tokens[0].Kind == TokenKind.Keyword && Blocks.InExample.Contains(tokens[0].Text))
            {
                statements.Add(new UnreadStatement { Keyword = tokens[0].Text, Span = tokens[0].Span });
                continue;
            }

            if (SketchSplitter.OpensSketch(tokens, 0))
            {
                statements.Add(SketchParser.Parse(tokens, errors));
                continue;
            }

            ParseStatement(tokens, statements, errors);
        }

        return Blocks.Assemble(statements, errors);
    }

    /// <summary>The file's <c>code</c> line alone, which is all that is needed to know an edition's name.</summary>
    public static CodeStatement? FindCodeLine(SourceText source) => Only(source, "code").Cast<CodeStatement>().FirstOrDefault();

    /// <summary>The file's <c>use</c> lines alone, to know which editions must be checked before this one.</summary>
    public static IEnumerable<UseStatement> FindUses(SourceText source) =>
        source.Text.Contains('@') ? Only(source, "use").Cast<UseStatement>() : [];

    private static IEnumerable<Statement> Only(SourceText source, string keyword) =>
        StatementSplitter
            .Split(NamingLines.Lift(Scanner.Scan(source), []))
            .Where(tokens => tokens[0].Is(keyword))
            .Select(tokens => StatementGrammar.Statement(new TokenInput(tokens)))
            .Where(parsed => parsed.WasSuccessful)
            .Select(parsed => parsed.Value);

    private static void ParseStatement(List<Token> tokens, List<Statement> statements, List<Diagnostic> errors)
    {
        if (StatementLimits.FindBreach(tokens) is { } refusal)
        {
            errors.Add(refusal);
            statements.Add(Placeholder(tokens));
            return;
        }

        var input = new TokenInput(tokens);
        var parsed = StatementGrammar.Statement(input);
        var end = parsed.WasSuccessful ? parsed.Remainder.Position : 0;
        if (end == tokens.Count)
        {
            statements.Add(parsed.Value);
        }
        else if (input.Furthest <= end && (end == 0 || tokens[end] is { StartsLine: true, Kind: TokenKind.Name }))
        {
            // A whole statement, if any, and then a line that lacks its keyword.
            if (end > 0)
            {
                statements.Add(parsed.Value);
            }

            statements.Add(Placeholder(tokens[end..]));
            errors.Add(SyntaxErrors.NoKeyword(tokens[end..]));
        }
        else
        {
            statements.AddRange([Placeholder(tokens), .. FurtherInputs(tokens)]);
            errors.Add(SyntaxErrors.Explain(tokens, Math.Max(end, input.Furthest), input.Furthest >= end ? input.Wanted : []));
        }
    }

    /// <summary>The names after the first in a broken <c>input a, b</c>.</summary>
    private static IEnumerable<Statement> FurtherInputs(List<Token> tokens)
    {
        // The tokens are "input", the first name, and then a comma and a name for each further one.
        for (var at = 3; tokens[0].Is("input") && at < tokens.Count && tokens[at - 1].Is(","); at += 2)
        {
            yield return new BrokenStatement(ExpressionGrammar.Named(tokens[at])) { Keyword = "input", Span = tokens[at].Span };
        }
    }

    /// <summary>
    /// Stands for a broken statement, with a guess at what it declares and at whether it opens or closes a block.
    /// </summary>
    private static Statement Placeholder(List<Token> tokens)
    {
        var lacksKeyword = tokens is [{ Kind: TokenKind.Name }, { Text: "=" or ":" }, ..];
        var keyword = lacksKeyword ? "let" : SyntaxErrors.IntendedKeyword(tokens[0]) ?? "let";
        var name = ExpressionGrammar.Named(lacksKeyword || tokens.Count == 1 ? tokens[0] : tokens[1]);
        var span = tokens[0].Span.To(name.Span);
        return keyword == "end"
            ? new EndStatement { Keyword = keyword, Span = span }
            : new BrokenStatement(name) { Keyword = keyword, Span = span };
    }

    private sealed record Parsed(IReadOnlyList<Statement> Statements, List<Diagnostic> Errors);
}
