using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Checking;

/// <summary>Errors in naming an edition or a provision.</summary>
internal static class EditionMessages
{
    public static Problem NotAnAmendment(string keyword) =>
        new(
            240,
            Say("error.editions.not-an-amendment", ("keyword", keyword)),
            Say("error.editions.not-an-amendment.fix")
        );

    public static Problem UnknownEdition(string name, IReadOnlyList<string> editions) =>
        editions.Where(edition => edition.StartsWith(name + "@", StringComparison.Ordinal)).ToList() is [_, ..] ofCode
            ? new(
                604,
                Say("error.files.unknown-edition.code-only", ("name", Quote(name))),
                Say("error.files.unknown-edition.code-only.fix", ("ofCode", Either(ofCode)))
            )
            : new(
                604,
                Say("error.files.unknown-edition.not-found", ("name", Quote(name))),
                Suggest(
                    name,
                    editions,
                    Say("error.files.unknown-edition.not-found.fix", ("editions", Listed(editions)))
                )
            );

    public static Problem UnknownProvision(string? name, Phrase edition, IEnumerable<string> names) =>
        name is null or ""
            ? new(
                UnknownNameCodes.Provision,
                Say("error.files.unknown-provision.whole-edition", ("edition", edition)),
                Say("error.files.unknown-provision.whole-edition.fix", ("names", Either(names)))
            )
            : new(
                UnknownNameCodes.Provision,
                Say("error.files.unknown-provision.not-found", ("name", Quote(name)), ("edition", edition)),
                Suggest(name, names, Say("error.files.unknown-provision.not-found.fix", ("names", Listed(names))))
            );
}
