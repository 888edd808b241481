using MasonryRules.Files;

namespace MasonryRules.Operations.Results;

internal static class CaseFiles
{
    /// <summary>The file that a case was read from; null for one that was made in memory.</summary>
    public static string? SourceFile(this WallCase wall) => wall.ProvisionText.Span?.Source.Path;

    /// <summary>What a reader should know about how that file was read.</summary>
    public static IEnumerable<Phrase> FileNotes(this WallCase wall) =>
        wall.ProvisionText.Span?.Source is { GuessedEncoding: { } guess } file
            ? [FileMessages.EncodingGuessed(file.Name, guess)]
            : [];
}
