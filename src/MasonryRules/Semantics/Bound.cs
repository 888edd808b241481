using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Semantics;

/// <summary>A checked formula: every name resolved, every part with its type, and the syntax that it came from.</summary>
internal abstract record Bound(Expr Syntax, RuleType Type)
{
    /// <summary>Its value, when it is a plain fraction that no input can change. Only these can be powers of a unit.</summary>
    public Rational Exact { get; init; } = Rational.Invalid;

    public bool IsUnknown => Type is UnknownType;

    /// <summary>Whether it is a written zero or negative number. A comparison with one tests a sign, and has no ratio.</summary>
    public bool IsSignTest => this is Literal { Value: NumberValue { Si: <= 0 } };
}

/// <summary>Stands for a formula with an error, so that checking goes on. It is never evaluated.</summary>
internal sealed record Invalid(Expr Syntax) : Bound(Syntax, RuleType.Unknown);

internal sealed record Literal(Expr Syntax, RuleType Type, Value Value) : Bound(Syntax, Type);

/// <summary>An input or a step of the provision, or a field of the record being filled in.</summary>
internal sealed record NameRef(Expr Syntax, RuleType Type, string Name) : Bound(Syntax, Type);

/// <summary>A <c>let</c> outside the provisions of the edition named <paramref name="Owner"/>.</summary>
internal sealed record ConstantRef(Expr Syntax, Step Step, string Owner) : Bound(Syntax, Step.Type);

/// <summary>A parameter of a function or of a <c>fun</c>.</summary>
internal sealed record LocalRef(Expr Syntax, RuleType Type, string Name) : Bound(Syntax, Type);

/// <summary>An operator or a built-in function, either of which evaluates all its operands.</summary>
internal abstract record Primitive(Expr Syntax, RuleType Type, IReadOnlyList<Bound> Operands) : Bound(Syntax, Type);

internal sealed record OperatorCall(Expr Syntax, RuleType Type, Operator Operator, IReadOnlyList<Bound> Operands)
    : Primitive(Syntax, Type, Operands);

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Negate,
    Not,
}

/// <summary>A call of a built-in function that takes no <c>fun</c>.</summary>
internal sealed record BuiltInCall(Expr Syntax, RuleType Type, string Name, IReadOnlyList<Bound> Operands)
    : Primitive(Syntax, Type, Operands);

internal sealed record ComparisonChain(Expr Syntax, IReadOnlyList<Bound> Operands, IReadOnlyList<string> Signs)
    : Bound(Syntax, RuleType.Truth);

/// <summary><c>and</c> or <c>or</c>.</summary>
internal sealed record LogicalOperation(Expr Syntax, Bound Left, string Sign, Bound Right) : Bound(Syntax, RuleType.Truth);

/// <summary>A check that passes by any of several methods. Each is one comparison of a demand with a capacity.</summary>
internal sealed record EitherMethod(Expr Syntax, IReadOnlyList<ComparisonChain> Methods) : Bound(Syntax, RuleType.Truth);

/// <summary>Whether an optional input or field was given.</summary>
internal sealed record Presence(Expr Syntax, Bound Subject) : Bound(Syntax, RuleType.Truth);

/// <summary>An optional input or field that is handed to another, given or not.</summary>
internal sealed record PassedOn(Bound Subject) : Bound(Subject.Syntax, Subject.Type);

internal sealed record Conditional(Expr Syntax, RuleType Type, Bound Condition, Bound Then, Bound Else) : Bound(Syntax, Type);

/// <summary>A <c>match</c>, with an arm for every case.</summary>
internal sealed record MatchSelection(Expr Syntax, RuleType Type, Bound Subject, IReadOnlyDictionary<string, Bound> Arms)
    : Bound(Syntax, Type);

internal sealed record NewList(Expr Syntax, RuleType Type, IReadOnlyList<Bound> Items) : Bound(Syntax, Type);

internal sealed record NewRecord(Expr Syntax, RuleType Type, IReadOnlyDictionary<string, Bound> Fields) : Bound(Syntax, Type);

/// <summary>A field of a record, or that field of each record in a list.</summary>
internal sealed record FieldOf(Expr Syntax, RuleType Type, Bound Target, string Name) : Bound(Syntax, Type);

internal sealed record ItemOf(Expr Syntax, RuleType Type, Bound Target, Bound Index) : Bound(Syntax, Type);

/// <summary>A value held to a declared type: defaults filled in, conditions tested, counts whole.</summary>
internal sealed record TypeConstraint(Bound Value, RuleType Type) : Bound(Value.Syntax, Type);

internal sealed record FunctionCall(Expr Syntax, Function Function, IReadOnlyList<Bound> Arguments)
    : Bound(Syntax, Function.Type);

internal sealed record TableCall(Expr Syntax, Table Table, IReadOnlyList<Bound> Arguments) : Bound(Syntax, Table.Result);

internal sealed record ProvisionCall(Expr Syntax, Provision Provision, IReadOnlyDictionary<string, Bound> Arguments)
    : Bound(Syntax, Provision.Result);

internal sealed record Lambda(IReadOnlyList<string> Parameters, Bound Body);

/// <summary>A <c>fun</c> worked on every item of a list.</summary>
internal sealed record ForEach(Expr Syntax, RuleType Type, ForEachKind Kind, Bound List, Lambda Function) : Bound(Syntax, Type);

internal enum ForEachKind
{
    Map,
    Filter,
    All,
    Any,
}

internal sealed record Fold(Expr Syntax, RuleType Type, Bound List, Bound Start, Lambda Function) : Bound(Syntax, Type);

internal sealed record Fixpoint(Expr Syntax, RuleType Type, Bound Start, Lambda Function) : Bound(Syntax, Type);

internal sealed record RootSearch(Expr Syntax, RuleType Type, Bound Low, Bound High, Lambda Function) : Bound(Syntax, Type);
