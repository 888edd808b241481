using MasonryRules.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Analysis;

/// <summary>Every step of a derivation, at every depth, by the names that a reader would give it.</summary>
internal sealed class StepIndex
{
    private readonly List<StepLocation> locations = [];
    private readonly Dictionary<string, Derivation> calls = [];
    private readonly Dictionary<string, StepLocation> callers = [];
    private readonly ILookup<string, StepLocation> byPath;

    public StepIndex(Derivation root)
    {
        Root = root;
        Gather(root);
        byPath = locations.ToLookup(location => location.Path);
    }

    public Derivation Root { get; }

    /// <summary>In the order in which they were worked.</summary>
    public IReadOnlyList<StepLocation> Locations => locations;

    public StepLocation? At(string path, StepKind kind) => byPath[path].FirstOrDefault(location => location.Kind == kind);

    public Derivation? Call(string path) => calls.GetValueOrDefault(path);

    public StepLocation? CallerOf(Derivation call) => callers.GetValueOrDefault(call.Path);

    /// <summary>
    /// What someone means by a name: a path, an item or field of a step, or the end of one path alone. A value and a
    /// check may share a name; <paramref name="prefersCheck"/> then chooses.
    /// </summary>
    public Result<StepPart> Find(string name, Span? at = null, bool prefersCheck = false)
    {
        var parts = Paths.Split(name);
        var isInput = Root.Provision.Signature.Find(parts[0]) is not null;
        var found = parts.Length > Limits.Nesting ? [] : Search(parts, path => byPath[path], prefersCheck);
        if (found.Count == 0 && !isInput && parts.Length <= Limits.Nesting)
        {
            found = Search(parts, EndingWith, prefersCheck);
        }

        return found switch
        {
            [var only] => new(only),
            [] when isInput && Paths.Follow(Root.Inputs, parts) is not null => new(StepMessages.InputNotStep(name).At(at)),
            [] => new(UnknownStep(name).At(at)),
            _ => new(StepMessages.AmbiguousStep(name, found.Select(part => part.Path)).At(at)),
        };
    }

    private IEnumerable<StepLocation> EndingWith(string path) =>
        locations.Where(location => location.Path.EndsWith("." + path, StringComparison.Ordinal));

    private Problem UnknownStep(string name)
    {
        var ownPaths = locations.Where(location => location.Owner.Path == "").Select(location => location.Path).Distinct();
        return StepMessages.UnknownStep(name, Root.Provision.FullName, byPath.Select(each => each.Key), ownPaths);
    }

    private static bool IsValueStep(StepLocation location) =>
        location.Kind == StepKind.Let && location.Evaluated.Step.Type is not TruthType;

    /// <summary>The same for every repeat of a constant, so that they count as one step.</summary>
    private static string Identity(StepLocation location) =>
        location.IsConstant ? location.Evaluated.Step.Syntax.Span.Place + location.Evaluated.Name : location.Path;

    /// <summary>Takes the longest start of the path that names steps, and the rest as items and fields of their values.</summary>
    private List<StepPart> Search(string[] parts, Func<string, IEnumerable<StepLocation>> named, bool prefersCheck)
    {
        for (var length = parts.Length; length > 0; length--)
        {
            // The preferred kind sorts first, and so is the one that is kept of two with the same path.
            var found = named(Paths.Join(parts[..length]))
                .OrderBy(location => prefersCheck ? IsValueStep(location) : !IsValueStep(location))
                .DistinctBy(Identity)
                .Select(location => Descend(location, parts[length..]))
                .OfType<StepPart>()
                .ToList();
            if (found.Count > 0)
            {
                return found;
            }
        }

        return [];
    }

    /// <summary>A field of what a provision gave is that provision's own step.</summary>
    private StepPart? Descend(StepLocation location, string[] inner)
    {
        var value = location.Evaluated.Value;
        var type = location.Evaluated.Step.Type;
        for (var at = 0; at < inner.Length; at++)
        {
            if (value is RecordValue { Origin: { } call } && At($"{call}.{inner[at]}", StepKind.Let) is { } nested)
            {
                return Descend(nested, inner[(at + 1)..]);
            }

            var next = type is ListType list && Paths.Offset(inner[at]) >= 0 ? list.Item : (type as RecordType)?.Find(inner[at]);
            if (next is null || Paths.Follow(value, [inner[at]]) is not { } part)
            {
                return null;
            }

            value = part;
            type = next;
        }

        return new(location, inner, type);
    }

    private void Gather(Derivation derivation)
    {
        calls[derivation.Path] = derivation;
        foreach (var location in derivation.Steps.Select(step => new StepLocation(derivation, step)))
        {
            foreach (var call in location.Evaluated.Calls)
            {
                callers[call.Path] = location;
                Gather(call);
            }

            locations.Add(location);
        }
    }
}
