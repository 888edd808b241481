using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Files;
using MasonryRules.Localisation;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Verifying;

/// <summary>
/// A trace as it was stored. Only what a replay starts from must have its form; the rest is compared, not trusted.
/// </summary>
internal sealed class StoredTrace
{
    private readonly List<Diagnostic> errors = [];
    private readonly Dictionary<string, InputReading> readings = [];
    private readonly HashSet<string?> doubtedInputs;

    private StoredTrace(RawRecord root)
    {
        Root = root;
        Provision = Require<RawText>(root, "provision")!;
        Verdict = Require<RawText>(root, "verdict")?.Text ?? "";
        Require<RawList>(root, "steps");
        var rules = Require<RawRecord>(root, "rules");
        Fingerprint = Require<RawText>(rules, "fingerprint", "rules.")?.Text ?? "";
        Files = [.. (Require<RawList>(rules, "files", "rules.")?.Items ?? []).Select(ReadFile)];
        doubtedInputs =
        [
            .. ((root["warnings"] as RawList)?.Items ?? [])
                .OfType<RawRecord>()
                .Where(warning => warning["kind"] is RawText { Text: "reading" })
                .Select(warning => (warning["input"] as RawText)?.Text),
        ];
        Inputs = ReadInputs(Require<RawRecord>(root, "inputs") ?? new([], null), "");
    }

    public RawRecord Root { get; }

    public RawText Provision { get; }

    /// <summary>As the trace writes it.</summary>
    public string Verdict { get; }

    public string? Title => (Root["title"] as RawText)?.Text;

    public Language Language =>
        field ??=
            Root["language"] is RawText { Text: var tag } && LanguageTags.IsWellFormed(tag)
                ? Language.Find(tag) ?? Language.WithoutCatalogue(tag)
                : Language.English;

    public string Fingerprint { get; private set; }

    public IReadOnlyList<HashedFile> Files { get; private set; }

    /// <summary>
    /// Whether <see cref="ComposeAccents"/> changed its files, so that they are no longer as its JSON has them.
    /// </summary>
    public bool HasComposedFiles { get; private set; }

    /// <summary>The inputs that were given, as they were read. Those that took a default take it again.</summary>
    public RawRecord Inputs { get; }

    /// <summary>What the trace says was typed for each.</summary>
    public IReadOnlyDictionary<string, InputReading> Readings => readings;

    public static Result<StoredTrace> Read(string path) =>
        TextFiles.Read(path, ReplayMessages.TraceFile, Limits.TraceFileBytes).Then(Parse);

    public static Result<StoredTrace> Parse(SourceText source) => CaseJson.ReadTrace(source.Uncomposed).Then(FromJson);

    /// <summary>Names and hashes its files as a trace does today, whichever way their accents were saved.</summary>
    /// <param name="known">The rule files at hand.</param>
    public void ComposeAccents(IEnumerable<SourceText> known)
    {
        var carried = Files.Where(file => file.Text is not null).Select(file => new SourceText(file.Name, file.Text!));
        var decomposed = known
            .Concat(carried)
            .Where(source => source.Uncomposed != source)
            .ToLookup(source => Tracing.Fingerprint.Hash(source.Uncomposed.Text));
        HashedFile Composed(HashedFile file) =>
            new(
                Accents.Compose(file.Name),
                decomposed[file.Sha256].Select(source => Tracing.Fingerprint.Hash(source.Text)).FirstOrDefault(file.Sha256),
                file.Text is null ? null : Accents.Compose(file.Text)
            );

        var files = Files.Select(Composed).ToList();
        if (!files.SequenceEqual(Files))
        {
            Files = [.. files.OrderBy(file => file.Name, StringComparer.Ordinal)];
            Fingerprint = Tracing.Fingerprint.Of(Files);
            HasComposedFiles = true;
        }
    }

    private static Result<StoredTrace> FromJson(RawInput json)
    {
        if (
            json is not RawRecord root
            || root["format"] is not RawText format
            || !format.Text.StartsWith("masonry-trace", StringComparison.Ordinal)
        )
        {
            return new(ReplayMessages.NotATrace().At(json.Span));
        }

        if (format.Text != TraceJson.Format)
        {
            return new(ReplayMessages.NewerTrace(format.Text, TraceJson.Format).At(format.Span));
        }

        var stored = new StoredTrace(root);
        return stored.errors.Count > 0 ? new(stored.errors.Take(Limits.Errors)) : new(stored);
    }

    /// <summary>
    /// A member that must be there, or else an error. With no owner there is none, since that is reported already.
    /// </summary>
    private T? Require<T>(RawInput? owner, string name, string prefix = "")
        where T : RawInput
    {
        var member = (owner as RawRecord)?[name];
        if (owner is not null && member is not T)
        {
            errors.Add(ReplayMessages.DamagedTrace(prefix + name).At(member?.Span ?? owner.Span));
        }

        return member as T;
    }

    /// <summary>Text that the trace carries must be the text that it names by its hash.</summary>
    private HashedFile ReadFile(RawInput file)
    {
        var name = Require<RawText>(file, "name", "rules.files.")?.Text ?? "";
        var hash = Require<RawText>(file, "sha256", "rules.files.")?.Text ?? "";
        if ((file as RawRecord)?["text"] is not { } carried)
        {
            return new(name, hash, null);
        }

        if (carried is not RawText { Text.Length: <= Limits.RuleFileBytes } text || Tracing.Fingerprint.Hash(text.Text) != hash)
        {
            errors.Add(ReplayMessages.CarriedRulesDiffer(name).At(file.Span));
            return new(name, hash, null);
        }

        return new(name, hash, text.Text);
    }

    /// <summary>The trace's own warning is trusted, since doubt about a decimal mark depends on the whole case file.</summary>
    private bool WasDoubtful(string path, string typed) =>
        RawNumber.Read(typed) is { IsAmbiguous: true } && doubtedInputs.Contains(path);

    /// <summary>Leaves out the inputs that took their default.</summary>
    private RawRecord ReadInputs(RawRecord inputs, string prefix)
    {
        var given = new List<RawField>();
        foreach (var input in inputs.Fields)
        {
            var path = prefix + input.Name;
            if (Require<RawText>(input.Value, "assumed", $"inputs.{path}.") is { Text: not "true" })
            {
                given.Add(input with { Value = ReadValue(input.Value, path) });
            }
        }

        return new(given, inputs.Span);
    }

    private RawInput ReadValue(RawInput entry, string path) =>
        Recursion.Guard(() =>
        {
            var record = entry as RawRecord;
            if (record?["items"] is RawList list)
            {
                return new RawList([.. list.Items.Select((item, at) => ReadValue(item, Paths.Item(path, at)))], list.Span);
            }

            if (record?["fields"] is RawRecord fields)
            {
                return ReadInputs(fields, path + ".");
            }

            if (record?["typed"] is RawText typed)
            {
                readings[path] = new(typed.Text, typed.Span, WasDoubtful(path, typed.Text));
            }

            return Require<RawText>(entry, "read", $"inputs.{path}.") ?? entry;
        });
}
