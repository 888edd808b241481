using System.Text.RegularExpressions;
using MasonryRules.Checking;
using MasonryRules.Units;

namespace MasonryRules.Cli.Tests;

/// <summary>
/// Follows each page of the manual from the top, in a folder with the shipped rules. docs/architecture.md gives the marks.
/// </summary>
public partial class DocsTests
{
    public static TheoryData<string> Pages =>
        ["README.md", "CONTRIBUTING.md", .. Directory.GetFiles(Repo.At("docs"), "*.md").Select(page => "docs/" + Path.GetFileName(page))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_samples_do_what_the_page_says(string page)
    {
        using var scratch = new Scratch();
        scratch.CopyShippedRules();
        var text = File.ReadAllText(Repo.At(page));
        var (printed, status) = ("", 0);
        foreach (var block in Block().Matches(text).Cast<Match>())
        {
            var (kind, body, mark, path) = (
                block.Groups["kind"].Value,
                block.Groups["body"].Value,
                block.Groups["mark"].Value,
                block.Groups["path"].Value
            );
            Assert.True(status == 0 || kind == "text", $"A command fails, and the page does not show it:\n{printed}");
            Assert.True(
                mark != "" || kind is not ("fsharp" or "json" or "diff"),
                $"This sample is saved nowhere, so nothing runs it:\n{body}"
            );
            if (mark != "")
            {
                scratch.Write(
                    path,
                    mark switch
                    {
                        "file" => body,
                        "append" => scratch.Read(path) + body,
                        _ => Edited(scratch.Read(path), body),
                    }
                );
            }
            else if (kind == "sh")
            {
                var runs = Command().Matches(body).Select(command => Masonry.Run(scratch.Root, command.Groups[1].Value)).ToList();
                Assert.All(runs.SkipLast(1), run => Assert.Equal(0, run.Status));
                (printed, status) = (
                    string.Concat(runs.Select(run => run.Messages + run.Output)).Replace('\\', '/'),
                    runs.LastOrDefault()?.Status ?? 0
                );
            }
            else if (kind == "text")
            {
                var pattern = string.Concat(
                    body.Replace('\\', '/')
                        .Split('\n')[..^1]
                        .Select(line => line.Trim() == "..." ? @"(?:.*\n)*?" : Regex.Escape(line) + @"\n")
                );
                Assert.True(
                    Regex.IsMatch(printed, $@"\A{pattern}\z"),
                    $"The page shows:\n{body}\nThe command prints:\n{printed}"
                );
                status = 0;
            }
        }

        Assert.True(status == 0, printed);
        Assert.Empty(RuleLibrary.LoadOnly(scratch.Root).Lint());
        Assert.All(Link().Matches(text), link =>
            Assert.True(Path.Exists(Path.Join(Path.GetDirectoryName(Repo.At(page)), link.Groups[1].Value)), link.Value)
        );
    }

    [Fact]
    public void The_language_reference_names_every_function_unit_and_reserved_word()
    {
        var words = Regex
            .Matches(string.Concat(Regex.Matches(File.ReadAllText(Repo.At("docs/language.md")), "`[^`\n]+`")), @"[\w%°]+")
            .Select(word => word.Value);
        Assert.Empty(
            Binder.BuiltInNames.Concat(NamedUnit.All.Select(unit => unit.Name)).Concat(Syntax.Keywords.Reserved).Except(words)
        );
    }

    private static string Edited(string text, string diff)
    {
        string Side(char sign) =>
            string.Join('\n', diff.Split('\n').Where(line => line.StartsWith(sign)).Select(line => line[1..]));
        Assert.Contains(Side('-'), text);
        return text.Replace(Side('-'), Side('+'));
    }

    [GeneratedRegex(
        @"(<!-- (?<mark>file|append|edit): (?<path>\S+) -->\n)?^```(?<kind>\w*)\n(?<body>.*?)^```",
        RegexOptions.Singleline | RegexOptions.Multiline
    )]
    private static partial Regex Block();

    [GeneratedRegex(@"^(?:masonry|dotnet run --project src/MasonryRules\.Cli (?:--no-build )?--) (.*)$", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\(([^)#:]+)[#)]")]
    private static partial Regex Link();
}
