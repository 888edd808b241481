using Sprache;
using static MasonryRules.Syntax.Terminals;

namespace MasonryRules.Syntax;

/// <summary>The grammar of formulas, from what binds tightest to what binds loosest.</summary>
internal static class ExpressionGrammar
{
    public static readonly Parser<Expr> Expression = Recursive(() => Disjunction!);

    public static readonly Parser<NameExpr> Identifier = Name.Select(Named);

    public static readonly Parser<NumberExpr> Number = Kind(TokenKind.Number)
        .Select(token => new NumberExpr(token.Text, token.Unit) { Span = token.Span });

    /// <summary>The last alternative of every formula, which never matches but says what was wanted.</summary>
    private static readonly Parser<Expr> Missing = Matching(_ => false, Expectation.Formula).Select(Named);

    private static readonly Parser<NameExpr> ArgumentName =
        from name in Kind(TokenKind.Name)
        from sign in Maybe("=")
        select Named(name);

    private static readonly Parser<IReadOnlyList<Argument>> Arguments =
        from open in Maybe("(")
        from arguments in ArgumentName
            .OrNull()
            .Then(name => Expression.Select(value => new Argument(name, value)))
            .Separated(Maybe(","))
            .OrNull()
        from close in Must(")")
        select arguments ?? [];

    private static readonly Parser<Expr> NameOrCall = Located(
        from name in Kind(TokenKind.Name).Select(Named)
        from arguments in Arguments.OrNull()
        select arguments is null ? (Expr)name : new CallExpr(name, arguments)
    );

    private static readonly Parser<Expr> Bracketed =
        from open in Maybe("(")
        from inner in Expression
        from close in Must(")")
        select inner;

    private static readonly Parser<Expr> List =
        from open in Maybe("[")
        from items in Expression.Separated(Maybe(";")).OrNull()
        from spare in Maybe(";").OrNull()
        from close in Must("]")
        select new ListExpr(items ?? []);

    private static readonly Parser<Expr> Record = (
        from name in Identifier
        from value in Maybe("=").Then(_ => Expression).OrNull()
        select new Argument(name, value ?? name)
    )
        .Braced()
        .Select(fields => new RecordExpr(fields));

    private static readonly Parser<Expr> Branches =
        from condition in Expression
        from then in Must("then")
        from yes in Expression
        from otherwise in Maybe("elif").Or(Must("else"))
        from no in otherwise.Is("else")
            ? Expression
            : Recursive(() => Branches!).Spanned((rest, span) => rest with { Span = otherwise.Span.To(span) })
        select new IfExpr(condition, yes, no) { ThenLabel = then.Naming.Label, ElseLabel = otherwise.Naming.Label };

    private static readonly Parser<MatchArm> Arm =
        from choices in Choice.Select(Named).Separated(Maybe("|"))
        from arrow in Must("->")
        from body in Expression
        select new MatchArm(choices, body);

    private static readonly Parser<Expr> Match =
        from keyword in Maybe("match")
        from subject in Expression
        from with in Must("with")
        from bar in Maybe("|").OrNull()
        from arms in Arm.Separated(Maybe("|"))
        select new MatchExpr(subject, arms);

    private static readonly Parser<IEnumerable<NameExpr>> BracketedParameters =
        from open in Maybe("(")
        from names in Identifier.Separated(Maybe(","))
        from close in Must(")")
        select names;

    private static readonly Parser<Expr> Lambda =
        from keyword in Maybe("fun")
        from parameters in BracketedParameters.Or(Identifier.AtLeastOnce())
        from arrow in Must("->")
        from body in Expression
        select new LambdaExpr([.. parameters], body);

    private static readonly Parser<Expr> Truth = OneOf("true", "false").Select(token => new TruthExpr(token.Is("true")));

    private static readonly Parser<Expr> Text = Kind(TokenKind.Text)
        .Select(token => new TextExpr(token.Text) { Span = token.Span });

