using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Diagnostics;

// 240 to 249: amendments. 610 to 613: the commands on editions.
internal static partial class Messages
{
    public static Problem NotAnAmendment(string keyword) =>
        new(
            240,
            Say("error.editions.not-an-amendment", ("keyword", keyword)),
            Say("error.editions.not-an-amendment.fix")
        );

    public static Problem AmendmentLoop(IReadOnlyList<string> editions) =>
        new(
            241,
            Say("error.editions.amendment-loop", ("editions", editions[0]), ("mostListed", string.Join(" -> ", editions.Take(MostListed)))),
            Say("error.editions.amendment-loop.fix")
        );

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
            Say("error.editions.ambiguous-repeal.fix", ("keywords", Either(keywords.Select(keyword => $"'repeal {keyword} {name}'"))))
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

    public static Phrase HeldBack(string parent) =>
        Say("error.editions.held-back", ("parent", parent));

    public static Problem NoSuchCaveat(string words, int found) =>
        new(
            247,
            Say("error.editions.no-such-caveat", ("found", Plural("count.inherited-caveats", found)), ("words", Quote(words))),
            Say("error.editions.no-such-caveat.fix")
        );

    public static Problem LastingCaveat() =>
        new(
            248,
            Say("error.editions.lasting-caveat"),
            Say("error.editions.lasting-caveat.fix")
        );

    public static Problem FolderInUse() =>
        new(
            610,
            Say("error.editions.folder-in-use"),
            Say("error.editions.folder-in-use.fix")
        );

    public static Problem BadDraftName(string name) =>
        new(
            611,
            Say("error.editions.bad-draft-name", ("name", Quote(name))),
            Say("error.editions.bad-draft-name.fix")
        );

    public static Problem SeveralEditions(IEnumerable<string> editions) =>
        new(
            612,
            Say("error.editions.several-editions", ("editions", Listed(editions))),
            Say("error.editions.several-editions.fix")
        );

    public static Problem UnlikeSides() =>
        new(
            613,
            Say("error.editions.unlike-sides"),
            Say("error.editions.unlike-sides.fix")
        );

    /// <summary>An error that only one of two compared editions finds keeps its own code.</summary>
    public static Problem Under(string provision, Problem problem) =>
        problem with
        {
            Message = Say("error.editions.under", ("provision", provision), ("message", problem.Message)),
        };
}
