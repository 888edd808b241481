namespace MasonryRules.Operations.Results;

internal static class CaseFiles
{
    /// <summary>The file that a case was read from; null for one that was made in memory.</summary>
    public static string? SourceFile(this WallCase wall) => wall.ProvisionText.Span?.Source.Path;
}
