namespace MasonryRules.Testing;

/// <summary>A folder that lasts for one test.</summary>
internal sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("masonry-").FullName;

    public string At(string path) => Path.GetFullPath(Path.Join(Root, path));

    public string Write(string path, string text) => Write(path, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(path))!);
        File.WriteAllBytes(At(path), bytes);
        return At(path);
    }

    public string Read(string path) => File.ReadAllText(At(path));

    public void CopyShippedRules()
    {
        foreach (var file in Directory.GetFiles(Repo.At("rules"), "*", SearchOption.AllDirectories))
        {
            Write(Path.GetRelativePath(Repo.Root, file), File.ReadAllBytes(file));
        }
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
