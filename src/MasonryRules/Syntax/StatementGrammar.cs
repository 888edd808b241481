using MasonryRules.Localisation;
using Sprache;
using static MasonryRules.Syntax.ExpressionGrammar;
using static MasonryRules.Syntax.Terminals;

namespace MasonryRules.Syntax;

/// <summary>
/// The grammar of one statement. A provision or an example is parsed as its first line; <see cref="Blocks"/> fills it.
/// </summary>
internal static class StatementGrammar
{
    /// <summary>A quoted text, and the same in any other languages.</summary>
    public static readonly Parser<Phrase> TranslatedText = Quoted.Then(first => MoreTranslations([new("", first.Text)]));

    private static readonly Parser<Statement> Code =
        from code in Word(Expectation.CodeName).Where(word => !word.Text.Contains('@'))
        from keyword in Must("edition")
        from edition in Word(Expectation.EditionName).Where(word => !word.Text.Contains('@'))
        from amends in Maybe("amends").Then(_ => Word(Expectation.AmendedEdition)).OrNull()
        select new CodeStatement(code.Text, edition.Text, amends);

    private static readonly Parser<Expr?> When = Maybe("when").Then(_ => Expression).OrNull();

    private static readonly Parser<Phrase?> Added = Maybe("added")
        .Then(_ => TranslatedText.OrNull())
        .Select(reason => reason ?? Phrase.None)
        .OrNull();

    private static readonly Parser<Token?> Without = Maybe("without")
        .Then(_ => Must("checks").Or(Must("utilisation")).Or(Maybe("utilization")))
        .OrNull();

    private static readonly Parser<Statement> Caveat =
        from text in TranslatedText
        from rule in Maybe("for").Then(_ => Identifier).OrNull()
        from condition in When
        select new CaveatStatement(text, rule, condition);

    private static readonly Parser<Statement> Confirm =
        from text in TranslatedText
        from condition in When
        select new ConfirmStatement(text, condition);

    private static readonly Parser<Statement> Use =
        from edition in Word(Expectation.FullEditionName).Where(word => word.Text.Contains('@'))
        from slash in Must("/")
        from provision in Identifier
        select new UseStatement(provision, edition);

    private static readonly Parser<Statement> Cite =
        from text in TranslatedText
        from page in Maybe("page").Then(_ => Quoted).OrNull()
        from names in Maybe("for").Then(_ => Identifier.Separated(Maybe(","))).OrNull()
        select new CiteStatement(text, names ?? []) { Page = page?.Text };

    private static readonly Parser<Token?> KindOfRule = OneOf("provision", "input", "let", "check", "require", "type", "table")
        .OrNull();

    private static readonly Parser<Statement> Relabel =
        from kind in KindOfRule
        from name in Identifier
        select new RelabelStatement(kind?.Text, name);

    private static readonly Parser<Statement> Repeal = Maybe("caveat")
        .Then(_ => Quoted)
        .Select(Statement (text) => new CaveatRepeal(text.Text))
        .Or(Maybe("confirm").Then(_ => Quoted).Select(text => new ConfirmRepeal(text.Text)))
        .Or(
            from kind in Maybe("sketch")
            from names in Matching(token => token is { Kind: TokenKind.Name, StartsLine: false })
                .Select(Named)
                .Separated(Maybe(","))
            select new RepealStatement(kind.Text, names)
        )
        .Or(
            from kind in KindOfRule
            from names in Identifier.Separated(Maybe(","))
            select new RepealStatement(kind?.Text, names)
        );

    private static readonly Parser<Statement> SharedInputs =
        from names in Identifier.Separated(Maybe(","))
        from word in names.Count == 1 ? Maybe("from") : Must("from")
        from provision in Identifier
        from trend in TypeGrammar.TrendWord
        select new SharedInputsStatement(names, provision, TypeGrammar.TrendOf(trend));

    private static readonly Parser<ChoiceCase> Case =
        from bar in Maybe("|")
        from name in Name
        let description = bar.Description.IsEmpty ? name.Description : bar.Description
        select new ChoiceCase(Named(name), description, bar.Naming.Over(name.Naming));

    private static readonly Parser<IReadOnlyList<ChoiceCase>> Cases =
        from first in Case.Or(Name.Select(name => new ChoiceCase(Named(name), name.Description, name.Naming)))
        from rest in Case.Many()
        select (IReadOnlyList<ChoiceCase>)[first, .. rest];

    private static readonly Parser<Statement> Type =
        from name in Identifier
        from sign in Must("=")
        from type in TypeGrammar
            .Input.Braced()
            .Select(Statement (fields) => new RecordStatement(name, fields))
            .Or(Cases.Select(cases => new ChoiceStatement(name, cases)))
        select type;

