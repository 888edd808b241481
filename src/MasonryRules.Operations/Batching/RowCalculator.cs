using MasonryRules.Cases;
using MasonryRules.Compiling;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Diffing;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Batching;

/// <summary>Works a table's rows under one provision, by its compiled rules. Only a row that needs words is traced. Safe to share between threads.</summary>
internal sealed class RowCalculator
{
    private readonly WallCase shared;
    private readonly ColumnReader[] readers;
    private readonly Value?[] noWholeInputs;
    private readonly bool hasWholeColumns;
    private readonly RowWarnings warnings;

    private RowCalculator(InputTable walls, RuleSelection side, WallCase shared, List<InputColumn> columns, InputReader given)
    {
        (Walls, Side, this.shared) = (walls, side, shared);
        var sound =
            given.Errors.Count == 0
            || columns.TrueForAll(column => side.Provision!.Signature.Find(column.Path) is { } input && EmittedValue.IsScalar(input.Type));
        Compiled = new(side.Edition, side.Provision!, sound ? given.Values : new Dictionary<string, Value>());

        // A list's items can only be given in order.
        readers =
        [
            .. columns
                .OrderBy(
                    column =>
                        string.Join(
                            '.',
                            Paths.Split(column.Path).Select(part => Paths.Offset(part) < 0 ? part : part.PadLeft(12))
                        ),
                    StringComparer.Ordinal
                )
                .Select(column => new ColumnReader(
                    column,
                    TypeOf(column, side)!,
                    Compiled.Slots.Inputs.FindIndex(input => input.Name == column.Path),
                    walls.Mark
                )),
        ];
        (noWholeInputs, hasWholeColumns) = (new Value?[Compiled.Slots.WholeInputs.Count], readers.Any(reader => reader.Slot < 0));
        warnings = new(Compiled, given.Readings, row => Read(CellsOf(row)));
        Assumed =
        [
            .. side.Provision!.Signature.Inputs.Where(input =>
                !given.Values.ContainsKey(input.Name) && !columns.Exists(column => Paths.Split(column.Path)[0] == input.Name)
            ),
        ];
        Given =
        [
            .. side
                .Provision.Signature.Inputs.Where(input =>
                    given.Values.ContainsKey(input.Name) && !columns.Exists(column => column.Path == input.Name)
                )
                .Select(input => (input, given.Values[input.Name])),
        ];
    }

    public InputTable Walls { get; }

    public RuleSelection Side { get; }

    public CompiledProvision Compiled { get; }

    /// <summary>The inputs that take their default in every row.</summary>
    public IReadOnlyList<Input> Assumed { get; }

    /// <summary>The inputs that are given for all rows.</summary>
    public IReadOnlyList<(Input Input, Value Value)> Given { get; }

    /// <param name="walls">The table.</param>
    /// <param name="side">The provision.</param>
    /// <param name="shared">What the provision takes of the inputs for all rows.</param>
    public static Result<RowCalculator> Of(InputTable walls, RuleSelection side, WallCase shared)
    {
        var columns = walls.Columns.Where(column => TypeOf(column, side) is not null).ToList();
        var type = side.Provision!.Signature.AsRecord();

        // What a column replaces may be left blank in a case file.
        shared = shared.With(
            shared.Inputs with
            {
                Fields =
                [
                    .. shared.Inputs.Fields.Where(field =>
                        !columns.Exists(column => column.Path == Spelling.Match(field.Name.Trim(), type.Names))
                    ),
                ],
            },
            shared.Overrides
        );
        var given = new InputReader(shared, side.Provision);
        var roots = columns.Select(column => Paths.Split(column.Path)[0]).ToHashSet();

        // A list that the columns complete can only be judged row by row.
        var errors = given
            .Errors.Except(given.Lacking.Where(each => roots.Contains(each.Input.Name)).Select(each => each.Error))
            .Where(error => !(columns.Exists(column => !type.Names.Contains(column.Path)) && InputMessages.IsAboutAGap(error)))
            .ToList();
        return errors.Count > 0 ? new(errors) : new(new RowCalculator(walls, side, shared, columns, given));
    }

