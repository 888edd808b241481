using MasonryRules.Diagnostics;

namespace MasonryRules.Syntax;

/// <summary>A formula as written. Brackets leave no node: the printer puts back those that the meaning needs.</summary>
internal abstract record Expr
{
    public Span Span { get; init; } = Span.None;

    public IEnumerable<Expr> Children =>
        this switch
        {
            UnaryExpr e => [e.Operand],
            BinaryExpr e => [e.Left, e.Right],
            CompareExpr e => e.Operands,
            IfExpr e => [e.Condition, e.Then, e.Else],
            MatchExpr e => [e.Subject, .. e.Arms.Select(arm => arm.Body)],
            ListExpr e => e.Items,
            RecordExpr e => e.Fields.Select(given => given.Value),
            FieldExpr e => [e.Target],
            IndexExpr e => [e.Target, e.Index],
            CallExpr e => [e.Callee, .. e.Arguments.Select(argument => argument.Value)],
            PipeExpr e => [e.Value, e.Call],
            LambdaExpr e => [e.Body],
            _ => [],
        };

    /// <summary>Every name written in it, as often as it is written.</summary>
    public IEnumerable<string> Names() => Parts().OfType<NameExpr>().Select(name => name.Name);

    /// <summary>This formula and all its parts, outermost first.</summary>
    public IEnumerable<Expr> Parts()
    {
        var pending = new Stack<Expr>([this]);
        while (pending.TryPop(out var part))
        {
            yield return part;
            foreach (var child in part.Children.Reverse())
            {
                pending.Push(child);
            }
        }
    }
}

/// <summary>A number that keeps its digits as written. Only the engine and table cells write a negative one.</summary>
internal sealed record NumberExpr(string Digits, string? Unit) : Expr;

internal sealed record TruthExpr(bool Value) : Expr;

internal sealed record TextExpr(string Text) : Expr;

/// <summary>The word <c>optional</c>, which stands in the place of an input's default.</summary>
internal sealed record NotGivenExpr : Expr;

internal sealed record NameExpr(string Name) : Expr;

/// <summary><c>-</c> or <c>not</c>.</summary>
internal sealed record UnaryExpr(string Sign, Expr Operand) : Expr;

/// <summary><c>+ - * / ^</c>, <c>and</c> or <c>or</c>.</summary>
internal sealed record BinaryExpr(Expr Left, string Sign, Expr Right) : Expr;

/// <summary>A comparison or a chain of them, with one sign fewer than operands.</summary>
internal sealed record CompareExpr(IReadOnlyList<Expr> Operands, IReadOnlyList<string> Signs) : Expr;

internal sealed record IfExpr(Expr Condition, Expr Then, Expr Else) : Expr
{
    /// <summary>What a calculation calls the case in which the condition holds, if the rule names it.</summary>
    public Phrase? ThenLabel { get; init; }

    public Phrase? ElseLabel { get; init; }
}

internal sealed record MatchExpr(Expr Subject, IReadOnlyList<MatchArm> Arms) : Expr;

internal sealed record MatchArm(IReadOnlyList<NameExpr> Choices, Expr Body);

internal sealed record ListExpr(IReadOnlyList<Expr> Items) : Expr;

internal sealed record RecordExpr(IReadOnlyList<Argument> Fields) : Expr;

internal sealed record FieldExpr(Expr Target, NameExpr Field) : Expr;

internal sealed record IndexExpr(Expr Target, Expr Index) : Expr;

internal sealed record CallExpr(NameExpr Callee, IReadOnlyList<Argument> Arguments) : Expr;

/// <summary>An argument of a call, or a field of a record, which always has its name.</summary>
internal sealed record Argument(NameExpr? Name, Expr Value);

internal sealed record PipeExpr(Expr Value, CallExpr Call) : Expr;

internal sealed record LambdaExpr(IReadOnlyList<NameExpr> Parameters, Expr Body) : Expr;