    private static readonly Parser<IReadOnlyList<Parameter>> Parameters =
        from open in Maybe("(")
        from parameters in Identifier
            .Then(name => TypeGrammar.OptionalAnnotation.Select(type => new Parameter(name, type)))
            .Separated(Maybe(","))
        from close in Must(")")
        select parameters;

    private static readonly Parser<Statement> Let =
        from name in Identifier
        from parameters in Parameters.OrNull()
        from type in TypeGrammar.OptionalAnnotation
        from statement in parameters is null
            ? Step(name, type)
            : Must("=").Then(_ => Expression).Select(body => new FunctionStatement(name, parameters, type, body))
        select statement;

    private static readonly Parser<Statement> Condition = Identifier.Then(name => Step(name, null));

    private static readonly Parser<Statement> Example =
        from title in TranslatedText
        from of in Must("of")
        from provision in Identifier
        select new ExampleStatement(title, provision, []);

    private static readonly Parser<Statement> Given =
        from name in Identifier
        from given in Must("=").Then(_ => Expression).Select(value => new GivenStatement(name, value)).Or(Between(name))
        select given;

    private static readonly Parser<FigureStatement> Figure = (
        from target in Selection
        from sign in Maybe("=")
        from value in Expression
        select new FigureStatement(target, value, null)
    ).Or(Word(Expectation.Verdict).Select(word => new FigureStatement(null, Named(word), null)));

    private static readonly Parser<Statement> Printed =
        from figure in Figure
        from erratum in Maybe("erratum").Then(_ => TranslatedText).OrNull()
        select figure with
        {
            Erratum = erratum,
        };

    private static readonly Dictionary<string, Parser<Statement>> ByKeyword = new()
    {
        ["code"] = Code,
        ["source"] = TranslatedText.Select(text => new SourceStatement(text)),
        ["caveat"] = Caveat,
        ["confirm"] = Confirm,
        ["clause"] = CoverageGrammar.Clause(),
        ["country"] = CoverageGrammar.Country(),
        ["use"] = Use,
        ["cite"] = Cite,
        ["amend"] = Identifier.Select(name => new AmendStatement(name, [])),
        ["repeal"] = Repeal,
        ["type"] = Type,
        ["table"] = TableGrammar.Table,
        ["provision"] = Identifier.Select(name => new ProvisionStatement(name, [])),
        ["input"] = SharedInputs.Or(TypeGrammar.Input),
        ["let"] = Let,
        ["check"] = Condition,
        ["require"] = Condition,
        ["example"] = Example,
        ["given"] = Given,
        ["expect"] = Figure,
        ["printed"] = Printed,
        ["end"] = Parse.Return(new EndStatement()),
    };

    public static readonly Parser<Statement> Statement = (
        from keyword in Matching(token => token.Kind is TokenKind.Keyword or TokenKind.Name && After(token) is not null)
        from statement in After(keyword)!
        select statement with
        {
            Keyword = keyword.Text,
            Description = keyword.Description,
            Naming = keyword.Naming,
        }
    ).Spanned((statement, span) => statement with { Span = span });

    /// <summary>Every word that starts a statement, whether or not it is reserved.</summary>
    public static IEnumerable<string> Openers => ByKeyword.Keys;

    /// <summary>The grammar of what follows a word that opens a statement; null for any other word.</summary>
    private static Parser<Statement>? After(Token word) =>
        word is { Text: "for", Naming.IsNone: false } ? Relabel : ByKeyword.GetValueOrDefault(word.Text);

    /// <summary>Each is a language's tag, such as <c>es</c> or <c>pt-BR</c>, and a quoted text. No tag can come twice.</summary>
    private static Parser<Phrase> MoreTranslations(List<Translation> read)
    {
        var next =
            from tag in Word(null)
                .Where(word => LanguageTags.IsWellFormed(word.Text) && !read.Exists(each => each.Tag == word.Text))
            from text in Quoted
            select new Translation(tag.Text, text.Text);
        return next.OrNull()
            .Then(found =>
                found is null ? Parse.Return(Phrase.FromRules(read)) : Recursive(() => MoreTranslations([.. read, found]))
            );
    }

    private static Parser<Statement> Step(NameExpr name, TypeSyntax? type) =>
        from sign in Must("=")
        from body in Expression
        from label in Maybe("as").Then(_ => Identifier).OrNull()
        from without in Without
        from condition in When
        from reason in Added
        select new StepStatement(name, type, body, label, condition)
        {
            WithoutChecks = without is { Text: "checks" },
            WithoutUtilisation = without is { Text: not "checks" },
            Added = reason,
        };

    private static Parser<GivenStatement> Between(NameExpr name) =>
        from word in Maybe("between")
        from low in Sum
        from and in Must("and")
        from high in Sum
        select new GivenStatement(name, low, high);
}
