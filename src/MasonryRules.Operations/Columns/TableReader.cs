using MasonryRules.Diagnostics;
using MasonryRules.Operations.Diffing;
using MasonryRules.Operations.Results;
using MasonryRules.Operations.Titles;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Columns;

/// <summary>The ways to read a file, and the sheet that the user asked for, if any.</summary>
internal sealed record TableSource(IReadOnlyList<Sheet> Sheets, string? Wanted = null);

/// <summary>Makes one <see cref="InputTable"/>: finds its header, plans its columns, and stops at what may be misread.</summary>
internal sealed class TableReader
{
    private readonly List<Problem> problems = [];
    private readonly IReadOnlyList<RuleSelection> selections;
    private readonly InputMatcher matcher;
    private readonly HeaderClues clues;
    private readonly WallCase shared;
    private readonly MappingParts mapping;

    /// <summary>The paths that <c>name=value</c> pairs give, which prevail over a column.</summary>
    private readonly HashSet<string> overriddenPaths;

    /// <summary>The inputs that are given, wholly or in part, for all rows.</summary>
    private readonly HashSet<string> sharedInputs;

    /// <param name="selections">The provisions that the walls are for.</param>
    /// <param name="shared">Inputs for all rows. Its pairs prevail over a column, and a column over its case file.</param>
    /// <param name="mapping">The user's options.</param>
    public TableReader(IReadOnlyList<RuleSelection> selections, WallCase shared, MappingParts mapping)
    {
        this.selections = selections;
        this.shared = shared;
        this.mapping = mapping;
        matcher = new([.. selections.Select(selection => selection.Provision!)]);
        overriddenPaths = [.. shared.Overrides.Select(field => DeclaredPath(field.Name))];
        sharedInputs =
        [
            .. overriddenPaths.Concat(shared.Inputs.Fields.Select(field => DeclaredPath(field.Name))).Select(InputPaths.RootOf),
        ];
        var mapped = mapping.Maps.Select(entry => InputPaths.RootOf(DeclaredPath(entry.Input))).ToHashSet();
        clues = new(
            matcher,
            input => sharedInputs.Contains(input) || mapped.Contains(input),
            [.. mapping.Maps.SelectMany(entry => MappedFormula.TitlesIn(entry.Formula))],
            [.. mapping.Groups, .. mapping.Ignored, .. mapping.Keys.SelectMany(key => key.Split('='))]
        );
    }

    /// <summary>For rows that the program makes, whose titles are the inputs' own names.</summary>
    public static Result<InputTable> Generated(Sheet sheet, IReadOnlyList<RuleSelection> selections, WallCase shared) =>
        new TableReader(selections, shared, new()).Read(new([sheet]), null).AsResult();

