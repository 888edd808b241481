using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Columns;

/// <summary>Errors in a mapping, and in its file.</summary>
internal static class MappingMessages
{
    public static Phrase MappingFile => Say("error.mapping.file");

    public static Problem NoSuchColumn(string option, string title, IEnumerable<string> titles) =>
        new(
            560,
            Say("error.mapping.no-such-column", ("option", option), ("title", Quote(title))),
            Suggest(title, titles, Say("error.mapping.no-such-column.fix", ("titles", Listed(titles.Select(Quote)))))
        );

    public static Problem TitleTwice(string option, string title, IEnumerable<string> addresses) =>
        new(
            561,
            Say("error.mapping.title-twice", ("option", option), ("title", Quote(title))),
            Say("error.mapping.title-twice.fix", ("addresses", Either(addresses)))
        );

    public static Problem NoSuchInput(string option, string name, IEnumerable<string> inputs) =>
        new(
            562,
            Say("error.mapping.no-such-input", ("option", option), ("name", Quote(name))),
            Suggest(name, inputs, Say("error.inputs.unknown-input.fix", ("names", Listed(inputs))))
        );

    public static Problem NotAFormula(string option) =>
        new(563, Say("error.mapping.not-a-formula", ("option", option)), Say("error.mapping.not-a-formula.fix"));

    /// <param name="option">The option that holds the formula.</param>
    /// <param name="problem">What the checker of rules says of it.</param>
    /// <param name="withoutUnit">Its columns that have no unit, which is the usual cause of a wrong dimension.</param>
    public static Problem InFormula(string option, Problem problem, IReadOnlyList<string> withoutUnit)
    {
        var advice = (problem.Code / 100) switch
        {
            1 => Sentences(problem.Fix, Say("error.mapping.not-a-formula.fix")),
            3 when withoutUnit is [var first, ..] => Say("error.mapping.no-unit.fix", ("title", first)),
            _ => problem.Fix,
        };
        return new(problem.Code, Compose($"{option}: {problem.Message}"), advice);
    }

    public static Problem NoSharedColumn() =>
        new(564, Say("error.mapping.no-shared-column"), Say("error.mapping.no-shared-column.fix"));

    public static Problem NotAMapping(string format) =>
        new(570, Say("error.mapping.not-a-mapping", ("format", format)), Say("error.mapping.not-a-mapping.fix"));

    public static Problem BadMember(string name) =>
        new(571, Say("error.mapping.bad-member", ("name", Quote(name))), Say("error.mapping.bad-member.fix"));

    public static Problem WouldReplace() => new(572, Say("error.mapping.would-replace"), Say("error.mapping.would-replace.fix"));
}
