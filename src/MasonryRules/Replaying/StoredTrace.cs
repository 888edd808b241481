using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Library;
using MasonryRules.Tracing;

namespace MasonryRules.Replaying;

/// <summary>A trace as it was stored. Only what a replay starts from must have its form; the rest is compared, not trusted.</summary>
internal sealed class StoredTrace
{
    private readonly List<Diagnostic> errors = [];
    private readonly Dictionary<string, Reading> readings = [];
    private readonly HashSet<string?> doubted;

    private StoredTrace(TypedRecord root)
    {
        Root = root;
        Provision = Need<TypedText>(root, "provision")!;
        Verdict = Need<TypedText>(root, "verdict")?.Text ?? "";
        Need<TypedList>(root, "steps");
        var rules = Need<TypedRecord>(root, "rules");
        Fingerprint = Need<TypedText>(rules, "fingerprint", "rules.")?.Text ?? "";
        Files = [.. (Need<TypedList>(rules, "files", "rules.")?.Items ?? []).Select(File)];
        doubted =
        [
            .. ((root["warnings"] as TypedList)?.Items ?? [])
                .OfType<TypedRecord>()
                .Where(warning => warning["kind"] is TypedText { Text: "reading" })
                .Select(warning => (warning["input"] as TypedText)?.Text),
        ];
        Inputs = Given(Need<TypedRecord>(root, "inputs") ?? new([], null), "");
    }

    public TypedRecord Root { get; }

    public TypedText Provision { get; }

    /// <summary>As the trace writes it.</summary>
    public string Verdict { get; }

    public string? Title => (Root["title"] as TypedText)?.Text;

    public Language Language => Root["language"] is TypedText { Text: "es" } ? Language.Spanish : Language.English;

    public string Fingerprint { get; }

    public IReadOnlyList<HashedFile> Files { get; }

    /// <summary>The inputs that were given, as they were read. Those that took a default take it again.</summary>
    public TypedRecord Inputs { get; }

    /// <summary>What the trace says was typed for each.</summary>
    public IReadOnlyDictionary<string, Reading> Readings => readings;

    public static Result<StoredTrace> Read(string path) =>
        TextFiles.Read(path, Messages.TraceFile, Limits.TraceFileBytes).Then(Parse);

    public static Result<StoredTrace> Parse(SourceText source)
    {
        var json = CaseJson.ReadTrace(source);
        return json.Then<StoredTrace>(value =>
            value is not TypedRecord root
            || root["format"] is not TypedText format
            || !format.Text.StartsWith("masonry-trace", StringComparison.Ordinal)
                ? new(Messages.NotATrace().At(value.Span))
            : format.Text != TraceJson.Format ? new(Messages.NewerTrace(format.Text, TraceJson.Format).At(format.Span))
            : new StoredTrace(root) is var stored && stored.errors.Count > 0 ? new(stored.errors.Take(Limits.Errors))
            : new(stored)
        );
    }

    private T? Need<T>(Typed? owner, string name, string prefix = "")
        where T : Typed
    {
        var member = (owner as TypedRecord)?[name];
        errors.AddRange(
            owner is null || member is T ? [] : [Messages.DamagedTrace(prefix + name).At(member?.Span ?? owner.Span)]
        );
        return member as T;
    }

    /// <summary>Text that the trace carries must be the text that it names by its hash.</summary>
    private HashedFile File(Typed file)
    {
        var name = Need<TypedText>(file, "name", "rules.files.")?.Text ?? "";
        var hash = Need<TypedText>(file, "sha256", "rules.files.")?.Text ?? "";
        if ((file as TypedRecord)?["text"] is not { } carried)
        {
            return new(name, hash, null);
        }

        if (carried is not TypedText { Text.Length: <= Limits.RuleFileBytes } text || Tracing.Fingerprint.Hash(text.Text) != hash)
        {
            errors.Add(Messages.CarriedRulesDiffer(name).At(file.Span));
            return new(name, hash, null);
        }

        return new(name, hash, text.Text);
    }

    /// <summary>Whether a mark was doubtful turns on the whole case file, which a trace does not hold. So its own warning is taken.</summary>
    private bool WasDoubtful(string path, string typed) =>
        TypedNumber.Read(typed) is { IsAmbiguous: true } && doubted.Contains(path);

    private TypedRecord Given(TypedRecord inputs, string prefix) =>
        new(
            [
                .. inputs
                    .Fields.Where(input =>
                        Need<TypedText>(input.Value, "assumed", $"inputs.{prefix}{input.Name}.") is { Text: not "true" }
                    )
                    .Select(input => input with { Value = Value(input.Value, prefix + input.Name) }),
            ],
            inputs.Span
        );

    private Typed Value(Typed entry, string path) =>
        Recursion.Guard(() =>
        {
            switch (entry)
            {
                case TypedRecord record when record["items"] is TypedList list:
                    return new TypedList(
                        [.. list.Items.Select((item, at) => Value(item, Values.Paths.Item(path, at)))],
                        list.Span
                    );
                case TypedRecord record when record["fields"] is TypedRecord fields:
                    return Given(fields, path + ".");
                case TypedRecord record when record["typed"] is TypedText typed:
                    readings[path] = new(typed.Text, typed.Span, WasDoubtful(path, typed.Text));
                    break;
            }

            return Need<TypedText>(entry, "read", $"inputs.{path}.") ?? entry;
        });
}
