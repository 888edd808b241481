using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Files;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Library;

/// <summary>
/// A folder of rule files. Only its <c>code</c> line is parsed to learn the edition's name, and it is checked when asked for.
/// </summary>
internal sealed class EditionFolder
{
    /// <summary>Where an edition usually has its <c>code</c> line.</summary>
    private const string CodeFile = "code.rules";

    private readonly IReadOnlyList<RuleFile> files;
    private readonly IReadOnlyList<string> otherFiles;
    private readonly Lazy<IReadOnlyList<string>> uses;
    private readonly Lazy<Result<Edition>> whole;
    private readonly Lazy<Result<Edition>> withoutExamples;

    private EditionFolder(
        string path,
        IReadOnlyList<RuleFile> files,
        IReadOnlyList<string> otherFiles,
        int layer,
        int depth,
        Func<EditionFolder, EditionFinder> finder
    )
    {
        Path = path;
        Layer = layer;
        Depth = depth;
        this.files = files;
        this.otherFiles = otherFiles;
        var misnamed = otherFiles.Where(file => RuleFileNames.IntendedName(file) is not null).ToList();
        List<Diagnostic> Errors() =>
            [.. files.SelectMany(file => file.Source.Errors), .. misnamed.Select(RuleFileNames.Misnamed)];

        // The code line may be in a misnamed file, and the edition must not then give way to another copy of itself.
        bool IsCodeFile(RuleFile file) => System.IO.Path.GetFileName(file.Path) == CodeFile;
        var code = files
            .Where(IsCodeFile)
            .Concat(files.Where(file => !IsCodeFile(file)))
            .Concat(misnamed.Select(RuleFile.ReadNow))
            .Where(file => file.Source.IsOk && file.Source.Value.Text.Contains("edition", StringComparison.Ordinal))
            .Select(file => RuleParser.FindCodeLine(file.Source.Value))
            .FirstOrDefault(line => line is not null);
        Name = code?.Name;
        Amends = code?.Amends?.Text;
        uses = new(() =>
            [
                .. Sources
                    .SelectMany(RuleParser.FindUses)
                    .Select(use => use.Edition.Text)
                    .Append(Amends)
                    .OfType<string>()
                    .Distinct(),
            ]
        );
        whole = new(() => Errors() is [_, ..] errors ? new(errors) : Check(withExamples: true, finder(this)));

        // Examples can be half an edition's text. Once anything is wrong, though, all of it is reported.
        withoutExamples = new(() =>
        {
            if (whole is { IsValueCreated: true, Value.IsOk: true } || Errors().Count > 0)
            {
                return whole.Value;
            }

            var rules = Check(withExamples: false, finder(this));
            return rules.IsOk ? rules : whole.Value;
        });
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
    public IReadOnlyList<SourceText> Sources =>
        field ??= [.. files.Where(file => file.Source.IsOk).Select(file => file.Source.Value)];

    public IEnumerable<string> Paths => files.Select(file => file.Path);

    /// <summary>The files that are not read, though their text looks like rules.</summary>
    public IReadOnlyList<string> Strays =>
        field ??= [.. otherFiles.Where(file => RuleFileNames.IntendedName(file) is null && RuleFileNames.SeemsToHoldRules(file))];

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
        var found = new List<EditionFolder>();
        var seen = new HashSet<string>();

        // From the top layer down, so that a folder reached twice counts where it is uppermost.
        for (var layer = roots.Count - 1; layer >= 0; layer--)
        {
            Visit(roots[layer], RealPath(roots[layer]), layer, 0);
        }

        return found;

        void Visit(string folder, string realPath, int layer, int depth)
        {
            if (depth > Limits.Nesting || !seen.Add(realPath))
            {
                return;
            }

            try
            {
                var paths = Visible(Directory.GetFiles(folder)).Where(admits).ToList();
                var files = paths
                    .FindAll(RuleFileNames.IsRuleFile)
                    .ConvertAll<RuleFile>(roots[layer] == RuleLibrary.ShippedFolder ? RuleFile.ReadWhenWanted : RuleFile.ReadNow);
                var others = paths.FindAll(path => !RuleFileNames.IsRuleFile(path));
                if (files.Count > 0 || others.Exists(path => RuleFileNames.IntendedName(path) is not null))
                {
                    found.Add(new(folder, files, others, layer, depth, finder));
                }

                foreach (var inner in Visible(Directory.GetDirectories(folder)).Where(admits))
                {
                    Visit(inner, RealPath(System.IO.Path.Join(realPath, System.IO.Path.GetFileName(inner))), layer, depth + 1);
                }
            }
            catch (Exception failure) when (TextFiles.IsAboutTheFile(failure))
            {
                var problem = File.Exists(folder)
                    ? LibraryMessages.NotAFolder()
                    : FileMessages.Unreadable(FileMessages.Folder, failure);
                errors.Add(problem.In(folder));
            }
        }
    }

    /// <summary>The same folder to be checked afresh, with other text for some of its files.</summary>
    public EditionFolder With(IReadOnlyDictionary<string, string> texts, Func<EditionFolder, EditionFinder> finder)
    {
        var edited = files.Select(file => texts.TryGetValue(file.Path, out var text) ? file.With(text) : file);
        return new(Path, [.. edited], otherFiles, Layer, Depth, finder);
    }

    /// <summary>In order of name, without hidden files and the temporary files of editors.</summary>
    public static IEnumerable<string> Visible(string[] paths) =>
        paths
            .Where(path => System.IO.Path.GetFileName(path) is not ['.' or '~', ..])
            .OrderBy(Accents.Compose, StringComparer.Ordinal);

    private Result<Edition> Check(bool withExamples, EditionFinder find)
    {
        var edition = Checker.Check(Sources, withExamples, find);
        return Amends is null ? edition : EarlierParent.FallBack(edition, Sources, Amends, withExamples, find);
    }

    /// <summary>Where a folder really is, so that a link back to one above it is not followed for ever.</summary>
    private static string RealPath(string folder)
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