    private static readonly Parser<Expr> Primary = NameOrCall
        .Or(Number)
        .Or(Text)
        .Or(
            Located(Bracketed.Or(List).Or(Record).Or(Truth).Or(Maybe("if").Then(_ => Branches)).Or(Match).Or(Lambda).Or(Missing))
        );

    private static readonly Parser<Func<Expr, Expr>> Field =
        from dot in Maybe(".")
        from name in Identifier
        select new Func<Expr, Expr>(target => new FieldExpr(target, name) { Span = target.Span.To(name.Span) });

    private static readonly Parser<Func<Expr, Expr>> Index =
        from open in Maybe("[")
        from index in Expression
        from close in Must("]")
        select new Func<Expr, Expr>(target => new IndexExpr(target, index) { Span = target.Span.To(close.Span) });

    /// <summary>A value with its fields and items picked: <c>storeys[2].F</c>.</summary>
    public static readonly Parser<Expr> Selection = Followed(Primary, Field.Or(Index));

    // The exponent is a signed power, which makes ^ bind to the right and lets x^-1 do without brackets.
    private static readonly Parser<Expr> Power = Followed(Selection, Infix(Recursive(() => Signed!), "^"));

    private static readonly Parser<Expr> Signed = Power.Or(Prefix("-", () => Signed!));

    private static readonly Parser<Expr> Product = Followed(Signed, Infix(Signed, "*", "/"));

    public static readonly Parser<Expr> Sum = Followed(Product, Infix(Product, "+", "-"));

    private static readonly Parser<Func<Expr, Expr>> PipeStage =
        from pipe in Maybe("|>")
        from call in Identifier
            .Then(name => Arguments.OrNull().Select(arguments => new CallExpr(name, arguments ?? [])))
            .Spanned((call, span) => call with { Span = span })
        select new Func<Expr, Expr>(value => new PipeExpr(value, call) { Span = value.Span.To(call.Span) });

    private static readonly Parser<Expr> Pipeline = Followed(Sum, PipeStage);

    private static readonly Parser<Expr> Comparison =
        from first in Pipeline
        from links in OneOf("=", "<>", "<", "<=", ">", ">=")
            .Then(sign => Pipeline.Select(right => new UnaryExpr(sign.Text, right)))
            .Many()
        select Chain(first, [.. links]);

    private static readonly Parser<Expr> Negation = Comparison.Or(Prefix("not", () => Negation!));

    private static readonly Parser<Expr> Conjunction = Followed(Negation, Infix(Negation, "and"));

    private static readonly Parser<Expr> Disjunction = Followed(Conjunction, Infix(Conjunction, "or"));

    public static NameExpr Named(Token token) => new(token.Text) { Span = token.Span };

    private static Parser<Expr> Located(Parser<Expr> parser) => parser.Spanned((expr, span) => expr with { Span = span });

    private static Parser<Expr> Prefix(string sign, Func<Parser<Expr>> operand) =>
        Located(Maybe(sign).Then(_ => Recursive(operand)).Select(Expr (value) => new UnaryExpr(sign, value)));

    private static Parser<Func<Expr, Expr>> Infix(Parser<Expr> operand, params string[] signs) =>
        from sign in OneOf(signs)
        from right in operand
        select new Func<Expr, Expr>(left => new BinaryExpr(left, sign.Text, right) { Span = left.Span.To(right.Span) });

    /// <summary>Folds from the left in a loop. Sprache's ChainOperator would recurse once for each term.</summary>
    private static Parser<Expr> Followed(Parser<Expr> first, Parser<Func<Expr, Expr>> next)
    {
        var rest = next.Many();
        return first.Then(start => rest.Select(steps => steps.Aggregate(start, (expr, step) => step(expr))));
    }

    /// <summary>
    /// Each link is a comparison's sign and the operand after it, held in a <see cref="UnaryExpr"/> only until here.
    /// </summary>
    private static Expr Chain(Expr first, List<UnaryExpr> links) =>
        links.Count == 0
            ? first
            : new CompareExpr([first, .. links.Select(link => link.Operand)], [.. links.Select(link => link.Sign)])
            {
                Span = first.Span.To(links[^1].Operand.Span),
            };
}
