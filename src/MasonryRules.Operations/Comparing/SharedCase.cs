using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Operations.Comparing;

/// <summary>One case for two provisions. An input or field that only one of them takes goes to that one.</summary>
internal sealed class SharedCase(WallCase wall, RuleSelection old, RuleSelection @new)
{
    private readonly RuleType[] both = [old.Provision!.Signature.AsRecord(), @new.Provision!.Signature.AsRecord()];

    /// <summary>The case run under one side, or under a mixture of the two.</summary>
    public Result<Trace> Run(RuleSelection side, ISet<string>? unused = null) =>
        CaseRunner.Run(side.Edition, side.Provision!, For(side, unused));

    /// <summary>What one side takes of the case. It adds the paths that were left out to <paramref name="unused"/>.</summary>
    public WallCase For(RuleSelection side, ISet<string>? unused = null)
    {
        var type = side.Provision!.Signature.AsRecord();
        bool Keeps(IReadOnlyList<string> path)
        {
            var keeps = Takes(type, path) || !both.Any(each => Takes(each, path));
            unused?.UnionWith(keeps ? [] : [Paths.Join(path.Where(part => Paths.Offset(part) < 0))]);
            return keeps;
        }

        return wall.With(
            (RawRecord)Only(wall.Inputs, [], Keeps),
            [.. wall.Overrides.Where(given => Keeps(Paths.Split(given.Name)))]
        );
    }

    private static RawInput Only(RawInput typed, IReadOnlyList<string> path, Func<IReadOnlyList<string>, bool> keeps) =>
        typed switch
        {
            RawRecord record => record with
            {
                Fields =
                [
                    .. record
                        .Fields.Where(field => keeps([.. path, field.Name.Trim()]))
                        .Select(field => field with { Value = Only(field.Value, [.. path, field.Name.Trim()], keeps) }),
                ],
            },
            RawList list => list with
            {
                Items = [.. list.Items.Select(item => Only(item, [.. path, Paths.Item("", 0)], keeps))],
            },
            _ => typed,
        };

    private static RuleType? Follow(RuleType type, IEnumerable<string> path, bool exactly) =>
        path.Aggregate((RuleType?)type, (whole, part) => whole switch
            {
                ListType list when Paths.Offset(part) >= 0 => list.Item,
                RecordType record => record.Find((exactly ? part : Spelling.Match(part, record.Names)) ?? ""),
                _ => null,
            });

    /// <summary>Another case of a name is matched only when neither side has the name itself: <c>h</c> of one is not <c>H</c> of the other.</summary>
    private bool Takes(RuleType type, IReadOnlyList<string> path) =>
        Follow(type, path, exactly: both.Any(each => Follow(each, path, exactly: true) is not null)) is not null;
}
