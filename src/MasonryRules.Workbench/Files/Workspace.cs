using MasonryRules.Operations.Editing;

namespace MasonryRules.Workbench.Files;

/// <summary>
/// The user's folder, over the shipped rules and any others that are only read. A file is known by an identifier, which
/// is its path under its layer's name. Inside the folder no link is followed. Safe to share between threads.
/// </summary>
/// <param name="folder">The folder for the user's own rules. It need not exist yet.</param>
/// <param name="others">Folders of rules that lie between it and the shipped ones.</param>
public sealed class Workspace(string folder, IReadOnlyList<string> others)
{
    private const string Own = "own";

    private readonly Lock gate = new();

    private readonly Layer[] layers =
    [
        new("shipped", Full(EditOperations.ShippedFolder)),
        .. others.Select((path, at) => new Layer(FormattableString.Invariant($"rules{at + 1}"), Full(path))),
        new(Own, Full(folder)),
    ];

    private RuleLibrary? loaded;

    /// <summary>The names, sizes and times of the rule files when <see cref="loaded"/> was read.</summary>
    private string? loadedStamp;

    /// <summary>The full path of the user's folder.</summary>
    public string Folder => layers[^1].Path;

    /// <summary>The rules as they are saved, read again whenever a file has changed.</summary>
    public RuleLibrary Saved
    {
        get
        {
            lock (gate)
            {
                var stamp = string.Join('\n', layers.Skip(1).SelectMany(layer => FolderStamps.Of(layer.Path)));
                if (loaded is null || loadedStamp != stamp)
                {
                    var folders = layers.Select(layer => layer.Path).Where(path => path != Folder || Path.Exists(path));
                    loaded = EditOperations.LoadOnly(IsReachable, [.. folders]);
                    loadedStamp = stamp;
                }

                return loaded;
            }
        }
    }

    private Layer Shipped => layers[0];

    internal static string OwnId(string relative) => $"{Own}/{relative}";

    /// <summary>Null for a path that is in no layer. The shipped rules stay shipped, even inside the user's folder.</summary>
    internal string? IdOf(string path)
    {
        var holder = IsUnder(path, Shipped.Path) ? Shipped : layers.LastOrDefault(layer => IsUnder(path, layer.Path));
        return holder is null ? null : $"{holder.Name}/{Path.GetRelativePath(holder.Path, path).Replace('\\', '/')}";
    }

    /// <summary>
    /// The path of a rule file in some layer, which need not exist. Null for any identifier that could lead elsewhere.
    /// </summary>
    internal string? PathOf(string id)
    {
        var parts = id.Split('/');
        var layer = Array.Find(layers, each => each.Name == parts[0]);
        if (
            layer is null
            || parts.Length < 2
            || !id.EndsWith(".rules", StringComparison.OrdinalIgnoreCase)
            || !parts.All(IsPlainName)
        )
        {
            return null;
        }

        var path = Path.Join([layer.Path, .. parts[1..]]);
        return IdOf(path) == id && IsReachable(path) ? path : null;
    }

    internal bool IsOwn(string path) => IdOf(path)?.StartsWith(Own + "/", StringComparison.Ordinal) == true;

    /// <summary>Lets one writer at a time write a file of the user's. Null when the identifier names no such file.</summary>
    internal Result<RuleFile>? Write(string id, Func<string, Result<RuleFile>> write)
    {
        lock (gate)
        {
            if (PathOf(id) is not { } path || !IsOwn(path))
            {
                return null;
            }

            var written = write(path);
            if (written.IsOk)
            {
                // Two saves can leave one size and one time.
                loaded = null;
            }

            return written;
        }
    }

    /// <summary>False for a link inside the user's folder, and for all that lies beyond one.</summary>
    private bool IsReachable(string path)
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

    private sealed record Layer(string Name, string Path);
}
