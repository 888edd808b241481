using MasonryRules.Files;

namespace MasonryRules.Library;

/// <summary>Tells rule files from those that were meant as rule files. Left out, one of those could let a wall pass.</summary>
internal static class RuleFileNames
{
    public const string Ending = ".rules";

    /// <summary>
    /// What an editor adds to the name that is typed. A backup's ending, such as <c>.bak</c>, is not among them.
    /// </summary>
    private static readonly string[] AddedEndings = [".txt", ".text", ".rtf", ".doc", ".docx", ".odt"];

    private static readonly string[] NearEndings = [".rule", ".reglas", ".regla", ".ruls", ".rulse"];

    public static bool IsRuleFile(string path) => path.EndsWith(Ending, StringComparison.OrdinalIgnoreCase);

    /// <summary>The name that a file should have, if its own is a slip for that of a rule file.</summary>
    public static string? IntendedName(string path)
    {
        var name = Path.GetFileName(path).TrimEnd(' ', '.');
        while (HasEnding(name, AddedEndings))
        {
            name = Path.GetFileNameWithoutExtension(name);
        }

        if (HasEnding(name, NearEndings))
        {
            return Path.ChangeExtension(name, Ending);
        }

        return IsRuleFile(name) && !IsRuleFile(path) ? name : null;
    }

    /// <summary>Whether a file with another name opens and closes a provision. It may be only someone's notes.</summary>
    public static bool SeemsToHoldRules(string path)
    {
        if (
            Path.GetExtension(path).ToLowerInvariant() is not (".txt" or "")
            || new FileInfo(path) is not { Exists: true, Length: > 0 }
        )
        {
            return false;
        }

        var file = TextFiles.Read(path, FileMessages.RuleFile, Limits.RuleFileBytes);
        var lines = file.IsOk ? file.Value.Text.Split('\n', StringSplitOptions.TrimEntries) : [];
        return lines.Contains("end") && lines.Any(line => line.Split(' ') is ["amend" or "provision", _]);
    }

    public static Diagnostic Misnamed(string path) => LibraryMessages.MisnamedRuleFile(IntendedName(path)!).In(path);

    private static bool HasEnding(string name, string[] endings) =>
        endings.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);
}
