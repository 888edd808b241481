using Newtonsoft.Json.Linq;

namespace MasonryRules.Cli.Tests;

public sealed class SolveTests : IDisposable
{
    private readonly Scratch scratch = new();

    public SolveTests()
    {
        scratch.Write("wall.json", File.ReadAllBytes(Repo.At("rules/bs5628/course/cases/solid-wall.json")));
        scratch.Write("panel.json", File.ReadAllBytes(Repo.At("rules/bs5628/course/cases/panel.json")));
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("wall.json --for t --between 30 cm 1 m --step 5 cm W_k=100kg/m2", 0, "SOLUTION: t = 55 cm\n")]
    [InlineData("wall.json --for t --between 0,3m 1,000m --lang es", 0, "SOLUCIÓN: t = 49,34415 cm\n")]
    [InlineData("wall.json --for t --between 60cm 1m", 0, "SOLUTION: the whole range passes")]
    [InlineData("wall.json --for t --between -5cm 20cm", 1, "SOLUTION: none of the range passes")]
    [InlineData("panel.json --for L --between 1m 9m --step 5m", 1, "SOLUTION: no multiple of 5 m")]
    public void The_answer_is_said_plainly_with_its_status(string command, int status, string said)
    {
        var run = Masonry.Run(scratch.Root, "solve " + command);
        Assert.Equal((status, ""), (run.Status, run.Messages));
        Assert.Contains(said, run.Output);
        Assert.All(run.Output.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public void The_JSON_is_the_trace_of_a_run_at_the_solution_with_the_solution_added()
    {
        var solved = JObject.Parse(Masonry.Run(scratch.Root, "solve wall.json --for t --between 30cm 1m --format json").Output);
        Assert.Equal((49.34415, "cm"), ((double)solved["solution"]!["value"]!, (string?)solved["solution"]!["unit"]));
        solved.Remove("solution");
        solved.Remove("search");
        Assert.Equal(
            JObject.Parse(Masonry.Run(scratch.Root, "run wall.json \"t=49.34415 cm\" --format json").Output).ToString(),
            solved.ToString()
        );
    }

    [Fact]
    public Task With_no_solution_the_JSON_still_maps_the_range() =>
        Snapshot.Matches(
            "cli/solve-none",
            Masonry.Run(scratch.Root, "solve panel.json t=9cm W_k=200kgf/m2 --for L --between 0 5m --step 4m --format json").Output
        );

    [Fact]
    public void The_case_file_is_never_replaced() =>
        Assert.Equal(2, Masonry.Run(scratch.Root, "solve wall.json --for t --between 30cm 1m -o wall.json").Status);
}
