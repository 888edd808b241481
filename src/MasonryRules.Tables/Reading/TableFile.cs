using MasonryRules.Diagnostics;
using MasonryRules.Files;
using MasonryRules.Tables.Cells;
using MasonryRules.Tables.Workbooks;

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

    /// <summary>The ways to read it: each sheet of a workbook, or a text file under each separator.</summary>
    public Result<List<Sheet>> Sheets(CancellationToken cancellation)
    {
        try
        {
            var sheets = Guard(() => AllSheets(cancellation)).ConvertAll(sheet => sheet with { Rows = Guard(sheet.Rows) });
            return sheets.Count == 0 ? new(SheetMessages.NoWalls().In(Name)) : new(sheets);
        }
        catch (SheetException failure)
        {
            return new(failure.Error);
        }
    }

    public SheetException Refuse(Problem problem) => new(problem.In(Name));

    /// <summary>
    /// A workbook starts with the signature of a zip archive, or of the compound file of older Office programs.
    /// </summary>
    private List<Sheet> AllSheets(CancellationToken cancellation)
    {
        using var file = Open();
        var start = new byte[4];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        var stored = start switch
        {
            [0x50, 0x4B, 3, 4] => ZippedSheets(),
            [0xD0, 0xCF, 0x11, 0xE0] when file.Length > Limits.WorkbookBytes => throw Refuse(SheetMessages.WorkbookTooLarge()),
            [0xD0, 0xCF, 0x11, 0xE0] => XlsBook.Sheets(Open),
            _ => null,
        };
        return stored?.ConvertAll(sheet => SheetView.Of(sheet, Name, cancellation)) ?? DelimitedText.Sheets(this);
    }

    private List<StoredSheet> ZippedSheets()
    {
        using var parts = new ZippedParts(Open);
        if (parts.UnpackedBytes > Limits.WorkbookBytes)
        {
            throw Refuse(SheetMessages.WorkbookTooLarge());
        }

        return parts.Has(OdsBook.Content) ? new OdsBook(Open).Sheets() : XlsxBook.Sheets(Open);
    }

    /// <summary>The libraries throw exceptions of many kinds at a damaged file, and the user gets one error for all.</summary>
    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not (SheetException or OperationCanceledException or OutOfMemoryException))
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
