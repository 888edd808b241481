using System.Reflection;
using System.Text.RegularExpressions;
using CsCheck;
using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Tests.Diagnostics;

public partial class SpanishTests
{
    private static readonly NumberType Length = new(UnitGrammar.Read("cm")!);

    private static readonly object[] Samples =
    [
        "(",
        2,
        true,
        new Phrase("the thing", "la cosa"),
        new[] { "x", "y" },
        Length,
        Length.Unit,
        TypedNumber.Read("1.200")!,
        new FileNotFoundException(),
        new Invalid(new NameExpr("x")),
        Messages.NoRows().Anywhere(),
        Messages.NoRows(),
    ];

    [Fact]
    public void Every_message_of_the_catalogue_has_its_Spanish()
    {
        var phrases = new[] { typeof(Messages), typeof(Hints) }
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .Select(method =>
                method.Invoke(
                    null,
                    [.. method.GetParameters().Select(each => Samples.First(each.ParameterType.IsInstanceOfType))]
                )
            )
            .SelectMany(entry => entry is Problem problem ? [problem.Message, problem.Fix] : new[] { entry as Phrase })
            .OfType<Phrase>()
            .ToList();
        Assert.True(phrases.Count > 250);
        Assert.All(phrases, IsTranslated);
    }

    [Fact]
    public void Whatever_the_parser_expects_is_said_in_Spanish() =>
        Assert.All(
            Directory
                .GetFiles(Repo.At("src/MasonryRules/Syntax"), "*.cs")
                .SelectMany(file => Expectation().Matches(File.ReadAllText(file)))
                .Select(match => match.Groups[1].Value)
                .Distinct(),
            wanted => Assert.DoesNotContain(wanted, Messages.Unfinished("x", [wanted]).Fix!.Spanish)
        );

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
        Assert.NotEqual(phrase.English, phrase.Spanish);
        Assert.DoesNotMatch(EnglishWord(), phrase.Spanish);
        Assert.DoesNotContain(nameof(Phrase), phrase.English + phrase.Spanish);
    }

    [GeneratedRegex(@"\b(the|this|is|its|number)\b", RegexOptions.IgnoreCase)]
    private static partial Regex EnglishWord();

    [GeneratedRegex("\"((?:an?|the) [^\"]+)\"")]
    private static partial Regex Expectation();
}