    public WallTableLayout Read(TableSource source, TableSource? second)
    {
        List<string> sheetNames = [.. source.Sheets.Select(sheet => sheet.Name).OfType<string>()];
        var found = SheetChoice.Find(SheetChoice.Besides(source, second), source.Wanted, clues, "--sheet");
        var columns = found.IsOk ? HeaderColumns.Of(found.Value) : [];
        var keyClues = clues.With(columns.Select(column => column.Own.Name));
        var secondHeader =
            found.IsOk && second is not null ? SheetChoice.Find(second.Sheets, second.Wanted, keyClues, "--join-sheet") : null;
        if (!found.IsOk || secondHeader is { IsOk: false })
        {
            return new() { Sheets = sheetNames, Errors = [.. found.Errors, .. secondHeader?.Errors ?? []] };
        }

        var header = found.Value;
        var joined = secondHeader is null ? null : JoinedTable.Of(secondHeader.Value, columns, mapping.Keys, MayBeKey, problems);
        var plan = new ColumnPlan([.. columns, .. joined?.Columns ?? []], mapping, matcher, IsOverridden);
        var given = plan.Claimed.Concat(overriddenPaths).Select(InputPaths.RootOf).ToHashSet();
        var stated = new StatedValues(
            matcher,
            matcher.Inputs.Select(input => input.Name).Where(name => !given.Contains(name)).ToHashSet()
        );
        var table = new InputTable(header, plan, joined, shared, clues, stated);
        var unread = new UnreadColumns(header, plan, joined, matcher, KnownNames());

        // What a failed join or a missing header leads to would only hide its cause.
        if (header.Named.Count == 0 && plan.Claimed.Count == 0 && joined is null)
        {
            problems.Add(
                SheetChoice.WithHidden(
                    ColumnMessages.NoHeader(matcher.Inputs.Select(input => matcher.NameOf(input.Name).ToType)),
                    source.Sheets
                )
            );
        }
        else if (problems.Count == 0)
        {
            problems.AddRange(plan.Problems.Concat(unread.Check(given, sharedInputs)));
        }

        var errors = problems.ConvertAll(header.Sheet.At);
        errors.AddRange(InPreamble(header, stated).Concat(joined is null ? [] : InPreamble(joined.Header, stated)));
        if (table.Tons.TableError is { } ton)
        {
            errors.Add(header.Sheet.At(ton.Column is null ? ton.Problem : ColumnMessages.AtLetters(ton.Column, ton.Problem)));
        }

        if (errors.Count == 0 && !table.Rows.Any())
        {
            errors.Add(header.Sheet.At(SheetChoice.WithHidden(SheetMessages.NoWalls(), source.Sheets)));
        }

        table.Readings.AddRange(header.Sheet.File is null ? [] : ColumnReading.Of(plan, unread.Uses(table.LabelColumn)));
        table.Notices.AddRange([
            .. shared.FileNotes(),
            .. SheetChoice.Notes(source.Sheets, header, joined?.Header.Sheet),
            .. joined is null ? [] : SheetChoice.Notes(second!.Sheets, joined.Header, header.Sheet),
            .. plan.Notices,
            .. SignNotes(header, plan),
            .. plan.Groups.Count == 0 ? [] : new[] { ColumnNotes.Grouped(plan.Groups.Select(column => column.Title)) },
        ]);
        return new()
        {
            Sheets = sheetNames,
            Columns = table.Readings.AsReadOnly(),
            Inputs = [.. table.Columns.Select(column => column.Path)],
            Errors = errors.AsReadOnly(),
            Table = errors.Count == 0 ? table : null,
        };
    }

    /// <summary>ETABS and SAP2000 open a table with "TABLE:", and give compression a minus sign.</summary>
    private static IEnumerable<Phrase> SignNotes(TableHeader header, ColumnPlan plan) =>
        header.Preamble.Any(row => row[0].Text.StartsWith("TABLE:", StringComparison.Ordinal))
            ? plan.Direct.Where(column => column.Source.Own.Name == "P").Select(column => ColumnNotes.SignOfExport(column.Path))
            : [];

    private static IEnumerable<Diagnostic> InPreamble(TableHeader header, StatedValues stated)
    {
        var rows = header.Preamble.ToList();
        return from at in Enumerable.Range(0, rows.Count)
               let error = stated.InRow(rows[at], header.Sheet, rows.ElementAtOrDefault(at + 1))
               where error is not null
               select header.Sheet.At(RowMessages.InCell(rows[at].Number, error));
    }

    private HashSet<string> KnownNames() =>
        [
            .. selections
                .SelectMany(each => each.Edition.Provisions)
                .SelectMany(each => each.Signature.Names.Concat(each.Result.Names)),
        ];

    private string DeclaredPath(string name) => InputPaths.Follow(name, matcher.Types)?.Path ?? name;

    private bool IsOverridden(string path) => overriddenPaths.Contains(path) || overriddenPaths.Contains(InputPaths.RootOf(path));

    /// <summary>A column that both tables have names the wall, unless it gives a value or is to be ignored.</summary>
    private bool MayBeKey(TableColumn column) =>
        column.Samples.Count > 0
        && !clues.HeadsNumbers(Cell.Of(column.Own.Text))
        && matcher.Matches(column.Own).Count == 0
        && !mapping.Ignored.Concat(mapping.IgnoredIfPresent).Any(title => ColumnFinder.Resembles(column.Own, title));
}
