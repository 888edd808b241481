using System.Text.RegularExpressions;

namespace MasonryRules.Tests.Diagnostics;

/// <summary>Keeps an error from being added without a test, by reading the sources of the program and of its tests.</summary>
public partial class ErrorCodeCoverageTests
{
    [Fact]
    public void Every_error_code_is_named_in_a_test_or_a_snapshot()
    {
        var named = Texts("tests", "*.cs")
            .Concat(Texts("snapshots", "*.verified.*"))
            .SelectMany(text => NamedCode().Matches(text))
            .Select(match => match.Value);
        var declared = Texts("src", "*Messages.cs").SelectMany(DeclaredCodes).Select(number => "MR" + number).ToList();
        var untested = declared.Except(named).Order().ToList();

        Assert.NotEmpty(declared);
        Assert.True(untested.Count == 0, $"Write a test that produces and names each of: {string.Join(", ", untested)}");
    }

    [Theory]
    [InlineData("=> new(123, Say(\"key\"));", "123")]
    [InlineData("=> new Problem(\n    123,\n    Say(\"key\"));", "123")]
    [InlineData("=> Error(123, \"key\");", "123")]
    [InlineData("const int GapCode = 123; Problem Gap() => new(GapCode, Say(\"key\"));", "123")]
    [InlineData("const int Most = 123; Phrase Some() => new(words, Take(Most, 456));", "")]
    public void A_code_is_found_in_each_way_of_declaring_it(string source, string codes) =>
        Assert.Equal(codes, string.Join(' ', DeclaredCodes(source)));

    private static IEnumerable<string> DeclaredCodes(string source)
    {
        var constants = Constant().Matches(source).ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);
        return FirstArgument()
            .Matches(source)
            .Select(match => match.Groups[1].Value)
            .Select(argument => constants.GetValueOrDefault(argument, argument))
            .Where(argument => argument.Length == 3 && argument.All(char.IsAsciiDigit));
    }

    /// <summary>The files under a folder of the checkout, apart from those that a build wrote.</summary>
    private static IEnumerable<string> Texts(string folder, string pattern) =>
        Directory
            .EnumerateFiles(Repo.At(folder), pattern, SearchOption.AllDirectories)
            .Where(file => !Path.GetRelativePath(Repo.Root, file).Split('/', '\\').Any(part => part is "bin" or "obj"))
            .Select(File.ReadAllText);

    [GeneratedRegex(@"\bMR\d{3}\b")]
    private static partial Regex NamedCode();

    [GeneratedRegex(@"\bconst int (\w+) = (\d+);")]
    private static partial Regex Constant();

    [GeneratedRegex(@"\b(?:new|new Problem|Error)\(\s*(\w+)\s*,")]
    private static partial Regex FirstArgument();
}
