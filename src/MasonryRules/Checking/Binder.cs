using System.Diagnostics;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Checking;

/// <summary>
/// Checks one statement's formulas, in every branch. The other parts of this class hold a family of forms each.
/// An expected type is only a hint: it settles a choice's type, a record's defaults, and the unit of a bare zero.
/// </summary>
internal sealed partial class Binder(Checker checker, Scope scope, List<Diagnostic>? sink = null)
{
    private readonly List<RecordField> locals = [];
    private List<Diagnostic> errors = sink ?? checker.Errors;
    private int depth;
    private bool inIteration;

    /// <summary>
    /// How deep the calls, conditions and <c>fun</c>s in these formulas nest, and so how deep their trace will.
    /// </summary>
    public int Deepest { get; private set; }

    public bool CallsProvision { get; private set; }

    public Step BindStep(StepStatement statement)
    {
        var declared = statement.Type is null ? null : checker.Types.Resolve(statement.Type);
        wholeCheck = statement.Keyword == "check" ? statement.Body : null;
        var body =
            statement.Keyword != "let" ? BindCondition(statement.Body)
            : declared is null ? Bind(statement.Body)
            : BindAs(statement.Body, declared, statement.Name);
        if (statement.WithoutChecks && !CallsProvision && !body.IsUnknown)
        {
            Fail(statement.Body, CallMessages.NoChecksToLeave());
        }

        if (statement is { WithoutUtilisation: true, Keyword: not "check" })
        {
            Fail(statement.Id, RangeMessages.NoUtilisationToLeave());
        }

        if (statement is { Added.IsEmpty: true, Keyword: not "let" })
        {
            Fail(statement.Id, RangeMessages.AddedWithoutReason(statement.Name));
        }

        return new(statement, declared ?? body.Type, body, statement.When is null ? null : BindCondition(statement.When));
    }

    public Bound Bind(Expr expr, RuleType? expected = null)
    {
        if (!checker.Resolver.Spend(1, expr.Span))
        {
            return new Invalid(expr);
        }

        var bound = Recursion.Guard(() =>
            expr switch
            {
                NumberExpr e => BindNumber(e, expected),
                TruthExpr e => new Literal(e, RuleType.Truth, new TruthValue(e.Value)),
                TextExpr e => new Literal(e, RuleType.Text, new TextValue(e.Text)),
                NotGivenExpr e => BindNotGiven(e, expected),
                NameExpr e => BindName(e, expected),
                UnaryExpr e => BindUnary(e, expected),
                BinaryExpr e => BindBinary(e),
                CompareExpr e => BindComparison(e),
                IfExpr e => BindIf(e, expected),
                MatchExpr e => BindMatch(e, expected),
                ListExpr e => BindList(e, expected),
                RecordExpr e => BindRecord(e, expected),
                FieldExpr e => BindField(e),
                IndexExpr e => BindIndex(e),
                CallExpr e => BindCall(e, e, null),
                PipeExpr e => BindCall(e, e.Call, e.Value),
                LambdaExpr e => Fail(e, CallMessages.StrayFun()),
                _ => throw new UnreachableException(),
            }
        );
        var isTooLarge = bound.Type.Size > 1 && checker.Bounded(bound.Type, expr.Span, errors) is UnknownType;
        return isTooLarge ? new Invalid(expr) : bound;
    }

    /// <summary>A formula for something whose type was declared.</summary>
    public Bound BindAs(Expr expr, RuleType declared, string name)
    {
        var bound = Bind(expr, declared);
        if (!TypeRules.Fits(bound.Type, declared))
        {
            return Fail(expr, TypeMessages.NotAsDeclared(name, declared, bound.Type, DimensionAdvice.For(bound, declared)));
        }

        return TypeRules.NeedsConforming(declared) && !ReferenceEquals(bound.Type, declared)
            ? new TypeConstraint(bound, declared) { Exact = bound.Exact }
            : bound;
    }

    public Bound BindCondition(Expr expr)
    {
        var bound = Bind(expr, RuleType.Truth);
        return bound.Type is TruthType or UnknownType ? bound : Fail(expr, TypeMessages.NotACondition(bound.Type));
    }

    /// <summary>Binds with some parameters in view.</summary>
    public Bound With(IReadOnlyList<NameExpr> names, IReadOnlyList<RuleType> types, Func<Bound> bind)
    {
        locals.AddRange(names.Select((name, at) => new RecordField(name.Name, types[at])));
        var bound = bind();
        locals.RemoveRange(locals.Count - names.Count, names.Count);
        return bound;
    }

    private static bool IsBareZero(Expr expr) => expr is NumberExpr { Unit: null } number && Numbers.Parse(number.Digits) == 0;

    private Invalid Fail(Expr at, Problem problem)
    {
        errors.Add(problem.At(at.Span));
        return new(at);
    }

    private Bound BindNumber(NumberExpr number, RuleType? expected)
    {
        if (Literals.Number(number, Unit.None, errors) is not { } value)
        {
            return new Invalid(number);
        }

        // Zero is the same in every unit, so it needs none.
        var type = IsBareZero(number) && expected is NumberType or UnknownType ? expected! : new NumberType(value.Unit!);
        return new Literal(number, type, value)
        {
            Exact = value.Unit!.Dimension.IsNone ? Rational.FromDecimal(value.Si) : Rational.Invalid,
        };
    }

    /// <summary>
    /// Binds formulas that must be of one kind, and reports the first that is not. Those that cannot tell their
    /// own type go last, and take it from the others.
    /// </summary>
    private Alike BindAlike(IReadOnlyList<Expr> exprs, RuleType? expected, Func<RuleType, RuleType, Phrase> clash)
    {
        var bound = new Bound[exprs.Count];
        Bound? model = null;
        var sawUnknown = false;
        foreach (var takesType in (bool[])[false, true])
        {
            for (var at = 0; at < exprs.Count; at++)
            {
                if (TakesTypeFromOthers(exprs[at]) == takesType)
                {
                    bound[at] = Bind(exprs[at], model?.Type ?? (sawUnknown ? RuleType.Unknown : expected));
                    sawUnknown |= bound[at].IsUnknown;
                    model ??= bound[at].IsUnknown ? null : bound[at];
                }
            }
        }

        if (model is null || Array.Find(bound, each => !TypeRules.AreAlike(each.Type, model.Type)) is not { } odd)
        {
            return new(bound, model?.Type ?? RuleType.Unknown);
        }

        ReportClash(model, odd, clash(model.Type, odd.Type));
        return new(bound, RuleType.Unknown);
    }

    /// <summary>Points at the side that is more likely wrong, such as a number with no unit or a fractional power.</summary>
    private void ReportClash(Bound model, Bound odd, Phrase clash)
    {
        var suspectsModel =
            model is Literal { Type: NumberType { Unit.IsNone: true } }
            || DimensionAdvice.For(model) is not null
            || (odd.Type is ChoiceType && model.Type is not ChoiceType);
        var suspect = suspectsModel ? model : odd;
        var other = suspectsModel ? odd : model;
        Fail(suspect.Syntax, TypeMessages.Clash(clash, model, odd, DimensionAdvice.For(suspect, other.Type)));
    }

    private bool TakesTypeFromOthers(Expr expr) =>
        IsBareZero(expr)
        || expr is ListExpr { Items: [] }
        || (expr is NameExpr name && !IsValue(name.Name) && !IsPi(name.Name));

    /// <summary>Formulas of one kind, and their type. It is unknown if they clash.</summary>
    private sealed record Alike(IReadOnlyList<Bound> Items, RuleType Type);
}
