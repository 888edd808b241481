using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Operations.Solving;

/// <summary>A number among a provision's inputs, such as <c>t</c> or <c>storeys[2].f_Mk</c>.</summary>
/// <param name="Parts">A name as declared, or an item's position in brackets, for each level.</param>
/// <param name="Type">The type of the number.</param>
/// <param name="Usual">Its usual range, if the rule gives one.</param>
internal sealed record InputPath(IReadOnlyList<string> Parts, NumberType Type, UsualRange? Usual)
{
    public string Name => Paths.Join(Parts);

    public static Result<InputPath> Read(string text, Provision provision)
    {
        var parts = new List<string>();
        RuleType type = provision.Signature.AsRecord();
        UsualRange? usual = null;
        foreach (var part in Paths.Split(text))
        {
            switch (type)
            {
                case RecordType record when Spelling.Match(part, record.Names) is { } name:
                    parts.Add(name);
                    type = record.Find(name)!;
                    usual = record.Signature?.Find(name)?.Usual;
                    break;
                case RecordType when parts.Count == 0 && provision.Result.Find(part) is not null:
                    return new(SolveMessages.StepNotSolvable(part, provision.Signature.Names).Anywhere());
                case RecordType record:
                    var owner = parts.Count == 0 ? provision.FullName : Paths.Join(parts);
                    return new(InputMessages.UnknownInput(part, owner, record).Anywhere());
                case ListType list when Paths.Offset(part) is >= 0 and var offset:
                    parts.Add(Paths.Item("", offset));
                    type = list.Item;
                    break;
                default:
                    return new(InputMessages.BadPath(text).Anywhere());
            }
        }

        return type is NumberType number
            ? new(new InputPath(parts, number, usual))
            : new(TypeMessages.NotSolvable(Paths.Join(parts), type).Anywhere());
    }

    /// <summary>The inputs with another value in this place. Every list and record on the way to it must be there.</summary>
    public IReadOnlyDictionary<string, Value> Put(IReadOnlyDictionary<string, Value> inputs, Value value) =>
        ((RecordValue)Paths.Put(new RecordValue(inputs), Parts, value)).Fields;
}
