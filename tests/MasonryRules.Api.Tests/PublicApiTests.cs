using PublicApiGenerator;

namespace MasonryRules.Api.Tests;

public class PublicApiTests
{
    // A line may be added to this snapshot. Changing or removing one breaks programs written against a release.
    [Fact]
    public Task The_public_surface_is_as_released() =>
        Snapshot.Matches(
            "library/public-api",
            typeof(RuleLibrary).Assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false })
        );

    [Fact]
    public Task The_operations_are_as_released() =>
        Snapshot.Matches(
            "library/operations-api",
            typeof(Report).Assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false })
        );

    [Theory]
    [InlineData("MasonryRules.Reports")]
    [InlineData("MasonryRules.Tables")]
    public void The_writers_and_readers_have_no_public_type(string assembly) =>
        Assert.Empty(System.Reflection.Assembly.Load(assembly).GetExportedTypes());

    [Fact]
    public void A_wall_is_run_and_read_through_the_public_types_alone()
    {
        var trace = RuleLibrary.Load().Run(WallCase.Read(Repo.At("rules/cirsoc103/2006/cases/example-1.json")).Value).Value;

        Assert.Equal(Verdict.Pass, trace.Verdict);
        Assert.Equal("storeys[3].strength", trace.Governing!.Name);
        Assert.Equal([10.3, 19.9, 30.0], trace.Values["f_req"].Items!.Select(item => Math.Round(item.Number!.Value, 1)));
        Assert.Equal(2.995925, trace.Values["f_req"].Items![2].In("MPa"), 6);
        Assert.Equal(0.74, trace.Values["checked"].Items![0].Fields!["section"].Fields!["e_a"].Number);
        var step = EveryStep(trace.Steps).Single(each => each.Path == "storeys[2].section.e_a");
        Assert.Equal(
            ("Accidental eccentricity", "Cap. II", "b / 50 + H / 500", "12 cm / 50 + 2.5 m / 500"),
            (step.Description, step.Clause, step.Formula, step.Substituted)
        );
        Assert.Throws<ArgumentException>(() => step.Value!.In("kN"));
    }

    [Fact]
    public void Reading_a_result_that_has_errors_throws_them()
    {
        var result = RuleLibrary.Load().Run(WallCase.For("cirsoc103@2006/nothing"));
        Assert.False(result.IsOk);
        Assert.Contains("MR605", Assert.Throws<InvalidOperationException>(() => result.Value).Message);
    }

    [Fact]
    public void One_library_and_one_trace_serve_many_threads()
    {
        var wall = WallCase.Read(Repo.At("rules/cirsoc103/2006/cases/example-2.json")).Value;
        WallCase Variant(int at) => wall.With("b", $"{12 + (at % 8)} cm");
        var alone = RuleLibrary.Load();
        var expected = Enumerable.Range(0, 8).Select(at => alone.Run(Variant(at)).Value.ToJson()).ToList();

        var shared = RuleLibrary.Load();
        var trace = alone.Run(Variant(0)).Value;
        Parallel.For(0, 64, new() { MaxDegreeOfParallelism = 8 }, at =>
        {
            Assert.Equal(expected[at % 8], shared.Run(Variant(at)).Value.ToJson());
            Assert.Equal(expected[0], trace.ToJson());
        });
    }

    private static IEnumerable<TraceStep> EveryStep(IEnumerable<TraceStep> steps) =>
        steps.SelectMany(step => EveryStep(step.Steps).Append(step));
}
