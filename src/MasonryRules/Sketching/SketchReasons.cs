using MasonryRules.Diagnostics;
using static MasonryRules.Phrase;

namespace MasonryRules.Sketching;

/// <summary>Why a sketch was not drawn, and the line that says so.</summary>
internal static class SketchReasons
{
    public static Phrase NoSize => Say("sketch.reason.no-size");

    public static Phrase TooLarge => Say("sketch.reason.too-large");

    public static Phrase TooMuchWork => Say("sketch.reason.too-much-work", ("steps", MessageParts.Thousands(Limits.SketchSteps)));

    public static Phrase TooManyShapes =>
        Say(
            "sketch.reason.too-many-shapes",
            ("shapes", Limits.SketchShapes),
            ("points", MessageParts.Thousands(Limits.SketchPoints)),
            ("captions", Limits.SketchCaptions)
        );

    /// <summary>Null for a sketch that was drawn whole.</summary>
    public static Phrase? Notice(PlacedSketch sketch)
    {
        if (sketch.Failure is not { } failure)
        {
            return null;
        }

        var title = MessageParts.Aside(" (", sketch.Syntax.Title ?? None, ")");
        var reason = MessageParts.Aside("", failure, "");
        return sketch.Shapes.Count == 0
            ? Say("sketch.not-drawn", ("title", title), ("reason", reason))
            : Say("sketch.partly-drawn", ("title", title), ("reason", reason));
    }
}
