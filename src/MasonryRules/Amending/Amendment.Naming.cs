using MasonryRules.Syntax;

namespace MasonryRules.Amending;

// What an amendment changes only for readers: labels, and where a caveat is printed.
internal sealed partial class Amendment
{
    /// <summary>Of a value and a check with one name, the value is meant unless the line says otherwise.</summary>
    private void Relabel(List<Statement> merged, RelabelStatement relabel, string owner)
    {
        var found = PositionsOf(merged, each =>
            each is Declaration declaration && declaration.Name == relabel.Id.Name && (relabel.Kind ?? each.Keyword) == each.Keyword
        );
        if (found.Count == 0)
        {
            errors.Add(AmendmentMessages.NotInherited(relabel.Id.Name, owner, Names(merged)).At(relabel.Id.Span));
            return;
        }

        var at = found.MinBy(position => NameSets.Of((Declaration)merged[position]));
        merged[at] = merged[at] with { Naming = relabel.Naming.Over(merged[at].Naming) };
    }

    /// <summary>An inherited caveat outlives the step that it was for, since only a repeal of its own withdraws it.</summary>
    private List<Statement> WithCaveatsKept(List<Statement> body)
    {
        var names = Names(body).ToHashSet();
        return body.ConvertAll(statement =>
            statement is CaveatStatement { For: { } rule } caveat && IsInherited(caveat) && !names.Contains(rule.Name)
                ? caveat with
                {
                    For = null,
                }
                : statement
        );
    }
}
