using System.Globalization;
using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Files;
using MasonryRules.Localisation;
using MasonryRules.Operations.Translating;

namespace MasonryRules;

/// <summary>A translator's catalogue, which adds a language without a new build of the program.</summary>
public static class LanguageFile
{
    /// <summary>
    /// Reads a catalogue. English stands in for an entry that it lacks or leaves empty, and a key that is not in use is passed
    /// over.
    /// </summary>
    /// <param name="path">
    /// A copy of <c>en.json</c>, translated, and named for its language's tag, as in <c>pt-BR.json</c>.
    /// </param>
    /// <returns>The language; or errors, such as an entry that has lost a placeholder and would hide a figure.</returns>
    public static Result<Language> Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var tag = Path.GetFileNameWithoutExtension(path);
        if (!LanguageTags.IsWellFormed(tag))
        {
            return new(CatalogueMessages.NotATag(tag).In(path));
        }

        return TextFiles.Read(path, CatalogueMessages.CatalogueFile, Limits.CaseFileBytes).Then(source => Parse(tag, source));
    }

    private static Result<Language> Parse(string tag, SourceText source)
    {
        var json = string.IsNullOrWhiteSpace(source.Text) ? null : CaseJson.Read(source);
        if (json is { IsOk: false })
        {
            return new(json.Errors);
        }

        if (json?.Value is not RawRecord catalogue)
        {
            return new(CatalogueMessages.NotACatalogue().In(source.Path));
        }

        var entries = new Dictionary<string, string>();
        var errors = new List<Diagnostic>();
        foreach (var field in catalogue.Fields)
        {
            if (field.Value is not RawText { IsQuoted: true } entry)
            {
                errors.Add(CatalogueMessages.NotACatalogue().At(field.Value.Span));
            }
            else if (entry.Text.Length > 0 && Language.English.Keys.Contains(field.Name))
            {
                entries[field.Name] = entry.Text;
                if (ProblemWith(field.Name, entry.Text) is { } problem)
                {
                    errors.Add(problem.At(entry.Span));
                }
            }
        }

        return errors.Count > 0 ? new(errors.Take(Limits.Errors)) : new(new Language(tag, () => entries));
    }

    private static Problem? ProblemWith(string key, string text)
    {
        var wanted = Template.Placeholders(Language.English.Entry(key));
        return key switch
        {
            "language.decimal-mark" when text is not ("." or ",") => CatalogueMessages.BadSetting(key),
            "language.thousands-marked-from" when !int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out _) =>
                CatalogueMessages.BadSetting(key),
            _ when !wanted.SetEquals(Template.Placeholders(text)) => CatalogueMessages.WrongPlaceholders(key, wanted),
            _ => null,
        };
    }
}
