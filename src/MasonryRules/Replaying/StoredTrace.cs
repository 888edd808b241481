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

    private StoredTrace(TypedRecord root)
    {
        Root = root;
        Provision = Need<TypedText>(root, "provision")!;
        Need<TypedText>(root, "verdict");
        Need<TypedList>(root, "steps");
        var rules = Need<TypedRecord>(root, "rules");
        Fingerprint = Need<TypedText>(rules, "fingerprint", "rules.")?.Text ?? "";
        Files =
        [
            .. (Need<TypedList>(rules, "files", "rules.")?.Items ?? []).Select(file => new HashedFile(
                Need<TypedText>(file, "name", "rules.files.")?.Text ?? "",
                Need<TypedText>(file, "sha256", "rules.files.")?.Text ?? ""
            )),
        ];
        Inputs = Given(Need<TypedRecord>(root, "inputs") ?? new([], null), "");
    }

    public TypedRecord Root { get; }

    public TypedText Provision { get; }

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
                    readings[path] = new(typed.Text, typed.Span, IsDoubtful: false);
                    break;
            }

            return Need<TypedText>(entry, "read", $"inputs.{path}.") ?? entry;
        });
}
