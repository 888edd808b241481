using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Files;

namespace MasonryRules.Library;

/// <summary>A rule file that is decoded only when it is wanted, so that a run pays for no edition but its own.</summary>
internal sealed class RuleFile(string path, Func<Result<byte[]>> bytes)
{
    private readonly Lazy<Result<SourceText>> source = new(() =>
        bytes().Then(read => TextFiles.Decode(path, FileMessages.RuleFile, read, Limits.RuleFileBytes))
    );

    public string Path => path;

    public Result<SourceText> Source => source.Value;

    /// <summary>A user may edit it at any moment, and one library must not see two states of a folder.</summary>
    public static RuleFile ReadNow(string path)
    {
        var read = BytesOf(path);
        return new(path, () => read);
    }

    /// <summary>For the shipped rules, which stay as they were installed.</summary>
    public static RuleFile ReadWhenWanted(string path) => new(path, () => BytesOf(path));

    public RuleFile With(string text) => new(path, () => new(Encoding.UTF8.GetBytes(text)));

    private static Result<byte[]> BytesOf(string path) => TextFiles.Bytes(path, FileMessages.RuleFile, Limits.RuleFileBytes);
}
