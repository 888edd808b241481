namespace MasonryRules.Tests.Library;

public sealed class RuleLibraryTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_edition_is_found_at_any_depth_and_named_by_its_code_line()
    {
        scratch.Write("one.rules", Edition("top", 1));
        scratch.Write("a/b/c/ONE.RULES", Edition("deep", 2));
        scratch.Write(".git/one.rules", Edition("hidden", 3));
        scratch.Write("._one.rules", "\0\0");
        var library = RuleLibrary.LoadOnly(scratch.Root);
        Assert.Equal(["deep@1", "top@1"], library.Editions);
        Assert.Empty(library.Lint());
    }

    [Fact]
    public void A_broken_edition_does_not_stop_the_others()
    {
        scratch.Write("good/a.rules", Edition("good", 1));
        scratch.Write("bad/a.rules", Edition("bad", 1) + " let y = (1");
        scratch.Write("nameless/a.rules", "cod lost edition 1");
        var library = RuleLibrary.LoadOnly(scratch.Root);
        Assert.Equal(1, Value(library, "good"));
        Assert.Equal("MR103", library.Run(WallCase.For("bad@1/p")).OnlyError().Code);
        Assert.Equal(["MR110", "MR604"], library.Run(WallCase.For("lost@1/p")).Errors.Select(error => error.Code));
        Assert.Equal(["MR103", "MR110"], library.Lint().Select(error => error.Code));
    }

    [Fact]
    public void An_edition_found_twice_is_taken_from_the_uppermost()
    {
        scratch.Write("low/a.rules", Edition("x", 1));
        scratch.Write("high/a.rules", Edition("x", 2));
        scratch.Write("high/backup/a.rules", Edition("x", 3));
        Assert.Equal(2, Value(RuleLibrary.Load(scratch.At("low"), scratch.At("high")), "x"));
        Assert.Equal(1, Value(RuleLibrary.Load(scratch.At("high"), scratch.At("low")), "x"));
        Assert.Equal(1, Value(RuleLibrary.Load(scratch.Root, scratch.At("low")), "x"));
        Assert.Equal("MR606", RuleLibrary.Load(scratch.Root).Run(WallCase.For("x@1/p")).OnlyError().Code);
    }

    [Fact]
    public void A_broken_copy_never_gives_way_to_the_one_under_it()
    {
        scratch.Write("low/a.rules", Edition("x", 1));
        scratch.Write("high/a.rules", Edition("x", 2) + " let y = 1,5");
        Assert.Equal(
            "MR108",
            RuleLibrary.Load(scratch.At("low"), scratch.At("high")).Run(WallCase.For("x@1/p")).OnlyError().Code
        );
        Assert.Equal(
            "MR601",
            RuleLibrary.Load(scratch.At("low"), scratch.At("misspelt")).Run(WallCase.For("x@1/p")).OnlyError().Code
        );
    }

    [Fact]
    public void A_slip_inside_an_example_stops_lint_but_not_a_run()
    {
        scratch.Write("slip/a.rules", Edition("slip", 1) + "\nexample \"e\" of p\nexpect x = 1,0\nend");
        scratch.Write("stray/a.rules", "code stray edition 1 provision p let x = 1 expect x = 1 end");
        var library = RuleLibrary.LoadOnly(scratch.Root);
        Assert.Equal(1, Value(library, "slip"));
        Assert.Equal("MR113", library.Run(WallCase.For("stray@1/p")).OnlyError().Code);
        Assert.Equal(["MR108", "MR113"], library.Lint().Select(error => error.Code));
    }

    [Fact]
    public void An_edit_is_seen_on_the_next_load_and_not_before()
    {
        scratch.Write("a.rules", Edition("x", 1));
        var before = RuleLibrary.Load(scratch.Root);
        scratch.Write("a.rules", Edition("x", 2));
        Assert.Equal((1, 2), (Value(before, "x"), Value(RuleLibrary.Load(scratch.Root), "x")));
    }

    [Fact]
    public void A_link_back_to_a_folder_above_is_followed_once()
    {
        scratch.Write("x/a.rules", Edition("x", 1));
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(scratch.At("x/up"), scratch.Root);
        }

        Assert.Single(RuleLibrary.LoadOnly(scratch.Root).Folders);
    }

    private static string Edition(string code, int value) => $"code {code} edition 1 provision p let x = {value} end";

    private static int Value(RuleLibrary library, string code) =>
        (int)library.Run(WallCase.For($"{code}@1/p")).Value.Values["x"].Number!;
}
