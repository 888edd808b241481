using MasonryRules.Files;

namespace MasonryRules.Library;

internal static class CaseFolder
{
    /// <summary>Notepad adds its own ending to the name that is typed.</summary>
    private static readonly string[] Endings = [".json", ".json.txt"];

    /// <summary>The case files that lie in a folder itself, in order of name.</summary>
    public static Result<string[]> Files(string folder)
    {
        try
        {
            string[] files =
            [
                .. EditionFolder
                    .Visible(Directory.GetFiles(folder))
                    .Where(file => Endings.Any(ending => file.EndsWith(ending, StringComparison.OrdinalIgnoreCase))),
            ];
            return files.Length == 0 ? new(LibraryMessages.NoCases().In(folder)) : new(files);
        }
        catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
        {
            return new(FileMessages.Unreadable(FileMessages.Folder, failure).In(folder));
        }
    }
}
