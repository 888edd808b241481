using MasonryRules.BuiltIns;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>Holds values to their declared types: fills in defaults, and refuses what a <c>where</c> or a <c>count</c> forbids.</summary>
internal sealed class InputValidator(Frame frame)
{
    private readonly List<RefusedValue> refusals = [];
    private readonly Dictionary<string, EvaluatedFormula> defaults = [];
    private bool isInput;

    public IReadOnlyList<RefusedValue> Refusals => refusals;

    /// <summary>How each default that was taken came out, by path.</summary>
    public IReadOnlyDictionary<string, EvaluatedFormula> Defaults => defaults;

    public RecordValue Inputs(Signature signature, IReadOnlyDictionary<string, Value> given)
    {
        isInput = true;
        return Fill(signature, new(given), "");
    }

    /// <summary>A value made inside a rule. What is refused there has no value.</summary>
    public Value Conform(Value value, RuleType type, bool asInput = false)
    {
        isInput = asInput;
        var admitted = Admit(value, type, type.Written, null);
        return refusals.Count == 0 ? admitted : new NoValue(refusals[0].Reason);
    }

    private RecordValue Fill(Signature signature, RecordValue given, string prefix)
    {
        var (fields, assumed, before) = (new Dictionary<string, Value>(), new HashSet<string>(given.Assumed), refusals.Count);
        foreach (var input in signature.DefaultOrder)
        {
            if (!given.Fields.TryGetValue(input.Name, out var value))
            {
                value = (defaults[prefix + input.Name] = new Evaluator(frame, fields).Work(input.Default!, input.Type)).Value;
                assumed.Add(input.Name);
            }

            fields[input.Name] = Admit(value, input.Type, prefix + input.Name, input);
        }

        // A default made from a refused input would only be refused in turn.
        foreach (
            var input in signature
                .Inputs.Where(input => !assumed.Contains(input.Name))
                .Concat(signature.Inputs.Where(input => assumed.Contains(input.Name)))
        )
        {
            if (
                input.Where is not null
                && fields[input.Name] is not NoValue
                && (refusals.Count == before || !assumed.Contains(input.Name))
            )
            {
                Test(input, fields, prefix + input.Name);
            }
        }

        return new(fields) { Assumed = assumed };
    }

    private void Test(Input input, Dictionary<string, Value> fields, string path)
    {
        var test = new Evaluator(frame, fields).Work(input.Where!, RuleType.Truth);
        if (test.Value is TruthValue { Holds: true })
        {
            return;
        }

        var given = input.Type is ListType or RecordType
            ? new NameExpr(path)
            : NoValueReasons.Named(path, ValueLiterals.Write(fields[input.Name], input.Type));
        var simple =
            test.Term.Operands.Count(operand => !operand.IsLiteral) == 1
            && test.Term.Operands.All(operand => operand.Value is NumberValue { Digits: not null });
        var values = simple || test.Term.Operation is null ? null : test.Substituted(DisplaySettings.Usual);
        refusals.Add(new(path, NoValueReasons.Breaks(given, test.Formula, values), input));
    }

    private Value Admit(Value value, RuleType type, string path, Input? input)
    {
        switch (value, type)
        {
            case (not NoValue, _) when !frame.Budget.Spend(1, input?.Syntax.Span ?? Span.None):
                return NoValueReasons.PastLimit;
            case (NumberValue, _) when !ValueLiterals.Fit(value, type):
                refusals.Add(new(path, NoValueReasons.About(path, NoValueReasons.TooLarge), input));
                return NoValueReasons.TooLarge;
            case (NumberValue number, NumberType { IsCount: true }) when Arithmetic.Whole(number.Si) is not >= 0:
                var shown = ValueLiterals.Write(value, type, Numbers.DigitsApart(number.Si, Math.Round(number.Si)));
                refusals.Add(new(path, NoValueReasons.About(NoValueReasons.Named(path, shown), ArithmeticFailures.NotACount), input));
                return ArithmeticFailures.NotACount;
            case (ListValue { Items: [] }, _) when isInput:
                refusals.Add(new(path, NoValueReasons.NoItems(path), input));
                return ArithmeticFailures.EmptyList;
            case (ListValue list, ListType items):
                return ListOperations.Of([.. list.Items.Select((item, at) => Admit(item, items.Item, Paths.Item(path, at), input))]);
            case (RecordValue record, RecordType { Signature: { } signature }):
                return Fill(signature, record, path + ".");
            default:
                return value;
        }
    }
}
