using System.Text;
using MasonryRules.Diagnostics;

namespace MasonryRules.Files;

/// <summary>The one place where a user's file becomes text.</summary>
internal static class TextFiles
{
    private const int BufferSize = 16 * 1024;
    private const int Windows1252 = 1252;

    public static Result<SourceText> Read(string path, Phrase kind, int mostBytes) =>
        Bytes(path, kind, mostBytes).Then(bytes => Decode(path, kind, bytes));

    public static Result<SourceText> Decode(string name, Phrase kind, byte[] bytes, int mostBytes = int.MaxValue)
    {
        if (bytes.Length > mostBytes)
        {
            return new(LimitMessages.FileTooLarge(kind, mostBytes).In(name));
        }

        var text = Decode(bytes);
        return text.Contains('\0') ? new(FileMessages.NotText(kind).In(name)) : new(new SourceText(name, text));
    }

    public static Result<byte[]> Bytes(string path, Phrase kind, int mostBytes)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

            // A pipe does not know its length, so the limit is applied while reading.
            using var bytes = new MemoryStream();
            var chunk = new byte[BufferSize];
            for (int count; bytes.Length <= mostBytes && (count = file.Read(chunk)) > 0;)
            {
                bytes.Write(chunk, 0, count);
            }

            return bytes.Length > mostBytes ? new(LimitMessages.FileTooLarge(kind, mostBytes).In(path)) : new(bytes.ToArray());
        }
        catch (Exception failure) when (IsAboutTheFile(failure))
        {
            return new(FileMessages.Unreadable(kind, Directory.Exists(path) ? null : failure).In(path));
        }
    }

    public static bool IsAboutTheFile(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>
    /// By the byte-order mark; else UTF-16 by its zero bytes; else UTF-8 if it mostly is; else Windows-1252. The stream is
    /// left at its start, or just after a UTF-8 byte-order mark.
    /// </summary>
    public static Encoding EncodingOf(Stream file)
    {
        Span<byte> start = stackalloc byte[4];
        var encoding = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)] switch
        {
            [0xFF, 0xFE, 0, 0] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => IsMostlyUtf8(file) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!,
        };
        file.Position = start is [0xEF, 0xBB, 0xBF, _] ? 3 : 0;
        return encoding;
    }

    private static string Decode(byte[] bytes)
    {
        // Nearly every file is sound UTF-8, and every run reads all the rule files, so that is tried first.
        var text = Encoding.UTF8.GetString(bytes);
        if (text.Contains('\uFFFD') || text.Contains('\0'))
        {
            using var file = new MemoryStream(bytes);
            var encoding = EncodingOf(file);
            var start = (int)file.Position;
            text = encoding.GetString(bytes, start, bytes.Length - start);
        }

        // Old Windows editors end a file with Ctrl-Z.
        return text.TrimStart('\uFEFF').TrimEnd('\u001A');
    }

    /// <summary>One stray byte should cost one letter, not turn every accent in the file into two.</summary>
    private static bool IsMostlyUtf8(Stream file)
    {
        file.Position = 0;
        using var reader = new StreamReader(
            file,
            new UTF8Encoding(),
            detectEncodingFromByteOrderMarks: false,
            bufferSize: BufferSize,
            leaveOpen: true
        );
        var buffer = new char[BufferSize];
        var validNonAscii = 0L;
        var invalid = 0L;
        for (int count; (count = reader.Read(buffer)) > 0;)
        {
            var text = buffer.AsSpan(0, count);
            if (Ascii.IsValid(text))
            {
                continue;
            }

            foreach (var c in text)
            {
                if (c == '\uFFFD')
                {
                    invalid++;
                }
                else if (!char.IsAscii(c))
                {
                    validNonAscii++;
                }
            }
        }

        return invalid == 0 || validNonAscii > invalid;
    }
}
