using MasonryRules.Cases;
using MasonryRules.Compiling;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Columns;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Titles;
using MasonryRules.Semantics;
using MasonryRules.Tables.Cells;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Batching;

/// <summary>
/// Works a table's rows under one provision, by its compiled rules. Only a row whose result must be explained is traced.
/// Safe to share between threads.
/// </summary>
internal sealed class RowCalculator
{
    private const int MostInputsOnStack = 256;

    /// <summary>Room for any position in a list, with its brackets.</summary>
    private const int PositionWidth = 12;

    private readonly WallCase shared;
    private readonly ColumnReader[] readers;

    /// <summary>For every column that is read, also by a formula of the mapping.</summary>
    private readonly ColumnReader[] valueReaders;
    private readonly Value?[] noWholeInputs;
    private readonly RowWarnings warnings;

    /// <summary>Whether some column gives a list, a record or a part of one, which no double can hold.</summary>
    private readonly bool hasWholeColumns;

    private RowCalculator(
        InputTable table,
        RuleSelection selection,
        WallCase shared,
        List<InputColumn> columns,
        InputReader given
    )
    {
        Table = table;
        Selection = selection;
        this.shared = shared;
        var signature = selection.Provision!.Signature;
        bool IsScalarInput(InputColumn column) => signature.Find(column.Path) is { } input && EmittedValue.IsScalar(input.Type);

        // A shared list with gaps for the columns to fill cannot be compiled in. Each row then reads all its inputs.
        var canCompileGiven = given.Errors.Count == 0 || columns.TrueForAll(IsScalarInput);
        Compiled = new(selection.Edition, selection.Provision, canCompileGiven ? given.Values : new Dictionary<string, Value>());
        readers = [.. columns.OrderBy(SortKey, StringComparer.Ordinal).Select(ReaderOf)];
        valueReaders = [.. table.Values.Select(column => new ColumnReader(column, column.Type, -1, table.MarkOf(column)))];
        noWholeInputs = new Value?[Compiled.Slots.CompoundInputs.Count];
        hasWholeColumns = readers.Any(reader => reader.Slot < 0);
        warnings = new(Compiled, given.Readings, row => Read(CellsOf(row)));
        Assumed =
        [
            .. signature.Inputs.Where(input =>
                !given.Values.ContainsKey(input.Name) && !columns.Exists(column => InputPaths.RootOf(column.Path) == input.Name)
            ),
        ];
        Given =
        [
            .. signature
                .Inputs.Where(input => given.Values.ContainsKey(input.Name))
                .Where(input => !columns.Exists(column => column.Path == input.Name))
                .Select(input => (input, given.Values[input.Name])),
        ];
    }

    public InputTable Table { get; }

    public RuleSelection Selection { get; }

    public CompiledProvision Compiled { get; }

    /// <summary>The inputs that take their default in every row.</summary>
    public IReadOnlyList<Input> Assumed { get; }

    /// <summary>The inputs that are given for all rows.</summary>
    public IReadOnlyList<(Input Input, Value Value)> Given { get; }

    /// <param name="table">The table.</param>
    /// <param name="selection">The provision.</param>
    /// <param name="shared">What the provision takes of the inputs for all rows.</param>
    public static Result<RowCalculator> Of(InputTable table, RuleSelection selection, WallCase shared)
    {
        var columns = table.Columns.Where(column => TypeOf(column, selection) is not null).ToList();
        var names = selection.Provision!.Signature.AsRecord().Names;

        // What a column replaces may be left blank in a case file.
        bool IsReplaced(RawField field) => columns.Exists(column => column.Path == Spelling.Match(field.Name.Trim(), names));
        var kept = shared.Inputs with { Fields = [.. shared.Inputs.Fields.Where(field => !IsReplaced(field))] };
        shared = shared.With(kept, shared.Overrides);
        var given = new InputReader(shared, selection.Provision);
        var inColumns = columns.Select(column => InputPaths.RootOf(column.Path)).ToHashSet();

        // A list that the columns complete can only be judged row by row.
        var columnsGiveParts = columns.Exists(column => !names.Contains(column.Path));
        var errors = given
            .Errors.Except(given.MissingInputs.Where(each => inColumns.Contains(each.Input.Name)).Select(each => each.Error))
            .Where(error => !(columnsGiveParts && InputMessages.IsAboutMissingInput(error)))
            .ToList();
        return errors.Count > 0 ? new(errors) : new(new RowCalculator(table, selection, shared, columns, given));
    }

    /// <summary>A row's result with its warnings, and why it is refused, out of scope, or failed by an added check.</summary>
    public RowResult Work(SheetRow row) =>
        Table.Groups.Count == 0 ? Explained(row) : LoadCases.NamingItsRow(Explained(row), row.Number);

    /// <summary>A row's result from the compiled rules alone, so with no reasons.</summary>
    public RowResult Judge(SheetRow row, bool withWarnings = false)
    {
        if (row.Error is not null)
        {
            return new(default, [], []);
        }

        var slots = Compiled.Slots;
        var count = slots.Inputs.Count;
        var inputs = count <= MostInputsOnStack ? stackalloc double[count] : new double[count];
        inputs.Fill(double.NaN);
        var wholeInputs = hasWholeColumns ? ReadWhole(row, inputs) : ReadScalars(row, inputs);
        if (wholeInputs is null)
        {
            return new(default, [], []);
        }

        var values = new double[slots.Values.Count];
        var lists = slots.ListValues.Count == 0 ? [] : new Value?[slots.ListValues.Count];
        var outcome = Compiled.Evaluate(inputs, wholeInputs, values, lists);
        return new(outcome, values, lists)
        {
            Warnings = withWarnings && outcome.Verdict is { } verdict
                ? WithFormatWarnings(row, warnings.Of(row, inputs, wholeInputs, verdict))
                : [],
        };
    }

