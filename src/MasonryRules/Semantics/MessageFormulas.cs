using System.Globalization;
using System.Text.RegularExpressions;
using MasonryRules.Diagnostics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Semantics;

/// <summary>Values and short formulas inside a sentence: choices by their labels, and numbers with no <c>e</c>.</summary>
internal static partial class MessageFormulas
{
    /// <summary>Up to this power of ten, either way, a number is written out in full.</summary>
    private const int GreatestPlainExponent = 9;

    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public static Phrase Of(Value value, RuleType type, int digits = Numbers.ShownDigits) =>
        value is NamedValue named ? Labels.Of(named, type) : Of(ValueLiterals.Write(value, type, digits));

    /// <summary>A formula that gives a value of a type, such as an input's default. It may name some inputs.</summary>
    public static Phrase Of(Expr formula, RuleType type, Signature? inputs) =>
        formula switch
        {
            TruthExpr truth => Labels.Of(new TruthValue(truth.Value), type),
            NameExpr name when inputs?.Find(name.Name) is not null => new InputName(name.Name, inputs).Label,
            NameExpr name => Labels.Of(new ChoiceValue(name.Name), type),
            FieldExpr { Target: NameExpr owner } choice when owner.Name == (type as ChoiceType)?.Name =>
                Labels.Of(new ChoiceValue(choice.Field.Name), type),
            _ => Of(formula),
        };

    public static Phrase Of(Expr formula) =>
        new(language =>
        {
            var text = Exponent().Replace(Printer.AsPhrase(formula).In(language), found => WithoutExponent(found, language));
            return SignInUnit().Replace(text, sign => sign.Value is ['^', var power] ? $"{Raised[power - '0']}" : "·");
        });

    /// <summary>A condition on some inputs, with words for <c>and</c>, <c>or</c>, and what is said of a choice.</summary>
    public static Phrase Condition(Expr condition, Signature inputs)
    {
        Phrase Part(Expr part, string sign) =>
            part is BinaryExpr { Sign: "and" or "or" } inner && inner.Sign != sign
                ? Phrase.Compose($"({Condition(part, inputs)})")
                : Condition(part, inputs);
        Phrase Is(NameExpr name, string sign, Expr value) =>
            Phrase.Compose(
                $"{new InputName(name.Name, inputs).ToType} {sign} {Of(value, inputs.Find(name.Name)!.Type, inputs)}"
            );
        bool IsChoice(NameExpr name) => inputs.Find(name.Name)?.Type is ChoiceType or TruthType;

        return new(language =>
            (
                condition switch
                {
                    BinaryExpr { Sign: "and" } e => MessageParts.Listed([Part(e.Left, "and"), Part(e.Right, "and")]),
                    BinaryExpr { Sign: "or" } e => MessageParts.Either([Part(e.Left, "or"), Part(e.Right, "or")]),
                    NameExpr name when IsChoice(name) => Is(name, "=", new TruthExpr(true)),
                    UnaryExpr { Sign: "not", Operand: NameExpr name } when IsChoice(name) => Is(name, "=", new TruthExpr(false)),
                    CompareExpr { Operands: [NameExpr name, var value], Signs: [var sign] } when IsChoice(name) =>
                        Is(name, sign == "=" ? "=" : "≠", value),
                    _ => Of(condition),
                }
            ).In(language)
        );
    }

    private static string WithoutExponent(Match found, Language language)
    {
        var figures = found.Groups["figures"].Value;
        var power = int.Parse(found.Groups["power"].Value, CultureInfo.InvariantCulture);
        if (Math.Abs(power) <= GreatestPlainExponent && figures.Length <= Numbers.AllDigits)
        {
            var number = decimal.Parse(found.Value.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture);
            return language.Number(number.ToString(CultureInfo.InvariantCulture));
        }

        var raised = power.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : Raised[c - '0']);
        return $"{figures} × 10{string.Concat(raised)}";
    }

    /// <summary>A small power, or a product with no spaces around it, which only a unit has.</summary>
    [GeneratedRegex(@"(?<=\p{L})(\^[2-4](?![0-9]|[.,][0-9])|\*(?=\p{L}))")]
    private static partial Regex SignInUnit();

    [GeneratedRegex(@"(?<![\w.,])(?<figures>[0-9]+([.,][0-9]+)?)[eE](?<power>[-+]?[0-9]{1,4})\b")]
    private static partial Regex Exponent();
}
