namespace MasonryRules.Reports.Layout;

/// <summary>A block that only plain text lays out in a way of its own. Every other writer writes what it expands to.</summary>
internal abstract record CompoundBlock : Block
{
    /// <summary>The same content in simpler blocks.</summary>
    public abstract IReadOnlyList<Block> Expand();
}

/// <summary>A part of a report, under its title. One with no body is not shown.</summary>
internal sealed record Section(string Title, IReadOnlyList<Block> Body) : CompoundBlock
{
    public override IReadOnlyList<Block> Expand() => Body.Count == 0 ? [] : [new Heading(2, Title) { Anchor = Anchor }, .. Body];
}

/// <summary>Blocks that are read together, apart from what comes before them. It has no title.</summary>
internal sealed record Passage(IReadOnlyList<Block> Body) : CompoundBlock
{
    public override IReadOnlyList<Block> Expand() => Body;
}

/// <summary>A line that a script may look for, such as a verdict. Plain text writes it as it is, however long.</summary>
internal sealed record UnwrappedLine(RichText Text) : CompoundBlock
{
    public override IReadOnlyList<Block> Expand() => [new Line(Text)];
}

/// <summary>A piece of a rule in the rule language, not typeset. Plain text breaks it as it would a formula.</summary>
internal sealed record RuleLine(string Text, string Lead = "") : CompoundBlock
{
    public override IReadOnlyList<Block> Expand() => [new Line(new Code(Lead + Text))];
}

/// <summary>Terms and their meanings. The titles head the columns in the formats that make it a table.</summary>
internal sealed record Glossary(string TermTitle, string MeaningTitle, IReadOnlyList<GlossaryEntry> Entries) : CompoundBlock
{
    /// <summary>The characters that plain text allows for a term and the space after it. The meanings start there.</summary>
    public required int TermWidth { get; init; }

    /// <summary>The <see cref="TermWidth"/> that holds the longest of some terms, up to a limit, and two spaces.</summary>
    public static int WidthFor(IEnumerable<string> terms, int widest) => Math.Min(widest, terms.Max(term => term.Length)) + 2;

    public override IReadOnlyList<Block> Expand() =>
        [
            new Grid(
                [new(TermTitle, TermTitle.Length == 0 ? 3 : 2), new(MeaningTitle, 3)],
                [.. Entries.Select(entry => new Row([entry.Term, entry.Meaning], entry.Anchor, entry.Depth))]
            ),
        ];
}

/// <summary><paramref name="Depth"/> indents the term, under the one that it is part of.</summary>
internal sealed record GlossaryEntry(RichText Term, RichText Meaning, int Depth = 0)
{
    public string? Anchor { get; init; }
}

/// <summary>
/// The outcome of each check. <paramref name="Columns"/> has a column for each part of a <see cref="CheckRow"/>.
/// </summary>
internal sealed record CheckList(IReadOnlyList<Column> Columns, IReadOnlyList<CheckRow> Checks) : CompoundBlock
{
    /// <summary>Whether its names are labels, which take all the room that the figures leave.</summary>
    public bool HasLabels { get; init; }

    public Grid Table => new(Columns, [.. Checks.Select(check => check.Cells)]);

    public override IReadOnlyList<Block> Expand() => [Table];
}

/// <summary><paramref name="Compared"/> is what the sides of the check come to. It is empty when there is no outcome.</summary>
internal sealed record CheckRow(RichText Name, RichText Outcome, RichText Utilisation, RichText Compared)
{
    /// <summary>1 for a check under a row that only names the call which it belongs to.</summary>
    public int Depth { get; init; }

    public Row Cells => new([Name, Outcome, Utilisation, Compared], Depth: Depth);
}
