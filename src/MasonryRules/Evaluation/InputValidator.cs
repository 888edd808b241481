using MasonryRules.BuiltIns;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>
/// Holds values to their declared types: fills in defaults, and refuses what a <c>where</c> or a <c>count</c> forbids.
/// </summary>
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
        var validated = Validate(value, type, type.Written, null);
        return refusals.Count == 0 ? validated : new NoValue(refusals[0].Reason);
    }

    private RecordValue Fill(Signature signature, RecordValue given, string prefix)
    {
        var fields = new Dictionary<string, Value>();
        var assumed = new HashSet<string>(given.Assumed);
        var refusalsBefore = refusals.Count;
        foreach (var input in signature.DefaultOrder)
        {
            if (!given.Fields.TryGetValue(input.Name, out var value))
            {
                var evaluated = new Evaluator(frame, fields).EvaluateFormula(input.Default!, input.Type);
                defaults[prefix + input.Name] = evaluated;
                value = evaluated.Value;
                assumed.Add(input.Name);
            }

            fields[input.Name] = Validate(value, input.Type, prefix + input.Name, input);
        }

        // A default made from a refused input would only be refused in turn, so defaults are tested last, if nothing is refused.
        var givenInputs = signature.Inputs.Where(input => !assumed.Contains(input.Name));
        var assumedInputs = signature.Inputs.Where(input => assumed.Contains(input.Name));
        foreach (var input in givenInputs.Concat(assumedInputs))
        {
            var isWorthTesting = refusals.Count == refusalsBefore || !assumed.Contains(input.Name);
            if (input.Where is not null && fields[input.Name] is not NoValue && isWorthTesting)
            {
                Test(input, fields, prefix + input.Name);
            }
        }

        return new(fields) { Assumed = assumed };
    }

    private void Test(Input input, Dictionary<string, Value> fields, string path)
    {
        var test = new Evaluator(frame, fields).EvaluateFormula(input.Where!, RuleType.Truth);
        if (test.Value is TruthValue { Holds: true })
        {
            return;
        }

        var given = input.Type is ListType or RecordType
            ? new NameExpr(path)
            : NoValueReasons.Named(path, ValueLiterals.Write(fields[input.Name], input.Type));

        // A test of the input against literals alone needs no second line with the values put in.
        var simple =
            test.Term.Operands.Count(operand => !operand.IsLiteral) == 1
            && test.Term.Operands.All(operand => operand.Value is NumberValue { Digits: not null });
        var values = simple || test.Term.Operation is null ? null : test.Substituted(DisplaySettings.Usual);
        refusals.Add(new(path, NoValueReasons.BreaksCondition(given, test.Formula, values), input));
    }

    private Value Validate(Value value, RuleType type, string path, Input? input)
    {
        switch (value, type)
        {
            case (not NoValue, _) when !frame.Budget.Spend(1, input?.Syntax.Span ?? Span.None):
                return NoValueReasons.PastLimit;
            case (NumberValue, _) when !ValueLiterals.Fit(value, type):
                refusals.Add(new(path, NoValueReasons.About(path, ArithmeticFailures.TooLarge), input));
                return ArithmeticFailures.TooLarge;
            case (NumberValue number, NumberType { IsCount: true }) when Arithmetic.Whole(number.Si) is not >= 0:
                var shown = ValueLiterals.Write(value, type, Numbers.DigitsApart(number.Si, Math.Round(number.Si)));
                var reason = NoValueReasons.About(NoValueReasons.Named(path, shown), ArithmeticFailures.NotACount);
                refusals.Add(new(path, reason, input));
                return ArithmeticFailures.NotACount;
            case (ListValue { Items: [] }, _) when isInput:
                refusals.Add(new(path, NoValueReasons.NoItems(path), input));
                return ArithmeticFailures.EmptyList;
            case (ListValue list, ListType items):
                return ListOperations.Of([
                    .. list.Items.Select((item, at) => Validate(item, items.Item, Paths.Item(path, at), input)),
                ]);
            case (RecordValue record, RecordType { Signature: { } signature }):
                return Fill(signature, record, path + ".");
            default:
                return value;
        }
    }
}
