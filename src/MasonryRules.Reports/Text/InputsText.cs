using MasonryRules.Checking;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Text;

/// <summary>The inputs of a run: each as it was read, what was typed if that differs, and which were assumed.</summary>
internal sealed class InputsText(Page page, Words words, Trace trace)
{
    private const int ValueWidth = 33;

    public void Write() => Write(trace.Derivation.Provision.Signature, trace.Derivation.Inputs, "", ValueWidth, describe: true);

    /// <summary>Spaces and the way that a power is written change nothing, so they are not worth a remark.</summary>
    private static string Essence(string text) =>
        string.Concat(text.Replace('²', '2').Replace('³', '3').Where(c => !char.IsWhiteSpace(c) && c != '^'));

    private void Write(Signature signature, RecordValue record, string prefix, int width, bool describe)
    {
        foreach (var input in signature.Inputs)
        {
            var description = describe ? words.Of(input.Syntax.Description) : "";
            Write(
                input.Name,
                prefix + input.Name,
                record.Fields[input.Name],
                input.Type,
                record.Assumed.Contains(input.Name),
                description,
                width
            );
        }
    }

    private void Write(
        string name,
        string path,
        Value value,
        RuleType type,
        bool assumed,
        string description,
        int width,
        bool describeFields = true
    )
    {
        var mark = assumed ? $" ({words.Assumed})" : "";
        var inner = Math.Max(0, width - 2);
        switch (value, type)
        {
            case (RecordValue record, RecordType { Signature: { } fields }):
                page.Beside(name + mark, width, description);
                page.Indented(() => Write(fields, record, path + ".", inner, describeFields));
                break;
            case (ListValue list, ListType { Innermost: RecordType } items):
                page.Beside(name + mark, width, description);
                for (var at = 0; at < list.Items.Count; at++)
                {
                    page.Indented(() =>
                        Write(
                            Paths.Item(name, at),
                            Paths.Item(path, at),
                            list.Items[at],
                            items.Item,
                            false,
                            "",
                            inner,
                            describeFields: at == 0
                        )
                    );
                }

                break;
            default:
                var shown = value is NoValue ? words.NoValue : Figures.Page(value, type);
                page.Beside(
                    $"{name} = {Origin(path, assumed, shown)}{shown}{mark}{Remarks(path, value, shown)}",
                    width,
                    description
                );
                break;
        }
    }

    /// <summary>A default's formula, with its values put in, unless it is only the figure itself.</summary>
    private string Origin(string path, bool assumed, string shown) =>
        assumed && trace.Derivation.Defaults.GetValueOrDefault(path) is { Term.IsLiteral: false } taken
            ? string.Concat(
                new[] { taken.Formula, taken.Substituted }
                    .OfType<Expr>()
                    .Select(Printer.Page)
                    .Distinct()
                    .Where(line => line != shown)
                    .Select(line => line + " = ")
            )
            : "";

    private string Remarks(string path, Value value, string shown) =>
        Typed(path, value, shown).ToList() is [_, ..] typed ? $" ({words.TypedAs(string.Join("; ", typed))})" : "";

    private IEnumerable<string> Typed(string path, Value value, string? shown) =>
        value switch
        {
            ListValue list => list.Items.SelectMany((item, at) => Typed(Paths.Item(path, at), item, null)),
            NumberValue { Si: not 0 } number
                when trace.Readings.GetValueOrDefault(path) is { } reading
                    && Essence(reading.Typed) != Essence(shown ?? number.Digits + number.Unit?.Text) =>
            [
                reading.Typed.Trim().Replace(' ', Printer.Glue),
            ],
            _ => [],
        };
}
