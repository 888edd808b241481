using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Files;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Library;

/// <summary>A folder of rule files. They are read at once, to learn the edition's name, and checked only when it is asked for.</summary>
internal sealed class EditionFolder
{
    private readonly IReadOnlyList<Result<SourceText>> read;
    private readonly Lazy<IReadOnlyList<string>> uses;
    private readonly Lazy<Result<Edition>> whole;
    private readonly Lazy<Result<Edition>> withoutExamples;

    private EditionFolder(
        string path,
        IReadOnlyList<Result<SourceText>> read,
        int layer,
        int depth,
        Func<EditionFolder, EditionFinder> finder
    )
    {
        (Path, Layer, Depth, this.read) = (path, layer, depth, read);
        var sources = read.Where(file => file.IsOk).Select(file => file.Value).ToList();
        Sources = sources;
        var errors = read.SelectMany(file => file.Errors).ToList();
        var code = sources
            .Where(source => source.Text.Contains("edition", StringComparison.Ordinal))
            .Select(RuleParser.FindCodeLine)
            .FirstOrDefault(line => line is not null);
        (Name, Amends) = (code?.Name, code?.Amends?.Text);
        uses = new(() =>
            [
                .. sources
                    .SelectMany(RuleParser.FindUses)
                    .Select(use => use.Edition.Text)
                    .Append(Amends)
                    .OfType<string>()
                    .Distinct(),
            ]
        );
        whole = new(() => errors.Count > 0 ? new(errors) : Check(withExamples: true, finder(this)));

        // Examples can be half an edition's text. Once anything is wrong, though, all of it is reported.
        withoutExamples = new(() =>
            whole is { IsValueCreated: true, Value.IsOk: true } ? whole.Value
            : errors.Count == 0 && Check(withExamples: false, finder(this)) is { IsOk: true } rules ? rules
            : whole.Value
        );
    }

    /// <summary>As the user gave it.</summary>
    public string Path { get; }

    /// <summary>The position of the folder that was searched to find it. A higher one lies over a lower.</summary>
    public int Layer { get; }

    /// <summary>How far below that folder it lies.</summary>
    public int Depth { get; }

    /// <summary><c>code@edition</c>, or null when no file has a readable <c>code</c> line.</summary>
    public string? Name { get; }

    public string? Amends { get; }

    /// <summary>Its files that could be read.</summary>
    public IReadOnlyList<SourceText> Sources { get; }

    public IEnumerable<string> Paths => read.Select(PathOf);

    /// <summary>The editions that it amends or uses.</summary>
    public IReadOnlyList<string> Uses => uses.Value;

    public Result<Edition> Edition => whole.Value;

    /// <summary>All that a run needs.</summary>
    public Result<Edition> WithoutExamples => withoutExamples.Value;

    /// <summary>Every folder with rule files at any depth, in order of name. Hidden ones are passed over.</summary>
    public static IReadOnlyList<EditionFolder> Search(
        IReadOnlyList<string> roots,
        Func<EditionFolder, EditionFinder> finder,
        List<Diagnostic> errors,
        Func<string, bool> admits
    )
    {
        var (found, seen) = (new List<EditionFolder>(), new HashSet<string>());

        // From the top layer down, so that a folder reached twice counts where it is uppermost.
        for (var layer = roots.Count - 1; layer >= 0; layer--)
        {
            Visit(roots[layer], Real(roots[layer]), 0);

            void Visit(string folder, string real, int depth)
            {
                if (depth > Limits.Nesting || !seen.Add(real))
                {
                    return;
                }

                try
                {
                    var files = Visible(Directory.GetFiles(folder))
                        .Where(admits)
                        .Where(file => file.EndsWith(".rules", StringComparison.OrdinalIgnoreCase))
                        .ToList();
                    found.AddRange(
                        files.Count == 0
                            ? []
                            :
                            [
                                new(
                                    folder,
                                    files.ConvertAll(file => TextFiles.Read(file, FileMessages.RuleFile, Limits.RuleFileBytes)),
                                    layer,
                                    depth,
                                    finder
                                ),
                            ]
                    );
                    foreach (var inner in Visible(Directory.GetDirectories(folder)).Where(admits))
                    {
                        Visit(inner, Real(System.IO.Path.Join(real, System.IO.Path.GetFileName(inner))), depth + 1);
                    }
                }
                catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
                {
                    errors.Add(
                        (File.Exists(folder) ? LibraryMessages.NotAFolder() : FileMessages.Unreadable(FileMessages.Folder, failure)).In(folder)
                    );
                }
            }
        }

        return found;
    }

    /// <summary>The same folder to be checked afresh, with other text for some of its files.</summary>
    public EditionFolder With(IReadOnlyDictionary<string, string> texts, Func<EditionFolder, EditionFinder> finder) =>
        new(
            Path,
            [
                .. read.Select(file =>
                    !texts.TryGetValue(PathOf(file), out var text)
                        ? file
                        : TextFiles.Decode(
                            PathOf(file),
                            FileMessages.RuleFile,
                            System.Text.Encoding.UTF8.GetBytes(text),
                            Limits.RuleFileBytes
                        )
                ),
            ],
            Layer,
            Depth,
            finder
        );

    public static IEnumerable<string> Visible(string[] paths) =>
        paths.Where(path => System.IO.Path.GetFileName(path) is not ['.' or '~', ..]).Order(StringComparer.Ordinal);

    private Result<Edition> Check(bool withExamples, EditionFinder find)
    {
        var today = Checker.Check(Sources, withExamples, find);
        return Amends is null ? today : EarlierParent.Or(today, Sources, Amends, withExamples, find);
    }

    private static string PathOf(Result<SourceText> file) => file.IsOk ? file.Value.Path : file.Errors[0].File!;

    /// <summary>Where a folder really is, so that a link back to one above it is not followed for ever.</summary>
    private static string Real(string folder)
    {
        try
        {
            return System.IO.Path.TrimEndingDirectorySeparator(
                Directory.ResolveLinkTarget(folder, returnFinalTarget: true)?.FullName ?? System.IO.Path.GetFullPath(folder)
            );
        }
        catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
        {
            return folder;
        }
    }
}
