using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>Lists as tables: a row for each item, and a column for each list or for each field of its records.</summary>
internal sealed class ListTables(Scopes scopes)
{
    private Words Words => scopes.Words;

    private Figures Figures => scopes.Figures;

    /// <summary>What an item is called. A list with no names for them takes those of the one input that is as long.</summary>
    public string RowName(Derivation owner, Declaration list, RuleType type, int count, int at, string? given = null)
    {
        var asLong = owner.Provision.Signature.Inputs.Where(input =>
            (owner.Inputs.Fields[input.Name] as ListValue)?.Items.Count == count
        );
        var model = asLong.ToList() is [var only] ? only : null;
        given ??= ListedNames.Of(owner, list.Name, at);
        var name = Labels.ItemNames(list.Naming, type).Count == 0 && model is not null
            ? Labels.Item(model.Syntax.Naming, model.Type, at, given)
            : Labels.Item(list.Naming, type, at, given);
        return Words.Of(name ?? Labels.Numbered(at));
    }

    public List<string> RowNames(Derivation owner, Declaration list, RuleType type, int count) =>
        [.. Enumerable.Range(0, count).Select(at => RowName(owner, list, type, count, at))];

    public List<FigureColumn> Columns(CallScope scope, Declaration rule, ListValue list, ListType type)
    {
        if (type.Item is RecordType record)
        {
            return [.. record.Fields.Select(field => Column(list, record, field))];
        }

        var symbol = type.Innermost is NumberType ? new SymbolExpr(scope.Names.Of(rule, type)) : null;
        return
        [
            FigureColumn.Of(
                symbol,
                Words.Of(Labels.Brief(rule)),
                [.. list.Items.Select(item => new Term(item, type.Item))],
                Figures
            ),
        ];
    }

    public FigureColumn Column(ListValue list, RecordType record, RecordField field) =>
        FigureColumn.Of(
            field.Type.Innermost is NumberType ? ValueText.SymbolOf(record, field.Name, Words.Language) : null,
            ValueText.LabelOf(record, field.Name, Figures),
            [.. list.Items.Select(item => new Term(((RecordValue)item).Fields[field.Name], field.Type))],
            Figures
        );

    /// <summary>
    /// A code's table with two keys, in which the cells that a list holds are set in bold and the rest in brackets. Empty for
    /// a table of any other shape.
    /// </summary>
    public List<Block> Marked(Table table, ListValue kept)
    {
        if (table is not { Keys: [var down, var across], Result: NumberType })
        {
            return [];
        }

        var sentences = new TableSentences(Figures, scopes.Sentences);
        var places = kept
            .Items.Cast<RecordValue>()
            .Select(cell => (cell.Fields[down.Name], cell.Fields[across.Name]))
            .ToHashSet();
        var rows = table.Entries.Select(entry => entry.Keys[0]).Distinct().ToList();
        var columns = table.Entries.Select(entry => entry.Keys[1]).Distinct().ToList();
        var cells = table.Entries.ToDictionary(entry => (entry.Keys[0], entry.Keys[1]), entry => entry.Result);
        RichText Cell(KeyCell row, KeyCell column)
        {
            if (cells.GetValueOrDefault((row, column)) is not NumberValue value)
            {
                return "—";
            }

            var figure = Words.Language.Number(((NumberExpr)ValueLiterals.Write(value, table.Result)).Digits);
            var serves = places.Contains((((PointKey)row).Value, ((PointKey)column).Value));
            return serves ? new Strong(figure, Tone.Good) : (RichText)$"({figure})";
        }

        var unit = table.Result.ShownUnit.IsNone ? RichText.Empty : Maths.ForReader(new UnitExpr(table.Result.ShownUnit.Text));
        return
        [
            new Line(RichText.Join(". ", [RichText.Join(", ", [TableSentences.Title(table, Words), unit]), Words.MarkedCells])),
            .. FigureTable.Of(
                rows.ConvertAll(row => sentences.Cell(down, row, table)),
                columns.ConvertAll(column => new FigureColumn(
                    sentences.Cell(across, column, table),
                    "",
                    "",
                    rows.ConvertAll(row => Cell(row, column))
                )),
                Words.Language
            ),
        ];
    }
}
