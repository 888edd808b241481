using MasonryRules.Diagnostics;
using MasonryRules.Files;

namespace MasonryRules.Cli;

/// <summary>Writes a result so that a file is replaced whole or not at all, and never one of the user's own sources.</summary>
internal static class OutputFiles
{
    /// <summary>Null when it was written.</summary>
    public static Problem? Replace(string path, byte[] content, IEnumerable<string> sources) =>
        Replace(path, file => file.Write(content), sources);

    public static Problem? Replace(string path, Action<Stream> write, IEnumerable<string> sources)
    {
        try
        {
            // A device cannot be replaced, only written to.
            if (
                Path.GetFullPath(path) is "/dev/null" or "/dev/stdout" or "/dev/stderr" or "/dev/tty"
                || Path.GetFullPath(path).StartsWith("/dev/fd/", StringComparison.Ordinal)
            )
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                write(device);
                return null;
            }

            var target = Real(path);
            Phrase? obstacle =
                target.EndsWith(".rules", StringComparison.OrdinalIgnoreCase)
                    ? Phrase.Say("output-files.replace.would-be-taken")
                : File.Exists(target) && sources.Any(source => IsCopyOf(target, source))
                    ? Phrase.Say("output-files.replace.file-that-was")
                : Directory.Exists(target) ? Phrase.Say("output-files.replace.folder")
                : !Directory.Exists(Path.GetDirectoryName(target)) ? Phrase.Say("output-files.replace.folder-does-not")
                : null;
            return obstacle is null ? Attempt(() => WholeFiles.Replace(target, write)) : FileMessages.Unwritable(obstacle);
        }
        catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
        {
            return Explain(failure);
        }
    }

    public static Problem? MakeFolder(string path) => Attempt(() => Directory.CreateDirectory(path));

    /// <summary>A new file, in a folder that is made if need be. One that is there is left alone.</summary>
    public static Problem? Create(string path, byte[] content) =>
        MakeFolder(Path.GetDirectoryName(path)!)
        ?? Attempt(() =>
        {
            using var file = new FileStream(path, FileMode.CreateNew);
            file.Write(content);
        });

    private static Problem? Attempt(Action write)
    {
        try
        {
            write();
            return null;
        }
        catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
        {
            return Explain(failure);
        }
    }

    private static Problem Explain(Exception failure) =>
        FileMessages.Unwritable(
            failure is UnauthorizedAccessException
                ? Phrase.Say("output-files.explain")
                : Phrase.Verbatim(failure.Message)
        );

    /// <summary>Comparing contents finds the same file under any spelling of its path, and through any link.</summary>
    private static bool IsCopyOf(string target, string inputFile) =>
        File.Exists(inputFile)
        && new FileInfo(Real(inputFile)) is { Exists: true, Length: > 0 } input
        && input.Length == new FileInfo(target).Length
        && File.ReadAllBytes(target).AsSpan().SequenceEqual(File.ReadAllBytes(input.FullName));

    private static string Real(string path) =>
        (File.Exists(path) ? File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName : null)
        ?? Path.GetFullPath(path);
}
