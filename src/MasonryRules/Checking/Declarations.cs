using MasonryRules.Syntax;

namespace MasonryRules.Checking;

/// <summary>One set of names, in the order written. Provisions, types, checks and steps each have their own.</summary>
internal sealed class Declarations
{
    private readonly Dictionary<string, Declaration> byName = [];
    private readonly List<Declaration> all = [];

    public Declarations(IEnumerable<Declaration> declarations, List<Diagnostic> errors)
    {
        foreach (var declaration in declarations)
        {
            if (byName.TryAdd(declaration.Name, declaration))
            {
                all.Add(declaration);
            }
            else if (declaration is not BrokenStatement && byName[declaration.Name] is not BrokenStatement)
            {
                errors.Add(NameMessages.Duplicate(declaration.Name, byName[declaration.Name].Span.Place).At(declaration.Id.Span));
            }
        }
    }

    public IReadOnlyList<Declaration> All => all;

    public IReadOnlyCollection<string> Names => byName.Keys;

    public Declaration? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>Reports each name that stands twice among some fields, choices or parameters.</summary>
    public static bool AreDistinct(IEnumerable<NameExpr> names, List<Diagnostic> errors)
    {
        var seen = new Dictionary<string, NameExpr>();
        var errorsBefore = errors.Count;
        foreach (var name in names)
        {
            if (!seen.TryAdd(name.Name, name))
            {
                errors.Add(NameMessages.Duplicate(name.Name, seen[name.Name].Span.Place).At(name.Span));
            }
        }

        return errors.Count == errorsBefore;
    }
}
