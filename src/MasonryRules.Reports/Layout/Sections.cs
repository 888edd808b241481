namespace MasonryRules.Reports.Layout;

/// <summary>Short ways to build the tables that many reports have.</summary>
internal static class Sections
{
    public static Grid Table(string[] titles, double[] weights, IEnumerable<RichText[]> rows) =>
        new([.. titles.Zip(weights, (title, weight) => new Column(title, weight))], [.. rows.Select(cells => new Row(cells))]);

    /// <summary>Blocks under a heading, unless their first is a table with no rows.</summary>
    public static List<Block> Titled(string heading, params Block[] blocks) =>
        blocks is [] or [Grid { Rows: [] }, ..] ? [] : [new Heading(2, heading), .. blocks];
}
