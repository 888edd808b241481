using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Translating;

/// <summary>Errors in a translator's catalogue.</summary>
internal static class CatalogueMessages
{
    public static Phrase CatalogueFile => Say("error.catalogue.file");

    public static Problem NotATag(string name) =>
        new(640, Say("error.catalogue.not-a-tag", ("name", Quote(name))), Say("error.catalogue.not-a-tag.fix"));

    public static Problem NotACatalogue() => new(641, Say("error.catalogue.wrong-form"), Say("error.catalogue.wrong-form.fix"));

    public static Problem WrongPlaceholders(string key, IEnumerable<string> wanted) =>
        new(
            642,
            Say("error.catalogue.placeholders", ("key", key)),
            Say("error.catalogue.placeholders.fix", ("wanted", Listed(wanted.Select(name => $"{{{name}}}"))))
        );

    public static Problem BadSetting(string key) =>
        new(643, Say("error.catalogue.bad-setting", ("key", key)), Say("error.catalogue.bad-setting.fix"));
}
