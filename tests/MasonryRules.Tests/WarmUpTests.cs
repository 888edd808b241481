using MasonryRules.Operations.Hosting;

namespace MasonryRules.Tests;

public class WarmUpTests
{
    /// <summary>The warm-up hides its faults, so a broken one would show only as a slower start.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_warm_up_runs_to_its_end(bool forJson) => Assert.Null(Record.Exception(() => WarmUpRun.Work(forJson)));
}
