using System.Diagnostics;
using MasonryRules.BuiltIns;
using MasonryRules.Values;
using static MasonryRules.BuiltIns.BuiltInTypeRule;

namespace MasonryRules.Tests.Compiling;

/// <summary>Goes over the table of built-in functions. The calls follow from the type rule, so a new entry is covered.</summary>
public class BuiltInFunctionTests
{
    private const string Table = "table grades(k : number) : number\n| k | value |\n| 1 | 2 |\n| 3 | 5 |";

    /// <summary>Values of the input <c>a</c>, inside and outside the functions' domains.</summary>
    private static readonly double[] Samples = [-2.5, -1, 0, 0.3, 1, 2, 3, 1000];

    public static TheoryData<string> Names => [.. BuiltInFunctions.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void Traced_and_compiled_results_agree(string name)
    {
        var function = BuiltInFunctions.Get(name);
        foreach (var call in Calls(function))
        {
            var step = function.TypeRule == Methods ? $"check c = {call}\nlet x = a" : $"let x = {call}";
            var edition = Rules.Check(Rules.Provision($"input a : number\ninput b : number optional\n{step}", Table)).Value;
            var provision = edition.Provisions[^1];
            var compiled = new CompiledProvision(edition, provision, new Dictionary<string, Value>());
            var traces = Samples
                .Select(a => TraceAgreement.Agree(edition, provision, compiled, new() { ["a"] = new NumberValue(a) }, false))
                .ToList();
            Assert.True(traces.Exists(trace => trace!.Values.ContainsKey("x")), $"{call} never has a value.");
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_written_form_is_a_call_of_it(string name)
    {
        var forms = BuiltInFunctions.Get(name).Forms;
        Assert.NotEmpty(forms);
        Assert.All(forms, form => Assert.StartsWith(name + "(", form));
    }

    [Fact]
    public void An_unknown_name_is_a_bug() => Assert.Throws<UnreachableException>(() => BuiltInFunctions.Get("unknown"));

    private static string[] Calls(BuiltInFunction function)
    {
        var f = function.Name;
        return function.TypeRule switch
        {
            PlainToPlain or PlainToAngle or PlainToList or SameUnit or Rounding or SquareRoot => CallsOnNumbers(function),
            SameUnitOrList => [$"{f}(a, 1)", $"{f}(2, a, 1)", $"{f}(1 / a, 2)", $"{f}([a; 1; 2])"],
            AngleToPlain => [$"{f}(a * 45<deg>)", $"{f}(45<deg> / a)"],
            Interpolation => [$"{f}(a, [0; 1; 3], [5; 7; 2])", $"{f}(1, [3; a; 0], [5; 7; 2])", $"{f}(a, range(0, 1), [5; 7])"],
            TableRows => [$"{f}(grades).value"],
            ListToPlain or ListToItem or ListToList or NumbersToNumber or NumbersToNumbers =>
            [
                $"{f}([a; 1; 1 / a])",
                $"{f}(range(1, a))",
            ],
            ListToIndexed => [$"{f}([a; 5]).index", $"{f}([a; 5]).item"],
            ListAndCount => [$"{f}([4; 5; 6], a)"],
            ListsToList => [$"{f}([a], [4; 5])"],
            Map => [$"{f}([1; 2], fun y -> y / a)"],
            Filter or All or Any => [$"{f}([1; 2], fun y -> y > 2 / a)"],
            BuiltInTypeRule.Fold => [$"{f}([1; 2], a, fun total y -> y / total)"],
            OptionalInput => [$"{f}(b)"],
            Methods => [$"{f}(a <= 1, 2 >= a)"],
            BuiltInTypeRule.Fixpoint => [$"{f}(1, fun y -> (y + a) / 3)"],
            Root => [$"{f}(0, 5, fun y -> y^2 - a)"],
            _ => throw new UnreachableException($"Add calls for the type rule {function.TypeRule}."),
        };
    }

    /// <summary>Calls with each number of arguments that it takes, up to a few. <c>1 / a</c> has no value at zero.</summary>
    private static string[] CallsOnNumbers(BuiltInFunction function)
    {
        var calls = new List<string>();
        for (var count = function.Arity.Least; count <= Math.Min(function.Arity.Most, function.Arity.Least + 2); count++)
        {
            var others = Enumerable.Range(1, count - 1).Select(number => $"{number}").ToList();
            calls.Add($"{function.Name}({string.Join(", ", others.Prepend("a"))})");
            calls.Add($"{function.Name}({string.Join(", ", others.Append("1 / a"))})");
        }

        return [.. calls];
    }
}
