using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports.Wording;

/// <summary>
/// What a report says and in what order, with nothing of any format. <paramref name="Footer"/> marks each printed page.
/// </summary>
internal sealed record Document(string Title, Words Words, IReadOnlyList<Block> Blocks, string Footer = "")
{
    /// <summary>Whether it is printed in smaller type and with less space, to keep to one page.</summary>
    public bool IsCompact { get; init; }
}
