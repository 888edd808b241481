using MasonryRules.Diagnostics;
using MasonryRules.Files;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Columns;

/// <summary>Chooses among the ways to read a file: the sheets of a workbook, or the separators of a text.</summary>
internal static class SheetChoice
{
    /// <summary>The header that names the most. With two sheets of walls, the user must choose.</summary>
    /// <param name="sheets">The ways to read the file.</param>
    /// <param name="wanted">A sheet's name or position. Only so is a hidden sheet read.</param>
    /// <param name="clues">What a header holds.</param>
    /// <param name="option">The option that names the sheet, for messages.</param>
    public static Result<TableHeader> Find(IReadOnlyList<Sheet> sheets, string? wanted, HeaderClues clues, string option)
    {
        var candidates = wanted is null ? new([.. sheets.Where(sheet => !sheet.IsHidden)]) : Named(sheets, wanted);
        if (!candidates.IsOk)
        {
            return new(candidates.Errors);
        }

        var headers = candidates
            .Value.Select(sheet => new TableHeader(sheet, clues))
            .OrderByDescending(header => header.Named.Count)
            .ThenByDescending(header => header.Length)
            .ThenBy(header => header.FirstRowsUnder.Count(row => row.Cells.Length != header.Length))
            .ToList();
        if (headers is not [{ TitleRows.Count: > 0 } best, ..])
        {
            return new(sheets[0].At(WithHidden(SheetMessages.NoWalls(), sheets)));
        }

        var usable = headers
            .Where(header => header.Sheet.Name is not null && header.Named.Count > 0)
            .Where(header => header.Named.Count == best.Named.Count || clues.AreEnough(header.Named))
            .Where(header => clues.ServeFormulas(header.Named, best.Named))
            .Select(header => header.Sheet.Name!)
            .ToList();
        return usable.Count > 1 ? new(best.Sheet.At(ColumnMessages.SeveralSheets(usable, option))) : new(best);
    }

    /// <summary>An error about finding no walls, which also names any hidden sheet that may hold them.</summary>
    public static Problem WithHidden(Problem problem, IReadOnlyList<Sheet> sheets) =>
        sheets.Where(sheet => sheet.IsHidden).Select(sheet => sheet.Name!).ToList() is [_, ..] hidden
            ? problem with
            {
                Fix = MessageParts.Sentences(problem.Fix, ColumnNotes.HiddenSheets(hidden)),
            }
            : problem;

    /// <summary>The sheets that may hold the walls: not the one that is named for a joined table in the same workbook.</summary>
    public static IReadOnlyList<Sheet> Besides(TableSource source, TableSource? second) =>
        source.Wanted is null
        && second?.Wanted is { } wanted
        && second.Sheets[0].File == source.Sheets[0].File
        && source.Sheets.Count > 1
        && Named(source.Sheets, wanted) is { IsOk: true } taken
            ? [.. source.Sheets.Except(taken.Value)]
            : source.Sheets;

    /// <summary>What a reader should know about the part of a file that was read.</summary>
    /// <param name="sheets">The ways to read the file.</param>
    /// <param name="header">That of the one that was read.</param>
    /// <param name="alsoRead">The sheet of the other table, when two are joined.</param>
    public static IEnumerable<Phrase> Notes(IReadOnlyList<Sheet> sheets, TableHeader header, Sheet? alsoRead)
    {
        var file = Path.GetFileName(header.Sheet.File) ?? "";
        var others = sheets
            .Where(sheet => sheet.Name != header.Sheet.Name && (sheet.File, sheet.Name) != (alsoRead?.File, alsoRead?.Name))
            .ToLookup(sheet => sheet.IsHidden, sheet => sheet.Name!);
        Phrase?[] notes =
        [
            header.Sheet.GuessedEncoding is { } guess ? FileMessages.EncodingGuessed(file, guess) : null,
            others[false].Any() ? ColumnNotes.SheetRead(file, header.Sheet.Name!, others[false]) : null,
            others[true].Any() ? ColumnNotes.HiddenSheets(others[true]) : null,
            header.RowsAbove > 0
                ? ColumnNotes.HeaderIsRow(alsoRead is null ? file : header.Sheet.Name ?? file, header.OwnRows.First().Number)
                : null,
        ];
        return notes.OfType<Phrase>();
    }

    private static Result<List<Sheet>> Named(IReadOnlyList<Sheet> sheets, string wanted)
    {
        var names = sheets.Select(sheet => sheet.Name?.Trim()).OfType<string>().ToList();
        var found = Spelling.Match(Accents.Compose(wanted.Trim()), names);
        if (found is null && int.TryParse(wanted, out var position))
        {
            found = names.ElementAtOrDefault(position - 1);
        }

        return found is null ? new(sheets[0].At(SheetMessages.NoSuchSheet(wanted, names))) : new([sheets[names.IndexOf(found)]]);
    }
}
