using System.Globalization;
using System.Text.RegularExpressions;
using MasonryRules.Units;

namespace MasonryRules.Reports.Tests.Textbook;

/// <summary>
/// Works a printed formula from its characters, as a reader with a calculator would. It shares no code with the evaluator.
/// </summary>
internal sealed partial class PrintedArithmetic(string text)
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    private int at;

    /// <summary>In SI. The text is in English.</summary>
    public static double Of(string text)
    {
        var reader = new PrintedArithmetic(text);
        var value = reader.Sum();
        Assert.True(reader.at == text.Length, $"Cannot read '{text}' past {reader.at}.");
        return value;
    }

    private static string Lowered(string raised) => string.Concat(raised.Select(c => "0123456789-"[Raised.IndexOf(c)]));

    private static double Parse(string digits) => double.Parse(digits, CultureInfo.InvariantCulture);

    private static double ToMultiple(double[] x, Func<double, double> whole) =>
        x.ElementAtOrDefault(1) is var step and not 0 ? whole(Math.Round(x[0] / step, 9)) * step : whole(Math.Round(x[0], 9));

    [GeneratedRegex(@"\G(?<digits>[0-9.]+)(×10(?<ten>[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+))?(\u00A0(?<unit>[^ ,|)]+)|(?<unit>°))?")]
    private static partial Regex Quantity();

    [GeneratedRegex("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+")]
    private static partial Regex Superscript();

    private bool Skip(string piece)
    {
        var isThere = text.AsSpan(at).StartsWith(piece);
        at += isThere ? piece.Length : 0;
        return isThere;
    }

    private double Sum()
    {
        var value = Product();
        while (
            (
                Skip(" + ") ? 1
                : Skip(" - ") ? -1
                : 0
            )
                is var sign
                    and not 0
        )
        {
            var term = sign * Product();
            value = Math.Abs(value + term) < 1e-13 * Math.Abs(term) ? 0 : value + term;
        }

        return value;
    }

    private double Product()
    {
        var value = Signed();
        while (
            (
                Skip(" · ") ? 1
                : Skip(" / ") ? -1
                : 0
            )
                is var power
                    and not 0
        )
        {
            value = power > 0 ? value * Signed() : value / Signed();
        }

        return value;
    }

    private double Signed()
    {
        if (Skip("-"))
        {
            return -Signed();
        }

        var value = Atom();
        if (Superscript().Match(text, at) is { Success: true } power && power.Index == at)
        {
            at += power.Length;
            return Math.Pow(value, Parse(Lowered(power.Value)));
        }

        return Skip("^") ? Math.Pow(value, Atom()) : value;
    }

    private double Atom()
    {
        if (Quantity().Match(text, at) is { Success: true } quantity)
        {
            at += quantity.Length;
            var ten = quantity.Groups["ten"].Success ? "e" + Lowered(quantity.Groups["ten"].Value) : "";
            var unit = Superscript()
                .Replace(quantity.Groups["unit"].Value, power => "^" + Lowered(power.Value))
                .Replace('·', '*');
            return Parse(quantity.Groups["digits"].Value + ten)
                * (unit == "" ? 1 : UnitGrammar.Read(unit == "°" ? "deg" : unit)!.Scale);
        }

        if (text[at] == '√' && text[at + 1] != '(' && Skip("√"))
        {
            return Math.Sqrt(Atom());
        }

        if (Skip("π"))
        {
            return Math.PI;
        }

        if (Skip("|"))
        {
            var inside = Sum();
            Assert.True(Skip("|"), text);
            return Math.Abs(inside);
        }

        var name = text[at..text.IndexOf('(', at)];
        at += name.Length + 1;
        List<double> arguments = [Sum()];
        while (Skip(", "))
        {
            arguments.Add(Sum());
        }

        Assert.True(Skip(")"), text);
        return Call(name, [.. arguments]);
    }

    private double Call(string name, double[] x) =>
        name switch
        {
            "" => x[0],
            "√" => Math.Sqrt(x[0]),
            "min" => x.Min(),
            "max" => x.Max(),
            "exp" => Math.Exp(x[0]),
            "ln" => Math.Log(x[0]),
            "sin" => Math.Sin(x[0]),
            "cos" => Math.Cos(x[0]),
            "tan" => Math.Tan(x[0]),
            "atan" => Math.Atan(x[0]),
            "ceiling" => ToMultiple(x, Math.Ceiling),
            "floor" => ToMultiple(x, Math.Floor),
            "round" => ToMultiple(x, value => Math.Round(value, MidpointRounding.AwayFromZero)),
            _ => throw new InvalidOperationException($"No function '{name}' in '{text}'."),
        };
}
