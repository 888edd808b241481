using MasonryRules.Diagnostics;

namespace MasonryRules.Library;

internal static class CaseFolder
{
    /// <summary>The case files that lie in a folder itself, in order of name.</summary>
    public static Result<string[]> Files(string folder)
    {
        try
        {
            string[] files =
            [
                .. EditionFolder
                    .Visible(Directory.GetFiles(folder))
                    .Where(file => file.EndsWith(".json", StringComparison.OrdinalIgnoreCase)),
            ];
            return files.Length == 0 ? new(Messages.NoCases().In(folder)) : new(files);
        }
        catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
        {
            return new(Messages.Unreadable(Messages.Folder, failure).In(folder));
        }
    }
}
