namespace MasonryRules.Files;

/// <summary>
/// Replaces a file whole or not at all: what is written goes to a hidden file beside it, which then takes its name.
/// </summary>
internal static class WholeFiles
{
    public static void Replace(string target, Action<Stream> write)
    {
        var draft = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var file = new FileStream(draft, FileMode.CreateNew))
            {
                write(file);
                file.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
