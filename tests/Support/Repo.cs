namespace MasonryRules.Testing;

internal static class Repo
{
    public static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string At(string path) => Path.GetFullPath(Path.Join(Root, path));

    public static string Fixture(string path) => At("tests/Fixtures/" + path);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Join(folder, "MasonryRules.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
