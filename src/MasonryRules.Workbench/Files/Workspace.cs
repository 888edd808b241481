using System.Security.Cryptography;
using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Files;

namespace MasonryRules.Workbench.Files;

/// <summary>A rule file as it is on disk. Its <paramref name="Version"/> changes with its text, though not with its encoding or line ends.</summary>
internal sealed record Stored(string Text, string Version, bool HasReturns);

/// <summary>
/// The user's folder, over the shipped rules and any others that are only read. A file is known by an identifier, which
/// is its path under its layer's name. Inside the folder no link is followed. Safe to share between threads.
/// </summary>
internal sealed class Workspace(string folder, IReadOnlyList<string> others)
{
    private const string Own = "own";

    private readonly Lock gate = new();
    private readonly (string Name, string Path)[] layers =
    [
        ("shipped", Full(RuleLibrary.ShippedFolder)),
        .. others.Select((path, at) => (FormattableString.Invariant($"rules{at + 1}"), Full(path))),
        (Own, Full(folder)),
    ];
    private (string Stamp, RuleLibrary Library)? loaded;

    public string Folder => layers[^1].Path;

    /// <summary>The rules as they are saved, read again whenever a file has changed.</summary>
    public RuleLibrary Saved
    {
        get
        {
            lock (gate)
            {
                var stamp = string.Join('\n', layers.Skip(1).SelectMany(layer => Stamps(new(layer.Path), 0)));
                return (
                    loaded =
                        loaded?.Stamp == stamp
                            ? loaded
                            : (
                                stamp,
                                RuleLibrary.LoadWhere(
                                    IsReachable,
                                    [.. layers.Select(layer => layer.Path).Where(path => path != Folder || Path.Exists(path))]
                                )
                            )
                )!
                    .Value
                    .Library;
            }
        }
    }

    public static string VersionOf(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(new SourceText("", text.TrimStart('\uFEFF')).Text)));

    public static string OwnId(string relative) => $"{Own}/{relative}";

    /// <summary>Null for a path that is in no layer.</summary>
    public string? IdOf(string? path) =>
        layers
            .Reverse()
            .Where(layer =>
                path is not null && IsUnder(path, layer.Path) && (layer.Name == layers[0].Name || !IsUnder(path, layers[0].Path))
            )
            .Select(layer => $"{layer.Name}/{Path.GetRelativePath(layer.Path, path!).Replace('\\', '/')}")
            .FirstOrDefault();

    /// <summary>The path of a rule file in some layer, which need not exist. Null for any identifier that could lead elsewhere.</summary>
    public string? PathOf(string id) =>
        id.Split('/') is [var name, _, ..] parts
        && id.EndsWith(".rules", StringComparison.OrdinalIgnoreCase)
        && parts.All(IsPlainName)
        && Array.Find(layers, layer => layer.Name == name).Path is { } root
        && Path.Join([root, .. parts[1..]]) is var path
        && IdOf(path) == id
        && IsReachable(path)
            ? path
            : null;

    public bool IsOwn(string path) => IdOf(path)?.StartsWith(Own + "/", StringComparison.Ordinal) == true;

    /// <summary>Null when there is no such file.</summary>
    public static Result<Stored>? Read(string path) =>
        !File.Exists(path)
            ? null
            : TextFiles
                .Bytes(path, FileMessages.RuleFile, Limits.RuleFileBytes)
                .Then(bytes =>
                    TextFiles
                        .Decode(path, FileMessages.RuleFile, bytes)
                        .Then<Stored>(text => new(new Stored(text.Text, VersionOf(text.Text), bytes.Contains((byte)'\r'))))
                );

    /// <summary>Writes a file of the user's, in UTF-8 and with its own line ends, if it is still at the version that the text came from.</summary>
    /// <param name="id">The file.</param>
    /// <param name="text">Its new text.</param>
    /// <param name="version">Null when there should be no file yet.</param>
    /// <returns>Null when it was saved.</returns>
    public Problem? Save(string id, string text, string? version)
    {
        lock (gate)
        {
            if (PathOf(id) is not { } path || !IsOwn(path))
            {
                return WorkbenchMessages.NotYours(id);
            }

            var now = Read(path);
            if (now is { IsOk: false } || now?.Value.Version != version)
            {
                return now is { IsOk: false } ? now.Errors[0].Problem : WorkbenchMessages.ChangedOnDisk();
            }

            var bytes = Encoding.UTF8.GetBytes(
                now?.Value.HasReturns == true
                    ? new SourceText(path, text).Text.Replace("\n", "\r\n", StringComparison.Ordinal)
                    : text
            );
            try
            {
                if (bytes.Length > Limits.RuleFileBytes || text.Contains('\0'))
                {
                    return text.Contains('\0')
                        ? FileMessages.NotText(FileMessages.RuleFile)
                        : LimitMessages.FileTooLarge(FileMessages.RuleFile, Limits.RuleFileBytes);
                }

                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                WholeFiles.Replace(path, file => file.Write(bytes));
                loaded = null;
                return null;
            }
            catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
            {
                return FileMessages.Unwritable(Phrase.Verbatim(failure.Message));
            }
        }
    }

    /// <summary>False for a link inside the user's folder, and for all that lies beyond one.</summary>
    public bool IsReachable(string path)
    {
        for (var part = path; part != Folder && IsUnder(part, Folder); part = Path.GetDirectoryName(part)!)
        {
            if (new FileInfo(part).LinkTarget is not null)
            {
                return false;
            }
        }

        return true;
    }

    private static string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    private static bool IsUnder(string path, string root) =>
        path == root
        || path.StartsWith(
            Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar,
            StringComparison.Ordinal
        );

    /// <summary>Not hidden, not a way up, and with nothing that any system gives a meaning in a path.</summary>
    private static bool IsPlainName(string name) =>
        name is { Length: > 0 and < 250 } and [not ('.' or '~'), ..] and not [.., '.' or ' ']
        && !name.Any(c => char.IsControl(c) || c is '\\' or ':');

    private static List<string> Stamps(DirectoryInfo directory, int depth)
    {
        try
        {
            return
            [
                .. directory
                    .EnumerateFileSystemInfos()
                    .Where(entry => entry.Name[0] != '.' && entry.LinkTarget is null && depth <= Limits.Nesting)
                    .SelectMany(entry =>
                        entry is DirectoryInfo inner ? Stamps(inner, depth + 1)
                        : entry is FileInfo file && file.Extension.Equals(".rules", StringComparison.OrdinalIgnoreCase)
                            ? [FormattableString.Invariant($"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}")]
                        : []
                    ),
            ];
        }
        catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
        {
            return [$"{directory.FullName} {failure.GetType().Name}"];
        }
    }
}
