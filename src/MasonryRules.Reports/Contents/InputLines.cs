using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Contents;

/// <summary>
/// An input, or a part of one <paramref name="Depth"/> levels down. A record or a list of them has no
/// <paramref name="Value"/> of its own. <paramref name="Typed"/> is what the user typed, if that differs from the value.
/// </summary>
internal sealed record InputLine(int Depth, string Name, RichText Value, bool IsAssumed, string Typed, string Description)
{
    public string Path { get; init; } = "";

    /// <summary>What follows the value: that it was assumed, or how it was typed.</summary>
    public RichText Remarks(Words words) =>
        RichText.Join(
            " ",
            [
                IsAssumed ? new Strong($"({words.Assumed})", Tone.Doubt) : RichText.Empty,
                Typed.Length == 0 ? "" : $"({words.TypedAs(Typed)})",
            ]
        );
}

/// <summary>The inputs of a run: each as it was read, what was typed if that differs, and which were assumed.</summary>
internal sealed class InputLines(Calculation calculation)
{
    /// <summary>A longer list has a line for each item, since a table's cell cannot run over a page.</summary>
    private const int LongestList = 30;

    private readonly Trace trace = calculation.Trace;
    private readonly ReportStyle style = calculation.Style;

    public List<InputLine> All() =>
        [
            .. Fields(
                trace.Derivation.Provision.Signature.Inputs.Where(input => calculation.ShowsInput(input.Name)),
                trace.Derivation.Inputs,
                "",
                0,
                describe: true
            ),
        ];

    /// <summary>Spaces and the way that a power is written change nothing, so they are not worth a remark.</summary>
    private static string Normalised(string text) =>
        string.Concat(text.Replace('²', '2').Replace('³', '3').Where(c => !char.IsWhiteSpace(c) && c != '^'));

    private IEnumerable<InputLine> Fields(
        IEnumerable<Input> inputs,
        RecordValue record,
        string prefix,
        int depth,
        bool describe
    ) =>
        inputs.SelectMany(input =>
            Lines(
                new(
                    depth,
                    input.Name,
                    RichText.Empty,
                    record.Assumed.Contains(input.Name) && !input.Syntax.IsOptional,
                    "",
                    describe ? style.Words.Of(input.Syntax.Description) : ""
                ),
                prefix + input.Name,
                record.Fields[input.Name],
                input.Type,
                describeFields: true
            )
        );

    private List<InputLine> Lines(InputLine head, string path, Value value, RuleType type, bool describeFields)
    {
        head = head with { Path = path };
        return Recursion.Guard<List<InputLine>>(() =>
            (value, type) switch
            {
                (RecordValue record, RecordType { Signature: { } fields }) =>
                [
                    head,
                    .. Fields(fields.Inputs, record, path + ".", head.Depth + 1, describeFields),
                ],
                (ListValue list, ListType items) when items.Innermost is RecordType || list.Size > LongestList =>
                [
                    head,
                    .. list.Items.SelectMany(
                        (item, at) =>
                            Lines(
                                new(head.Depth + 1, Paths.Item(head.Name, at), RichText.Empty, false, "", ""),
                                Paths.Item(path, at),
                                item,
                                items.Item,
                                describeFields: at == 0
                            )
                    ),
                ],
                _ =>
                [
                    head with
                    {
                        Value = Shown(path, head.IsAssumed, value, type),
                        Typed = string.Join("; ", Typed(path, value, type.Innermost)),
                    },
                ],
            }
        );
    }

    /// <summary>A default comes with its formula and the values put in, unless it is only the figure itself.</summary>
    private RichText Shown(string path, bool assumed, Value value, RuleType type)
    {
        var lines = new List<Expr?>();
        if (assumed && trace.Derivation.Defaults.GetValueOrDefault(path) is { Term.IsLiteral: false } byDefault)
        {
            lines.Add(byDefault.Formula);
            lines.Add(byDefault.Substituted(style.Display));
        }

        if (value is not NoValue)
        {
            lines.Add(style.Figure(value, type));
        }

        return RichText.Join(
            " = ",
            [
                .. lines.OfType<Expr>().DistinctBy(Printer.Page).Select(line => (RichText)new Maths(line)),
                value is NoValue absent ? (absent.IsNotGiven ? style.Words.NotGiven : style.Words.NoValue) : "",
            ]
        );
    }

    private IEnumerable<string> Typed(string path, Value value, RuleType type) =>
        value switch
        {
            ListValue list => list.Items.SelectMany((item, at) => Typed(Paths.Item(path, at), item, type)),
            NumberValue { Si: not 0 }
                when trace.Readings.GetValueOrDefault(path) is { } reading
                    && !IsSameAs(reading.Typed, style.Figure(value, type)) =>
            [
                reading.Typed.Trim().Replace(' ', Printer.Glue),
            ],
            _ => [],
        };

    /// <summary>With either decimal mark.</summary>
    private bool IsSameAs(string typed, Expr shown) =>
        Normalised(typed) == Normalised(Printer.Page(shown))
        || Normalised(typed) == Normalised(Printer.Page(shown, style.Language));
}
