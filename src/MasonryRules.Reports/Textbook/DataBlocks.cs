using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>The data of a case: each input by its label and symbol, and each list of records as a table.</summary>
internal sealed class DataBlocks(Scopes scopes)
{
    private const int WidestLabel = 46;

    /// <summary>A longer list is a table, since a table's cell cannot run over a page.</summary>
    private const int LongestInLine = 12;

    private readonly CallScope root = scopes.Root;
    private readonly ListTables tables = new(scopes);

    /// <summary>What was typed, by path, wherever it differs from what was read.</summary>
    private readonly Dictionary<string, string> typed = new InputLines(scopes.Calculation)
        .All()
        .Where(line => line.Typed.Length > 0)
        .ToDictionary(line => line.Path, line => line.Typed);

    public List<Input> Inputs { get; } =
    [.. scopes.Trace.Derivation.Provision.Signature.Inputs.Where(input => scopes.Relevance.ShowsInput(input.Name))];

    private Words Words => scopes.Words;

    private RecordValue Given => root.Derivation.Inputs;

    public List<Block> Blocks()
    {
        var entries = new List<GlossaryEntry>();
        var single = Inputs.FindAll(input => !IsTable(input));
        foreach (var group in single.GroupBy(input => scopes.IsTypeset && single.Count > LongestInLine ? GroupOf(input) : ""))
        {
            var depth = group.Key.Length == 0 ? 0 : 1;
            entries.AddRange(depth == 0 ? [] : [new(new Strong(group.Key), "")]);
            entries.AddRange(
                group.Select(input => new GlossaryEntry(Words.Of(Labels.Of(input.Syntax)), Stated(input), depth)
                {
                    Anchor = Anchors.Input(input.Name),
                })
            );
        }
        List<Block> blocks = [];
        if (entries.Count > 0)
        {
            var width = Glossary.WidthFor(single.Select(input => Words.Of(Labels.Of(input.Syntax))), WidestLabel);
            blocks.Add(new Glossary("", "", entries) { TermWidth = width });
        }

        return [.. blocks, .. Inputs.Where(IsTable).SelectMany(Table)];
    }

    public bool IsTable(Input input) =>
        Given.Fields[input.Name] is ListValue { Items: [var first, ..] } list
        && (first is RecordValue || list.Size > LongestInLine);

    /// <summary>Its symbol and value, with the formula of its default, and whether it was assumed or typed otherwise.</summary>
    public RichText Stated(Input input)
    {
        var isAssumed = Given.Assumed.Contains(input.Name);
        var value = Given.Fields[input.Name];
        if (value is NoValue { IsNotGiven: true })
        {
            return Words.NotGiven;
        }

        var text = root.Own(input.Name) switch
        {
            Scalar { Value: NumberValue } own => scopes.Sentences.Stated(own, isAssumed ? root.DefaultOf(input) as Scalar : null),
            ListReading when input.Type.Innermost is NumberType => (RichText)
                $"{root.SymbolOf(input.Syntax, input.Type)} = {ValueText.Of(value, input.Type, scopes.Figures)}",
            _ => ValueText.Of(value, input.Type, scopes.Figures),
        };
        var assumedFields =
            value is RecordValue { Assumed.Count: > 0 } record && !isAssumed
                ? RichText.Join(
                    ", ",
                    record.Assumed.Select(field => (RichText)ValueText.LabelOf((RecordType)input.Type, field, scopes.Figures))
                )
                : RichText.Empty;
        return RichText.Join(
            " ",
            [text, Remarks(input.Name, isAssumed), assumedFields.IsEmpty ? "" : (RichText)$"({Words.Assuming(assumedFields)})"]
        );
    }

    /// <summary>A field that no row gives is stated once, under the table. One that some rows lack is marked in those.</summary>
    public List<Block> Table(Input input)
    {
        var list = (ListValue)Given.Fields[input.Name];
        var type = (ListType)input.Type;
        var rows = tables.RowNames(root.Derivation, input.Syntax, type, list.Items.Count).ConvertAll(row => (RichText)row);
        var columns = tables.Columns(root, input.Syntax, list, type);
        var inAll = new List<RichText>();
        if (type.Item is RecordType record)
        {
            var items = list.Items.Cast<RecordValue>().ToList();
            bool IsNeverGiven(RecordField field) =>
                items.TrueForAll(item =>
                    item.Assumed.Contains(field.Name) && item.Fields[field.Name] == items[0].Fields[field.Name]
                );


            // The first text is the name of its row. An optional field that no row gives needs no word.
            var name = record.Fields.FirstOrDefault(field => field.Type is TextType);
            var assumed = record.Fields.Where(field => IsNeverGiven(field) && items[0].Fields[field.Name] is not NoValue);
            inAll.AddRange(assumed.Select(field => Described(items[0], record, field)));
            columns =
            [
                .. record
                    .Fields.Zip(columns)
                    .Where(pair => !IsNeverGiven(pair.First) && pair.First != name)
                    .Select(pair => Remarked(pair.Second, input.Name, items, pair.First)),
            ];
        }

        var key = columns
            .Where(column => column.Label.Length > 0 && (type.Item as RecordType)?.Names.Contains(column.Label) == false)
            .Select(column => (RichText)$"{column.Heading}: {Labels.InSentence(column.Label)}");
        var label = RichText.Join(
            " ",
            [Words.Of(Labels.Of(input.Syntax)), Given.Assumed.Contains(input.Name) ? Remarks("", true) : ""]
        );
        return
        [
            new Heading(3, label) { Anchor = Anchors.Input(input.Name) },
            .. FigureTable.Of(rows, columns, Words.Language),
            new Remarks([
                new Line(RichText.Join("; ", key)),
                new Line(inAll.Count == 0 ? "" : Words.AssumedInAll(RichText.Join("; ", inAll))),
            ]),
        ];
    }

    private static bool IsAssumed(RecordValue item, string field) =>
        item.Assumed.Contains(field) && item.Fields[field] is not NoValue { IsNotGiven: true };

    private string GroupOf(Input input) =>
        root
            .Derivation.Provision.Signature.Inputs.TakeWhile(other => !ReferenceEquals(other, input))
            .Append(input)
            .Select(each => each.Syntax.Naming.Group)
            .LastOrDefault(group => group is not null)
            is { } heading
            ? Words.Of(heading)
            : "";

    private RichText Described(RecordValue item, RecordType record, RecordField field)
    {
        var stated = ValueText.Field(item, record, field, scopes.Figures);
        var label = Labels.InSentence(ValueText.LabelOf(record, field.Name, scopes.Figures));
        return field.Type.Innermost is NumberType && label != field.Name ? (RichText)$"{stated} ({label})" : stated;
    }

    private FigureColumn Remarked(FigureColumn column, string list, List<RecordValue> items, RecordField field) =>
        column with
        {
            Cells =
            [
                .. column.Cells.Select(
                    (cell, at) =>
                        RichText.Join(
                            " ",
                            [cell, Remarks($"{Paths.Item(list, at)}.{field.Name}", IsAssumed(items[at], field.Name))]
                        )
                ),
            ],
        };

    private RichText Remarks(string path, bool isAssumed) =>
        new InputLine(0, path, "", isAssumed, typed.GetValueOrDefault(path, ""), "").Remarks(Words);
}
