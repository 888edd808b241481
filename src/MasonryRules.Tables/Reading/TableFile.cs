using MasonryRules.Diagnostics;
using MasonryRules.Files;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Tables.Reading;

/// <summary>A user's table, known by its content and never by its name's ending. It can be opened any number of times.</summary>
internal sealed record TableFile(string Name, Func<Stream> Open)
{
    public static Result<TableFile> At(string path)
    {
        FileStream Open() => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 64 * 1024);
        try
        {
            using var file = Open();
            if (file.CanSeek)
            {
                return new(new TableFile(path, Open));
            }

            // A pipe can be read only once.
            using var copy = new MemoryStream();
            var chunk = new byte[64 * 1024];
            while (copy.Length <= Limits.WorkbookBytes && file.Read(chunk) is > 0 and var count)
            {
                copy.Write(chunk, 0, count);
            }

            return copy.Length > Limits.WorkbookBytes
                ? new(LimitMessages.FileTooLarge(SheetMessages.TableFile, Limits.WorkbookBytes).In(path))
                : new(Of(path, copy.ToArray()));
        }
        catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
        {
            return new(FileMessages.Unreadable(SheetMessages.TableFile, Directory.Exists(path) ? null : failure).In(path));
        }
    }

    public static TableFile Of(string name, byte[] content) => new(name, () => new MemoryStream(content, writable: false));

    /// <summary>The ways to read it: the sheet that is asked for, by name or by position, or else all.</summary>
    public Result<List<Sheet>> Sheets(string? wanted)
    {
        try
        {
            var sheets = Guard(AllSheets).ConvertAll(sheet => sheet with { Rows = Guard(sheet.Rows) });
            if (sheets.Count == 0)
            {
                return new(SheetMessages.NoWalls().In(Name));
            }

            return wanted is null ? new(sheets) : Choose(sheets, wanted);
        }
        catch (SheetException failure)
        {
            return new(failure.Error);
        }
    }

    public SheetException Refuse(Problem problem) => new(problem.In(Name));

    /// <summary>A workbook is a zip archive, and starts with that format's signature.</summary>
    private List<Sheet> AllSheets()
    {
        using var file = Open();
        var start = new byte[4];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start is [0x50, 0x4B, 3, 4] ? Workbook.Sheets(this) : DelimitedText.Sheets(this);
    }

    private Result<List<Sheet>> Choose(List<Sheet> sheets, string wanted)
    {
        var names = sheets.Select(sheet => sheet.Name).OfType<string>().ToList();
        var found = Spelling.Match(wanted.Trim(), [.. names.Select(name => name.Trim())]);
        if (found is null && int.TryParse(wanted, out var position))
        {
            found = names.ElementAtOrDefault(position - 1)?.Trim();
        }

        return found is null
            ? new(SheetMessages.NoSuchSheet(wanted, names).In(Name))
            : new([sheets.Find(sheet => sheet.Name!.Trim() == found)!]);
    }

    /// <summary>The libraries throw exceptions of many kinds at a damaged file, and the user gets one error for all.</summary>
    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not (SheetException or OutOfMemoryException))
        {
            throw Refuse(SheetMessages.NoSheetInFile());
        }
    }

    private IEnumerable<SheetRow> Guard(IEnumerable<SheetRow> rows)
    {
        using var each = rows.GetEnumerator();
        Func<bool> next = each.MoveNext;
        while (Guard(next))
        {
            if (!each.Current.IsEmpty)
            {
                yield return each.Current;
            }
        }
    }
}
