using MasonryRules.Operations.Auditing;
using MasonryRules.Reports.Wording;

namespace MasonryRules;

/// <summary>One claimed figure, marked. Immutable.</summary>
public sealed class MarkedClaim
{
    private readonly Mark mark;

    internal MarkedClaim(Mark mark) => this.mark = mark;

    /// <summary>The name that it was claimed under. The items of a list that was claimed whole share it.</summary>
    public string Key => mark.Claim.Key;

    /// <summary>The same, with its position if it is an item of a list.</summary>
    public string Name => mark.Claim.Name;

    /// <summary>Its mark.</summary>
    public MarkStatus Status => mark.Status;

    /// <summary>That mark, as reports word it.</summary>
    public Phrase StatusText => new(language => new Words(language).Name(Status));
}
