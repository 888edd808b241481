using System.Text.RegularExpressions;
using CsCheck;
using MasonryRules.Checking;
using MasonryRules.Syntax;

namespace MasonryRules.Tests.Diagnostics;

public partial class SpanishTests
{
    [Fact]
    public void The_errors_of_random_formulas_are_in_Spanish() =>
        Seeded.ForAll(Formulas.Tree(2).Select(Printer.Rule), 300, formula =>
            Assert.All(Rules.Check(Formulas.Around(formula)).Errors, error => IsTranslated(error.Problem.Message))
        );

    [Fact]
    public Task The_bad_files_get_their_messages() =>
        Snapshot.Matches(
            "errors/spanish",
            string.Join(
                "\n\n",
                ((string[])["writing", "dimensions"])
                    .SelectMany(name =>
                        Checker.Check([new($"{name}.rules", File.ReadAllText(Repo.Fixture($"bad-rules/{name}.rules")))]).Errors
                    )
                    .Select(error => error.In(Language.Spanish))
            )
        );

    private static void IsTranslated(Phrase phrase)
    {
        Assert.NotEqual(phrase.English, phrase.In(Language.Spanish));
        Assert.DoesNotMatch(EnglishWord(), phrase.In(Language.Spanish));
        Assert.DoesNotContain(nameof(Phrase), phrase.English + phrase.In(Language.Spanish));
    }

    [GeneratedRegex(@"\b(the|this|is|its|number)\b", RegexOptions.IgnoreCase)]
    private static partial Regex EnglishWord();
}
