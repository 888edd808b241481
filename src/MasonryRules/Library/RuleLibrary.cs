using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Library;
using MasonryRules.Semantics;

namespace MasonryRules;

/// <summary>
/// The editions found in some folders. Your files are read when it is loaded, so load it again to see an edit.
/// Immutable, and safe to share between threads.
/// </summary>
public sealed class RuleLibrary
{
    private readonly List<Diagnostic> searchErrors = [];
    private readonly Lazy<RuleLibrary>? beneath;

    private RuleLibrary(IReadOnlyList<string> roots, Lazy<RuleLibrary>? beneath = null, Func<string, bool>? admits = null)
    {
        this.beneath = beneath;
        Admits = admits ?? (_ => true);
        Saved = this;
        Folders = EditionFolder.Search(roots, FinderFor, searchErrors, Admits);
    }

    /// <summary>An edition that no edit touches, itself or through another, keeps its checked rules.</summary>
    private RuleLibrary(RuleLibrary saved, IReadOnlyDictionary<string, string> texts)
    {
        beneath = saved.beneath;
        searchErrors = saved.searchErrors;
        Admits = saved.Admits;
        Saved = saved.Saved;
        UnsavedPaths = saved.UnsavedPaths.Concat(texts.Keys).ToHashSet();
        var fresh = saved
            .Folders.Where(folder => folder.Paths.Any(texts.ContainsKey))
            .ToDictionary(folder => folder, folder => folder.With(texts, FinderFor));
        var touched = fresh.SelectMany(each => new[] { each.Key.Name, each.Value.Name }).ToHashSet();
        while (
            saved.Folders.FirstOrDefault(folder => !fresh.ContainsKey(folder) && folder.Uses.Any(touched.Contains)) is { } user
        )
        {
            fresh[user] = user.With(texts, FinderFor);
            touched.Add(user.Name);
        }

        Folders = [.. saved.Folders.Select(folder => fresh.GetValueOrDefault(folder, folder))];
    }

    /// <summary>
    /// The name of each edition found, such as <c>cirsoc103@2006</c>, in order, whether or not its rules have errors.
    /// </summary>
    public IReadOnlyList<string> Editions =>
        field ??= [.. Folders.Select(folder => folder.Name).OfType<string>().Distinct().Order(StringComparer.Ordinal)];

    internal static string ShippedFolder => Path.Join(AppContext.BaseDirectory, "rules");

    internal IReadOnlyList<EditionFolder> Folders { get; }

    /// <summary>Whether a file or folder among the rules may be read.</summary>
    internal Func<string, bool> Admits { get; }

    /// <summary>These rules as they are on disk: itself, unless it has unsaved text.</summary>
    internal RuleLibrary Saved { get; }

    internal IReadOnlySet<string> UnsavedPaths { get; } = new HashSet<string>();

    /// <summary>
    /// The folders that could not be searched. While there are any, nothing is run: one might hold the edition that was meant.
    /// </summary>
    internal IReadOnlyList<Diagnostic> SearchErrors => searchErrors;

    /// <summary>Loads the shipped rules, and over them the editions in some folders.</summary>
    /// <param name="folders">Each is searched at any depth. Of two editions with one name, the later folder's is used.</param>
    public static RuleLibrary Load(params string[] folders)
    {
        ArgumentNullException.ThrowIfNull(folders);
        return new(Directory.Exists(ShippedFolder) ? [ShippedFolder, .. folders] : folders);
    }

    /// <summary>Works a case through. A wall that fails or is out of scope still gives a trace.</summary>
    /// <param name="wall">The provision and its inputs.</param>
    /// <returns>The trace, or the errors in the inputs or in that edition's rules.</returns>
    public Result<Trace> Run(WallCase wall)
    {
        ArgumentNullException.ThrowIfNull(wall);
        return Find(wall).Then(found => CaseRunner.Run(found.Edition, found.Provision, wall));
    }

    /// <summary>
    /// Compiles a provision, to work many cases quickly with no trace. Compile it once, since that takes far longer than a run.
    /// </summary>
    /// <param name="wall">
    /// The provision, and any inputs that all the cases share. It must give the lists and records that have no default.
    /// </param>
    public Result<CompiledProvision> Compile(WallCase wall)
    {
        ArgumentNullException.ThrowIfNull(wall);
        return Find(wall).Then(found => CompiledProvision.Of(found.Edition, found.Provision, wall));
    }

    /// <summary>Checks every edition that was found, and gives all their errors. Empty when there are none.</summary>
    public IReadOnlyList<Diagnostic> Lint() =>
        [
            .. searchErrors,
            .. Folders.SelectMany(folder => folder.Edition.Errors).Distinct(),
            .. Editions.Select(name => Clash(Copies(name))).OfType<Diagnostic>(),
        ];

    /// <summary>Only what is in these folders, without the shipped rules.</summary>
    internal static RuleLibrary LoadOnly(params string[] folders) => new(folders);

