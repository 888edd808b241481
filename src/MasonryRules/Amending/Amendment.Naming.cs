using MasonryRules.Syntax;

namespace MasonryRules.Amending;

// What an amendment changes only for readers: labels, symbols and hints.
internal sealed partial class Amendment
{
    /// <summary>Of a value and a check with one name, the value is meant unless the line says otherwise.</summary>
    private void Relabel(List<Statement> merged, RelabelStatement relabel, string owner)
    {
        var found = PositionsOf(merged, each =>
            each is Declaration declaration
            && declaration.Name == relabel.Id.Name
            && (relabel.Kind ?? each.Keyword) == each.Keyword
        );
        if (found.Count == 0)
        {
            errors.Add(AmendmentMessages.NotInherited(relabel.Id.Name, owner, Names(merged)).At(relabel.Id.Span));
            return;
        }

        var at = found.MinBy(position => NameSets.Of((Declaration)merged[position]));
        merged[at] = merged[at] with { Naming = relabel.Naming.Over(merged[at].Naming) };
    }
}
