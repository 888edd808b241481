using System.IO.Compression;
using MasonryRules.Library;
using MasonryRules.Operations.Verifying;
using MasonryRules.Tracing;
using Newtonsoft.Json.Linq;

namespace MasonryRules.Tests.Replaying;

/// <summary>What was stored under one release's rules, under today's.</summary>
public sealed class ReleaseTests : IDisposable
{
    private const string Own = "code t edition 1\nprovision p\ninput a : m\ncheck c = a <= 2<m>\nend\n";

    /// <summary>What the program of release 1 wrote for each of its shipped cases.</summary>
    private static readonly Dictionary<string, string> FirstTraces = ReadTraces();

    private readonly Scratch scratch = new();

    public static TheoryData<string> Cases => [.. FirstTraces.Keys];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_shipped_rules_are_kept_as_the_latest_release() =>
        Assert.All(Rules.Shipped.Folders, folder =>
            Assert.True(
                Releases
                    .Sources(Releases.Numbers.Max(), folder.Name!)
                    .Select(HashedFile.Of)
                    .ToHashSet()
                    .SetEquals(folder.Sources.Select(HashedFile.Of)),
                $"{folder.Name} has changed. Run releases/keep, so that its traces can be replayed after the next change."
            )
        );

    [Fact]
    public void No_kept_file_has_been_edited() =>
        Assert.All(Directory.GetFiles(Repo.At("releases/files")), file =>
            Assert.Equal(Path.GetFileNameWithoutExtension(file), Fingerprint.Hash(File.ReadAllText(file).ReplaceLineEndings("\n")))
        );

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_trace_of_the_first_release_is_reproduced_and_its_verdict_compared_with_todays(string name)
    {
        var replay = Verify(FirstTraces[name], Rules.Shipped);
        Assert.Equal(
            (ReplayOutcome.Reproduced, 1, name.Contains("east-wall", StringComparison.Ordinal)),
            (replay.Outcome, replay.Earlier!.Release, replay.VerdictChanges)
        );
    }

    [Fact]
    public void An_edited_trace_of_an_earlier_release_does_not_follow()
    {
        var trace = JObject.Parse(FirstTraces["ntc-1977-confined-wall-shear.json"]);
        trace["values"]!["V_R"]!["value"] = 9999;
        Assert.Equal(ReplayOutcome.DoesNotFollow, Verify(trace.ToString(), Rules.Shipped).Outcome);
    }

    [Theory]
    [InlineData("3<m>", false, "RulesChanged", false)]
    [InlineData("3<m>", true, "Reproduced", true)]
    [InlineData("1<m>", true, "Reproduced", false)]
    public void A_trace_that_carries_its_rules_outlives_an_edit(string limit, bool carries, string outcome, bool stands)
    {
        var trace = Library(Own).Run(WallCase.For("t@1/p").With("a", "1.5 m")).Value;
        var replay = Verify(carries ? trace.ToJsonWithRules() : trace.ToJson(), Library(Own.Replace("2<m>", limit)));
        Assert.Equal((outcome, stands), (replay.Outcome.ToString(), replay.Stands));
    }

    [Fact]
    public void A_stored_trace_that_carries_its_rules_needs_nothing_else() =>
        Assert.True(Verify(File.ReadAllText(Repo.Fixture("stored/4/trace-with-rules.json")), Rules.Shipped).Stands);

    [Fact]
    public void Carried_rules_serve_where_the_edition_is_gone_and_are_refused_if_edited()
    {
        var trace = Library(Own).Run(WallCase.For("t@1/p").With("a", "1.5 m")).Value.ToJsonWithRules();
        Assert.Equal(["t@1"], Verify(trace, Rules.Shipped).Earlier!.Carried);
        var edited = StoredTrace.Parse(new("trace.json", trace.Replace("2<m>", "9<m>"))).Then(read => Replay.Of(Rules.Shipped, read));
        Assert.Equal("MR915", edited.OnlyError().Code);
    }

    [Theory]
    [InlineData("ntc@2023")]
    [InlineData("bs5628@2005")]
    public void An_amendment_written_for_the_first_release_fits_todays_parent(string name)
    {
        Releases
            .Sources(1, name)
            .ForEach(file => scratch.Write($"rules/{file.Name}", file.Text.Replace($"edition {name[^4..]}", "edition own")));
        var edition = RuleLibrary.Load(scratch.At("rules")).FindEdition(name[..^4] + "own").Value;
        Assert.Empty(edition.ParentConflicts);
    }

    [Fact]
    public void An_amendment_that_fits_only_an_earlier_parent_lies_over_that_one_and_says_so()
    {
        var library = Library(File.ReadAllText(Repo.Fixture("releases/1-amendment.rules")));
        var replay = Verify(File.ReadAllText(Repo.Fixture("releases/1-amendment.json")), library);
        Assert.Empty(library.Lint());
        Assert.True(replay.Stands);
        Assert.True(replay.Main.Trace!.Warns("does not fit today's cirsoc501@2006"));
        Assert.True(Verify(replay.Main.Trace!.ToJson(), library).Stands);
    }

    [Fact]
    public void An_amendment_that_fits_no_release_has_todays_errors() =>
        Assert.Contains(
            Library("code own edition 1 amends cirsoc501@2006\nrepeal modulus\n").Lint(),
            error => error.Message.Contains("4b_deflection.rules", StringComparison.Ordinal)
        );

    private static Replay Verify(string trace, RuleLibrary library) =>
        StoredTrace.Parse(new("trace.json", trace)).Then(read => Replay.Of(library, read)).Value;

    private static Dictionary<string, string> ReadTraces()
    {
        using var archive = ZipFile.OpenRead(Repo.Fixture("releases/1-traces.zip"));
        return archive.Entries.ToDictionary(
            entry => entry.Name,
            entry =>
            {
                using var reader = new StreamReader(entry.Open());
                return reader.ReadToEnd();
            }
        );
    }

    private RuleLibrary Library(string text) => RuleLibrary.Load(Path.GetDirectoryName(scratch.Write("rules/t.rules", text))!);
}
