using MasonryRules.Analysis;
using MasonryRules.Localisation;

namespace MasonryRules.Operations.Verifying;

/// <summary>
/// Up to rule language 4, <c>es:</c> was the only tag in a description, and a line with any other was part of the text
/// above it. A trace that was stored then holds the description in that form, and is as sound as it was.
/// </summary>
internal sealed class OlderDescriptions(Trace replay, Language language)
{
    private const string SpanishTag = "es";

    private HashSet<(string Then, string Now)> Pairs =>
        field ??= [
            .. new StepIndex(replay.Derivation)
                .Locations.Select(step => step.Evaluated.Step.Syntax.Description)
                .Select(description => (AsItWasRead(description).In(language), description.In(language))),
        ];

    /// <summary>Whether a stored text is what a step's description was then, given what it is now.</summary>
    public bool Match(string stored, string now) => Pairs.Contains((stored, now));

    private static Phrase AsItWasRead(Phrase description)
    {
        var read = new List<Translation>();
        foreach (var version in description.Translations)
        {
            if (version.Tag is "" or SpanishTag)
            {
                read.Add(version);
            }
            else
            {
                read[^1] = read[^1] with { Text = $"{read[^1].Text} {version.Tag}: {version.Text}".Trim() };
            }
        }

        return Phrase.FromRules(read);
    }
}
