using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Columns;

internal sealed record MapEntry(string Input, string Formula)
{
    public override string ToString() => $"{Input}={Formula}";
}

/// <summary>What a mapping holds.</summary>
internal sealed record MappingParts
{
    /// <summary>The file that it was read from, which no result may replace.</summary>
    public string? File { get; init; }

    public IReadOnlyList<MapEntry> Maps { get; init; } = [];

    public IReadOnlyList<string> Ignored { get; init; } = [];

    /// <summary>Those that a file lists. It serves many tables, and not all of them need have these columns.</summary>
    public IReadOnlyList<string> IgnoredIfPresent { get; init; } = [];

    public IReadOnlyList<string> Groups { get; init; } = [];

    public IReadOnlyList<string> Keys { get; init; } = [];
}

/// <summary>The file in which a mapping is saved.</summary>
internal static class MappingJson
{
    private const string Format = "masonry-mapping/1";

    private static readonly string[] Members = ["format", "map", "ignore", "group", "on"];

    public static string Write(MappingParts parts) =>
        Json.Document(json =>
            json.Put("format", Format)
                .Object("map", _ => json.Each(parts.Maps, entry => json.Put(entry.Input, entry.Formula)))
                .Put("ignore", parts.IgnoredIfPresent.Union(parts.Ignored))
                .Put("group", parts.Groups)
                .Put("on", parts.Keys)
        );

    public static Result<MappingParts> Read(SourceText source) =>
        string.IsNullOrWhiteSpace(source.Text)
            ? new(MappingMessages.NotAMapping(Format).In(source.Path))
            : CaseJson.Read(source).Then(FromJson);

    private static Result<MappingParts> FromJson(RawInput json)
    {
        if (json is not RawRecord root || root["format"] is not RawText { Text: Format })
        {
            return new(MappingMessages.NotAMapping(Format).At((json as RawRecord)?["format"]?.Span ?? json.Span));
        }

        static bool HasItsShape(RawField member) =>
            (member.Name, member.Value) switch
            {
                ("format", _) => true,
                ("map", RawRecord map) => map.Fields.All(field => field.Value is RawText),
                (not "map", RawList list) => list.Items.All(item => item is RawText),
                _ => false,
            };

        if (root.Fields.FirstOrDefault(member => !Members.Contains(member.Name) || !HasItsShape(member)) is { } wrong)
        {
            return new(MappingMessages.BadMember(wrong.Name).At(wrong.Span));
        }

        List<string> Titles(string member) => [.. (root[member]?.Texts() ?? []).Select(title => title.Text)];
        return new(
            new MappingParts
            {
                Maps =
                [
                    .. ((root["map"] as RawRecord)?.Fields ?? []).Select(each => new MapEntry(
                        each.Name,
                        ((RawText)each.Value).Text
                    )),
                ],
                IgnoredIfPresent = Titles("ignore"),
                Groups = Titles("group"),
                Keys = Titles("on"),
            }
        );
    }
}
