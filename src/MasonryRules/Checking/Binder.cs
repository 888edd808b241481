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

    /// <summary>How deep the calls, conditions and <c>fun</c>s in these formulas nest, and so how deep their trace will.</summary>
    public int Deepest { get; private set; }

    public bool CallsProvision { get; private set; }

    public Step BindStep(StepStatement statement)
    {
        var declared = statement.Type is null ? null : checker.Types.Resolve(statement.Type);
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
        var bound = !checker.Resolver.Spend(1, expr.Span)
            ? new Invalid(expr)
            : Recursion.Guard(() =>
                expr switch
                {
                    NumberExpr e => BindNumber(e, expected),
                    TruthExpr e => new Literal(e, RuleType.Truth, new TruthValue(e.Value)),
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
                    _ => Fail(expr, CallMessages.StrayFun()),
                }
            );
        return bound.Type.Size > 1 && checker.Bounded(bound.Type, expr.Span, errors) is UnknownType ? new Invalid(expr) : bound;
    }

    /// <summary>A formula for something whose type was declared.</summary>
    public Bound BindAs(Expr expr, RuleType declared, string name)
    {
        var bound = Bind(expr, declared);
        return !TypeRules.Fits(bound.Type, declared)
                ? Fail(expr, TypeMessages.NotAsDeclared(name, declared, bound.Type, DimensionAdvice.For(bound, declared)))
            : TypeRules.NeedsConforming(declared) && !ReferenceEquals(bound.Type, declared)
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

    private bool IsValue(string name) =>
        locals.Exists(local => local.Name == name)
        || scope.Block?.Values.Find(name) is not null
        || checker.Constants.Find(name) is not null;

    private Bound BindName(NameExpr name, RuleType? expected)
    {
        if (locals.FindLast(local => local.Name == name.Name) is { } parameter)
        {
            return new LocalRef(name, parameter.Type, name.Name);
        }

        if (scope.Block?.Resolve(name, scope.Place, errors) is { } own)
        {
            return own;
        }

        if (checker.Constants.Find(name.Name) is { } outer)
        {
            return outer is StepStatement statement && checker.Constant(statement) is { } step
                ? new ConstantRef(name, step, checker.EditionName) { Exact = step.Body.Exact }
                : new Invalid(name);
        }

        var owners = checker.Types.Owners(name.Name);
        return (
            expected is ChoiceType wanted && wanted.Has(name.Name) ? wanted
            : owners is [var only] ? only
            : null
        ) switch
        {
            { } type => new Literal(name, type, new ChoiceValue(name.Name)),
            _ when expected is UnknownType && (owners.Count > 0 || checker.Types.AnyIsBroken) => new Invalid(name),
            _ when expected is ChoiceType choice => Fail(name, NameMessages.UnknownChoice(name.Name, choice.Name, choice.Cases)),
            _ when owners.Count > 0 => Fail(name, NameMessages.AmbiguousChoice(name.Name, [.. owners.Select(owner => owner.Name)])),
            _ when name.Name is "pi" or "π" => new Literal(name, RuleType.Number, new NumberValue(Math.PI)),
            _ when IsCallable(name.Name) => Fail(name, CallMessages.NotCalled(name.Name)),
            _ => Fail(
                name,
                NameMessages.UnknownName(name.Name, Spelling.Nearest(name.Name, VisibleNames()), scope.Place == FormulaContext.Function)
            ),
        };
    }

    private IEnumerable<string> VisibleNames() =>
        locals
            .Select(local => local.Name)
            .Concat(scope.Block?.Values.Names ?? [])
            .Concat(checker.Constants.Names)
            .Concat(checker.Types.AllChoices)
            .Append("pi");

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

        // Point at the side that is more likely wrong: a number with no unit, or a fractional power.
        var (suspect, other) =
            model is Literal { Type: NumberType { Unit.IsNone: true } }
            || DimensionAdvice.For(model) is not null
            || (odd.Type is ChoiceType && model.Type is not ChoiceType)
                ? (model, odd)
                : (odd, model);
        Fail(suspect.Syntax, TypeMessages.Clash(clash(model.Type, odd.Type), model, odd, DimensionAdvice.For(suspect, other.Type)));
        return new(bound, RuleType.Unknown);
    }

    private bool TakesTypeFromOthers(Expr expr) =>
        IsBareZero(expr)
        || expr is ListExpr { Items: [] }
        || (expr is NameExpr name && !IsValue(name.Name) && name.Name is not ("pi" or "π"));

    private sealed record Alike(IReadOnlyList<Bound> Items, RuleType Type);
}
