using MasonryRules.BuiltIns;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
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
    private Signature? inputs;

    public IReadOnlyList<RefusedValue> Refusals => refusals;

    /// <summary>How each default that was taken came out, by path.</summary>
    public IReadOnlyDictionary<string, EvaluatedFormula> Defaults => defaults;

    public RecordValue Inputs(Signature signature, IReadOnlyDictionary<string, Value> given)
    {
        isInput = true;
        inputs = signature;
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
            var value = given.Fields.GetValueOrDefault(input.Name);
            if (input.Syntax.IsOptional && value is null or NoValue { Kind: Absence.NotApplicable })
            {
                value = NoValue.NotGiven;
                assumed.Add(input.Name);
            }
            else if (value is null)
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
                Test(input, signature, fields, prefix + input.Name);
            }
        }

        return new(fields) { Assumed = assumed };
    }

    private void Test(Input input, Signature beside, Dictionary<string, Value> fields, string path)
    {
        EvaluatedFormula Evaluate(Bound condition) => new Evaluator(frame, fields).EvaluateFormula(condition, RuleType.Truth);

        var test = Evaluate(input.Where!);
        if (test.Value is TruthValue { Holds: true })
        {
            return;
        }

        // Of "if a then b else c", a reader needs only the part that applies.
        Phrase? when = null;
        if (input.Where is Conditional branches && Evaluate(branches.Condition).Value is TruthValue taken)
        {
            test = Evaluate(taken.Holds ? branches.Then : branches.Else);
            when = taken.Holds ? MessageFormulas.Condition(branches.Condition.Syntax, beside) : null;
        }

        var given = input.Type is ListType or RecordType
            ? NameOf(path).ToType
            : Given(path, MessageFormulas.Of(fields[input.Name], input.Type));

        // A test of the input against literals alone needs no second line with the values put in.
        var simple =
            test.Term.Operands.Count(operand => !operand.IsLiteral) == 1
            && test.Term.Operands.All(operand => operand.Value is NumberValue { Digits: not null });
        var isOfNumbers = test.Term.Operation is not null && test.Term.Operands.All(operand => operand.Value is not NamedValue);
        var values = isOfNumbers && !simple ? test.Substituted(DisplaySettings.Usual) : null;
        var condition = MessageFormulas.Condition(test.Formula, beside);
        refusals.Add(new(path, NoValueReasons.BreaksCondition(given, condition, values, when), input));
    }

    private InputName NameOf(string path) => new(path, inputs);

    private Phrase Given(string path, Phrase value) => Phrase.Compose($"{NameOf(path).ToType} = {value}");

    private Value Validate(Value value, RuleType type, string path, Input? input)
    {
        switch (value, type)
        {
            case (not NoValue, _) when !frame.Budget.Spend(1, input?.Syntax.Span ?? Span.None):
                return NoValueReasons.PastLimit;
            case (NumberValue, _) when !ValueLiterals.Fit(value, type):
                refusals.Add(new(path, NoValueReasons.About(NameOf(path).ToType, ArithmeticFailures.TooLarge), input));
                return ArithmeticFailures.TooLarge;
            case (NumberValue number, NumberType { IsCount: true }) when Arithmetic.Whole(number.Si) is not >= 0:
                var shown = MessageFormulas.Of(value, type, Numbers.DigitsApart(number.Si, Math.Round(number.Si)));
                var reason = NoValueReasons.About(Given(path, shown), ArithmeticFailures.NotACount);
                refusals.Add(new(path, reason, input));
                return ArithmeticFailures.NotACount;
            case (ListValue { Items: [] }, _) when isInput && !(input?.Syntax.MayBeEmpty == true && input.Type == type):
                refusals.Add(new(path, NoValueReasons.NoItems(NameOf(path)), input));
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
