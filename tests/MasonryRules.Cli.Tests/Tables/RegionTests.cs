namespace MasonryRules.Cli.Tests.Tables;

public class RegionTests : LabelledPier
{
    [Theory]
    [InlineData("es", "es", "0,26", "20,5")]
    [InlineData("es-AR", "es-AR", "0,26", "20,5")]
    [InlineData("ES_co", "es-CO", "0,26", "20,5")]
    [InlineData("es-MX", "es-MX", "0.26", "20.5")]
    [InlineData("es_mx", "es-MX", "0.26", "20.5")]
    public void A_region_decides_the_decimal_mark_of_figures_and_of_the_rules_texts(
        string typed,
        string tag,
        string factor,
        string side
    )
    {
        Assert.Equal(tag, Language.Find(typed)!.Tag);
        var report = Run($"run {Pier} b=20.5cm P=1kN --lang {typed}").Output;
        Assert.Contains($"El factor {factor} de 4.1,2 es dudoso.", report);
        Assert.Contains(side, report);
    }

    [Theory]
    [InlineData("es-MX", "max(b, 1.5")]
    [InlineData("es-ES", "max(b; 1,5")]
    public void Arguments_are_parted_by_what_is_no_decimal_mark(string tag, string call) =>
        Assert.Contains(call, Run($"show {Pier} --lang {tag}").Output);

    [Theory]
    [InlineData("es-419")]
    [InlineData("es-ZZ")]
    public void A_region_with_no_known_mark_is_refused_with_those_that_have_one(string tag)
    {
        var run = Run($"list --lang {tag}");
        Assert.Null(Language.Find(tag));
        Assert.Equal(2, run.Status);
        Assert.Contains("es-MX", run.Messages);
        Assert.Contains("Solución", run.Messages);
    }

    [Fact]
    public void A_trace_that_is_written_for_a_region_verifies()
    {
        Run($"run {Pier} b=20.5cm P=1kN --lang es-MX -o ~/trace.json");
        Assert.Contains("\"es-MX\"", File.ReadAllText(At("trace.json")));
        Assert.Equal(0, Run("verify ~/trace.json --rules ~/piers").Status);
    }

    [Fact]
    public void English_of_any_region_has_the_verdicts_that_programs_read()
    {
        Put("walls.csv", "wall,b [cm],P [kN],kind\nA,20,1,stone");
        Assert.Contains("out-of-scope", Run($"batch {Pier} ~/walls.csv --lang en-GB --format csv").Output);
    }
}
