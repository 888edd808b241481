using System.Diagnostics;
using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Syntax;

/// <summary>Errors in how a rule file is written.</summary>
internal static class SyntaxMessages
{
    public static Phrase EndOfRow => Say("error.syntax.end-of-row");

    public static Problem Unexpected(Phrase found, IReadOnlyList<Expectation> wanted, Phrase? fix) =>
        wanted.Count == 0
            ? new(101, Say("error.syntax.unexpected.cannot-continue", ("found", found)), fix)
            : new(101, Say("error.syntax.unexpected.expected-other", ("wanted", Expected(wanted)), ("found", found)), fix);

    public static Problem Unfinished(string last, IReadOnlyList<Expectation> wanted) => Unfinished(last, HowToFinish(wanted));

    public static Problem Unfinished(string last, Phrase? fix) =>
        new(102, Say("error.syntax.unfinished", ("last", Quote(last))), fix);

    public static Problem Unclosed(string bracket)
    {
        var close = bracket switch
        {
            "(" => ")",
            "[" => "]",
            "{" => "}",
            _ => throw new UnreachableException(),
        };
        return new(103, Say("error.syntax.unclosed", ("bracket", bracket)), Say("error.syntax.unclosed.fix", ("close", close)));
    }

    public static Problem OpenQuote() => new(104, Say("error.syntax.open-quote"), Say("error.syntax.open-quote.fix"));

    public static Problem StrangeSign(string sign)
    {
        var shown = char.IsControl(sign[0]) ? $"U+{(int)sign[0]:X4}" : Quote(sign);
        return new(
            105,
            Say("error.syntax.strange-sign", ("shown", shown)),
            sign switch
            {
                "==" => Say("error.syntax.strange-sign.fix.equal"),
                "!=" => Say("error.syntax.strange-sign.fix.not-equal"),
                "=<" => Write("'<='"),
                "=>" => Say("error.syntax.strange-sign.fix.arrow"),
                "&&" or "&" => Write("'and'"),
                "||" => Write("'or'"),
                "!" => Write("'not'"),
                "**" => Say("error.syntax.strange-sign.fix.power"),
                "²" => Write("'^2'"),
                "³" => Write("'^3'"),
                "⁴" => Write("'^4'"),
                "√" => Write("sqrt(x)"),
                "÷" => Write("'/'"),
                "–" or "—" => Write("'-'"),
                "°" => Say("error.syntax.strange-sign.fix.angle"),
                "#" => Say("error.syntax.strange-sign.fix.comment"),
                "“" or "”" or "«" or "»" or "'" or "‘" or "’" => Say("error.syntax.strange-sign.fix.quotes"),
                _ => RemoveIt,
            }
        );
    }

    public static Problem BareUnit(string number, string unit) =>
        new(106, Say("error.syntax.bare-unit"), Say("error.syntax.bare-unit.fix", ("number", number), ("unit", unit)));

    public static Problem SpacedUnit(string number, string unit) =>
        new(107, Say("error.syntax.spaced-unit"), Write($"{number}<{unit}>"));

    public static Problem DecimalComma(string whole, string decimals, bool inList) =>
        new(
            108,
            Say("error.syntax.decimal-comma"),
            inList
                ? Say("error.syntax.decimal-comma.fix.in-list", ("whole", whole), ("decimals", decimals))
                : Write($"{whole}.{decimals}")
        );

    public static Problem DoubtfulComma(string whole, string decimals) =>
        new(
            108,
            Say("error.syntax.doubtful-comma", ("whole", whole), ("decimals", decimals)),
            Say("error.syntax.doubtful-comma.fix", ("whole", whole), ("decimals", decimals))
        );

    public static Problem ReservedWord(string word) =>
        new(109, Say("error.syntax.reserved-word", ("word", word)), Say("error.syntax.reserved-word.fix", ("word", word)));

    public static Problem NoKeyword(string word, Phrase? fix) =>
        new(
            110,
            Say("error.syntax.no-keyword", ("word", Quote(word))),
            fix
                ?? Say("error.syntax.no-keyword.fix")
        );

    public static Problem MissingEnd(string block) =>
        new(111, Say("error.syntax.missing-end", ("block", block)), Say("error.syntax.missing-end.fix"));

    public static Problem StrayEnd() => new(112, Say("error.syntax.stray-end"), RemoveIt);

    /// <summary><paramref name="home"/> is the kind of block that it belongs in; null when it belongs outside them.</summary>
    public static Problem Misplaced(Phrase what, string? home) =>
        home is null
            ? new(113, Say("error.syntax.misplaced", ("what", what)), Say("error.syntax.misplaced.fix"))
            : new(
                113,
                home == "example"
                    ? Say("error.syntax.misplaced.belongs-inside-example", ("what", what))
                    : Say("error.syntax.misplaced.belongs-inside-provision", ("what", what)),
                Say("error.syntax.misplaced.fix.move-inside", ("home", home))
            );

    public static Problem NestedMatch() => new(114, Say("error.syntax.nested-match"), Say("error.syntax.nested-match.fix"));

    public static Problem MixedChain() => new(116, Say("error.syntax.mixed-chain"), Say("error.syntax.mixed-chain.fix"));

    public static Problem NamesNothing(string word) =>
        new(120, Say("error.syntax.names-nothing", ("word", word)), Say("error.syntax.names-nothing.fix"));

    public static Problem NamedTwice(string word) =>
        new(121, Say("error.syntax.named-twice", ("word", word)), Say("error.syntax.named-twice.fix"));

    public static Problem NamingLength(string word, int longest) =>
        new(122, Say("error.syntax.naming-length", ("word", word), ("longest", longest)), Say("error.syntax.naming-length.fix"));

    public static Problem UnknownHint(string word, IReadOnlyList<string> hints) =>
        new(
            123,
            Say("error.syntax.unknown-hint", ("word", Quote(word))),
            Suggest(word, hints, Write(string.Join(", ", hints.Select(hint => $"'show {hint}'"))))
        );

    public static Problem BlankText(string word) =>
        new(124, Say("error.syntax.blank-text", ("word", word)), Say("error.syntax.blank-text.fix"));

    private static Phrase RemoveIt => Say("error.syntax.remove-it");

    private static Phrase? HowToFinish(IReadOnlyList<Expectation> wanted)
    {
        if (wanted.Any(each => each.Token == "else"))
        {
            return Say("error.syntax.unfinished.fix.add-else");
        }

        return wanted.Count == 0 ? null : Say("error.syntax.unfinished.fix.continue", ("wanted", Expected(wanted)));
    }

    private static Phrase Expected(IEnumerable<Expectation> wanted) => Either(wanted.Select(each => each.Wording));
}
