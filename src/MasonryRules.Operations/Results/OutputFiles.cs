using System.Formats.Tar;
using MasonryRules.Diagnostics;
using MasonryRules.Files;
using MasonryRules.Library;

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
            var isStandard = IsStandardDevice(Path.GetFullPath(path));
            var target = isStandard ? path : Real(path);
            var kind = isStandard ? TarEntryType.Fifo : FileProbe.KindOf(target);
            if (kind == TarEntryType.Fifo)
            {
                using var pipe = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                WriteTo(pipe);
                return null;
            }

            var obstacle =
                kind == TarEntryType.RegularFile ? Obstacle(target, sources) : Phrase.Say("error.files.unwritable.device");
            if ((obstacle is null ? FileProbe.OpenElsewhere(target) : FileMessages.Unwritable(obstacle)) is { } problem)
            {
                return problem;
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

    /// <summary>These are written to as a pipe is. Any other device could be a disk.</summary>
    private static bool IsStandardDevice(string path) =>
        path is "/dev/null" or "/dev/stdout" or "/dev/stderr" or "/dev/tty" or @"\\.\NUL" or @"\\.\nul"
        || path.StartsWith("/dev/fd/", StringComparison.Ordinal);

    /// <summary>Why a file must not or cannot be written; null when nothing stands in the way.</summary>
    private static Phrase? Obstacle(string target, IEnumerable<string> sources)
    {
        if (RuleFileNames.IsRuleFile(target))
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
        failure switch
        {
            UnauthorizedAccessException => FileMessages.Unwritable(Phrase.Say("error.files.unwritable.no-permission")),
            _ when FileProbe.IsHeld(failure) => FileMessages.OpenElsewhere(null),
            _ => FileMessages.Unwritable(Phrase.Verbatim(failure.Message)),
        };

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
