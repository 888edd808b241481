using System.Diagnostics;
using MasonryRules.BuiltIns;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;

namespace MasonryRules.Checking;

// Calls of built-in functions, and the type rules of those that take no fun.
internal sealed partial class Binder
{
    public static IReadOnlyCollection<string> BuiltInNames => BuiltInFunctions.Names;

    private Bound BindBuiltIn(Expr whole, CallExpr call, Expr? piped, BuiltInFunction function)
    {
        if (call.Arguments.FirstOrDefault(argument => argument.Name is not null) is { } named)
        {
            return Fail(named.Name!, CallMessages.NamedInBuiltIn(function.Forms));
        }

        var arguments = call.Arguments.Select(argument => argument.Value).ToList();
        if (piped is not null)
        {
            arguments.Insert(0, piped);
        }

        // max(0,6 * x, y) is a good call whether or not its first comma is a decimal one, so the writer must say which.
        // A lone argument of max is a list, so as numbers it needs two.
        var fewestNumbers = function.TypeRule == BuiltInTypeRule.SameUnitOrList ? 2 : function.Arity.Least;
        if (arguments.Count > fewestNumbers && DecimalCommaError(call) is { } doubt)
        {
            return Fail(call, doubt);
        }

        if (arguments.Count < function.Arity.Least || arguments.Count > function.Arity.Most)
        {
            return Fail(call, CallMessages.ArgumentCount(function.Forms, arguments.Count));
        }

        return ApplyTypeRule(new(whole, function, arguments, IsPiped: piped is not null));
    }

    private Bound ApplyTypeRule(WrittenCall call) =>
        call.Function.TypeRule switch
        {
            BuiltInTypeRule.PlainToPlain => OfPlain(call, RuleType.Number),
            BuiltInTypeRule.PlainToAngle => OfPlain(call, new NumberType(UnitGrammar.Read("deg")!)),
            BuiltInTypeRule.PlainToList => OfPlain(call, new ListType(RuleType.Number)),
            BuiltInTypeRule.AngleToPlain => OfAngle(call),
            BuiltInTypeRule.SameUnit => SameUnit(call),
            BuiltInTypeRule.SameUnitOrList => call.Arguments.Count == 1 ? OfNumbers(call, item => item) : SameUnit(call),
            BuiltInTypeRule.Rounding => Rounding(call),
            BuiltInTypeRule.SquareRoot => SquareRoot(call),
            BuiltInTypeRule.Interpolation => Interpolation(call),
            BuiltInTypeRule.TableRows => Rows(call),
            BuiltInTypeRule.ListToPlain => OfList(call, _ => RuleType.Number),
            BuiltInTypeRule.ListToItem => OfList(call, item => item),
            BuiltInTypeRule.ListToList => OfList(call, ListOf),
            BuiltInTypeRule.ListToIndexed => OfList(call, IndexedListOf),
            BuiltInTypeRule.NumbersToNumber => OfNumbers(call, item => item),
            BuiltInTypeRule.NumbersToNumbers => OfNumbers(call, ListOf),
            BuiltInTypeRule.ListAndCount => OfListAndCount(call),
            BuiltInTypeRule.ListsToList => OfLists(call),
            BuiltInTypeRule.OptionalInput => BindPresence(call),
            BuiltInTypeRule.Methods => BindEither(call),
            BuiltInTypeRule.Map => BindForEach(call, ForEachKind.Map),
            BuiltInTypeRule.Filter => BindForEach(call, ForEachKind.Filter),
            BuiltInTypeRule.All => BindForEach(call, ForEachKind.All),
            BuiltInTypeRule.Any => BindForEach(call, ForEachKind.Any),
            BuiltInTypeRule.Fold => BindFold(call),
            BuiltInTypeRule.Fixpoint => BindFixpoint(call),
            BuiltInTypeRule.Root => BindRoot(call),
            _ => throw new UnreachableException(),
        };

    private Bound SameUnit(WrittenCall call)
    {
        var numbers = BindNumbers(call.Arguments, TypeMessages.Compares);
        return call.Giving(numbers.Type, numbers.Items);
    }

    private Bound SquareRoot(WrittenCall call)
    {
        var number = Numeric(Bind(call.Arguments[0]));
        if (number.IsUnknown)
        {
            return new Invalid(call.Whole);
        }

        var unit = number.Type.ShownUnit.Pow(Rational.Of(1, 2));
        return unit.IsSound ? call.Giving(new NumberType(unit), [number]) : Fail(call.Whole, TypeMessages.WildUnit());
    }

