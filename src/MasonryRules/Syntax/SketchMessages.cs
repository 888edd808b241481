using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Syntax;

/// <summary>Errors in a sketch.</summary>
internal static class SketchMessages
{
    public static Problem UnknownShape(string word)
    {
        List<string> words = [.. ShapeForm.All.Select(form => form.Name), "let", "for", "if", "end"];
        return new(
            160,
            Say("error.sketch.unknown-shape", ("word", Quote(word))),
            Suggest(word, words, Say("error.sketch.unknown-shape.fix", ("words", Either(words))))
        );
    }

    public static Problem UnknownWord(string word, ShapeForm form) =>
        new(
            161,
            Say("error.sketch.unknown-word", ("word", Quote(word)), ("shape", form.Name)),
            Suggest(
                word,
                form.Words,
                Say("error.sketch.unknown-word.fix", ("words", Listed(form.Words)), ("sample", form.Sample))
            )
        );

    public static Problem Conflict(string first, string second) =>
        new(
            162,
            Say("error.sketch.conflict", ("first", Quote(first)), ("second", Quote(second))),
            Say("error.sketch.conflict.fix")
        );

    public static Problem Incomplete(ShapeForm form) =>
        new(163, Say("error.sketch.incomplete", ("shape", form.Name)), Say("error.sketch.like", ("sample", form.Sample)));

    public static Problem NeedsWord(ShapeForm form) =>
        new(
            164,
            Say("error.sketch.needs-word", ("shape", form.Name), ("words", Either(ShapeForm.NamesOf(form.Needs)))),
            Say("error.sketch.like", ("sample", form.Sample))
        );

    public static Problem TooLong() =>
        new(165, Say("error.sketch.too-long", ("most", Limits.SketchLines)), Say("error.sketch.too-long.fix"));

    public static Problem TextTooLong() =>
        new(166, Say("error.sketch.text-too-long", ("most", Limits.LabelLength)), Say("error.sketch.text-too-long.fix"));

    public static Problem NotALength(Phrase found) =>
        new(280, Say("error.sketch.not-a-length", ("found", found)), Say("error.sketch.not-a-length.fix"));

    public static Problem CannotShow(Phrase found) =>
        new(281, Say("error.sketch.cannot-show", ("found", found)), Say("error.sketch.cannot-show.fix"));

    public static Problem TooMany() =>
        new(282, Say("error.sketch.too-many", ("most", Limits.Sketches)), Say("error.sketch.too-many.fix"));
}
