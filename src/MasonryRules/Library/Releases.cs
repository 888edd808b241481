using System.Globalization;
using MasonryRules.Diagnostics;
using MasonryRules.Tracing;

namespace MasonryRules.Library;

/// <summary>
/// The shipped rules of every release, built into the program from the folder <c>releases</c>. A release is a list of
/// hashes and paths, and each text is kept once, under its hash.
/// </summary>
internal static class Releases
{
    private const string Prefix = "releases/";
    private const string ListEnding = ".sha256";

    /// <summary>Every edition of every release, the earliest release first.</summary>
    private static readonly Lazy<List<ShippedEdition>> All = new(ReadLists);

    public static IEnumerable<int> Numbers => All.Value.Select(shipped => shipped.Release).Distinct();

    /// <summary>The first release that shipped exactly these files as an edition's own; null if none did.</summary>
    public static int? FirstHolding(IEnumerable<HashedFile> files) => AllHolding(files) is [var first, ..] ? first : null;

    /// <summary>Every release that did, the earliest first.</summary>
    public static List<int> AllHolding(IEnumerable<HashedFile> files)
    {
        var fingerprint = FingerprintOf(files);
        return [.. All.Value.Where(shipped => shipped.Fingerprint == fingerprint).Select(shipped => shipped.Release)];
    }

    /// <summary>A file of an edition that <see cref="FirstHolding"/> finds.</summary>
    public static SourceText Source(HashedFile file) => new(file.Name, Read($"{Prefix}{file.Sha256}.txt"));

    /// <summary>An edition's own files in one release; none if that release did not ship it.</summary>
    public static List<SourceText> Sources(int release, string edition) =>
        All.Value.Find(shipped => shipped.Release == release && shipped.Edition == edition)?.Files.ConvertAll(Source) ?? [];

    private static string FingerprintOf(IEnumerable<HashedFile> files) =>
        Fingerprint.Of(files.OrderBy(file => file.Name, StringComparer.Ordinal));

    /// <summary>A line of a list is a hash, two spaces, and <c>code/edition/file</c>.</summary>
    private static List<ShippedEdition> ReadLists() =>
        [
            .. from resource in typeof(Releases).Assembly.GetManifestResourceNames()
            where resource.StartsWith(Prefix, StringComparison.Ordinal) && resource.EndsWith(ListEnding, StringComparison.Ordinal)
            let release = int.Parse(resource[Prefix.Length..^ListEnding.Length], CultureInfo.InvariantCulture)
            orderby release
            from line in Read(resource).Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            let parts = line.Split(["  ", "/"], StringSplitOptions.None)
            group new HashedFile(parts[3], parts[0], null) by (Release: release, Edition: $"{parts[1]}@{parts[2]}") into files
            select new ShippedEdition(files.Key.Release, files.Key.Edition, [.. files], FingerprintOf(files)),
        ];

    private static string Read(string resource)
    {
        using var reader = new StreamReader(typeof(Releases).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd();
    }

    private sealed record ShippedEdition(int Release, string Edition, List<HashedFile> Files, string Fingerprint);
}