    /// <summary>
    /// The same, except that a <c>use</c> of an edition that is not there loads another library to look for it.
    /// </summary>
    internal static RuleLibrary LoadOver(Func<RuleLibrary> beneath, params string[] folders) => new(folders, new(beneath));

    /// <summary>What is in these folders, passing over each file or inner folder that is not admitted.</summary>
    internal static RuleLibrary LoadWhere(Func<string, bool> admits, params string[] folders) => new(folders, admits: admits);

    /// <summary>These rules with unsaved text in place of some files, by path.</summary>
    internal RuleLibrary With(IReadOnlyDictionary<string, string> texts) => texts.Count == 0 ? this : new(this, texts);

    /// <summary>A folder, then that of the edition that it amends, and so on, whether or not they have errors.</summary>
    internal List<EditionFolder> Lineage(EditionFolder folder)
    {
        List<EditionFolder> chain = [folder];
        while (chain[^1].Amends is { } name && Copies(name) is [var parent, ..] && !chain.Contains(parent))
        {
            chain.Add(parent);
        }

        return chain;
    }

    /// <summary>Every folder that holds an edition, the uppermost first.</summary>
    internal IReadOnlyList<EditionFolder> Copies(string edition) =>
        [
            .. Folders
                .Where(folder => folder.Name == edition)
                .OrderByDescending(folder => folder.Layer)
                .ThenBy(folder => folder.Depth),
        ];

    internal Result<Edition> FindEdition(string name, Span? at = null, bool withExamples = true)
    {
        var copies = Copies(name);
        if (searchErrors.Count > 0)
        {
            return new(searchErrors);
        }

        if (Clash(copies) is { } clash)
        {
            return new(clash);
        }

        if (copies is [var uppermost, ..])
        {
            return withExamples ? uppermost.Edition : uppermost.WithoutExamples;
        }

        // A folder with no readable name may be the very edition that is missing.
        var errorsOfNameless = Folders.Where(folder => folder.Name is null).SelectMany(folder => folder.Edition.Errors);
        return new([.. errorsOfNameless, EditionMessages.UnknownEdition(name, Editions).At(at)]);
    }

    internal Result<Found> Find(WallCase wall) => Find(wall.Provision, wall.ProvisionText.Span);

    internal Result<Found> Find(string provision, Span? at = null) =>
        FindEdition(provision.Split('/')[0], at, withExamples: false).Then(edition => FindIn(edition, provision, at));

    /// <summary>A provision of an edition, by its full name.</summary>
    internal static Result<Found> FindIn(Edition edition, string provision, Span? at)
    {
        var name = provision.Split('/', 2).ElementAtOrDefault(1);
        return name is not null && edition.Find(name) is { } found
            ? new(new Found(edition, found))
            : new(
                EditionMessages
                    .UnknownProvision(name, Phrase.Verbatim(edition.Name), edition.Provisions.Select(each => each.Name))
                    .At(at)
            );
    }

    private static Diagnostic? Clash(IReadOnlyList<EditionFolder> copies) =>
        copies is [var one, var other, ..] && one.Layer == other.Layer && one.Depth == other.Depth
            ? LibraryMessages.EditionTwice(one.Name!, other.Path).In(one.Path)
            : null;

    private EditionFinder FinderFor(EditionFolder user) => (name, at) => FindUsed(user, name, at);

    private Result<Edition> FindUsed(EditionFolder user, string name, Span at)
    {
        if (Copies(name).Count == 0)
        {
            return beneath?.Value.Editions.Contains(name) == true
                ? Explained(beneath.Value.FindEdition(name, at, withExamples: false))
                : new(EditionMessages.UnknownEdition(name, [.. Editions.Union(beneath?.Value.Editions ?? [])]).At(at));
        }

        if (Route(name, user.Name) is { } loop)
        {
            var problem =
                user.Amends == name
                    ? LibraryMessages.AmendmentLoop([user.Name!, .. loop])
                    : LibraryMessages.EditionLoop(user.Name!, name);
            return new(problem.At(at));
        }

        return Explained(Recursion.Guard(() => FindEdition(name, at, withExamples: false)));

        Result<Edition> Explained(Result<Edition> used) =>
            used.IsOk ? used : new([.. used.Errors, LibraryMessages.UsedEditionBroken(name).At(at)]);
    }

    /// <summary>
    /// The chain of editions by which one rests on another, or null. It is asked before an edition is checked, since two
    /// that wait for each other would never finish.
    /// </summary>
    private List<string>? Route(string from, string? target)
    {
        var before = new Dictionary<string, string?> { [from] = null };
        var pending = new Stack<string>([from]);
        while (pending.TryPop(out var name) && name != target)
        {
            foreach (var used in Copies(name).Take(1).SelectMany(folder => folder.Uses).Where(used => before.TryAdd(used, name)))
            {
                pending.Push(used);
            }
        }

        var route = new List<string>();
        for (var name = target; name is not null && before.ContainsKey(name); name = before[name])
        {
            route.Insert(0, name);
        }

        return route.Count == 0 ? null : route;
    }

    internal sealed record Found(Edition Edition, Provision Provision);
}
