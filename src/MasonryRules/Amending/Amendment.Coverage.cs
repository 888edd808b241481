using MasonryRules.Syntax;

namespace MasonryRules.Amending;

// The conditions to confirm, which are withdrawn by their words, and the source's clauses, which are replaced by their numbers.
internal sealed partial class Amendment
{
    /// <summary>The words may be in any of its languages. One text that stands under several clauses is one condition.</summary>
    private void RepealConfirm(List<Statement> merged, ConfirmRepeal repeal, string owner)
    {
        var found = merged
            .OfType<ConfirmStatement>()
            .Select(confirm => confirm.Text)
            .Where(text => text.Translations.Any(each => each.Text.StartsWith(repeal.Words, StringComparison.Ordinal)))
            .Distinct()
            .ToList();
        if (found is [var only])
        {
            merged.RemoveAll(each => each is ConfirmStatement confirm && confirm.Text.Equals(only));
        }
        else
        {
            errors.Add(AmendmentMessages.NoSuchConfirm(repeal.Words, owner, found.Count).At(repeal.Span));
        }
    }

    /// <summary>A restated clause keeps its place in the list.</summary>
    private void Restate(List<Statement> merged, ClauseStatement clause)
    {
        var at = merged.FindIndex(each => each is ClauseStatement other && other.Number == clause.Number && IsInherited(other));
        if (at < 0)
        {
            merged.Add(clause);
        }
        else
        {
            merged[at] = clause;
        }
    }
}