    /// <summary>With its warnings, and the reasons why it is refused, out of scope, or failed by an added check.</summary>
    public RowResult Work(SheetRow row)
    {
        var result = Judge(row, withWarnings: true);
        if (
            result
            is { Verdict: Verdict.Pass or Verdict.Computed }
                or { Verdict: Verdict.Fail, Outcome.IsGovernedByAddedCheck: false }
        )
        {
            return result;
        }

        var (trace, errors) = Trace(row);
        return trace is null
            ? new(default, [], []) { Errors = errors }
            : result with
            {
                Obstacles = trace.Obstacles,
                Causes = trace.Causes,
                Additions = AddedRules.Explain(trace),
            };
    }

    /// <summary>Without the reasons.</summary>
    public RowResult Judge(SheetRow row, bool withWarnings = false)
    {
        var count = Compiled.Slots.Inputs.Count;
        var inputs = count <= 256 ? stackalloc double[count] : new double[count];
        inputs.Fill(double.NaN);
        var wholes =
            Walls.Fault(row) is not null ? null
            : hasWholeColumns ? ReadWhole(row, inputs)
            : ReadScalars(row, inputs);
        if (wholes is null)
        {
            return new(default, [], []);
        }

        var (values, lists) = (
            new double[Compiled.Slots.Values.Count],
            Compiled.Slots.WholeValues.Count == 0 ? [] : new Value?[Compiled.Slots.WholeValues.Count]
        );
        var outcome = Compiled.Evaluate(inputs, wholes, values, lists);
        return new(outcome, values, lists)
        {
            Warnings = withWarnings && outcome.Verdict is { } verdict ? warnings.Of(row, inputs, wholes, verdict) : [],
        };
    }

    /// <summary>A row's derivation, or else why it is refused.</summary>
    public (Trace? Trace, List<RowError> Errors) Trace(SheetRow row, string? title = null)
    {
        if (Walls.Fault(row) is { } fault)
        {
            return (null, [new(null, fault)]);
        }

        var cells = CellsOf(row);
        var given = Read(cells);
        var run =
            given.Errors.Count > 0
                ? new(given.Errors)
                : CaseRunner.Run(Side.Edition, Side.Provision!, given.Values, title, given.Readings);
        RowError Place(Diagnostic error)
        {
            if (
                given.Lacking.Find(each => each.Error == error)?.Input is { } input
                && Array.Find(readers, each => each.Column.Path == input.Name) is { } empty
            )
            {
                return new(empty.Column.Index, BatchMessages.EmptyCell(input.Name, input.Syntax.Description));
            }

            var reader = cells.Find(cell => ReferenceEquals(cell.Text.Span, error.Span)).Reader;
            return new(
                reader?.Column.Index,
                reader is null ? error.Problem
                    : row[reader.Column.Index] is { Kind: CellKind.Date or CellKind.Fault } odd
                        ? BatchMessages.NoValueInCell(reader.Column.Path, odd.Text, odd.Kind == CellKind.Date)
                    : BatchMessages.InColumn(error.Problem, reader.Column.Path, reader.Type.ShownUnit)
            );
        }

        return run.IsOk ? (run.Value, []) : (null, [.. run.Errors.Select(Place)]);
    }

    /// <summary>Only as declared: another case of a name is the other side's input.</summary>
    private static RuleType? TypeOf(InputColumn column, RuleSelection side) =>
        ColumnTitle.Follow(column.Path, [side.Provision!.Signature.AsRecord()]) is var (path, type) && path == column.Path ? type : null;

    private List<(ColumnReader Reader, RawText Text)> CellsOf(SheetRow row) =>
        [
            .. readers
                .Where(reader => !row[reader.Column.Index].IsEmpty)
                .Select(reader => (reader, reader.Typed(row[reader.Column.Index]))),
        ];

    private InputReader Read(List<(ColumnReader Reader, RawText Text)> cells) =>
        new(
            shared.With(
                shared.Inputs,
                [.. cells.Select(cell => new RawField(cell.Reader.Column.Path, cell.Text, null)), .. shared.Overrides]
            ),
            Side.Provision!
        );

    private Value?[]? ReadScalars(SheetRow row, Span<double> inputs)
    {
        foreach (var reader in readers)
        {
            if (row[reader.Column.Index] is { IsEmpty: false } cell && double.IsNaN(inputs[reader.Slot] = reader.Read(cell)))
            {
                return null;
            }
        }

        return noWholeInputs;
    }

    private Value?[]? ReadWhole(SheetRow row, Span<double> inputs)
    {
        var given = Read(CellsOf(row));
        Compiled.Slots.Numbers(given.Values).CopyTo(inputs);
        return given.Errors.Count > 0 ? null : Compiled.Slots.Wholes(given.Values);
    }
}
