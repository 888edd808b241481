using System.Text;

namespace MasonryRules.Files;

/// <summary>The encoding of a file. <paramref name="Guess"/> is its name for a reader, when the file does not show it.</summary>
internal sealed record TextEncoding(Encoding Encoding, string? Guess = null)
{
    private const int BufferSize = 16 * 1024;

    /// <summary>The characters beyond ASCII that a table of walls is likely to hold.</summary>
    private const string Expected = "áéíóúüñÁÉÍÓÚÜÑçãõâêôàè¿¡°ºª²³·±Øø×’“”–\u00A0";

    /// <summary>Excel saves CSV in these on Windows, on a Mac, and for MS-DOS. The first wins a tie.</summary>
    private static readonly (int Number, string Name)[] CodePages =
    [
        (1252, "Windows-1252"),
        (10000, "Mac Roman"),
        (850, "DOS 850"),
    ];

    /// <summary>
    /// By the byte-order mark; else UTF-16 by its zero bytes; else UTF-8 if it mostly is; else a code page. The stream is
    /// left at its start, or just after a UTF-8 byte-order mark.
    /// </summary>
    public static TextEncoding Of(Stream file, bool triesOtherCodePages)
    {
        Span<byte> start = stackalloc byte[4];
        var found = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)] switch
        {
            [0xFF, 0xFE, 0, 0] => new(Encoding.UTF32),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => new(Encoding.Unicode),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => new(Encoding.BigEndianUnicode),
            _ => AsUtf8(file) ?? InCodePage(file, triesOtherCodePages ? CodePages : CodePages[..1]),
        };
        file.Position = start is [0xEF, 0xBB, 0xBF, _] ? 3 : 0;
        return found;
    }

    /// <summary>Null unless it mostly is. One stray byte should cost one letter, not turn every accent into two.</summary>
    private static TextEncoding? AsUtf8(Stream file)
    {
        var validNonAscii = 0L;
        var invalid = 0L;
        foreach (var (c, _) in BeyondAscii(file, new UTF8Encoding()))
        {
            if (c == '\uFFFD')
            {
                invalid++;
            }
            else
            {
                validNonAscii++;
            }
        }

        return invalid == 0 || validNonAscii > invalid ? new(Encoding.UTF8, invalid == 0 ? null : "UTF-8") : null;
    }

    private static TextEncoding InCodePage(Stream file, (int Number, string Name)[] pages)
    {
        const int EnoughToJudge = 10_000;

        // In the wrong code page, an accented letter turns into a sign or a capital in the middle of a word.
        static bool IsOddAfterLetter(char c) => char.IsUpper(c) || c is '–' or '’' or '¡' or '\u00A0';
        static bool IsLikely((char Character, char Before) found) =>
            Expected.Contains(found.Character) && !(char.IsLower(found.Before) && IsOddAfterLetter(found.Character));

        return pages
            .Select(page => new TextEncoding(CodePagesEncodingProvider.Instance.GetEncoding(page.Number)!, page.Name))
            .MaxBy(each => BeyondAscii(file, each.Encoding).Take(EnoughToJudge).Count(IsLikely))!;
    }

    private static IEnumerable<(char Character, char Before)> BeyondAscii(Stream file, Encoding encoding)
    {
        file.Position = 0;
        using var reader = new StreamReader(file, encoding, detectEncodingFromByteOrderMarks: false, BufferSize, leaveOpen: true);
        var buffer = new char[BufferSize];
        for (int count; (count = reader.Read(buffer)) > 0;)
        {
            for (var at = Ascii.IsValid(buffer.AsSpan(0, count)) ? count : 0; at < count; at++)
            {
                if (!char.IsAscii(buffer[at]))
                {
                    yield return (buffer[at], at == 0 ? ' ' : buffer[at - 1]);
                }
            }
        }
    }
}