    /// <summary>A row's derivation, or else why it is refused.</summary>
    public (Trace? Trace, List<RowError> Errors) Trace(SheetRow row, string? title = null)
    {
        if (row.Error is { } fault)
        {
            return (null, [fault]);
        }

        var cells = CellsOf(row);
        var given = Read(cells);
        var run =
            given.Errors.Count > 0
                ? new(given.Errors)
                : CaseRunner.Run(
                    Selection.Edition,
                    Selection.Provision!,
                    given.Values,
                    Phrase.Untranslated(title),
                    given.Readings
                );
        return run.IsOk ? (run.Value, []) : (null, [.. run.Errors.Select(Locate)]);

        RowError Locate(Diagnostic error)
        {
            var missing = given.MissingInputs.Find(each => each.Error == error)?.Input;
            if (missing is not null && Array.Find(readers, each => each.Column.Path == missing.Name) is { } empty)
            {
                return new(
                    empty.Column.Source.LettersIn(row),
                    RowMessages.EmptyCell(empty.Column.Name, missing.Syntax.Description)
                );
            }

            var reader = cells.Find(cell => ReferenceEquals(cell.Text.Span, error.Span)).Reader;
            return reader is null
                ? new(null, error.Problem)
                : new(reader.Column.Source.LettersIn(row), reader.Refusal(row[reader.Column.Index], error.Problem));
        }
    }

    public IEnumerable<TraceWarning> FormatWarnings(SheetRow row) =>
        valueReaders.Select(reader => reader.FormatWarning(row[reader.Column.Index])).OfType<TraceWarning>();

    private RowResult Explained(SheetRow row)
    {
        var result = Judge(row, withWarnings: true);
        var failsBySource = result is { Verdict: Verdict.Fail, Outcome.IsGovernedByAddedCheck: false };
        if (failsBySource || result.Verdict is Verdict.Pass or Verdict.Computed)
        {
            return result;
        }

        var (trace, errors) = Trace(row);
        if (trace is null)
        {
            return new(default, [], []) { Errors = errors };
        }

        return result with { Obstacles = trace.Obstacles, Causes = trace.Causes, Additions = AddedRules.Explain(trace) };
    }

    private IReadOnlyList<TraceWarning> WithFormatWarnings(SheetRow row, IReadOnlyList<TraceWarning> others) =>
        Array.Exists(row.Cells, cell => cell.IsMeasured) ? [.. FormatWarnings(row), .. others] : others;

    /// <summary>Null unless the path matches exactly: one that differs in case is an input of the other provision.</summary>
    private static RuleType? TypeOf(InputColumn column, RuleSelection selection)
    {
        var found = InputPaths.Follow(column.Path, [selection.Provision!.Signature.AsRecord()]);
        return found is var (path, type) && path == column.Path ? type : null;
    }

    /// <summary>A list's items can only be given in order, so positions are padded to sort [2] before [10].</summary>
    private static string SortKey(InputColumn column) =>
        string.Join('.', Paths.Split(column.Path).Select(part => Paths.Offset(part) < 0 ? part : part.PadLeft(PositionWidth)));

    private ColumnReader ReaderOf(InputColumn column) =>
        new(
            column,
            TypeOf(column, Selection)!,
            Compiled.Slots.Inputs.FindIndex(input => input.Name == column.Path),
            Table.MarkOf(column)
        );

    private List<(ColumnReader Reader, RawText Text)> CellsOf(SheetRow row) =>
        [
            .. readers
                .Where(reader => !row[reader.Column.Index].IsEmpty)
                .Select(reader => (reader, reader.ToRawText(row[reader.Column.Index]))),
        ];

    private InputReader Read(List<(ColumnReader Reader, RawText Text)> cells) =>
        new(
            shared.With(
                shared.Inputs,
                [.. cells.Select(cell => new RawField(cell.Reader.Column.Path, cell.Text, null)), .. shared.Overrides]
            ),
            Selection.Provision!
        );

    /// <summary>
    /// Fills <paramref name="inputs"/>, and gives an array with no lists or records. Null if a cell is refused.
    /// </summary>
    private Value?[]? ReadScalars(SheetRow row, Span<double> inputs)
    {
        foreach (var reader in readers)
        {
            var cell = row[reader.Column.Index];
            if (cell.IsEmpty)
            {
                continue;
            }

            var value = reader.Read(cell);
            if (double.IsNaN(value))
            {
                return null;
            }

            inputs[reader.Slot] = value;
        }

        return noWholeInputs;
    }

    /// <summary>Fills <paramref name="inputs"/>, and gives the lists and records. Null if a cell is refused.</summary>
    private Value?[]? ReadWhole(SheetRow row, Span<double> inputs)
    {
        var given = Read(CellsOf(row));
        Compiled.Slots.Numbers(given.Values).CopyTo(inputs);
        return given.Errors.Count > 0 ? null : Compiled.Slots.Compounds(given.Values);
    }
}
