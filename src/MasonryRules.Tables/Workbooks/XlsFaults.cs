using System.Buffers.Binary;
using OpenMcdf;

namespace MasonryRules.Tables.Workbooks;

internal sealed record XlsFault(int Row, int Column, string Text);

/// <summary>
/// Finds the cells of an .xls workbook that hold an error, or a formula with no result. The reader of that format takes them
/// for empty cells, which would take their defaults.
/// </summary>
internal static class XlsFaults
{
    // The types of the records that matter here, as the format's specification numbers them.
    private const int Formula = 0x0006;
    private const int EndOfPart = 0x000A;
    private const int Password = 0x002F;
    private const int NotCalculated = 0x005E;
    private const int SheetEntry = 0x0085;
    private const int TruthOrError = 0x0205;
    private const int StartOfPart = 0x0809;

    private const string NoResult = "=";

    /// <summary>For each sheet of cells, in order.</summary>
    public static List<List<XlsFault>> Read(Func<Stream> open)
    {
        using var file = open();
        using var storage = RootStorage.Open(file, StorageModeFlags.LeaveOpen);
        using var stream = storage.TryOpenStream("Workbook", out var found) ? found : storage.OpenStream("Book");
        var bytes = new byte[stream.Length <= file.Length ? stream.Length : throw new InvalidDataException()];
        stream.ReadExactly(bytes);

        var head = Records(bytes, 0).ToList();
        if (head.Exists(record => record.Type == Password))
        {
            throw new InvalidDataException();
        }

        return
        [
            .. head.Where(record => record.Type == SheetEntry && record.Body.Span[5] == 0)
                .Select(entry => OfSheet(bytes, BinaryPrimitives.ReadInt32LittleEndian(entry.Body.Span))),
        ];
    }

    private static List<XlsFault> OfSheet(byte[] bytes, int start)
    {
        var records = Records(bytes, start).Where(record => record.Type is Formula or TruthOrError or NotCalculated).ToList();
        var isStale = records.Exists(record => record.Type == NotCalculated);

        // A program that works no formula saves zero for each, and asks for them to be worked when the file is opened.
        var formulas = records.FindAll(record => record.Type == Formula);
        isStale |= formulas.TrueForAll(each =>
            each.Body.Span is [_, _, _, _, _, _, 0, 0, 0, 0, 0, 0, 0, 0, var flags, ..] && (flags & 3) != 0
        );

        var faults = new List<XlsFault>();
        foreach (var (type, body) in records.Where(record => record.Type != NotCalculated))
        {
            if (FaultOf(type, body.Span[6..], isStale) is { } text)
            {
                faults.Add(new(Word(body.Span, 0), Word(body.Span, 2), text));
            }
        }

        return faults;
    }

    /// <summary>From what follows a cell's row, column and style. A result that is no number ends in two bytes 0xFF.</summary>
    private static string? FaultOf(int type, ReadOnlySpan<byte> value, bool isStale)
    {
        const int Error = 2;
        const int EmptyText = 3;
        const byte TextInFormula = 0x17;
        if (type == TruthOrError)
        {
            return value[1] == 0 ? null : ErrorName(value[0]);
        }

        return value switch
        {
            _ when isStale => NoResult,
            [Error, _, var code, _, _, _, 0xFF, 0xFF, ..] => ErrorName(code),

            // Other programs save an empty text, which is believed only of a formula that has "" in it.
            [EmptyText, _, _, _, _, _, 0xFF, 0xFF, ..] when value[16..].IndexOf([TextInFormula, (byte)0]) < 0 => NoResult,
            _ => null,
        };
    }

    private static string ErrorName(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };

    /// <summary>The records of the part that starts here. A chart inside a sheet is a part inside a part.</summary>
    private static IEnumerable<(int Type, ReadOnlyMemory<byte> Body)> Records(byte[] bytes, int at)
    {
        var depth = 0;
        do
        {
            var type = Word(bytes, at);
            var length = Word(bytes, at + 2);
            depth +=
                type == StartOfPart ? 1
                : type == EndOfPart ? -1
                : 0;
            if (depth == 1)
            {
                yield return (type, bytes.AsMemory(at + 4, length));
            }

            at += 4 + length;
        } while (depth > 0);
    }

    private static int Word(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);
}
