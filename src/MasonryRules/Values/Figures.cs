using MasonryRules.Syntax;
using MasonryRules.Units;

namespace MasonryRules.Values;

/// <summary>Turns values back into formulas, so that one printer writes both.</summary>
internal static class Figures
{
    /// <summary>A value as a literal. A record leaves out the fields that have none.</summary>
    public static Expr Write(Value value, RuleType type, int digits = Numbers.ShownDigits) =>
        value switch
        {
            NumberValue { Digits: { } written, Unit: { } unit } => Number(written, unit),
            NumberValue number => Number(Numbers.Write(type.ShownUnit.FromSi(number.Si), digits), type.ShownUnit),
            TruthValue truth => new TruthExpr(truth.Holds),
            ChoiceValue choice => new NameExpr(choice.Name),
            ListValue list => new ListExpr([.. list.Items.Select(item => Write(item, ((ListType)type).Item, digits))]),
            RecordValue record => new RecordExpr([
                .. Present(record, type)
                    .Select(part => new Argument(new(part.Name), Write(record.Fields[part.Name], part.Type, digits))),
            ]),
            _ => new NameExpr("-"),
        };

    public static string Text(Value value, RuleType type, int digits = Numbers.ShownDigits) =>
        Printer.Plain(Write(value, type, digits));

    /// <summary>As <see cref="Text"/>, for a page that must not break a line between a number and its unit.</summary>
    public static string Page(Value value, RuleType type, int digits = Numbers.ShownDigits) =>
        Printer.Page(Write(value, type, digits));

    public static IEnumerable<RecordField> Present(RecordValue record, RuleType type) =>
        ((RecordType)type).Fields.Where(part => record.Fields[part.Name] is not NoValue);

    /// <summary>What a reader gets by copying the figures from the page.</summary>
    public static Value AsShown(Value value, RuleType type, int digits) =>
        EachNumber(value, type, (number, unit) =>
            number.Digits is null ? new(unit.ToSi(Numbers.Parse(Numbers.Write(unit.FromSi(number.Si), digits)))) : number
        );

    /// <summary>The value to be shown in its type's units. Digits stay as written only where that is their unit.</summary>
    public static Value InOwnUnits(Value value, RuleType type) =>
        EachNumber(value, type, (number, unit) => number.Unit is null || number.Unit.Text == unit.Text ? number : new(number.Si));

    /// <summary>Whether every number in it can be written in its unit.</summary>
    public static bool Fit(Value value, RuleType type) =>
        value switch
        {
            NumberValue number => Numbers.Fits(number.Si) && Numbers.Fits(type.ShownUnit.FromSi(number.Si)),
            ListValue list => list.Items.All(item => Fit(item, ((ListType)type).Item)),
            RecordValue record => ((RecordType)type).Fields.All(part => Fit(record.Fields[part.Name], part.Type)),
            _ => true,
        };

    private static NumberExpr Number(string digits, Unit unit) => new(digits, unit.IsNone ? null : unit.Text);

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
