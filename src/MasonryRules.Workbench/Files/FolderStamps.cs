using MasonryRules.Workbench.Refusals;

namespace MasonryRules.Workbench.Files;

/// <summary>Tells cheaply whether any rule file in a folder has changed, without reading one.</summary>
internal static class FolderStamps
{
    /// <summary>
    /// A line for each rule file at any depth, with its path, size and time. Hidden entries and links are passed over.
    /// </summary>
    public static List<string> Of(string folder)
    {
        var stamps = new List<string>();
        Add(new(folder), 0, stamps);
        return stamps;
    }

    private static void Add(DirectoryInfo folder, int depth, List<string> stamps)
    {
        try
        {
            foreach (var entry in folder.EnumerateFileSystemInfos().Where(each => each.Name[0] != '.' && each.LinkTarget is null))
            {
                if (entry is DirectoryInfo inner && depth < RequestLimits.Depth)
                {
                    Add(inner, depth + 1, stamps);
                }
                else if (entry is FileInfo file && file.Extension.Equals(".rules", StringComparison.OrdinalIgnoreCase))
                {
                    stamps.Add(FormattableString.Invariant($"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}"));
                }
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            stamps.Add($"{folder.FullName} {failure.GetType().Name}");
        }
    }
}
