using MasonryRules.Diagnostics;
using static MasonryRules.Phrase;

namespace MasonryRules.Library;

/// <summary>Errors and notes about the folders of rules, and how their editions rest on one another.</summary>
internal static class LibraryMessages
{
    public static Problem NoCases() => new(908, Say("error.auditing.no-cases"), Say("error.auditing.no-cases.fix"));

    public static Problem AmendmentLoop(IReadOnlyList<string> editions)
    {
        var loop = string.Join(" -> ", editions.Take(MessageParts.MostListed));
        return new(
            241,
            Say("error.editions.amendment-loop", ("editions", editions[0]), ("mostListed", loop)),
            Say("error.editions.amendment-loop.fix")
        );
    }

    /// <summary>The caveat of an amendment that is applied to an earlier release of its parent.</summary>
    public static Phrase OverEarlierParent(string parent) => Say("error.editions.held-back", ("parent", parent));

    public static Problem NotAFolder() => new(603, Say("error.files.not-a-folder"), Say("error.files.not-a-folder.fix"));

    public static Problem EditionTwice(string name, string other) =>
        new(606, Say("error.files.edition-twice", ("name", name), ("other", other)), Say("error.files.edition-twice.fix"));

    public static Problem MisnamedRuleFile(string intended) =>
        new(615, Say("error.files.misnamed-rules"), Say("error.files.misnamed-rules.fix", ("intended", intended)));

    public static Problem NoRules() => new(607, Say("error.files.no-rules"), Say("error.files.no-rules.fix"));

    public static Problem EditionLoop(string edition, string used) =>
        edition == used
            ? new(
                230,
                Say("error.names.edition-loop.uses-itself", ("edition", edition)),
                Say("error.names.edition-loop.uses-itself.fix")
            )
            : new(
                230,
                Say("error.names.edition-loop.indirect", ("edition", edition), ("used", used)),
                Say("error.names.edition-loop.indirect.fix")
            );

    public static Problem UsedEditionBroken(string edition) =>
        new(231, Say("error.names.used-edition-broken", ("edition", edition)), Say("error.names.used-edition-broken.fix"));
}
