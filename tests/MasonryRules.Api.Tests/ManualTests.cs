using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MasonryRules.Api.Tests;

/// <summary>The samples of docs/library.md make one program, which must print what the page shows.</summary>
public class ManualTests
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;";

    private static readonly string Page = File.ReadAllText(Repo.At("docs/library.md")).ReplaceLineEndings("\n");

    [Fact]
    public void The_samples_print_what_the_page_shows()
    {
        // The program stands beside the tests, to find the libraries and the shipped rules.
        var program = Path.Join(AppContext.BaseDirectory, "LibraryManual.dll");
        var built = Compile(Blocks("csharp")).Emit(program);
        Assert.Empty(built.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error));

        using var scratch = new Scratch();
        var settings = Path.ChangeExtension(typeof(ManualTests).Assembly.Location, null);
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            ["exec", "--runtimeconfig", settings + ".runtimeconfig.json", program]
        )
        {
            WorkingDirectory = scratch.Root,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        using var process = Process.Start(start)!;
        Assert.Equal(Blocks("output"), process.StandardOutput.ReadToEnd().ReplaceLineEndings("\n"));
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
    }

    [Fact]
    public void Every_operation_has_a_sample()
    {
        var operations = typeof(Report)
            .Assembly.GetExportedTypes()
            .Where(type => type.Name.EndsWith("Operations", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods())
            .Where(method => method.GetParameters().FirstOrDefault()?.ParameterType == typeof(RuleLibrary))
            .Select(method => method.Name)
            .ToList();
        Assert.Contains("Solve", operations);
        Assert.All(operations, name => Assert.Contains($".{name}(", Blocks("csharp")));
    }

    private static string Blocks(string kind) =>
        string.Concat(
            Regex
                .Matches(Page, $"^```{kind}\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)
                .Select(block => block.Groups[1].Value)
        );

    private static CSharpCompilation Compile(string source)
    {
        var assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        return CSharpCompilation.Create(
            "LibraryManual",
            [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(source)],
            assemblies.Where(path => !path.Contains("LibraryManual")).Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable)
        );
    }
}
