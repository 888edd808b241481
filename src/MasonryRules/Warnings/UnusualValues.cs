using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Warnings;

/// <summary>Warns of a value outside its usual range, and looks for the slip that would explain it.</summary>
internal static class UnusualValues
{
    private const int MostGuesses = 2;

    /// <summary>Guesses closer than this are one guess, as 20 daN and 20 kgf are.</summary>
    private const double SameGuess = 0.03;

    /// <summary>
    /// Within this factor of its range a value is more likely meant than mistyped, and a guess would only distract.
    /// </summary>
    private const double NearFactor = 1.5;

    /// <summary>The units that get mixed up in practice, the commoner first within each kind.</summary>
    private static readonly Unit[] CommonUnits =
    [
        .. (
            "cm mm m cm^2 mm^2 m^2 cm^3 mm^3 cm^4 mm^4 kgf kN N tf kgf/m kN/m N/m tf/m kgf/cm^2 MPa kgf/m^2 kPa Pa GPa "
            + "kgf*m kN*m kgf*cm N*m N*mm tf*m kgf/m^3 kN/m^3 tf/m^3 km/h %"
        )
            .Split(' ')
            .Select(text => UnitGrammar.Read(text)!),
    ];

    /// <summary>A decimal mark that was dropped, moved, or taken for a thousands mark.</summary>
    private static readonly double[] DecimalShifts = [0.1, 10, 0.01, 100, 0.001, 1000];

    public static bool IsUnusual(GivenNumber number) => IsUnusual(number.Input, number.Value.Si);

    /// <summary>
    /// A written default is never unusual: it is often a zero that stands for "none". So is a zero that an optional input takes.
    /// </summary>
    public static bool IsUnusual(Input input, double si) =>
        input.Usual is { } usual
        && !usual.Contains(si)
        && !(input.Syntax.IsOptional && si == 0)
        && !(WrittenDefault(input.Default) is { } own && Numbers.Same(own.Si, si));

    public static TraceWarning Warning(GivenNumber number, Signature inputs)
    {
        var type = number.Input.Type.Innermost;
        var usual = number.Input.Usual!;
        var input = new InputName(number.Path, inputs);
        var value = Shown(number.Value);
        var range = Phrase.Say("warning.unusual.usual-range", ("low", Shown(usual.Low)), ("high", Shown(usual.High)));
        var text = Guesses(number.Value, type.ShownUnit, usual).ConvertAll(Shown) switch
        {
            [var one] => input.Say(
                "warning.unusual.one-guess",
                "path",
                ("value", value),
                ("one", one),
                ("range", range)
            ),
            [var one, var other] => input.Say(
                "warning.unusual.two-guesses",
                "path",
                ("value", value),
                ("one", one),
                ("other", other),
                ("range", range)
            ),
            _ => input.Say("warning.unusual", "path", ("value", value), ("range", range)),
        };
        return new(WarningKind.Unusual, number.Path, text);

        Phrase Shown(NumberValue figure) => MessageFormulas.Of(figure, type, DigitsToShow(figure, type.ShownUnit, usual));
    }

    private static NumberValue? WrittenDefault(Bound? fallback) =>
        fallback switch
        {
            Literal { Value: NumberValue number } => number,
            TypeConstraint constrained => WrittenDefault(constrained.Value),
            _ => null,
        };

    private static int DigitsToShow(NumberValue value, Unit unit, UsualRange usual) =>
        Numbers.DigitsApart(unit.FromSi(value.Si), unit.FromSi(usual.Low.Si), unit.FromSi(usual.High.Si));

    /// <summary>The same digits in another unit; failing that, the same unit with the decimal mark moved.</summary>
    private static List<NumberValue> Guesses(NumberValue value, Unit declared, UsualRange usual)
    {
        if (value.Si <= 0 || usual.Contains(value.Si / NearFactor) || usual.Contains(value.Si * NearFactor))
        {
            return [];
        }

        var typed = value.Unit ?? declared;
        var digits = value.Digits ?? Numbers.Write(typed.FromSi(value.Si));
        var couldBePercentage = declared.Text == "%" || usual.High.Si <= 1;
        var inOtherUnits = CommonUnits
            .Prepend(declared)
            .Where(unit => unit.Dimension == declared.Dimension && (unit.Text != "%" || couldBePercentage))
            .Select(unit => NumberValue.Written(digits, unit));
        var shifted = DecimalShifts
            .Select(shift => Numbers.Parse(digits) * shift)
            .Where(Numbers.Fits)
            .Select(number => NumberValue.Written(Numbers.Write(number, DisplaySettings.MostDigits), typed));

        var guesses = new List<NumberValue>();
        foreach (var guess in inOtherUnits.Where(guess => usual.Contains(guess.Si)))
        {
            if (guesses.Count < MostGuesses && !guesses.Exists(other => Numbers.Same(other.Si, guess.Si, SameGuess)))
            {
                guesses.Add(guess);
            }
        }

        return guesses.Count > 0 ? guesses : [.. shifted.Where(guess => usual.Contains(guess.Si)).Take(1)];
    }
}
