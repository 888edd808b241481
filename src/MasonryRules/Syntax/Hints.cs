using static MasonryRules.Phrase;

namespace MasonryRules.Syntax;

/// <summary>The fixes for the usual slips of writing, which several messages may carry.</summary>
internal static class Hints
{
    public static Phrase OneInputALine => Say("hint.one-input-a-line");

    public static Phrase BetweenItems => Say("hint.between-items");

    public static Phrase BetweenArguments => Say("hint.between-arguments");

    public static Phrase LeadingDigit => Say("hint.leading-digit");

    public static Phrase UnitAsType => Say("hint.unit-as-type");

    public static Phrase AbsoluteValue => Say("hint.absolute-value");

    public static Phrase StrayBracket => Say("hint.stray-bracket");

    public static Phrase WhereOnStep => Say("hint.where-on-step");

    public static Phrase WhenOnInput => Say("hint.when-on-input");

    public static Phrase BracketPipe => Say("hint.bracket-pipe");

    public static Phrase Cell => Say("hint.cell");

    public static Phrase Multiply => Say("hint.multiply");

    public static Phrase UseLine => Say("hint.use-line");

    public static Phrase ClauseLine => Say("hint.clause-line");

    public static Phrase CountryLine => Say("hint.country-line");

    public static Phrase Page => Say("hint.page");

    public static Phrase QuoteText(string keyword) => Say("hint.quote-text", ("keyword", keyword));
}
