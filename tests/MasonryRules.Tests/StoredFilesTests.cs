using MasonryRules.Operations.Testing;
using MasonryRules.Units;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Tests;

/// <summary>A folder under Fixtures/stored holds the files of one format version, and is never edited.</summary>
public class StoredFilesTests
{
    public static TheoryData<string> Versions =>
        [.. Directory.GetDirectories(Repo.Fixture("stored")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Versions))]
    public void Stored_rules_load_and_pass_their_examples(string version)
    {
        var library = RuleLibrary.LoadOnly(Repo.Fixture($"stored/{version}"));
        Assert.Empty(library.Lint());
        var edition = library.FindEdition(library.Editions[0]).Value;
        Assert.NotEmpty(edition.Examples);
        Assert.Empty(edition.Examples.SelectMany(example => ExampleRun.Of(edition, example).Failures));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void A_stored_case_gives_all_that_its_stored_trace_holds(string version)
    {
        var folder = Repo.Fixture($"stored/{version}");
        var today = JObject.Parse(WallCase.Read($"{folder}/case.json").Then(RuleLibrary.LoadOnly(folder).Run).Value.ToJson());

        // A solver's trial values depend on the last bit of the machine's arithmetic, and a message may be reworded.
        var stored = JObject
            .Parse(File.ReadAllText($"{folder}/trace.json"))
            .Descendants()
            .OfType<JValue>()
            .Where(leaf => !leaf.Path.Contains(".rounds[") && !leaf.Path.Contains(".body."))
            .Where(leaf => !leaf.Path.EndsWith(".message", StringComparison.Ordinal));
        Assert.All(stored, leaf =>
        {
            var now = Assert.IsType<JValue>(today.SelectToken(leaf.Path));
            Assert.True(
                leaf.Type == JTokenType.Float ? Numbers.Same((double)leaf, (double)now) : JToken.DeepEquals(leaf, now),
                $"{leaf.Path}: {leaf} is now {now}"
            );
        });
    }
}
