namespace MasonryRules.Reports.Layout;

internal abstract record Block
{
    /// <summary>The name by which links lead here. Each writer turns it into an identifier of its own format.</summary>
    public string? Anchor { get; init; }
}

/// <summary>Level 1 is a title, which opens a page.</summary>
internal sealed record Heading(int Level, RichText Text) : Block;

/// <summary>A paragraph. In plain text, its further lines are set in past the <paramref name="Lead"/>.</summary>
internal sealed record Line(RichText Text, string Lead = "") : Block
{
    public RichText Whole => $"{Lead.TrimStart()}{Text}";

    /// <summary>A lead of spaces alone sets it in under the line before.</summary>
    public bool IsUnder => Lead.StartsWith(' ');
}

internal sealed record Bullets(IReadOnlyList<RichText> Items) : Block;

/// <summary>The outcome, set off so that it is read first.</summary>
internal sealed record Banner(Tone Tone, string Headline, IReadOnlyList<RichText> Details) : Block;

/// <summary>A table. One with no rows is not shown.</summary>
internal sealed record Grid(IReadOnlyList<Column> Columns, IReadOnlyList<Row> Rows) : Block
{
    /// <summary>Whether it is a code's table of figures, as narrow as they allow, rather than as wide as the page.</summary>
    public bool IsFigures { get; init; }

    /// <summary>The part of the page's width that a column has. The weights of figures are characters, a hundred to the page.</summary>
    public double ShareOf(int column) => Columns[column].Weight / Math.Max(IsFigures ? 100 : 0, Columns.Sum(each => each.Weight));
}

internal sealed record Column(string Title, double Weight = 1);

/// <summary><paramref name="Depth"/> sets its first cell in, under the row that it is part of.</summary>
internal sealed record Row(IReadOnlyList<RichText> Cells, string? Anchor = null, int Depth = 0);

/// <summary>A step, under its description and its clause.</summary>
internal sealed record StepEntry(string Title, string? Clause, IReadOnlyList<Block> Body) : Block;

/// <summary>Formulas that are equal, after what they are equal to.</summary>
internal sealed record Equation(Maths? Left, IReadOnlyList<Maths> Sides) : Block;

/// <summary>What stands under a result to explain it.</summary>
internal sealed record Remarks(IReadOnlyList<Block> Body) : Block;

/// <summary>A line, and what to write in its place when it is too long.</summary>
internal sealed record BreakableLine(RichText Whole, IReadOnlyList<Block> Broken) : Block;

/// <summary>A called provision's own derivation.</summary>
internal sealed record Nested(string Title, string Description, IReadOnlyList<Block> Body) : Block;

/// <summary>Only HTML draws it.</summary>
internal sealed record Picture(string Title, RichText Caption, Graph Graph) : Block;

/// <summary>Places to sign, which only the formats for paper have.</summary>
internal sealed record Signatures(IReadOnlyList<string> Roles, string Prompt) : Block;
