using System.Formats.Tar;
using MasonryRules.Diagnostics;
using MasonryRules.Files;

namespace MasonryRules.Operations.Results;

/// <summary>Finds out what stands at a path, before anything is written there.</summary>
internal static class FileProbe
{
    // The codes of a file that another program holds: two on Windows, and EWOULDBLOCK on Linux and on macOS.
    private static readonly int[] HeldCodes = [unchecked((int)0x80070020), unchecked((int)0x80070021), 11, 35];

    /// <summary>
    /// Whether it is a regular file, a pipe or a device. The framework tells that only through its writer of archives. A pipe
    /// and a device have no length, so no file's content is read for it.
    /// </summary>
    public static TarEntryType KindOf(string path)
    {
        if (OperatingSystem.IsWindows() || new FileInfo(path) is not { Exists: true, Length: 0 })
        {
            return TarEntryType.RegularFile;
        }

        using var archive = new MemoryStream();
        using (var writer = new TarWriter(archive, leaveOpen: true))
        {
            writer.WriteEntry(path, "probe");
        }

        archive.Position = 0;
        using var reader = new TarReader(archive);
        return reader.GetNextEntry()!.EntryType;
    }

    /// <summary>The error for a regular file that is open in another program; null if it is not.</summary>
    public static Problem? OpenElsewhere(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();

            // On Unix only a reader asks for a lock.
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite).Dispose();
        }
        catch (IOException failure) when (IsHeld(failure))
        {
            return FileMessages.OpenElsewhere(null);
        }
        catch (UnauthorizedAccessException)
        {
            // Whether it may be replaced depends on its folder, and the attempt will tell.
        }

        // Outside Windows, Excel and LibreOffice hold no lock, and leave a hidden file beside the open one.
        var name = Path.GetFileName(path);
        string[] lockFiles = OperatingSystem.IsWindows() ? [] : ["~$" + name, $".~lock.{name}#"];
        var found = lockFiles.FirstOrDefault(each => File.Exists(Path.Join(Path.GetDirectoryName(path), each)));
        return found is null ? null : FileMessages.OpenElsewhere(found);
    }

    public static bool IsHeld(Exception failure) => failure is IOException && HeldCodes.Contains(failure.HResult);
}
