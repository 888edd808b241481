using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;

namespace MasonryRules.Checking;

// The table of built-in functions, and the types of those that take no function.
internal sealed partial class Binder
{
    private static readonly Dictionary<string, BuiltIn> BuiltIns = new()
    {
        ["min"] = new("min(a, b, ...) or min(list)", 1, int.MaxValue, (b, c) => b.Extreme(c)),
        ["max"] = new("max(a, b, ...) or max(list)", 1, int.MaxValue, (b, c) => b.Extreme(c)),
        ["abs"] = new("abs(x)", 1, 1, (b, c) => b.SameUnit(c)),
        ["clamp"] = new("clamp(x, low, high)", 3, 3, (b, c) => b.SameUnit(c)),
        ["sqrt"] = new("sqrt(x)", 1, 1, (b, c) => b.SquareRoot(c)),
        ["exp"] = new("exp(x)", 1, 1, (b, c) => b.OfPlain(c, Unit.None)),
        ["ln"] = new("ln(x)", 1, 1, (b, c) => b.OfPlain(c, Unit.None)),
        ["log10"] = new("log10(x)", 1, 1, (b, c) => b.OfPlain(c, Unit.None)),
        ["sin"] = new("sin(angle)", 1, 1, (b, c) => b.OfAngle(c)),
        ["cos"] = new("cos(angle)", 1, 1, (b, c) => b.OfAngle(c)),
        ["tan"] = new("tan(angle)", 1, 1, (b, c) => b.OfAngle(c)),
        ["asin"] = new("asin(x)", 1, 1, (b, c) => b.OfPlain(c, UnitGrammar.Read("deg")!)),
        ["acos"] = new("acos(x)", 1, 1, (b, c) => b.OfPlain(c, UnitGrammar.Read("deg")!)),
        ["atan"] = new("atan(x)", 1, 1, (b, c) => b.OfPlain(c, UnitGrammar.Read("deg")!)),
        ["round"] = new("round(x, step)", 1, 2, (b, c) => b.Rounding(c)),
        ["ceil"] = new("ceil(x, step)", 1, 2, (b, c) => b.Rounding(c)),
        ["floor"] = new("floor(x, step)", 1, 2, (b, c) => b.Rounding(c)),
        ["interpolate"] = new("interpolate(x, [x1; x2], [y1; y2])", 3, 3, (b, c) => b.Interpolation(c)),
        ["range"] = new("range(first, last)", 2, 2, (b, c) =>
            b.OfPlain(c, Unit.None) with
            {
                Type = new ListType(RuleType.Number),
            }
        ),
        ["rows"] = new("rows(table)", 1, 1, (b, c) => b.Rows(c)),
        ["length"] = new("length(list)", 1, 1, (b, c) => b.OfList(c, _ => RuleType.Number)),
        ["first"] = new("first(list)", 1, 1, (b, c) => b.OfList(c, item => item)),
        ["last"] = new("last(list)", 1, 1, (b, c) => b.OfList(c, item => item)),
        ["reverse"] = new("reverse(list)", 1, 1, (b, c) => b.OfList(c, ListOf)),
        ["indexed"] = new("indexed(list)", 1, 1, (b, c) =>
            b.OfList(c, item => new ListType(new RecordType([new("index", RuleType.Number), new("item", item)])))
        ),
        ["sum"] = new("sum(list)", 1, 1, (b, c) => b.OfNumbers(c, item => item)),
        ["running_sum"] = new("running_sum(list)", 1, 1, (b, c) => b.OfNumbers(c, ListOf)),
        ["take"] = new("take(list, n)", 2, 2, (b, c) => b.Slice(c)),
        ["skip"] = new("skip(list, n)", 2, 2, (b, c) => b.Slice(c)),
        ["append"] = new("append(list, list)", 2, 2, (b, c) => b.Append(c)),
        ["map"] = new("map(list, fun x -> ...)", 2, 2, (b, c) => b.EachItem(c)),
        ["filter"] = new("filter(list, fun x -> ...)", 2, 2, (b, c) => b.EachItem(c)),
        ["all"] = new("all(list, fun x -> ...)", 2, 2, (b, c) => b.EachItem(c)),
        ["any"] = new("any(list, fun x -> ...)", 2, 2, (b, c) => b.EachItem(c)),
        ["fold"] = new("fold(list, start, fun total x -> ...)", 3, 3, (b, c) => b.Folding(c)),
        ["fixpoint"] = new("fixpoint(start, fun x -> ...)", 2, 2, (b, c) => b.Iteration(c)),
        ["root"] = new("root(low, high, fun x -> ...)", 3, 3, (b, c) => b.RootSearch(c)),
    };

    public static IReadOnlyCollection<string> BuiltInNames => BuiltIns.Keys;

