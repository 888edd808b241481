using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Library;
using MasonryRules.Tracing;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Verifying;

/// <summary>
/// Compares the JSON of two traces, so that nothing that a trace states is left out. The differences are in the order of the
/// work.
/// </summary>
internal sealed class TraceComparison
{
    public static readonly TraceComparison None = new();

    /// <summary>Members that traces of this format have not always had.</summary>
    private static readonly string[] AddedMembers =
    [
        "edition",
        "without_checks",
        "added",
        "added_because",
        "source_verdict",
        "warnings",
        "confirm",
        "page",
    ];

    /// <summary>
    /// Those of them that came with the syntax that fills them. Under the same rules, a trace that lacks one is older only if
    /// there is nothing to put in it.
    /// </summary>
    private static readonly string[] AddedWithSyntax = ["confirm", "page"];

    /// <summary>
    /// Their own members are named by the rules, so one more is a difference and not a newer version's addition.
    /// </summary>
    private static readonly string[] NamedByRules = ["values", "inputs", "fields", "value"];

    private readonly List<Difference> differences = [];
    private readonly SortedSet<string> passedOver = new(StringComparer.Ordinal);
    private readonly bool sameRules;
    private readonly OlderDescriptions? olderDescriptions;

    public TraceComparison(StoredTrace stored, Trace replay, bool sameRules)
    {
        this.sameRules = sameRules;
        olderDescriptions = new(replay, stored.Language);
        var json = TraceJson.Write(replay, stored.Language, withRules: stored.Files.All(file => file.Text is not null));
        var then = WithoutHeldBack(stored.Root, replay, stored.Language);
        var now = WithoutHeldBack((RawRecord)CaseJson.ReadTrace(new SourceText("", json)).Value, replay, stored.Language);
        Entries("inputs", Named(then["inputs"]), Named(now["inputs"]));
        Entries("steps", Steps(then["steps"]), Steps(now["steps"]));

        // Under other rules, these would only repeat the steps.
        if (sameRules)
        {
            Entries("values", Named(then["values"]), Named(now["values"]));
            Entries("checks", Listed(then["checks"]), Listed(now["checks"]));
            Entries("requirements", Listed(then["requirements"]), Listed(now["requirements"]));
        }

        string[] rest = sameRules
            ? ["verdict", "governing", "utilisation", "source_verdict", "warnings", "reasons", "caveats", "rules", "language"]
            : ["verdict", "governing", "utilisation", "caveats"];
        differences.AddRange(
            rest.Append("confirm")
                .Where(section => !Predates(section, then, now))
                .Where(section => section != "rules" || !stored.HasComposedFiles)
                .Select(section => First(new(section, "", "", null, null), section, then, now, keyed: false))
                .OfType<Difference>()
        );
        passedOver.UnionWith(then.Fields.Select(field => field.Name).Where(name => now[name] is null));
    }

    private TraceComparison() { }

    public IReadOnlyList<Difference> Differences => differences;

    /// <summary>Members that this version does not write, such as those of a solve.</summary>
    public IReadOnlyCollection<string> Unchecked => passedOver;

    /// <summary>
    /// That an amendment lies over an earlier parent depends on the day it is run, and not on the trace's rules.
    /// </summary>
    private static RawRecord WithoutHeldBack(RawRecord trace, Trace replay, Language language)
    {
        var said = replay
            .Edition.WithOthers.Select(each => LibraryMessages.OverEarlierParent(each.Name).In(language))
            .ToHashSet();
        RawField Without(RawField field) =>
            field is { Name: "caveats", Value: RawList list }
                ? field with
                {
                    Value = list with { Items = [.. list.Items.Where(item => !said.Contains((item as RawText)?.Text ?? ""))] },
                }
                : field;

        return trace with
        {
            Fields = [.. trace.Fields.Select(Without)],
        };
    }

    private static List<Entry> Named(RawInput? map) =>
        [.. ((map as RawRecord)?.Fields ?? []).Select(field => new Entry(field.Name, "", field.Value))];

    private static List<Entry> Listed(RawInput? list) =>
        [.. ((list as RawList)?.Items ?? []).Select(item => new Entry(TextOf(item, "name"), "", item))];

    /// <summary>Each step after those of the provisions that it calls.</summary>
    private static List<Entry> Steps(RawInput? list) =>
        Recursion.Guard<List<Entry>>(() =>
            [
                .. ((list as RawList)?.Items ?? []).SelectMany(step =>
                    Steps((step as RawRecord)?["steps"]).Append(new(TextOf(step, "path"), TextOf(step, "kind"), step))
                ),
            ]
        );

    private static string TextOf(RawInput owner, string member) => ((owner as RawRecord)?[member] as RawText)?.Text ?? "";

    private static TraceFragment? State(RawInput? json, RawRecord owner, string member) =>
        json is null ? null : new(json, member == "value" ? TextOf(owner, "unit") : "");

