using Sprache;
using static MasonryRules.Syntax.ExpressionGrammar;
using static MasonryRules.Syntax.StatementGrammar;
using static MasonryRules.Syntax.Terminals;

namespace MasonryRules.Syntax;

/// <summary>
/// The grammar of <c>clause</c> and <c>country</c>. Each parser is built when it is asked for, since
/// <see cref="StatementGrammar"/> asks while it is itself being set up.
/// </summary>
internal static class CoverageGrammar
{
    public static Parser<Statement> Country() =>
        from name in TranslatedText
        from standing in Must("in").Then(_ => Must("force")).Or(Must("superseded"))
        select new CountryStatement(name, IsInForce: standing.Is("force"));

    public static Parser<Statement> Clause()
    {
        var fate = Encoded()
            .Or(Must("confirm").Select(_ => new Fate(ClauseStatus.Confirm, [], null)))
            .Or(Must("prose").Select(_ => new Fate(ClauseStatus.Prose, [], null)))
            .Or(Must("uncovered").Then(_ => TranslatedText.OrNull()).Select(why => new Fate(ClauseStatus.Uncovered, [], why)));
        return from number in TranslatedText
               from title in TranslatedText
               from its in fate
               select new ClauseStatement(number, title, its.Status) { EncodedBy = its.Rules, Remark = its.Remark };
    }

    private static Parser<Fate> Encoded()
    {
        var step = Maybe(".").Then(_ => Identifier).OrNull();
        var rules = Identifier.Then(first => step.Select(second => new RuleName(first, second))).Separated(Maybe(","));
        var except = Maybe("except").Then(_ => TranslatedText).OrNull();
        return from words in Must("encoded").Then(_ => Must("by"))
               from names in rules
               from leftOut in except
               select new Fate(leftOut is null ? ClauseStatus.Encoded : ClauseStatus.PartlyEncoded, names, leftOut);
    }

    private sealed record Fate(ClauseStatus Status, IReadOnlyList<RuleName> Rules, Phrase? Remark);
}
