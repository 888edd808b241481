using MasonryRules.Syntax;

namespace MasonryRules.Amending;

// Sketches, which are inherited, replaced and repealed by their names.
internal sealed partial class Amendment
{
    private static Statement WithSketchesInherited(Statement statement) =>
        statement is ProvisionStatement { Sketches.Count: > 0 } provision
            ? provision with
            {
                Sketches = [.. provision.Sketches.Select(sketch => sketch with { IsInherited = true })],
            }
            : statement;

    /// <summary>A provision that is replaced whole keeps the inherited sketches, unless it has some of its own.</summary>
    private static Statement KeepingSketches(Statement inherited, Statement own) =>
        (inherited, own) is (ProvisionStatement before, ProvisionStatement { Sketches: [] } provision)
            ? provision with
            {
                Sketches = before.Sketches,
            }
            : own;

    private List<SketchStatement> OverlaySketches(ProvisionStatement inherited, IEnumerable<AmendStatement> blocks, string owner)
    {
        var merged = inherited.Sketches.ToList();
        var repeals = blocks.SelectMany(block => block.Body).OfType<RepealStatement>().Where(repeal => repeal.Kind == "sketch");
        foreach (var name in repeals.SelectMany(repeal => repeal.Names))
        {
            if (merged.RemoveAll(sketch => sketch.Id.Name == name.Name) == 0)
            {
                var names = merged.Select(sketch => sketch.Id.Name);
                errors.Add(AmendmentMessages.NotInherited(name.Name, owner, names).At(name.Span));
            }
        }

        foreach (var own in blocks.SelectMany(block => block.Sketches))
        {
            var at = merged.FindIndex(sketch => sketch.IsInherited && sketch.Id.Name == own.Id.Name);
            if (at < 0)
            {
                merged.Add(own);
            }
            else
            {
                merged[at] = own with { Title = own.Title ?? merged[at].Title };
            }
        }

        return merged;
    }
}
