using Newtonsoft.Json.Linq;

namespace MasonryRules.Cli.Tests;

/// <summary>No command leaves out what the engineer must confirm.</summary>
public sealed class ConfirmTests : IDisposable
{
    private readonly Scratch scratch = new();

    public ConfirmTests()
    {
        scratch.Write("rules/a/walls.rules", File.ReadAllText(Repo.Fixture("stored/8-coverage/walls.rules")));
        scratch.Write("rules/b/draft.rules", "code walls edition 2027 amends walls@2026");
        var wall = JObject.Parse(File.ReadAllText(Repo.Fixture("stored/8-coverage/case.json")));
        scratch.Write("case.json", wall.ToString());
        wall["claims"] = new JObject { ["base.N_R"] = "300 kN/m" };
        scratch.Write("claims.json", wall.ToString());
        scratch.Write("walls.csv", "t [cm],grouted,N [kN/m]\n15,false,200\n");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("solve case.json --for t --between 5cm 30cm")]
    [InlineData("solve case.json --for t --between 5cm 6cm")]
    [InlineData("audit claims.json")]
    [InlineData("batch walls@2026/wall walls.csv")]
    [InlineData("sweep case.json --vary t=10cm..20cm:5cm")]
    [InlineData("compare walls@2026/wall walls@2027/wall --case case.json")]
    [InlineData("compare walls@2026/wall walls@2027/wall --cases walls.csv")]
    [InlineData("show walls@2026")]
    [InlineData("show walls@2026/wall --coverage")]
    public void A_result_carries_the_conditions(string command) =>
        Assert.All((string[])["text", "markdown", "json"], format =>
        {
            var run = Masonry.Run(scratch.Root, $"{command} --format {format}");
            Assert.Contains("The work is inspected.", run.Output + run.Messages);
            Assert.Contains("The wall is laid in", run.Output + run.Messages);
        });

    [Fact]
    public void Coverage_does_not_go_with_a_blank_case() =>
        Assert.Equal(2, Masonry.Run(scratch.Root, "show walls@2026/wall --coverage --case").Status);

    [Theory]
    [InlineData("confirm", true)]
    [InlineData("confirm[1]", true)]
    [InlineData("confirm[0].text", false)]
    [InlineData("confirm[0].clause", false)]
    [InlineData("confirm[0].page", true)]
    [InlineData("steps[0].page", true)]
    [InlineData("steps[0].page", false)]
    public void A_trace_with_a_condition_or_a_page_removed_or_edited_is_not_reproduced(string path, bool isRemoved)
    {
        var trace = JObject.Parse(File.ReadAllText(Repo.Fixture("stored/8-coverage/trace.json")));
        var member = trace.SelectToken(path)!;
        if (isRemoved)
        {
            (member.Parent as JProperty ?? member).Remove();
        }
        else
        {
            member.Replace("Other");
        }

        scratch.Write("trace.json", trace.ToString());
        Assert.Equal(1, Masonry.Run(scratch.Root, "verify trace.json").Status);
    }

    [Fact]
    public void The_stored_trace_is_reproduced()
    {
        File.Copy(Repo.Fixture("stored/8-coverage/trace.json"), scratch.At("trace.json"));
        Assert.Equal(0, Masonry.Run(scratch.Root, "verify trace.json").Status);
    }
}
