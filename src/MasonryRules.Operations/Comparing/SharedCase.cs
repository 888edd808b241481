using System.Diagnostics;
using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Operations.Comparing;

/// <summary>One case for two provisions. An input or field that only one of them takes goes to that one.</summary>
internal sealed class SharedCase(WallCase wall, RuleSelection old, RuleSelection @new)
{
    private readonly RuleType[] inputTypes = [old.Provision!.Signature.AsRecord(), @new.Provision!.Signature.AsRecord()];

    /// <summary>The case run under one side, or under a mixture of the two.</summary>
    public Result<Trace> Run(RuleSelection side, ISet<string>? unused = null) =>
        CaseRunner.Run(side.Edition, side.Provision!, For(side, unused));

    /// <summary>What one side takes of the case. It adds the paths that were left out to <paramref name="unused"/>.</summary>
    public WallCase For(RuleSelection side, ISet<string>? unused = null)
    {
        var type = side.Provision!.Signature.AsRecord();
        bool Keeps(IReadOnlyList<string> path)
        {
            // An input that neither side takes is kept, so that it is reported as unknown.
            if (Takes(type, path) || !inputTypes.Any(each => Takes(each, path)))
            {
                return true;
            }

            unused?.Add(Paths.Join(path.Where(part => Paths.Offset(part) < 0)));
            return false;
        }

        return wall.With(
            (RawRecord)Filter(wall.Inputs, [], Keeps),
            [.. wall.Overrides.Where(given => Keeps(Paths.Split(given.Name)))]
        );
    }

    private static RawInput Filter(RawInput input, IReadOnlyList<string> path, Func<IReadOnlyList<string>, bool> keeps) =>
        input switch
        {
            RawRecord record => record with
            {
                Fields =
                [
                    .. record
                        .Fields.Where(field => keeps([.. path, field.Name.Trim()]))
                        .Select(field => field with { Value = Filter(field.Value, [.. path, field.Name.Trim()], keeps) }),
                ],
            },
            RawList list => list with
            {
                Items = [.. list.Items.Select(item => Filter(item, [.. path, Paths.Item("", 0)], keeps))],
            },
            RawText or RawNull => input,
            _ => throw new UnreachableException(),
        };

    private static bool HasPath(RuleType type, IEnumerable<string> path, bool exactly)
    {
        RuleType? reached = type;
        foreach (var part in path)
        {
            reached = reached switch
            {
                ListType list when Paths.Offset(part) >= 0 => list.Item,
                RecordType record => record.Find((exactly ? part : Spelling.Match(part, record.Names)) ?? ""),
                _ => null,
            };
        }

        return reached is not null;
    }

    /// <summary>
    /// Upper and lower case are ignored only when neither side has the exact name: <c>h</c> of one is not <c>H</c> of the other.
    /// </summary>
    private bool Takes(RuleType type, IReadOnlyList<string> path) =>
        HasPath(type, path, exactly: inputTypes.Any(each => HasPath(each, path, exactly: true)));
}
