using MasonryRules.Values;

namespace MasonryRules.BuiltIns;

/// <summary>Takes apart the operands of an operator or a built-in function, whose types the binder has checked.</summary>
internal static class Operands
{
    /// <summary>The number at a position, in SI.</summary>
    public static double Si(IReadOnlyList<Value> operands, int at) => ((NumberValue)operands[at]).Si;

    /// <summary>The items of the list at a position.</summary>
    public static IReadOnlyList<Value> Items(IReadOnlyList<Value> operands, int at) => ((ListValue)operands[at]).Items;

    /// <summary>The items of a lone operand, which is a list; otherwise the operands themselves.</summary>
    public static IReadOnlyList<Value> ItemsOrAll(IReadOnlyList<Value> operands) =>
        operands.Count == 1 ? Items(operands, 0) : operands;

    public static double RoundingStep(IReadOnlyList<Value> operands) =>
        operands.Count == 1 ? Arithmetic.DefaultStep : Si(operands, 1);
}
