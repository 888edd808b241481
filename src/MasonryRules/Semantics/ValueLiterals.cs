using System.Diagnostics;
using System.Globalization;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Semantics;

/// <summary>Turns values back into formulas, so that one printer writes both.</summary>
internal static class ValueLiterals
{
    private const double LeastWithExponent = 1e6;
    private const double LeastWithInexactDigits = 1e15;

    /// <summary>A value as a literal. A record leaves out the fields that have none.</summary>
    public static Expr Write(Value value, RuleType type, int digits = Numbers.ShownDigits) =>
        Write(value, type, DisplaySettings.Usual with { Digits = digits });

    /// <summary>A figure that someone wrote stays as written, unless the reader asks for other units.</summary>
    public static Expr Write(Value value, RuleType type, DisplaySettings display) =>
        value switch
        {
            NumberValue number => Number(Shown(number, type.ShownUnit, display)),
            TruthValue truth => new TruthExpr(truth.Holds),
            ChoiceValue choice => new NameExpr(choice.Name),
            TextValue text => new TextExpr(text.Name),
            ListValue list => new ListExpr([.. list.Items.Select(item => Write(item, ((ListType)type).Item, display))]),
            RecordValue record => new RecordExpr([
                .. PresentFields(record, type)
                    .Select(part => new Argument(new(part.Name), Write(record.Fields[part.Name], part.Type, display))),
            ]),
            NoValue => new NameExpr("-"),
            _ => throw new UnreachableException(),
        };

    public static string Text(Value value, RuleType type, int digits = Numbers.ShownDigits) =>
        Printer.Plain(Write(value, type, digits));

    /// <summary>
    /// A computed value to show beside a written one. If that has no exponent, a large number is written out in full too,
    /// so that the two are easy to compare.
    /// </summary>
    public static Value WrittenLike(Value written, Value computed, RuleType type)
    {
        if (
            written is not NumberValue { Digits: { } digits }
            || digits.Contains('e', StringComparison.OrdinalIgnoreCase)
            || computed is not NumberValue number
        )
        {
            return computed;
        }

        var shown = type.ShownUnit.FromSi(number.Si);
        var format = digits.Contains('.') ? "0.######" : "0.#";
        return Math.Abs(shown) is >= LeastWithExponent and < LeastWithInexactDigits
            ? NumberValue.Written(shown.ToString(format, CultureInfo.InvariantCulture), type.ShownUnit)
            : computed;
    }

    /// <summary>The significant digits that someone wrote; 0 for anything else.</summary>
    public static int DigitsOf(Value value) =>
        (value as NumberValue)?.Digits?.Split('e', 'E')[0].TrimStart('-', '0', '.').Count(char.IsAsciiDigit) ?? 0;

    public static IEnumerable<RecordField> PresentFields(RecordValue record, RuleType type) =>
        ((RecordType)type).Fields.Where(part => record.Fields[part.Name] is not NoValue);

    /// <summary>What a reader gets by copying the figures from the page.</summary>
    public static Value AsShown(Value value, RuleType type, DisplaySettings display) =>
        EachNumber(value, type, (number, unit) =>
        {
            var shown = Shown(number, unit, display);
            return ReferenceEquals(shown, number) ? number : NumberValue.Written(shown.Digits!, shown.Unit!);
        });

    /// <summary>The value to be shown in its type's units. Digits stay as written only where that is their unit.</summary>
    public static Value InOwnUnits(Value value, RuleType type) =>
        value is NamedValue or NumberValue { Unit: null }
            ? value
            : EachNumber(value, type, (number, unit) =>
                number.Unit is null || number.Unit.Text == unit.Text ? number : new(number.Si)
            );

    /// <summary>Whether every number in it can be written in its unit.</summary>
    public static bool Fit(Value value, RuleType type) =>
        value is NumberValue number
            ? Numbers.Fits(number.Si) && Numbers.Fits((type is NumberType own ? own.Unit : type.ShownUnit).FromSi(number.Si))
            : value is NamedValue || PartsFit(value, type);

    private static bool PartsFit(Value value, RuleType type) =>
        value switch
        {
            ListValue list => list.Items.All(item => Fit(item, ((ListType)type).Item)),
            RecordValue record => ((RecordType)type).Fields.All(part => Fit(record.Fields[part.Name], part.Type)),
            _ => true,
        };

    private static NumberValue Shown(NumberValue number, Unit own, DisplaySettings display)
    {
        var unit = display.UnitOf(number, number.Unit ?? own);
        return number.Digits is not null && ReferenceEquals(unit, number.Unit)
            ? number
            : new(number.Si, Numbers.Write(unit.FromSi(number.Si), display.Digits), unit);
    }

    private static NumberExpr Number(NumberValue shown) => new(shown.Digits!, shown.Unit!.IsNone ? null : shown.Unit.Text);

    private static Value EachNumber(Value value, RuleType type, Func<NumberValue, Unit, NumberValue> change) =>
        value switch
        {
            NumberValue number => change(number, type.ShownUnit),
            ListValue list => new ListValue([.. list.Items.Select(item => EachNumber(item, ((ListType)type).Item, change))]),
            RecordValue record => record with
            {
                Fields = ((RecordType)type).Fields.ToDictionary(
                    part => part.Name,
                    part => EachNumber(record.Fields[part.Name], part.Type, change)
                ),
            },
            _ => value,
        };
}
