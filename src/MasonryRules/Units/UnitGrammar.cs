using System.Globalization;
using Sprache;

namespace MasonryRules.Units;

/// <summary>Reads a unit as rule files write it: products, quotients and powers of named units, from left to right.</summary>
internal static class UnitGrammar
{
    private static readonly Parser<string> Signed =
        from minus in Parse.String("-").Text().Optional()
        from digits in Parse.Char(c => char.IsAsciiDigit(c) || c == '.', "a digit").AtLeastOnce().Text()
        select minus.GetOrElse("") + digits;

    /// <summary>The digits of its numerator and of its denominator.</summary>
    private static readonly Parser<string[]> Exponent = Signed
        .Select(number => new[] { number, "1" })
        .Or(
            from open in Parse.String("(")
            from above in Signed
            from below in Parse.String("/").Then(_ => Signed).Optional()
            from close in Parse.String(")")
            select new[] { above, below.GetOrElse("1") }
        );

    private static readonly Parser<Unit> Named =
        from name in Parse.Char(c => char.IsLetter(c) || c is '%' or '°', "a letter").AtLeastOnce().Text()
        where NamedUnit.Find(name) is not null
        select Single(NamedUnit.Find(name)!);

    private static readonly Parser<Unit> Bracketed =
        from open in Parse.String("(")
        from inner in Product!
        from close in Parse.String(")")
        select inner;

    private static readonly Parser<Unit> Power =
        from unit in Named.Or(Parse.String("1").Return(Unit.None)).Or(Bracketed)
        from power in Parse.String("^").Then(_ => Exponent).Optional()
        select power.IsEmpty ? unit : new Unit([.. unit.Raised(Exact(power.Get()[0]) / Exact(power.Get()[1]))], "");

    private static readonly Parser<Unit> Product = Parse.ChainOperator(
        Parse.String("*").Or(Parse.String("/")).Text(),
        Power,
        (sign, left, right) => new Unit([.. left.Factors, .. right.Raised(sign == "*" ? 1 : -1)], "")
    );

    private static readonly Parser<Unit> Whole = Product.End();

    /// <summary>The unit, or null when the text is not one.</summary>
    public static Unit? Read(string text)
    {
        if (NamedUnit.Find(text) is { } named)
        {
            return Single(named);
        }

        text = text.Replace("²", "^2", StringComparison.Ordinal)
            .Replace("³", "^3", StringComparison.Ordinal)
            .Replace("⁴", "^4", StringComparison.Ordinal)
            .Replace('·', '*');
        if (text.Length > Limits.WordLength)
        {
            return null;
        }

        var parsed = Recursion.Guard(() => Whole.TryParse(text));
        if (!parsed.WasSuccessful)
        {
            return null;
        }

        return parsed.Value.IsNone ? Unit.None
            : parsed.Value.IsSound ? new Unit(parsed.Value.Factors, text)
            : null;
    }

    private static Unit Single(NamedUnit named) => new([new(named, 1)], named.Name);

    private static Rational Exact(string number) =>
        double.TryParse(number, CultureInfo.InvariantCulture, out var value) ? Rational.FromDecimal(value) : Rational.Invalid;
}
