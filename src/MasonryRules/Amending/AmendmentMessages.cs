using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Amending;

/// <summary>Errors in laying an amendment over its parent.</summary>
internal static class AmendmentMessages
{
    public static Problem NotInherited(string name, string owner, IEnumerable<string> names) =>
        new(
            242,
            Say("error.editions.not-inherited", ("owner", owner), ("name", Quote(name))),
            Suggest(name, names, Say("error.editions.not-inherited.fix.has", ("names", Listed(names))))
        );

    public static Problem AmbiguousRepeal(string name, IEnumerable<string> keywords) =>
        new(
            243,
            Say("error.editions.ambiguous-repeal", ("name", name)),
            Say(
                "error.editions.ambiguous-repeal.fix",
                ("keywords", Either(keywords.Select(keyword => $"'repeal {keyword} {name}'")))
            )
        );

    public static Problem NearlyInherited(string name, string inherited, string place) =>
        new(
            244,
            Say("error.editions.nearly-inherited", ("name", name), ("inherited", inherited), ("place", place)),
            Say("error.editions.nearly-inherited.fix", ("inherited", inherited))
        );

    public static Problem StillUsed(string name, string place) =>
        new(
            245,
            Say("error.editions.still-used", ("name", name), ("place", place)),
            Say("error.editions.still-used.fix")
        );

    public static Problem BreaksInherited(string parent) =>
        new(
            246,
            Say("error.editions.breaks-inherited", ("parent", parent)),
            Say("error.editions.breaks-inherited.fix", ("parent", parent))
        );

    public static Problem NoSuchCaveat(string words, int found) =>
        new(
            247,
            Say("error.editions.no-such-caveat", ("found", Plural("count.inherited-caveats", found)), ("words", Quote(words))),
            Say("error.editions.no-such-caveat.fix")
        );

    public static Problem NoSuchConfirm(string words, string owner, int found) =>
        found == 0
            ? new(
                287,
                Say("error.editions.no-such-confirm.none", ("owner", owner), ("words", Quote(words))),
                Say("error.editions.no-such-confirm.none.fix")
            )
            : new(
                287,
                Say("error.editions.no-such-confirm.several", ("owner", owner), ("count", found), ("words", Quote(words))),
                Say("error.editions.no-such-confirm.several.fix")
            );

    public static Problem LastingCaveat() =>
        new(
            248,
            Say("error.editions.lasting-caveat"),
            Say("error.editions.lasting-caveat.fix")
        );
}
