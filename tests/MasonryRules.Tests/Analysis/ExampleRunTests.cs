using MasonryRules.Operations.Testing;

namespace MasonryRules.Tests.Analysis;

public class ExampleRunTests
{
    [Theory]
    [InlineData("expect x = 123<mm>", null)]
    [InlineData("expect x = 12.35<cm>", null)]
    [InlineData("expect x = 1.2e2<mm>", null)]
    [InlineData("expect x = 123.4<mm>", "MR701")]
    [InlineData("expect x = 123.000<mm>", "MR701")]
    [InlineData("expect x = 0", "MR701")]
    [InlineData("expect xs = [1; -2]\nexpect xs[2] = -2\nexpect wide = true", null)]
    [InlineData("expect xs = [1]", "MR701")]
    [InlineData("expect absent = 1", "MR701")]
    [InlineData("expect pass", null)]
    [InlineData("expect out-of-scope", "MR701")]
    [InlineData("printed x = 124.0<mm>", null)]
    [InlineData("printed x = 0.13<m>", null)]
    [InlineData("printed x = 124.1<mm>", "MR702")]
    [InlineData("printed x = 124.1<mm> erratum \"slip\"", null)]
    [InlineData("printed x = 124.0<mm> erratum \"slip\"", "MR703")]
    [InlineData("printed absent = 1 erratum \"slip\"", "MR702")]
    [InlineData("printed fail erratum \"slip\"", null)]
    [InlineData("given t = -1<mm>\nexpect pass", "MR704")]
    [InlineData("given t = 1<mm> / 0\nexpect pass", "MR704")]
    [InlineData("", "MR705")]
    public void An_example_holds_or_fails_with(string lines, string? code)
    {
        var edition = Rules
            .Check(
                $"""
                provision p
                    input t : mm = 123.456<mm> where t > 0
                    let x = t * 1
                    let xs = [1; -2]
                    let wide = x > 0
                    let absent = 1 when false
                    check c = x <= 1<m>
                end
                example "e" of p
                {lines}
                end
                """
            )
            .Value;
        Assert.Equal(code, ExampleRun.Of(edition, edition.Examples[0]).Failures.SingleOrDefault()?.Code);
    }
}