    private Bound BindBuiltIn(Expr whole, CallExpr call, Expr? piped, BuiltIn builtIn)
    {
        if (call.Arguments.FirstOrDefault(argument => argument.Name is not null) is { } named)
        {
            return Fail(named.Name!, CallMessages.NamedInBuiltIn(builtIn.Form));
        }

        List<Expr> arguments = [.. piped is null ? [] : new[] { piped }, .. call.Arguments.Select(argument => argument.Value)];

        // max(0,6 * x, y) is a good call under either reading of its first comma, so it must not get one silently.
        var goodEitherWay = arguments.Count > builtIn.Least && arguments.Count > (call.Callee.Name is "min" or "max" ? 2 : 1);
        return goodEitherWay && SplitNumber(call) is { } doubt ? Fail(call, doubt)
            : arguments.Count < builtIn.Least || arguments.Count > builtIn.Most
                ? Fail(call, CallMessages.ArgumentCount(builtIn.Form, arguments.Count))
            : builtIn.Bind(this, new(whole, call.Callee.Name, arguments, builtIn.Form, piped is not null));
    }

    private Bound Extreme(BuiltInCall call) => call.Arguments.Count == 1 ? OfNumbers(call, item => item) : SameUnit(call);

    private Bound SameUnit(BuiltInCall call)
    {
        var numbers = BindNumbers(call.Arguments, TypeMessages.Compares);
        return call.Giving(numbers.Type, numbers.Items);
    }

    private Bound SquareRoot(BuiltInCall call) =>
        Numeric(Bind(call.Arguments[0])) is { IsUnknown: false } number
            ? InUnit(call.Whole, number.Type.ShownUnit.Pow(Rational.Of(1, 2)), call.Name, [number])
            : new Invalid(call.Whole);

    private Primitive OfPlain(BuiltInCall call, Unit result) =>
        call.Giving(
            new NumberType(result),
            [
                .. call.Arguments.Select(argument =>
                    Plain(Bind(argument), Phrase.Say("binder.of-plain", ("call", call.Name)))
                ),
            ]
        );

    private Bound OfAngle(BuiltInCall call) =>
        Numeric(Bind(call.Arguments[0])) switch
        {
            { Type: NumberType number } other when number.Unit.Dimension != Dimension.OfAngle => Fail(
                other.Syntax,
                TypeMessages.NotAnAngle(call.Name, number)
            ),
            var angle => call.Giving(RuleType.Number, [angle]),
        };

    private Bound Rounding(BuiltInCall call) =>
        SameUnit(call) switch
        {
            { Type: NumberType { Unit.IsNone: false } number } when call.Arguments.Count == 1 => Fail(
                call.Whole,
                TypeMessages.NeedsStep(call.Name, number.Unit)
            ),
            var rounded => rounded,
        };

    private Bound Interpolation(BuiltInCall call)
    {
        var (keys, results) = (NumberList(call.Arguments[1]), NumberList(call.Arguments[2]));
        var key = BindAs(call.Arguments[0], ItemType(keys), "x");
        return call.Giving(ItemType(results), [key, keys, results]);
    }

    private Bound Rows(BuiltInCall call)
    {
        if (
            call.Arguments[0] is not NameExpr name
            || checker.Callables.Find(name.Name) is not (TableStatement or BrokenStatement)
        )
        {
            return Fail(call.Arguments[0], TableMessages.NotATable());
        }

        return
            checker.Callables.Find(name.Name) is not TableStatement statement
            || checker.Table(statement) is not { } table
            || !checker.Resolver.Spend(table.Entries.Count, name.Span)
            ? new Invalid(call.Whole)
            : TableRows.Of(table, call.Whole) ?? (Bound)Fail(name, TableMessages.NotATable());
    }

    private static RuleType ItemType(Bound list) => (list.Type as ListType)?.Item ?? RuleType.Unknown;

    private Bound NumberList(Expr expr) =>
        BindAsList(expr) switch
        {
            { Type: ListType { Item: not NumberType } } other => Fail(expr, TypeMessages.NotNumbers(other.Type)),
            var list => list,
        };

    private Bound OfList(BuiltInCall call, Func<RuleType, RuleType> result) => call.Over(BindAsList(call.Arguments[0]), result);

    private Bound OfNumbers(BuiltInCall call, Func<RuleType, RuleType> result) =>
        call.Over(NumberList(call.Arguments[0]), result);

    /// <summary>The list and the number may come in either order, since their types tell them apart.</summary>
    private Bound Slice(BuiltInCall call)
    {
        var (list, number) = (Bind(call.Arguments[0]), Bind(call.Arguments[1]));
        (list, number) = number.Type is ListType || list.Type is NumberType ? (number, list) : (list, number);
        list = AsList(list);
        return call.Giving(list.Type, [list, Plain(number, Phrase.Say("binder.slice"))]);
    }

    private Bound Append(BuiltInCall call)
    {
        var lists = BindAlike(call.Arguments, null, TypeMessages.Mixes);
        return call.Giving(
            lists.Type is ListType or UnknownType ? lists.Type : AsList(lists.Items.First(list => !list.IsUnknown)).Type,
            lists.Items
        );
    }

    private sealed record BuiltIn(string Form, int Least, int Most, Func<Binder, BuiltInCall, Bound> Bind);

    /// <summary>A call of a built-in function. A piped value is its first argument.</summary>
    private sealed record BuiltInCall(Expr Whole, string Name, IReadOnlyList<Expr> Arguments, string Form, bool IsPiped)
    {
        public Primitive Giving(RuleType type, IReadOnlyList<Bound> operands) => new(Whole, type, Name, operands);

        public Bound Over(Bound list, Func<RuleType, RuleType> result) =>
            list.Type is ListType type ? Giving(result(type.Item), [list]) : new Invalid(Whole);
    }
}
