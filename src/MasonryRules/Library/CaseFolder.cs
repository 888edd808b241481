using MasonryRules.Files;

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
            return files.Length == 0 ? new(LibraryMessages.NoCases().In(folder)) : new(files);
        }
        catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
        {
            return new(FileMessages.Unreadable(FileMessages.Folder, failure).In(folder));
        }
    }
}
