using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Files;
using MasonryRules.Localisation;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Verifying;

/// <summary>A trace as it was stored. Only what a replay starts from must have its form; the rest is compared, not trusted.</summary>
internal sealed class StoredTrace
{
    private readonly List<Diagnostic> errors = [];
    private readonly Dictionary<string, InputReading> readings = [];
    private readonly HashSet<string?> doubted;

    private StoredTrace(RawRecord root)
    {
        Root = root;
        Provision = Need<RawText>(root, "provision")!;
        Verdict = Need<RawText>(root, "verdict")?.Text ?? "";
        Need<RawList>(root, "steps");
        var rules = Need<RawRecord>(root, "rules");
        Fingerprint = Need<RawText>(rules, "fingerprint", "rules.")?.Text ?? "";
        Files = [.. (Need<RawList>(rules, "files", "rules.")?.Items ?? []).Select(File)];
        doubted =
        [
            .. ((root["warnings"] as RawList)?.Items ?? [])
                .OfType<RawRecord>()
                .Where(warning => warning["kind"] is RawText { Text: "reading" })
                .Select(warning => (warning["input"] as RawText)?.Text),
        ];
        Inputs = Given(Need<RawRecord>(root, "inputs") ?? new([], null), "");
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

    public string Fingerprint { get; }

    public IReadOnlyList<HashedFile> Files { get; }

    /// <summary>The inputs that were given, as they were read. Those that took a default take it again.</summary>
    public RawRecord Inputs { get; }

    /// <summary>What the trace says was typed for each.</summary>
    public IReadOnlyDictionary<string, InputReading> Readings => readings;

    public static Result<StoredTrace> Read(string path) =>
        TextFiles.Read(path, ReplayMessages.TraceFile, Limits.TraceFileBytes).Then(Parse);

    public static Result<StoredTrace> Parse(SourceText source)
    {
        var json = CaseJson.ReadTrace(source);
        return json.Then<StoredTrace>(value =>
            value is not RawRecord root
            || root["format"] is not RawText format
            || !format.Text.StartsWith("masonry-trace", StringComparison.Ordinal)
                ? new(ReplayMessages.NotATrace().At(value.Span))
            : format.Text != TraceJson.Format ? new(ReplayMessages.NewerTrace(format.Text, TraceJson.Format).At(format.Span))
            : new StoredTrace(root) is var stored && stored.errors.Count > 0 ? new(stored.errors.Take(Limits.Errors))
            : new(stored)
        );
    }

    private T? Need<T>(RawInput? owner, string name, string prefix = "")
        where T : RawInput
    {
        var member = (owner as RawRecord)?[name];
        errors.AddRange(
            owner is null || member is T ? [] : [ReplayMessages.DamagedTrace(prefix + name).At(member?.Span ?? owner.Span)]
        );
        return member as T;
    }

    /// <summary>Text that the trace carries must be the text that it names by its hash.</summary>
    private HashedFile File(RawInput file)
    {
        var name = Need<RawText>(file, "name", "rules.files.")?.Text ?? "";
        var hash = Need<RawText>(file, "sha256", "rules.files.")?.Text ?? "";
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

    /// <summary>Whether a mark was doubtful turns on the whole case file, which a trace does not hold. So its own warning is taken.</summary>
    private bool WasDoubtful(string path, string typed) =>
        RawNumber.Read(typed) is { IsAmbiguous: true } && doubted.Contains(path);

    private RawRecord Given(RawRecord inputs, string prefix) =>
        new(
            [
                .. inputs
                    .Fields.Where(input =>
                        Need<RawText>(input.Value, "assumed", $"inputs.{prefix}{input.Name}.") is { Text: not "true" }
                    )
                    .Select(input => input with { Value = Value(input.Value, prefix + input.Name) }),
            ],
            inputs.Span
        );

    private RawInput Value(RawInput entry, string path) =>
        Recursion.Guard(() =>
        {
            switch (entry)
            {
                case RawRecord record when record["items"] is RawList list:
                    return new RawList(
                        [.. list.Items.Select((item, at) => Value(item, Paths.Item(path, at)))],
                        list.Span
                    );
                case RawRecord record when record["fields"] is RawRecord fields:
                    return Given(fields, path + ".");
                case RawRecord record when record["typed"] is RawText typed:
                    readings[path] = new(typed.Text, typed.Span, WasDoubtful(path, typed.Text));
                    break;
            }

            return Need<RawText>(entry, "read", $"inputs.{path}.") ?? entry;
        });
}
