namespace MasonryRules.Testing;

internal static class Snapshot
{
    /// <summary>Compares a text with <c>snapshots/PATH.verified.txt</c>.</summary>
    public static async Task Matches(string path, string text) =>
        await Verify(text)
            .UseDirectory(Repo.At("snapshots/" + Path.GetDirectoryName(path)))
            .UseFileName(Path.GetFileName(path))
            .DisableDiff();
}
