using System.Text;

namespace MasonryRules.Workbench.Tests;

public class FilingTests : Served
{
    private string? Version => (string?)Ask("read", new { file = Pier })["version"];

    [Fact]
    public void A_save_keeps_the_line_ends_and_leaves_no_other_file()
    {
        Scratch.Write("dir/pier/pier.rules", Encoding.Latin1.GetBytes(PierRules.ReplaceLineEndings("\r\n") + "// año"));
        var text = (string)Ask("read", new { file = Pier })["text"]! + "s\n";
        var saved = Ask(
            "save",
            new
            {
                file = Pier,
                text,
                version = Version,
            }
        );
        Assert.Equal((PierRules.ReplaceLineEndings("\r\n") + "// años\r\n", (string?)saved["version"]), (OnDisk, Version));
        Assert.Single(Directory.GetFiles(Scratch.At("dir/pier")));
    }

    [Fact]
    public void A_file_that_was_changed_or_deleted_meanwhile_is_a_conflict()
    {
        var version = Version;
        OnDisk += "// theirs";
        Assert.True(
            (bool)
                Ask(
                    "save",
                    new
                    {
                        file = Pier,
                        text = "mine",
                        version,
                    }
                )["isConflict"]!
        );
        Assert.True((bool)Ask("save", new { file = Pier, text = "mine" })["isConflict"]!);
        Assert.EndsWith("// theirs", OnDisk);
        File.Delete(Scratch.At("dir/pier/pier.rules"));
        Assert.True(
            (bool)
                Ask(
                    "save",
                    new
                    {
                        file = Pier,
                        text = "mine",
                        version,
                    }
                )["isConflict"]!
        );
    }

    [Fact]
    public void Of_saves_from_one_version_only_one_is_made()
    {
        var version = Version;
        var made = Enumerable
            .Range(0, 6)
            .AsParallel()
            .Where(at =>
                Ask(
                        "save",
                        new
                        {
                            file = Pier,
                            text = $"// {at}",
                            version,
                        }
                    )
                    .ContainsKey("version")
            )
            .ToList();
        Assert.Equal($"// {Assert.Single(made)}", OnDisk);
    }

    [Fact]
    public void Text_that_could_not_be_read_back_is_not_saved()
    {
        Assert.All((string[])[new('x', Limits.RuleFileBytes + 1), "a\0b"], text => Assert.NotNull(
                Code(
                    Ask(
                        "save",
                        new
                        {
                            file = Pier,
                            text,
                            version = Version,
                        }
                    )
                )
            ));
        Assert.Equal(PierRules, OnDisk);
    }

    [Fact]
    public void A_broken_file_shows_its_errors_and_stops_no_other_edition()
    {
        Ask("catalogue", new { });
        OnDisk = PierRules.Replace("2 * t", "2 * thick");
        Scratch.Write("dir/nameless/a.rules", "let = ");
        var editions = Ask("catalogue", new { })["editions"]!.ToLookup(
            each => (bool)each["isBroken"]!,
            each => (string?)each["name"]
        );
        Assert.Equal(["own\\nameless", "pier@1"], editions[true]);
        Assert.Contains("ntc@2023", editions[false]);
        Assert.Equal(
            12,
            (int)
                Ask(
                    "calculate",
                    new
                    {
                        edition = "pier@1",
                        provision = "axial",
                        file = Pier,
                    }
                )["problems"]![0]!["place"]!["line"]!
        );
        Assert.NotEmpty(Ask("calculate", new { edition = "own\\nameless" })["problems"]!);
        Assert.NotNull(
            Ask(
                "calculate",
                new
                {
                    edition = "cirsoc103@2006",
                    provision = "reduction",
                    inputs = new
                    {
                        b = "12",
                        H = "2,5",
                        e_c = "2",
                    },
                }
            )["html"]
        );
    }

    [Fact]
    public void An_amendment_never_replaces_another_and_follows_its_parent_s_unsaved_text()
    {
        var draft = Ask("amend", new { edition = "pier@1", name = "2" });
        Assert.Equal(("pier@2", "own/pier-2/amendment.rules"), ((string?)draft["edition"], (string?)draft["file"]));
        Assert.All((string[])["2", "../x", ""], name => Assert.NotNull(Code(Ask("amend", new { edition = "pier@1", name }))));
        string? Verdict(string text) =>
            (string?)
                Ask(
                    "calculate",
                    new
                    {
                        edition = "pier@2",
                        provision = "axial",
                        inputs = new { t = "20" },
                        drafts = new Dictionary<string, string> { [Pier] = text },
                    }
                )["verdict"];
        Assert.Equal(("VERDICT: fail", "VERDICT: pass"), (Verdict(PierRules.Replace("2 * t", "0.5 * t")), Verdict(PierRules)));
    }
}
