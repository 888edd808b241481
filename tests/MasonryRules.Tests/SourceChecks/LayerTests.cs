using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MasonryRules.Tests.SourceChecks;

/// <summary>Holds the source to the order of folders that docs/architecture.md gives, which leaves no room for a cycle.</summary>
public class LayerTests
{
    private const string ImplicitUsings =
        "global using System; global using System.IO; global using System.Linq; global using System.Collections.Generic;"
        + "global using System.Threading; global using System.Threading.Tasks;";

    /// <summary>From the bottom. A row of the page's table names a folder, or a project for the files at its top.</summary>
    private static readonly List<string> Layers =
    [
        .. Regex
            .Matches(File.ReadAllText(Repo.At("docs/architecture.md")), @"^\| `(MasonryRules[\w./]*)` \|", RegexOptions.Multiline)
            .Select(row => row.Groups[1].Value),
    ];

    [Fact]
    public void The_page_lists_every_folder_once() =>
        Assert.Equal(Sources.Trees.Select(FolderOf).Distinct().Order(), Layers.Order());

    [Fact]
    public void A_folder_uses_only_those_below_it() => Assert.Empty(UpwardUses(Sources.Trees, Layers));

    [Fact]
    public void An_upward_use_is_found_even_with_no_using_line()
    {
        SyntaxTree[] trees =
        [
            CSharpSyntaxTree.ParseText("class Low { int Size() => High.Size; }", path: "P/Low/Low.cs"),
            CSharpSyntaxTree.ParseText("class High { public const int Size = 1; Low Under; }", path: "P/High/High.cs"),
        ];
        Assert.Equal(
            ["P/Low/Low.cs uses High of P/High", "P/Low/Low.cs uses Size of P/High"],
            UpwardUses(trees, ["P/Low", "P/High"])
        );
    }

    [Fact]
    public void No_host_sees_internals_and_only_the_server_knows_ASP_NET()
    {
        var projects = Directory
            .GetDirectories(Repo.At("src"))
            .ToDictionary(
                folder => Path.GetFileName(folder),
                folder => File.ReadAllText(Directory.GetFiles(folder, "*.csproj")[0])
            );
        var friends = projects
            .Values.SelectMany(text => Regex.Matches(text, "InternalsVisibleTo Include=\"([^\"]+)\""))
            .Select(match => match.Groups[1].Value)
            .Where(name => !Directory.Exists(Repo.At("tests/" + name)) || name == "MasonryRules.Api.Tests");

        Assert.Equal(["MasonryRules.Operations", "MasonryRules.Reports", "MasonryRules.Tables"], friends.Distinct().Order());
        Assert.Equal("MasonryRules.Workbench.Server", Assert.Single(projects, each => each.Value.Contains("AspNetCore")).Key);
    }

    private static string FolderOf(SyntaxTree tree) => tree.FilePath[..tree.FilePath.LastIndexOf('/')];

    /// <summary>All the projects are bound as one, so that a use from one to another counts as any other does.</summary>
    private static List<string> UpwardUses(IReadOnlyList<SyntaxTree> trees, List<string> layers)
    {
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("MasonryRules", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create("all", [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)], libraries);
        var uses =
            from tree in trees.AsParallel()
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol)
            let home = symbol.Locations.FirstOrDefault()?.SourceTree
            where home is not null && layers.IndexOf(FolderOf(home)) > layers.IndexOf(FolderOf(tree))
            select $"{tree.FilePath} uses {symbol.Name} of {FolderOf(home)}";
        return [.. uses.Distinct().Order()];
    }
}