    private static bool AreSame(RawText stored, RawText now) =>
        stored.IsQuoted == now.IsQuoted
        && (stored.Text == now.Text || (stored.Number is { } a && now.Number is { } b && Numbers.Same(a, b)));

    private void Entries(string section, List<Entry> then, List<Entry> now)
    {
        var stored = then.ToLookup(entry => (entry.Name, entry.Kind));
        foreach (var entry in now)
        {
            var at = new Difference(section, entry.Name, "", null, null);
            differences.AddRange(
                stored[(entry.Name, entry.Kind)].Select(match => match.Json).ToList() switch
                {
                    [] => [at with { Now = new(entry.Json, "") }],
                    [RawRecord one] => Members(at, one, (RawRecord)entry.Json),
                    var several => [at with { Stored = new(several[^1], "") }],
                }
            );
        }

        var known = now.Select(entry => (entry.Name, entry.Kind)).ToHashSet();
        differences.AddRange(
            then.Where(entry => !known.Contains((entry.Name, entry.Kind)))
                .Select(entry => new Difference(section, entry.Name, "", new(entry.Json, ""), null))
        );
    }

    /// <summary>An entry's formula and value if they differ, and otherwise the first other member that does.</summary>
    private List<Difference> Members(Difference at, RawRecord stored, RawRecord now)
    {
        List<Difference> main =
        [
            .. ((string[])["formula", "value"])
                .Where(name => now[name] is not null)
                .Select(name => First(at with { Member = name }, name, stored, now, keyed: false))
                .OfType<Difference>(),
        ];

        // The value of a step that calls a provision only repeats that provision's steps.
        if (differences.Count > 0 && main is [var only] && only.Member.Contains(".value", StringComparison.Ordinal))
        {
            return [];
        }

        if (main.Count > 0)
        {
            return main;
        }

        return Within(at, stored, now, keyed: false) is { } other ? [other] : [];
    }

    private Difference? Within(Difference at, RawRecord stored, RawRecord now, bool keyed)
    {
        var spare = stored.Fields.Select(field => field.Name).Where(name => now[name] is null).ToList();
        passedOver.UnionWith(keyed ? [] : spare);
        return now
            .Fields.Select(field => field.Name)
            .Concat(keyed ? spare : [])
            .Where(name => keyed || !PassesOver(at, name, stored, now))
            .Select(name =>
                First(at with { Member = at.Member.Length == 0 ? name : $"{at.Member}.{name}" }, name, stored, now, keyed)
            )
            .FirstOrDefault(difference => difference is not null);
    }

    /// <summary>
    /// Nested steps are entries of their own. A root's trials and residual turn on the last bit of the machine's arithmetic.
    /// </summary>
    private bool PassesOver(Difference at, string name, RawRecord stored, RawRecord now) =>
        (name == "steps" && stored[name] is RawList)
        || (name == "place" && !sameRules)
        || (name is "rounds" or "body" && TextOf(now, "kind") == "root")
        || (at.Section is "steps" or "checks" or "requirements" && Predates(name, stored, now));

    /// <summary>Whether the stored trace lacks a member because it was written before there was one.</summary>
    private bool Predates(string name, RawRecord stored, RawRecord now) =>
        stored[name] is null
        && AddedMembers.Contains(name)
        && (!sameRules || !AddedWithSyntax.Contains(name) || now[name] is RawNull or RawList { Items.Count: 0 });

    private Difference? First(Difference at, string name, RawRecord stored, RawRecord now, bool keyed) =>
        First(at with { Stored = State(stored[name], stored, name), Now = State(now[name], now, name) }, keyed ? "" : name);

    private Difference? First(Difference at, string member) =>
        Recursion.Guard(() =>
            (at.Stored?.Json, at.Now?.Json) switch
            {
                (RawRecord stored, RawRecord now) => Within(at, stored, now, NamedByRules.Contains(member)),
                (RawList stored, RawList now) => FirstInList(at, member, stored, now),

                // The program words these itself, and may word them better in a later version.
                (RawText, RawText) when member is "reason" or "reasons" or "message" => null,
                (RawText stored, RawText now) when member == "description" =>
                    AreSame(stored, now) || olderDescriptions!.Match(stored.Text, now.Text) ? null : at,
                (RawText stored, RawText now) => AreSame(stored, now) ? null : at,
                (RawNull, RawNull) => null,
                _ => at,
            }
        );

    private Difference? FirstInList(Difference at, string member, RawList stored, RawList now)
    {
        for (var item = 0; item < Math.Max(stored.Items.Count, now.Items.Count); item++)
        {
            var atItem = at with
            {
                Member = Paths.Item(at.Member, item),
                Stored = item < stored.Items.Count ? at.Stored! with { Json = stored.Items[item] } : null,
                Now = item < now.Items.Count ? at.Now! with { Json = now.Items[item] } : null,
            };
            if (First(atItem, member) is { } difference)
            {
                return difference;
            }
        }

        return null;
    }

    private sealed record Entry(string Name, string Kind, RawInput Json);
}
