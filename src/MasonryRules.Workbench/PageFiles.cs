using MasonryRules.Operations.Hosting;

namespace MasonryRules.Workbench;

/// <summary>
/// The page, its scripts and the editor. All are built into the program, so no address leads to a file on disk.
/// </summary>
public static class PageFiles
{
    /// <summary>A build on Windows writes the folders of a resource's name with backslashes.</summary>
    private static readonly Dictionary<string, string> Resources = typeof(PageFiles)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));

    /// <summary>A file's content; null when there is no such file.</summary>
    /// <param name="path">Its address, such as <c>/index.html</c>.</param>
    public static Stream? Open(string path)
    {
        if (Resources.TryGetValue(path, out var resource))
        {
            return typeof(PageFiles).Assembly.GetManifestResourceStream(resource);
        }

        return path is ['/', .. var name] && HostServices.Asset(name) is { } content ? new MemoryStream(content) : null;
    }
}
