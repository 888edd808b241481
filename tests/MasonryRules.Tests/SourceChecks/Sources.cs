using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MasonryRules.Tests.SourceChecks;

/// <summary>The program's own C#, parsed. Each tree's path is relative to <c>src</c>, with forward slashes.</summary>
internal static class Sources
{
    public static readonly List<SyntaxTree> Trees =
    [
        .. from file in Directory.GetFiles(Repo.At("src"), "*.cs", SearchOption.AllDirectories)
        let path = Path.GetRelativePath(Repo.At("src"), file).Replace('\\', '/')
        where path.Split('/')[1] is not ("bin" or "obj")
        select CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: path),
    ];
}
