using System.Text;
using MasonryRules.Diagnostics;

namespace MasonryRules.Files;

/// <summary>The one place where a user's file becomes text.</summary>
internal static class TextFiles
{
    private const int BufferSize = 16 * 1024;

    public static Result<SourceText> Read(string path, Phrase kind, int mostBytes) =>
        Bytes(path, kind, mostBytes).Then(bytes => Decode(path, kind, bytes));

    public static Result<SourceText> Decode(string name, Phrase kind, byte[] bytes, int mostBytes = int.MaxValue)
    {
        if (bytes.Length > mostBytes)
        {
            return new(LimitMessages.FileTooLarge(kind, mostBytes).In(name));
        }

        var (text, guess) = Decode(bytes);
        return text.Contains('\0')
            ? new(FileMessages.NotText(kind).In(name))
            : new(new SourceText(name, text) { GuessedEncoding = guess });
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

    private static (string Text, string? Guess) Decode(byte[] bytes)
    {
        // Nearly every file is sound UTF-8, and every run reads all the rule files, so that is tried first.
        var text = Encoding.UTF8.GetString(bytes);
        string? guess = null;
        if (text.Contains('\uFFFD') || text.Contains('\0'))
        {
            // Traces hold the hash of a rule file as decoded, so its code page must always be the same guess.
            using var file = new MemoryStream(bytes);
            var found = TextEncoding.Of(file, triesOtherCodePages: false);
            var start = (int)file.Position;
            text = found.Encoding.GetString(bytes, start, bytes.Length - start);
            guess = found.Guess;
        }

        // Old Windows editors end a file with Ctrl-Z.
        return (text.TrimStart('\uFEFF').TrimEnd('\u001A'), guess);
    }
}
