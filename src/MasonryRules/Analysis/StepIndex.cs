using MasonryRules.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Analysis;

/// <summary>A step in the call that holds it.</summary>
internal sealed record StepLocation(Derivation Owner, EvaluatedStep Worked)
{
    public string Path => Owner.PathOf(Worked.Name);

    public StepKind Kind => Worked.Step.Kind;

    /// <summary>Whether it is a let outside the provisions, which every call that uses it repeats.</summary>
    public bool IsConstant => !Owner.Provision.Steps.Any(step => ReferenceEquals(step, Worked.Step));
}

/// <summary>A step, or the item or field of its value that <paramref name="Inner"/> leads to.</summary>
internal sealed record StepPart(StepLocation Site, IReadOnlyList<string> Inner, RuleType Type)
{
    public string Path => Paths.Join([Site.Path, .. Inner]);
}

/// <summary>Every step of a derivation, at every depth, by the names that a reader would give it.</summary>
internal sealed class StepIndex
{
    private readonly List<StepLocation> sites = [];
    private readonly Dictionary<string, Derivation> calls = [];
    private readonly Dictionary<string, StepLocation> callers = [];
    private readonly ILookup<string, StepLocation> byPath;

    public StepIndex(Derivation root)
    {
        Root = root;
        Gather(root);
        byPath = sites.ToLookup(site => site.Path);
    }

    public Derivation Root { get; }

    /// <summary>In the order in which they were worked.</summary>
    public IReadOnlyList<StepLocation> Sites => sites;

    public StepLocation? At(string path, StepKind kind) => byPath[path].FirstOrDefault(site => site.Kind == kind);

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
            found = Search(
                parts,
                path => sites.Where(site => site.Path.EndsWith("." + path, StringComparison.Ordinal)),
                prefersCheck
            );
        }

        return found switch
        {
            [var only] => new(only),
            [] when isInput && Paths.Follow(Root.Inputs, parts) is not null => new(StepMessages.InputNotStep(name).At(at)),
            [] => new(
                StepMessages
                    .UnknownStep(
                        name,
                        Root.Provision.FullName,
                        byPath.Select(each => each.Key),
                        sites.Where(site => site.Owner.Path == "").Select(site => site.Path).Distinct()
                    )
                    .At(at)
            ),
            _ => new(StepMessages.AmbiguousStep(name, found.Select(part => part.Path)).At(at)),
        };
    }

    private List<StepPart> Search(string[] parts, Func<string, IEnumerable<StepLocation>> named, bool prefersCheck)
    {
        for (var length = parts.Length; length > 0; length--)
        {
            var found = named(Paths.Join(parts[..length]))
                .OrderBy(site => (site.Kind == StepKind.Let && site.Worked.Step.Type is not TruthType) == prefersCheck)
                .DistinctBy(site => site.IsConstant ? site.Worked.Step.Syntax.Span.Place + site.Worked.Name : site.Path)
                .Select(site => Descend(site, parts[length..]))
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
    private StepPart? Descend(StepLocation site, string[] inner)
    {
        var (value, type) = (site.Worked.Value, site.Worked.Step.Type);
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

            (value, type) = (part, next);
        }

        return new(site, inner, type);
    }

    private void Gather(Derivation derivation)
    {
        calls[derivation.Path] = derivation;
        foreach (var site in derivation.Steps.Select(step => new StepLocation(derivation, step)))
        {
            foreach (var call in site.Worked.Calls)
            {
                callers[call.Path] = site;
                Gather(call);
            }

            sites.Add(site);
        }
    }
}
