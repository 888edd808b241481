using MasonryRules.Checking;

namespace MasonryRules.Operations.Editing;

/// <summary>A place in a rule file, and what an editor can ask there. It answers even while the rules have errors.</summary>
public sealed class EditorCursor
{
    private readonly string path;

    internal EditorCursor(string path, LanguageService service)
    {
        this.path = path;
        Service = service;
    }

    /// <summary>The words of the rule language, for an editor to colour.</summary>
    public static IReadOnlyList<string> Keywords => [.. LanguageService.Words];

    /// <summary>The names of the built-in functions.</summary>
    public static IReadOnlyList<string> Functions => [.. Binder.BuiltInNames];

    internal LanguageService Service { get; }

    /// <summary>Where the name at the cursor is declared; null when there is no such name.</summary>
    public SourceRange? Definition() => Service.Definition() is { } span ? new(span) : null;

    /// <summary>What the name at the cursor means; null when there is no such name.</summary>
    /// <param name="trace">A case to take its values from. It is passed over unless it rests on this file.</param>
    /// <param name="language">For the decimal mark of those values.</param>
    public Hover? Hover(Trace? trace, Language language)
    {
        // Another edition's rule of the same name has nothing to do with the case.
        var restsOnFile = trace?.Edition.WithOthers.Any(edition => edition.Files.Any(file => file.Path == path)) == true;
        return Service.Hover(restsOnFile ? trace : null, language);
    }

    /// <summary>What can be typed at the cursor.</summary>
    public IReadOnlyList<Completion> Completions() => Service.Completions();
}
