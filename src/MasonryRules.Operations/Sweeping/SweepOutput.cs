using MasonryRules.Compiling;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Batching;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Operations.Sweeping;

/// <summary>What a design table shows: one of the provision's values or an item of one of its lists, by their places, or else the utilisation.</summary>
internal sealed record SweepOutput(string Name, RuleType Type, int? Slot, int? Item = null)
{
    public static readonly SweepOutput Utilisation = new("utilisation", RuleType.Number, null);

    /// <summary>In the value's own unit; NaN when there is none.</summary>
    public double Of(RowResult result) =>
        Slot is not { } at ? result.Outcome.Utilisation ?? double.NaN
        : Item is { } item ? SlotLayout.Of((result.Lists.ElementAtOrDefault(at) as ListValue)?.Items.ElementAtOrDefault(item), Type)
        : at < result.Values.Length ? result.Values[at]
        : double.NaN;

    public static Result<List<SweepOutput>> Read(IEnumerable<string> names, CompiledProvision provision)
    {
        var asked = names
            .SelectMany(name => name.Split([',', ';'], StringSplitOptions.TrimEntries))
            .Select(name => name == "utilization" ? Utilisation.Name : name)
            .Where(name => name != "verdict")
            .ToList();
        var items = asked.Select(name => Paths.Offset(Paths.Split(name)[^1])).Where(item => item > 0).Prepend(0).ToList();
        var known = provision
            .Values.Select((slot, at) => new SweepOutput(slot.Name, slot.Type, at))
            .Concat(
                provision.Slots.WholeValues.SelectMany(
                    (step, at) => items.Select(item => new SweepOutput(Paths.Item(step.Name, item), step.Type.Innermost, at, item))
                )
            )
            .Append(Utilisation)
            .DistinctBy(each => each.Name)
            .ToDictionary(each => each.Name);
        return asked.Find(name => Spelling.Match(name, known.Keys) is null) is { } stranger
            ? new(SweepMessages.NothingToShow(stranger, known.Keys).Anywhere())
            : new([.. asked.Select(name => known[Spelling.Match(name, known.Keys)!]).Distinct()]);
    }
}