    private Bound OfPlain(WrittenCall call, RuleType result)
    {
        var role = Phrase.Say("error.types.role.argument", ("call", call.Name));
        return call.Giving(result, [.. call.Arguments.Select(argument => Plain(Bind(argument), role))]);
    }

    private Bound OfAngle(WrittenCall call)
    {
        var angle = Numeric(Bind(call.Arguments[0]));
        return angle.Type is NumberType number && number.Unit.Dimension != Dimension.OfAngle
            ? Fail(angle.Syntax, TypeMessages.NotAnAngle(call.Name, number))
            : call.Giving(RuleType.Number, [angle]);
    }

    private Bound Rounding(WrittenCall call)
    {
        var rounded = SameUnit(call);
        return call.Arguments.Count == 1 && rounded.Type is NumberType { Unit.IsNone: false } number
            ? Fail(call.Whole, TypeMessages.NeedsStep(call.Name, number.Unit))
            : rounded;
    }

    private Bound Interpolation(WrittenCall call)
    {
        var keys = NumberList(call.Arguments[1]);
        var results = NumberList(call.Arguments[2]);
        var key = BindAs(call.Arguments[0], ItemType(keys), "x");
        return call.Giving(ItemType(results), [key, keys, results]);
    }

    private Bound Rows(WrittenCall call)
    {
        if (
            call.Arguments[0] is not NameExpr name
            || checker.Callables.Find(name.Name) is not (TableStatement or BrokenStatement)
        )
        {
            return Fail(call.Arguments[0], TableMessages.NotATable());
        }

        if (
            checker.Callables.Find(name.Name) is not TableStatement statement
            || checker.Table(statement) is not { } table
            || !checker.Resolver.Spend(table.Entries.Count, name.Span)
        )
        {
            return new Invalid(call.Whole);
        }

        return TableRows.Of(table, call.Whole) is { } rows ? rows : Fail(name, TableMessages.NotATable());
    }

    private static RuleType ItemType(Bound list) => (list.Type as ListType)?.Item ?? RuleType.Unknown;

    private static RuleType IndexedListOf(RuleType item) =>
        new ListType(new RecordType([new("index", RuleType.Number), new("item", item)]));

    private Bound NumberList(Expr expr)
    {
        var list = BindAsList(expr);
        return list.Type is ListType { Item: not NumberType } ? Fail(expr, TypeMessages.NotNumbers(list.Type)) : list;
    }

    private Bound OfList(WrittenCall call, Func<RuleType, RuleType> result) => call.Over(BindAsList(call.Arguments[0]), result);

    private Bound OfNumbers(WrittenCall call, Func<RuleType, RuleType> result) =>
        call.Over(NumberList(call.Arguments[0]), result);

    /// <summary>The list and the number may come in either order, since their types tell them apart.</summary>
    private Bound OfListAndCount(WrittenCall call)
    {
        var list = Bind(call.Arguments[0]);
        var number = Bind(call.Arguments[1]);
        if (number.Type is ListType || list.Type is NumberType)
        {
            (list, number) = (number, list);
        }

        list = AsList(list);
        return call.Giving(list.Type, [list, Plain(number, Phrase.Say("error.types.role.item-count"))]);
    }

    private Bound OfLists(WrittenCall call)
    {
        var lists = BindAlike(call.Arguments, null, TypeMessages.Mixes);
        return call.Giving(
            lists.Type is ListType or UnknownType ? lists.Type : AsList(lists.Items.First(list => !list.IsUnknown)).Type,
            lists.Items
        );
    }

    /// <summary>A call of a built-in function, before its arguments are bound. A piped value is its first argument.</summary>
    private sealed record WrittenCall(Expr Whole, BuiltInFunction Function, IReadOnlyList<Expr> Arguments, bool IsPiped)
    {
        public string Name => Function.Name;

        public BuiltInCall Giving(RuleType type, IReadOnlyList<Bound> operands) => new(Whole, type, Name, operands);

        public Bound Over(Bound list, Func<RuleType, RuleType> result) =>
            list.Type is ListType type ? Giving(result(type.Item), [list]) : new Invalid(Whole);
    }
}
