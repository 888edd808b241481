using System.Text;
using MasonryRules.Operations.Testing;
using MasonryRules.Semantics;

namespace MasonryRules.Reports.Tests;

/// <summary>Every example in every shipped rule file, found by loading them.</summary>
public class ExampleSnapshotTests
{
    private static readonly Dictionary<string, (Edition Edition, Example Example)> BySnapshot = Rules
        .Shipped.Editions.Select(name => Rules.Shipped.FindEdition(name).Value)
        .SelectMany(edition => edition.Examples.Select(example => (edition, example)))
        .ToDictionary(each =>
            $"{each.edition.Name.Replace('@', '/')}/examples/{each.example.Provision.Name}-{Slug(each.example.Syntax.Title)}"
        );

    public static TheoryData<string> Examples => [.. BySnapshot.Keys];

    [Theory]
    [MemberData(nameof(Examples))]
    public Task An_example_holds_and_its_derivation_is_as_pinned(string snapshot)
    {
        var run = ExampleRun.Of(BySnapshot[snapshot].Edition, BySnapshot[snapshot].Example);
        Assert.Empty(run.Failures);
        Assert.All(Pages.Text(run.Trace!, new(Language.Spanish)).Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        return Snapshot.Matches(snapshot, Pages.Text(run, new(Language.English)));
    }

    [Fact]
    public void No_snapshot_outlives_its_example() =>
        Assert.Equal(
            BySnapshot.Keys.Select(key => Repo.At($"snapshots/{key}.verified.txt")).Order(),
            Directory
                .GetDirectories(Repo.At("snapshots"), "examples", SearchOption.AllDirectories)
                .SelectMany(folder => Directory.GetFiles(folder, "*.verified.*"))
                .Order()
        );

    private static string Slug(string title) =>
        string.Join(
            '-',
            string.Concat(
                    title
                        .ToLowerInvariant()
                        .Normalize(NormalizationForm.FormD)
                        .Where(char.IsAscii)
                        .Select(c => char.IsLetterOrDigit(c) ? c : ' ')
                )
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );
}
