using MasonryRules.Compiling;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Batching;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Operations.Sweeping;

/// <summary>What a design table shows: one of the provision's values, an item of one of its lists, or the utilisation.</summary>
/// <param name="Name">As it is asked for.</param>
/// <param name="Type">Its type.</param>
/// <param name="Slot">Its place among a result's values, or its list's among the lists. Null for the utilisation.</param>
/// <param name="Item">Its place in that list, from 0.</param>
internal sealed record SweepOutput(string Name, RuleType Type, int? Slot, int? Item = null)
{
    public static readonly SweepOutput Utilisation = new("utilisation", RuleType.Number, null);

    public bool IsUtilisation => Slot is null;

    /// <summary>In the value's own unit; NaN when there is none.</summary>
    public double Of(RowResult result)
    {
        if (Slot is not { } slot)
        {
            return result.Outcome.Utilisation ?? double.NaN;
        }

        if (Item is { } item)
        {
            var list = result.Lists.ElementAtOrDefault(slot) as ListValue;
            return SlotLayout.Of(list?.Items.ElementAtOrDefault(item), Type);
        }

        return slot < result.Values.Length ? result.Values[slot] : double.NaN;
    }

    public static Result<List<SweepOutput>> Read(IEnumerable<string> names, CompiledProvision provision)
    {
        var asked = names
            .SelectMany(name => name.Split([',', ';'], StringSplitOptions.TrimEntries))
            .Select(name => name == "utilization" ? Utilisation.Name : name)
            .Where(name => name != "verdict")
            .ToList();

        // A list's length is not known yet, so each offers its first item and any position that was asked for.
        var offsets = asked.Select(name => Paths.Offset(Paths.Split(name)[^1])).Where(offset => offset > 0).Prepend(0).ToList();
        IEnumerable<SweepOutput> ItemsOf(Step list, int slot) =>
            offsets.Select(offset => new SweepOutput(Paths.Item(list.Name, offset), list.Type.Innermost, slot, offset));
        var known = provision
            .Values.Select((value, slot) => new SweepOutput(value.Name, value.Type, slot))
            .Concat(provision.Slots.ListValues.SelectMany(ItemsOf))
            .Append(Utilisation)
            .DistinctBy(output => output.Name)
            .ToDictionary(output => output.Name);
        return asked.Find(name => Spelling.Match(name, known.Keys) is null) is { } unknown
            ? new(SweepMessages.NothingToShow(unknown, known.Keys).Anywhere())
            : new([.. asked.Select(name => known[Spelling.Match(name, known.Keys)!]).Distinct()]);
    }
}
