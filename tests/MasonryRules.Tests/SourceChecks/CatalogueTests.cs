using System.Text.RegularExpressions;
using MasonryRules.Diagnostics;
using MasonryRules.Localisation;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Tests.SourceChecks;

/// <summary>Holds the catalogues to the code that uses them, and to one another.</summary>
public class CatalogueTests
{
    private static readonly Dictionary<string, string> English = Read("en");

    private static readonly List<Use> Uses = [.. UsesInCSharp(), .. UsesInThePage()];

    public static TheoryData<string> Translations => [.. Language.BuiltIn.Select(each => each.Tag).Where(tag => tag != "en")];

    [Fact]
    public void No_entry_is_missing() =>
        Assert.Empty(Uses.Where(use => !English.ContainsKey(use.Key)).Select(use => use.ToString()));

    [Fact]
    public void No_entry_is_unused() => Assert.Empty(English.Keys.Except(Uses.Select(use => use.Key)));

    [Fact]
    public void Each_use_fills_exactly_the_placeholders_of_its_entry() =>
        Assert.Empty(
            Uses.Where(use =>
                    English.TryGetValue(use.Key, out var entry) && !Template.Placeholders(entry).SetEquals(use.Placeholders)
                )
                .Select(use => use.ToString())
        );

    [Theory]
    [MemberData(nameof(Translations))]
    public void A_translation_has_every_entry_with_its_placeholders(string tag)
    {
        var entries = Read(tag);
        Assert.DoesNotContain(English.Keys, key => entries.GetValueOrDefault(key, "") == "");
        Assert.Empty(entries.Keys.Except(English.Keys));
        Assert.Empty(LanguageFile.Read(Repo.At($"languages/{tag}.json")).Errors);
    }

    [Fact]
    public void No_Spanish_entry_is_left_in_English() =>
        Assert.DoesNotContain(Read("es"), entry =>
            Regex.IsMatch(entry.Value, @"(?<![{\w-])(the|this|is|its|number)\b", RegexOptions.IgnoreCase)
        );

    [Theory]
    [InlineData("a {b} c", "a |b| c")]
    [InlineData("{ \"x\": {y} } {} {z", "{ \"x\": |y| } {} {z")]
    [InlineData("{{a}}", "{|a|}")]
    public void Only_a_name_between_braces_is_a_placeholder(string entry, string pieces) =>
        Assert.Equal(pieces, string.Join('|', Template.Split(entry)));

    [Fact]
    public void Braces_in_a_user_s_text_stay_text() =>
        Assert.Equal("{last} and {others}", MessageParts.Listed(["{last}", "{others}"]).English);

    private static Dictionary<string, string> Read(string tag) =>
        JObject
            .Parse(
                File.ReadAllText(Repo.At($"languages/{tag}.json")),
                new() { DuplicatePropertyNameHandling = DuplicatePropertyNameHandling.Error }
            )
            .Properties()
            .ToDictionary(entry => entry.Name, entry => (string)entry.Value!);

    /// <summary>
    /// A key is the first argument of a call that says it. Those of the help and of a language's settings stand alone.
    /// </summary>
    private static IEnumerable<Use> UsesInCSharp()
    {
        var literals = Sources.Trees.SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<LiteralExpressionSyntax>());
        foreach (var literal in literals)
        {
            var key = literal.Token.ValueText;
            var file = literal.SyntaxTree.FilePath;
            var call = literal.Parent?.Parent?.Parent as InvocationExpressionSyntax;
            var called = call?.ArgumentList.Arguments[0].Expression == literal ? call.Expression.GetLastToken().Text : "";
            if (called is "Say" or "SayRich")
            {
                // An input that says an entry names its own placeholder, with no value.
                var names = call!
                    .ArgumentList.Arguments.Skip(1)
                    .Select(argument => (argument.Expression as TupleExpressionSyntax)?.Arguments[0] ?? argument);
                yield return new(key, [.. names.Select(name => name.GetFirstToken().ValueText)], file);
            }
            else if (called == "Plural")
            {
                yield return new(key + "_one", ["count"], file);
                yield return new(key + "_other", ["count"], file);
            }
            else if (Regex.IsMatch(key, @"^(help|language)\.[\w.-]+$"))
            {
                yield return new(key, [], file);
            }
        }
    }

    private static IEnumerable<Use> UsesInThePage()
    {
        // The object of values may hold one more pair of braces, and the name of a value starts it or follows a comma.
        const string Call =
            """(?:\bsay\(|data-(?:word|label|hint)=)"(?<key>[\w-]+)"(?=, \{(?<values>(?:[^{}]|\{[^{}]*\})*)\}|)""";
        const string ValueName = @"(?:^|,)\s*(\w+)\s*(?=[:,]|$)";
        return from file in Directory.GetFiles(Repo.At("src/MasonryRules.Workbench/wwwroot"))
               from use in Regex.Matches(File.ReadAllText(file), Call)
               let names = Regex.Matches(use.Groups["values"].Value, ValueName).Select(name => name.Groups[1].Value)
               select new Use("page." + use.Groups["key"].Value, [.. names], Path.GetFileName(file));
    }

    private sealed record Use(string Key, string[] Placeholders, string File)
    {
        public override string ToString() => $"{File}: {Key}({string.Join(", ", Placeholders)})";
    }
}
