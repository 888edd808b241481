using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;
using static MasonryRules.Reports.Layout.Maths;

namespace MasonryRules.Reports.Algebra;

/// <summary>How a table was read: with which keys, and between which cells. The cells keep the table's own units.</summary>
internal sealed class TableSentences(Figures figures, Sentences sentences)
{
    private Words Words => figures.Words;

    public static string Title(Table table, Words words) =>
        words.Quoted(words.Of(Labels.Brief(table.Syntax)))
        + (table.Syntax.CitationWithPage is { } clause ? $" [{words.Of(clause)}]" : "");

    /// <summary>A key's cell as a heading or a condition: a choice's label, or <c>110 mm ≤ t &lt; 180 mm</c>.</summary>
    public RichText Cell(TableKey key, KeyCell cell, Table table)
    {
        if (cell is PointKey { Value: NamedValue choice })
        {
            return figures.Text(choice, key.Type);
        }

        var symbol = new SymbolExpr(SymbolOf(key, table));
        var described = (CompareExpr)TableLookup.Describe(key, cell);
        return ForReader(
            described with
            {
                Operands = [.. described.Operands.Select(side => side is NameExpr { Name: not "∞" } ? symbol : side)],
            }
        );
    }

    public List<Block> Of(LookedUp lookup)
    {
        var (table, cells) = (lookup.Note.Table, lookup.Note.Cells);
        var keys = RichText.Join("; ", table.Keys.Select(key => Key(key, lookup.Keys[key.Position], table)));
        var found = (lookup.Result, table.Result) switch
        {
            (Scalar result, _) => RichText.Join(" = ", sentences.Chain(result, result)),
            (RecordReading row, RecordType fields) => RichText.Join(
                "; ",
                fields.Fields.Select(field => Result(row, fields, field.Name))
            ),
            _ => RichText.Empty,
        };
        List<Block> lines =
        [
            new Line(RichText.Join(" → ", [Words.FromTableWith(Title(table, Words), keys), cells.Count > 1 ? "" : found])),
        ];

        // A cell needs no line of its own when its keys are exactly those given.
        var inexact = table
            .Keys.Where(key => cells.Any(cell => !IsExact(cell.Keys[key.Position], lookup.Keys[key.Position])))
            .ToList();
        if (inexact.Count > 0)
        {
            var lead = cells.Count > 1 ? Words.InterpolatedBetween : Words.InRow;
            var places = cells.Select(cell => Place(cell, inexact, table, withResult: cells.Count > 1));
            lines.Add(new Line($"{lead} {RichText.Join(" | ", places)}", "  "));
        }

        lines.AddRange(
            table
                .Keys.Where(key => cells.Any(cell => cell.Keys[key.Position] is PointKey { IsInfinite: true }))
                .Select(key => new Line(Words.TowardsInfinity(SymbolOf(key, table).Plain), "  "))
        );
        if (cells.Count > 1 && !found.IsEmpty)
        {
            lines.Add(new Line($"→ {found}", "  "));
        }

        return lines;
    }

    private static bool IsExact(KeyCell cell, Scalar given) =>
        cell is PointKey point
        && (point.Value is not NumberValue number || Units.Numbers.Same(number.Si, ((NumberValue)given.Value).Si));

    private RichText Result(RecordReading row, RecordType type, string field)
    {
        var rule = NamedValues.FieldOf(type, field);
        var label = rule is null ? field : Labels.InSentence(Words.Of(Labels.Brief(rule)));
        var cell = (Scalar)row[field]!;
        return cell.Value is NumberValue
            ? sentences.Stated(
                cell with
                {
                    Symbolic = new SymbolExpr(ReaderSymbol.Of(rule?.Naming ?? Naming.None, field, Words.Language)),
                }
            )
            : (RichText)$"{label}: {figures.Text(cell.Value, cell.Type)}";
    }

    private ReaderSymbol SymbolOf(TableKey key, Table table) =>
        ReaderSymbol.Of(table.Syntax.Keys[key.Position].Naming, key.Name, Words.Language);

    private RichText Key(TableKey key, Scalar given, Table table)
    {
        if (given.Value is NumberValue)
        {
            var own = new Scalar(new SymbolExpr(SymbolOf(key, table)), new(given.Value, given.Type));
            return sentences.Stated(own, given.Symbolic is null ? own : given.Unworked);
        }

        var label = table.Syntax.Keys[key.Position].Naming.Label ?? (key.Type as ChoiceType)?.Syntax.Naming.Label;
        return given is { Symbolic: WordsExpr, Facts: [_, ..] }
            ? sentences.Facts(given.Facts, opensLine: false)
            : RichText.Join(": ", [label is null ? "" : Labels.InSentence(Words.Of(label)), figures.Text(given.Value, key.Type)]);
    }

    private RichText Place(TableEntry cell, List<TableKey> keys, Table table, bool withResult)
    {
        var place = RichText.Join("; ", keys.Select(key => Cell(key, cell.Keys[key.Position], table)));
        var results = cell.Result is RecordValue record
            ? ((RecordType)table.Result).Fields.Select(field => figures.Text(record.Fields[field.Name], field.Type))
            : [figures.Text(cell.Result, table.Result)];
        return withResult ? (RichText)$"{place}: {RichText.Join("; ", results)}" : place;
    }
}
