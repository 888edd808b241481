namespace MasonryRules.Syntax;

/// <summary>
/// How tightly each form binds. An open form (<c>if</c>, <c>match</c>, <c>fun</c>) runs as far to the right as it can.
/// </summary>
internal enum Level
{
    Open,
    Or,
    And,
    Not,
    Compare,
    Pipe,
    Sum,
    Product,
    Sign,
    Power,
    Atom,
}

/// <summary>Where a formula needs brackets, whether it is printed on a line or typeset.</summary>
internal static class Precedence
{
    public static Level LevelOf(Expr expr) =>
        expr switch
        {
            IfExpr or MatchExpr or LambdaExpr => Level.Open,
            BinaryExpr { Sign: "or" } => Level.Or,
            BinaryExpr { Sign: "and" } => Level.And,
            UnaryExpr { Sign: "not" } => Level.Not,
            CompareExpr => Level.Compare,
            PipeExpr => Level.Pipe,
            BinaryExpr { Sign: "+" or "-" } => Level.Sum,
            BinaryExpr { Sign: "*" or "/" } => Level.Product,
            UnaryExpr or NumberExpr { Digits: ['-', ..] } => Level.Sign,
            BinaryExpr => Level.Power,
            _ => Level.Atom,
        };

    /// <summary>Whether the right operand goes in brackets. Only a reader needs those of <c>a - (-3)</c>.</summary>
    public static bool BracketsRight(BinaryExpr parent)
    {
        var right = LevelOf(parent.Right);
        return right <= LevelOf(parent) || right == Level.Sign;
    }

    /// <summary>Whether the divisor's unit would seem to go on dividing, as in <c>a / 5 daN/m</c>.</summary>
    public static bool DividesByCompound(BinaryExpr parent) =>
        parent is { Sign: "/", Right: NumberExpr { Unit: { } unit } } && unit.AsSpan().ContainsAny('/', '*');
}
