namespace MasonryRules.Reports.Layout;

/// <summary>A part of a document, such as a heading, a paragraph or a table. Every writer must name every kind.</summary>
internal abstract record Block
{
    /// <summary>The name by which links lead here. Each writer turns it into an identifier of its own format.</summary>
    public string? Anchor { get; init; }
}

/// <summary>Level 1 is a title, which opens a page.</summary>
internal sealed record Heading(int Level, RichText Text) : Block
{
    /// <summary>Whether it only repeats the command that was typed, so that plain text leaves it out.</summary>
    public bool IsImplied { get; init; }
}

/// <summary>A paragraph. In plain text, its further lines are indented past the <paramref name="Lead"/>.</summary>
internal sealed record Line(RichText Text, string Lead = "") : Block
{
    public RichText Whole => $"{Lead.TrimStart()}{Text}";

    /// <summary>Whether it is indented under the line before, as it is when its lead starts with a space.</summary>
    public bool IsUnder => Lead.StartsWith(' ');
}

/// <summary>Lines whose characters must stay under one another, such as an error that marks its place in a line.</summary>
internal sealed record Preformatted(IReadOnlyList<string> Lines) : Block;

internal sealed record Bullets(IReadOnlyList<RichText> Items) : Block;

/// <summary>The outcome, set off so that it is read first.</summary>
internal sealed record Banner(Tone Tone, string Headline, IReadOnlyList<RichText> Details) : Block;

/// <summary>A table. One with no rows is not shown.</summary>
internal sealed record Grid(IReadOnlyList<Column> Columns, IReadOnlyList<Row> Rows) : Block
{
    /// <summary>The weights in a table of figures are characters, and a page is this many wide.</summary>
    private const int PageWeight = 100;

    /// <summary>Whether it is a code's table of figures, as narrow as they allow, rather than as wide as the page.</summary>
    public bool IsFigures { get; init; }

    public bool HasHeadings => Columns.Any(column => !column.Heading.IsEmpty);

    /// <summary>The part of the page's width that a column has.</summary>
    public double ShareOf(int column) =>
        Columns[column].Weight / Math.Max(IsFigures ? PageWeight : 0, Columns.Sum(each => each.Weight));
}

internal sealed record Column(RichText Heading, double Weight = 1)
{
    /// <summary>Writers set a heading's words in their own way, and leave a formula in it as it is.</summary>
    public string? Title =>
        Heading.Parts is [] or [Plain] ? string.Concat(Heading.Parts.OfType<Plain>().Select(words => words.Text)) : null;
}

/// <summary><paramref name="Depth"/> indents its first cell, under the row that it is part of.</summary>
internal sealed record Row(IReadOnlyList<RichText> Cells, string? Anchor = null, int Depth = 0)
{
    private const int MostIndent = 4;

    /// <summary>The depth as far as it is shown, so that the first column keeps room for its text.</summary>
    public int Indent => Math.Min(Depth, MostIndent);
}

/// <summary>A step, under its description and its clause.</summary>
internal sealed record StepEntry(string Title, string? Clause, IReadOnlyList<Block> Body) : Block
{
    /// <summary>Whether plain text sets it close under the step before.</summary>
    public bool IsClose { get; init; }

    /// <summary>Whether its first line is so short that it may stand beside the title.</summary>
    public bool IsBrief { get; init; }
}

/// <summary>A part of a hand calculation, indented under its heading.</summary>
internal sealed record Part(string Title, string? Clause, IReadOnlyList<Block> Body) : Block;

/// <summary>Further working, which a reader of HTML can open. No other format has it, so it is made only when wanted.</summary>
internal sealed record Folded(string Title, Func<IReadOnlyList<Block>> Body) : Block;

/// <summary>Nothing but a place for links in HTML to lead to.</summary>
internal sealed record Landmark : Block;

/// <summary>A caveat or a reason, set beside the step that it concerns.</summary>
internal sealed record Note(string Lead, RichText Text) : Block
{
    public Line Line => new(Text, Lead + ": ");
}

/// <summary>Formulas that are equal, after what they are equal to.</summary>
internal sealed record Equation(Maths? Left, IReadOnlyList<Maths> Sides) : Block;

/// <summary>What stands under a result to explain it.</summary>
internal sealed record Remarks(IReadOnlyList<Block> Body) : Block;

/// <summary>A line, and what to write in its place when it is too long.</summary>
internal sealed record BreakableLine(RichText Whole, IReadOnlyList<Block> Broken) : Block;

/// <summary>A called provision's own derivation.</summary>
internal sealed record NestedDerivation(string Title, string Description, IReadOnlyList<Block> Body) : Block;

/// <summary>A graph of the steps that lead to a result. Only HTML draws it.</summary>
internal sealed record Picture(string Title, RichText Caption, Graph Graph) : Block;

/// <summary>Places to sign, which only the formats for paper have.</summary>
internal sealed record Signatures(IReadOnlyList<string> Roles, string Prompt) : Block;
