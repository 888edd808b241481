using MasonryRules.Analysis;

namespace MasonryRules.Tests.Analysis;

public class SliceTests
{
    private static readonly Trace Trace = Rules.Run(
        """
        let k = 2
        let k_default = 3<m>
        provision inner input a : m let u = k * a let v = a let w = u check c = v <= 9<m> end
        provision p
            input h : m
            input g : m = k_default
            input idle : m = 0
            let x = 2 * h
            let y = 3 * g
            let call = inner(a = x)
            let one = call.w
            let picked = if h > 0 then x else y
            let calls = [x; h] |> map(fun a -> inner(a))
            let second = calls[2].v
        end
        """,
        "h=1 m"
    );

    [Theory]
    [InlineData("x", "x", "h")]
    [InlineData("y", "k_default y", "g")]
    [InlineData("picked", "x picked", "h")]
    [InlineData("one", "x call.k call.u call.w call one", "h")]
    [InlineData("call.c", "x call.v call.c call", "h")]
    [InlineData("call", "x call.k call.u call.v call.w call", "h")]
    [InlineData("second", "x calls[2].v calls second", "h")]
    public void Only_what_leads_to_a_value_is_kept(string name, string steps, string inputs)
    {
        var slice = DerivationSlice.Of(Trace, name).Value;
        Assert.Equal(
            steps,
            string.Join(
                ' ',
                new StepIndex(Trace.Derivation).Locations.Where(site => slice.Has(site.Evaluated)).Select(site => site.Path)
            )
        );
        Assert.Equal(inputs, string.Join(' ', Trace.Derivation.Inputs.Fields.Keys.Where(slice.Needs)));
    }
}
