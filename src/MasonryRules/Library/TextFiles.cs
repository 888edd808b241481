using System.Text;
using System.Text.Unicode;
using MasonryRules.Diagnostics;

namespace MasonryRules.Library;

/// <summary>The one place where a user's file becomes text.</summary>
internal static class TextFiles
{
    public static Result<SourceText> Read(string path, Phrase kind, int mostBytes)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

            // A pipe does not know its length, so the limit is applied while reading.
            using var bytes = new MemoryStream();
            var chunk = new byte[16 * 1024];
            for (int count; bytes.Length <= mostBytes && (count = file.Read(chunk)) > 0;)
            {
                bytes.Write(chunk, 0, count);
            }

            if (bytes.Length > mostBytes)
            {
                return new(Messages.FileTooLarge(kind, mostBytes).In(path));
            }

            var text = Decode(bytes.ToArray());
            return text.Contains('\0') ? new(Messages.NotText(kind).In(path)) : new(new SourceText(path, text));
        }
        catch (Exception failure) when (IsAboutTheFile(failure))
        {
            return new(Messages.Unreadable(kind, Directory.Exists(path) ? null : failure).In(path));
        }
    }

    public static bool IsAboutTheFile(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>By the byte-order mark; else UTF-16 by its zero bytes; else UTF-8 if it mostly is; else Windows-1252.</summary>
    public static string Decode(byte[] bytes)
    {
        var encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) || IsMostlyUtf8(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };
        var start = bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;

        // Old Windows editors end a file with Ctrl-Z.
        return encoding.GetString(bytes, start, bytes.Length - start).TrimStart('\uFEFF').TrimEnd('\u001A');
    }

    /// <summary>One stray byte should cost one letter, not turn every accent in the file into two.</summary>
    private static bool IsMostlyUtf8(byte[] bytes) =>
        Encoding
            .UTF8.GetString(bytes)
            .Sum(c =>
                c == '\uFFFD' ? -1
                : char.IsAscii(c) ? 0
                : 1
            ) > 0;
}
