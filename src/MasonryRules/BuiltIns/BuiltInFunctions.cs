using System.Diagnostics;
using MasonryRules.Values;
using static MasonryRules.BuiltIns.Arithmetic;
using static MasonryRules.BuiltIns.Arity;
using static MasonryRules.BuiltIns.BuiltInTypeRule;
using static MasonryRules.BuiltIns.Operands;

namespace MasonryRules.BuiltIns;

/// <summary>
/// The one table of built-in functions, which the binder, the evaluator and the emitter all read. To add a function, add an
/// entry here and name it in docs/language.md. The order is the one in which editors offer them.
/// </summary>
internal static class BuiltInFunctions
{
    private static readonly BuiltInFunction[] Table =
    [
        new("min", ["min(a, b, ...)", "min(list)"], OneOrMore, SameUnitOrList,
            v => ListOperations.Least(ItemsOrAll(v)), new PairwiseCall(CompiledArithmetic.Min)) { NotesWhichGoverns = true },
        new("max", ["max(a, b, ...)", "max(list)"], OneOrMore, SameUnitOrList,
            v => ListOperations.Greatest(ItemsOrAll(v)), new PairwiseCall(CompiledArithmetic.Max)) { NotesWhichGoverns = true },
        new("abs", ["abs(x)"], One, SameUnit,
            v => Number(Math.Abs(Si(v, 0))), new UnguardedCall((Func<double, double>)Math.Abs)),
        new("clamp", ["clamp(x, low, high)"], Three, SameUnit,
            v => Clamp(v[0], v[1], v[2]), new GuardedCall(CompiledArithmetic.Clamp)) { NotesWhichGoverns = true },
        new("sqrt", ["sqrt(x)"], One, SquareRoot,
            v => Sqrt(Si(v, 0)), new UnguardedCall(Math.Sqrt)),
        new("exp", ["exp(x)"], One, PlainToPlain,
            v => Number(Math.Exp(Si(v, 0))), new GuardedCall(Math.Exp)),
        new("ln", ["ln(x)"], One, PlainToPlain,
            v => Logarithm(Si(v, 0), Math.Log), new GuardedCall((Func<double, double>)Math.Log)),
        new("log10", ["log10(x)"], One, PlainToPlain,
            v => Logarithm(Si(v, 0), Math.Log10), new GuardedCall(Math.Log10)),

        new("sin", ["sin(angle)"], One, AngleToPlain,
            v => Number(Sin(Si(v, 0))), new GuardedCall(Sin)),
        new("cos", ["cos(angle)"], One, AngleToPlain,
            v => Number(Cos(Si(v, 0))), new GuardedCall(Cos)),
        new("tan", ["tan(angle)"], One, AngleToPlain,
            v => Tan(Si(v, 0)), new GuardedCall(CompiledArithmetic.Tan)),
        new("asin", ["asin(x)"], One, PlainToAngle,
            v => Arc(Si(v, 0), Math.Asin), new GuardedCall(CompiledArithmetic.Asin)),
        new("acos", ["acos(x)"], One, PlainToAngle,
            v => Arc(Si(v, 0), Math.Acos), new GuardedCall(CompiledArithmetic.Acos)),
        new("atan", ["atan(x)"], One, PlainToAngle,
            v => Number(Math.Atan(Si(v, 0))), new GuardedCall(Math.Atan)),

        new("round", ["round(x, step)"], OneOrTwo, Rounding,
            v => Round(Si(v, 0), RoundingStep(v), HalfAway), new RoundingCall(CompiledArithmetic.Round)),
        new("ceil", ["ceil(x, step)"], OneOrTwo, Rounding,
            v => Round(Si(v, 0), RoundingStep(v), Math.Ceiling), new RoundingCall(CompiledArithmetic.Ceiling)),
        new("floor", ["floor(x, step)"], OneOrTwo, Rounding,
            v => Round(Si(v, 0), RoundingStep(v), Math.Floor), new RoundingCall(CompiledArithmetic.Floor)),
        new("interpolate", ["interpolate(x, [x1; x2], [y1; y2])"], Three, Interpolation,
            v => ListOperations.Interpolate(Si(v, 0), Items(v, 1), Items(v, 2)), new UnrolledInterpolation()),

        new("range", ["range(first, last)"], Two, PlainToList, v => ListOperations.Range(Si(v, 0), Si(v, 1))),
        new("rows", ["rows(table)"], One, TableRows),
        new("length", ["length(list)"], One, ListToPlain, v => Number(Items(v, 0).Count)),
        new("first", ["first(list)"], One, ListToItem, v => ListOperations.First(Items(v, 0))),
        new("last", ["last(list)"], One, ListToItem, v => ListOperations.Last(Items(v, 0))),
        new("reverse", ["reverse(list)"], One, ListToList, v => new ListValue([.. Items(v, 0).Reverse()])),
        new("indexed", ["indexed(list)"], One, ListToIndexed, v => ListOperations.Indexed(Items(v, 0))),
        new("sum", ["sum(list)"], One, NumbersToNumber, v => ListOperations.Sum(Items(v, 0))),
        new("running_sum", ["running_sum(list)"], One, NumbersToNumbers, v => ListOperations.RunningSum(Items(v, 0))),
        new("take", ["take(list, n)"], Two, ListAndCount, v => ListOperations.Slice(Items(v, 0), Si(v, 1), Enumerable.Take)),
        new("skip", ["skip(list, n)"], Two, ListAndCount, v => ListOperations.Slice(Items(v, 0), Si(v, 1), Enumerable.Skip)),
        new("append", ["append(list, list)"], Two, ListsToList, v => new ListValue([.. Items(v, 0), .. Items(v, 1)])),

        // These do not simply work on their arguments' values. Their code is in Binder.Optional.cs and Binder.Methods.cs.
        new("present", ["present(input)"], One, OptionalInput),
        new("either", ["either(a <= b, c <= d)"], TwoOrMore, Methods),

        // These take a fun. Their code is in Binder.Funs.cs, Evaluator.Funs.cs and Emitter.Loops.cs.
        new("map", ["map(list, fun x -> ...)"], Two, Map),
        new("filter", ["filter(list, fun x -> ...)"], Two, Filter),
        new("all", ["all(list, fun x -> ...)"], Two, All),
        new("any", ["any(list, fun x -> ...)"], Two, Any),
        new("fold", ["fold(list, start, fun total x -> ...)"], Three, Fold),
        new("fixpoint", ["fixpoint(start, fun x -> ...)"], Two, Fixpoint),
        new("root", ["root(low, high, fun x -> ...)"], Three, Root),
    ];

    private static readonly Dictionary<string, BuiltInFunction> ByName = Table.ToDictionary(function => function.Name);

    public static IReadOnlyList<BuiltInFunction> Entries => Table;

    public static IReadOnlyCollection<string> Names => ByName.Keys;

    /// <summary>For a name that a user wrote. Null when no built-in function has it.</summary>
    public static BuiltInFunction? Find(string name) => ByName.GetValueOrDefault(name);

    /// <summary>For a name that the binder has accepted.</summary>
    public static BuiltInFunction Get(string name) =>
        Find(name) ?? throw new UnreachableException($"There is no built-in function '{name}'.");
}
