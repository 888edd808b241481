using MasonryRules.Operations.Testing;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Tests.Library;

/// <summary>
/// Draws cases of a shipped provision from its usual ranges. Each starts from a worked example and changes some of its
/// inputs, since inputs drawn all at once seldom describe one wall.
/// </summary>
internal sealed class UsualWalls(Edition edition, Provision provision)
{
    private readonly CompiledProvision compiled = new(edition, provision, new Dictionary<string, Value>());

    private readonly List<RecordValue> starts =
    [
        .. edition
            .Lineage.Select(each => Rules.Shipped.FindEdition(each.Name).Value)
            .SelectMany(each =>
                each.Examples.Where(example => example.Provision.Name == provision.Name && example.SolvedInput is null)
                    .Select(example => ExampleRun.Of(each, example).Trace!.Derivation.Inputs)
            ),
    ];

    /// <summary>The numeric inputs of a provision, and the numeric fields of those that are records.</summary>
    public static IEnumerable<Input> NumbersOf(Signature signature) =>
        signature.Inputs.SelectMany(input =>
            input.Type.Innermost switch
            {
                RecordType { Signature: { } fields } => NumbersOf(fields),
                NumberType => [input],
                _ => [],
            }
        );

    /// <summary>Two usual values of an input. Half the time they are near the wall's own, which its other inputs agree with.</summary>
    public static double[] Pair(RecordValue wall, Input input, Random random) =>
        wall.Fields.GetValueOrDefault(input.Name) is NumberValue { Si: > 0 and var own }
        && input is { Type: NumberType { IsCount: false }, Usual: { } usual }
        && usual.Contains(own)
        && random.Next(2) == 0
            ? [own, Math.Clamp(own * (0.8 + (0.4 * random.NextDouble())), usual.Low.Si, usual.High.Si)]
            : [Within(input, random), Within(input, random)];

    private static double Within(Input input, Random random)
    {
        var (low, high) = (input.Usual!.Low.Si, input.Usual.High.Si);
        var share = random.Next(12) switch
        {
            0 => 0,
            1 => 1,
            _ => random.NextDouble(),
        };
        var value =
            low > 0 ? low * Math.Pow(high / low, share)
            : low == 0 ? high * Math.Pow(share, 3)
            : low + ((high - low) * share);
        return input.Type.Innermost is NumberType { IsCount: true } ? Math.Round(value) : value;
    }

    /// <summary>The case with one input, or one field in every record, set to a value.</summary>
    public static RecordValue With(RecordValue record, Signature signature, Input target, double value)
    {
        Value Put(Value? old, Input input) =>
            old switch
            {
                ListValue list => new ListValue([.. list.Items.Select(item => Put(item, input))]),
                RecordValue inner => With(inner, ((RecordType)input.Type.Innermost).Signature!, target, value),
                _ => ReferenceEquals(input, target) ? new NumberValue(value) : old!,
            };

        return new(
            signature
                .Inputs.Where(input => record.Fields.ContainsKey(input.Name) || ReferenceEquals(input, target))
                .ToDictionary(input => input.Name, input => Put(record.Fields.GetValueOrDefault(input.Name), input))
        );
    }

    public RecordValue Draw(Random random) =>
        Drawn(starts[random.Next(starts.Count)], provision.Signature, random, Math.Pow(random.NextDouble(), 2));

    public CaseResult Run(RecordValue wall) =>
        compiled.Evaluate(
            compiled.Slots.Numbers(wall.Fields),
            compiled.Slots.Compounds(wall.Fields),
            new double[compiled.Slots.Values.Count],
            null
        );

    private static RecordValue Drawn(RecordValue start, Signature signature, Random random, double share)
    {
        var fields = new Dictionary<string, Value>();
        foreach (var input in signature.Inputs)
        {
            var old = start.Assumed.Contains(input.Name) ? null : start.Fields.GetValueOrDefault(input.Name);
            var canBeDrawn = input.Type is NumberType or ChoiceType or TruthType;
            if (old is not null || input.Default is null || (random.NextDouble() < share && canBeDrawn))
            {
                fields[input.Name] = Drawn(old, input, random, share);
            }
        }

        return new(fields);
    }

    private static Value Drawn(Value? old, Input input, Random random, double share) =>
        (old, input.Type.Innermost) switch
        {
            (ListValue list, _) => new ListValue([.. list.Items.Select(item => Drawn(item, input, random, share))]),
            (RecordValue record, RecordType { Signature: { } fields }) => Drawn(record, fields, random, share),
            (TextValue, _) => old,
            (not null, _) when random.NextDouble() > share => old,
            (_, ChoiceType choice) => new ChoiceValue(choice.Cases[random.Next(choice.Cases.Count)]),
            (_, TruthType) => new TruthValue(random.Next(2) == 0),
            _ => new NumberValue(Within(input, random)),
        };
}
