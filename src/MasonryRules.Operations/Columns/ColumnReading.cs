using MasonryRules.Diagnostics;
using MasonryRules.Operations.Columns;
using MasonryRules.Operations.Titles;

namespace MasonryRules;

/// <summary>How one column of a table is read. Immutable.</summary>
public sealed class ColumnReading
{
    /// <summary>Finding it looks at every other column, and a report does not ask for it.</summary>
    private readonly Lazy<string> name;

    private ColumnReading(TableColumn column, IReadOnlyList<TableColumn> columns, string? input, Phrase use)
    {
        Letters = column.Letters;
        Title = column.Title;
        name = new(() => ColumnFinder.NameOf(column, columns));
        Input = input;
        Use = use;
    }

    /// <summary>Its name in a spreadsheet, such as <c>C</c>; or <c>sizes.csv!C</c> in a joined table.</summary>
    public string Letters { get; }

    /// <summary>Its title, with its unit.</summary>
    public string Title { get; }

    /// <summary>What to call it in a <see cref="ColumnMapping"/>.</summary>
    public string Name => name.Value;

    /// <summary>The input that it gives as it stands. Null when it gives none, or only through a formula.</summary>
    public string? Input { get; }

    /// <summary>What is done with it, in words.</summary>
    public Phrase Use { get; }

    /// <summary>Whether it is read as an input, or is not, in a way that its title alone does not show.</summary>
    internal bool MaySurprise { get; private init; }

    /// <summary>One for each column that has a title or a value.</summary>
    /// <param name="plan">What is done with each.</param>
    /// <param name="otherUses">By position, what else is known of some that are no input.</param>
    internal static List<ColumnReading> Of(ColumnPlan plan, ILookup<int, Phrase> otherUses) =>
        [
            .. plan
                .Columns.Where(column => (column.Title != "" || column.Samples.Count > 0) && !column.IsContinuation)
                .Select(column => Of(column, plan, otherUses[column.Index])),
        ];

    private static ColumnReading Of(TableColumn column, ColumnPlan plan, IEnumerable<Phrase> otherUses)
    {
        var direct = plan.Direct.FindAll(each => each.Index == column.Index);
        var inFormulas =
            from formula in plan.Formulas
            from source in formula.Sources
            where source.Index == column.Index
            select ColumnNotes.InFormula($"{formula.Entry.Input} = {formula.Entry.Formula}", source.Unit);
        List<Phrase> uses = [.. direct.Select(each => ColumnNotes.Input(each.Name, each.Unit)), .. inFormulas];
        var isSetAside = uses.Count == 0 && plan.SetAside.ContainsKey(column.Index);
        var maySurprise = isSetAside || uses.Count > direct.Count(each => each.IsExact);
        Phrase?[] more =
        [
            isSetAside ? plan.SetAside[column.Index] : null,
            plan.Groups.Exists(each => each.Index == column.Index) ? ColumnNotes.Groups : null,
            uses.Count == 0 && plan.Ignored.Contains(column.Index) ? ColumnNotes.Ignored : null,
        ];
        uses.AddRange(more.OfType<Phrase>().Concat(otherUses));
        var use = uses.Count == 0 ? ColumnNotes.NotRead : Phrase.Join("; ", uses);
        return new(column, plan.Columns, direct.FirstOrDefault()?.Path, use) { MaySurprise = maySurprise };
    }

    /// <summary>All of it, as one line.</summary>
    internal Phrase Line => ColumnNotes.ColumnLine(Letters, MessageParts.Quote(TitleWords.OneLine(Title)), Use);
}
