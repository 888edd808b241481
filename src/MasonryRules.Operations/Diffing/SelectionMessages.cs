using MasonryRules.Diagnostics;
using static MasonryRules.Diagnostics.MessageParts;
using static MasonryRules.Phrase;

namespace MasonryRules.Operations.Diffing;

/// <summary>Errors in choosing the two sides of a comparison.</summary>
internal static class SelectionMessages
{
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
