using MasonryRules.BuiltIns;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Compiling;

/// <summary>What compiled rules do with lists, which stay the evaluator's own values. Null is no value.</summary>
internal static class BoxedValues
{
    /// <summary>A truth value is 1 or 0, and a choice its position in its type. Every text is 0.</summary>
    public static double ToDouble(Value? value, RuleType type) =>
        value switch
        {
            NumberValue number => number.Si,
            TruthValue truth => truth.Holds ? 1 : 0,
            ChoiceValue choice => ((ChoiceType)type).PositionOf(choice.Name),
            TextValue => 0,
            _ => double.NaN,
        };

    public static Value FromDouble(double number, RuleType type) =>
        type switch
        {
            _ when double.IsNaN(number) => NoValueReasons.NotApplicable,
            TruthType => new TruthValue(number != 0),
            ChoiceType choice => new ChoiceValue(choice.Cases[(int)number]),
            TextType => new TextValue(""),
            _ => new NumberValue(number),
        };

    public static Value? Present(Value? value) => value is NoValue ? null : value;

    public static Value Record(bool isPresent, string[] names, Value?[] values) =>
        isPresent
            ? new RecordValue(Sequences.Pair(names, Array.ConvertAll(values, value => value ?? NoValueReasons.NotApplicable)))
            : NoValueReasons.NotApplicable;

    public static Value? Field(Value? target, string name) =>
        Present(
            target is ListValue list
                ? ListOperations.Of([.. list.Items.Select(item => Field(item, name) ?? NoValueReasons.NotApplicable)])
                : (target as RecordValue)?.Fields[name]
        );

    /// <summary>Works an operation by the tracing evaluator's arithmetic, and counts the work.</summary>
    public static Value? Apply(Operation operation, Value[] operands, LoopBuffers buffers) =>
        Present(buffers.Count(operation.Compute(operands), operands.Sum(operand => operand.Size)));

    public static Value? Item(Value list, double position) => Present(ListOperations.Item(((ListValue)list).Items, position));

    public static int Length(Value list) => ((ListValue)list).Items.Count;

    public static Value At(Value list, int offset) => ((ListValue)list).Items[offset];

    public static Value Gather(List<Value> items, LoopBuffers buffers) => buffers.Count(new ListValue(items), 0);

    /// <summary>
    /// A value held to its declared type. Null when it is refused or a default in it fails, which only a trace can explain.
    /// </summary>
    public static Value? Validate(Value value, RuleType type, bool isInput, LoopBuffers buffers)
    {
        var budget = new WorkBudget();
        var validator = new InputValidator(new(budget, "", ""));
        var validated = validator.Conform(value, type, isInput);
        buffers.Work += budget.Spent;
        return validator.Defaults.Values.Any(taken => taken.Value is NoValue) ? null : Present(validated);
    }
}
