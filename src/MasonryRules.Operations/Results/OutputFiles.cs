using MasonryRules.Diagnostics;
using MasonryRules.Files;

namespace MasonryRules.Operations.Results;

/// <summary>Writes a result so that a file is replaced whole or not at all, and never one of the user's own sources.</summary>
internal static class OutputFiles
{
    /// <summary>Null when it was written.</summary>
    public static Problem? Replace(string path, Action<Stream> write, IEnumerable<string> sources)
    {
        // Once the file is open, a bad argument is a fault of the writer and no longer a bad path.
        var isOpen = false;
        void WriteTo(Stream file)
        {
            isOpen = true;
            write(file);
        }

        try
        {
            if (IsDevice(Path.GetFullPath(path)))
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                WriteTo(device);
                return null;
            }

            var target = Real(path);
            if (Obstacle(target, sources) is { } obstacle)
            {
                return FileMessages.Unwritable(obstacle);
            }

            WholeFiles.Replace(target, WriteTo);
            return null;
        }
        catch (Exception failure) when (TextFiles.IsAboutTheFile(failure) && !(isOpen && failure is ArgumentException))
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

    /// <summary>A device cannot be replaced, only written to.</summary>
    private static bool IsDevice(string path) =>
        path is "/dev/null" or "/dev/stdout" or "/dev/stderr" or "/dev/tty"
        || path.StartsWith("/dev/fd/", StringComparison.Ordinal);

    /// <summary>Why a file must not or cannot be written; null when nothing stands in the way.</summary>
    private static Phrase? Obstacle(string target, IEnumerable<string> sources)
    {
        if (target.EndsWith(".rules", StringComparison.OrdinalIgnoreCase))
        {
            return Phrase.Say("error.files.unwritable.rule-file");
        }

        if (File.Exists(target) && sources.Any(source => IsCopyOf(target, source)))
        {
            return Phrase.Say("error.files.unwritable.source-file");
        }

        if (Directory.Exists(target))
        {
            return Phrase.Say("error.files.unwritable.is-folder");
        }

        return Directory.Exists(Path.GetDirectoryName(target)) ? null : Phrase.Say("error.files.unwritable.no-folder");
    }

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
                ? Phrase.Say("error.files.unwritable.no-permission")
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
