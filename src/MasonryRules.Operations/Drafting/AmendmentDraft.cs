using MasonryRules.Diagnostics;
using MasonryRules.Localisation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Drafting;

/// <summary>The first file of an amendment: it changes nothing yet, and shows how to.</summary>
internal sealed record AmendmentDraft(string Name, string Text)
{
    public const string FileName = "amendment.rules";

    private const int ShortStep = 80;

    /// <param name="parent">The edition to amend.</param>
    /// <param name="folder">The draft's folder, whose name it takes if it can.</param>
    /// <param name="asked">The name that was asked for instead, with or without a code.</param>
    /// <param name="taken">The editions that there are.</param>
    /// <param name="language">The language of its comments.</param>
    /// <param name="restated">A rule to start from, in place of a sample in comments.</param>
    public static Result<AmendmentDraft> Of(
        Edition parent,
        string folder,
        string? asked,
        IReadOnlyList<string> taken,
        Language language,
        string? restated = null
    )
    {
        var fromFolder = string.Concat(folder.Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : '-')).Trim('-');
        string[] wanted = asked is null ? [fromFolder, fromFolder + "-draft", "draft"] : [asked];
        var free = wanted
            .Select(name => name.Contains('@') ? name : $"{parent.Code.Code}@{name}")
            .FirstOrDefault(name => !taken.Contains(name) && IsValidName(name, parent));
        return free is null
            ? new(DraftMessages.BadDraftName(asked ?? folder).Anywhere())
            : new(new AmendmentDraft(free, Write(free, parent, language, restated)));
    }

    /// <summary>A name is valid when a <c>code</c> line that holds it reads back as that name.</summary>
    private static bool IsValidName(string name, Edition parent)
    {
        return RuleParser.FindCodeLine(new("", CodeLine(name, parent)))?.Name == name;
    }

    private static string CodeLine(string name, Edition parent) =>
        $"code {name.Replace("@", " edition ", StringComparison.Ordinal)} amends {parent.Name}";

    /// <summary>
    /// An amendment of one short step that has a figure to change, as comments. Empty when the parent has none.
    /// </summary>
    private static string Sample(Edition parent)
    {
        var found = parent
            .Provisions.SelectMany(provision => provision.Steps.Select(step => (Provision: provision.Name, Step: step.Syntax)))
            .Where(each => each.Step.Keyword == "let" && each.Step.Body.Parts().Any(part => part is NumberExpr))
            .OrderBy(each => each.Step.Span.Length > ShortStep)
            .FirstOrDefault();
        return found.Step is { } step
            ? $"//\n{Comment($"amend {found.Provision}\n    cite \"{step.Clause}\"\n    {step.Span.Text}\nend")}\n"
            : "";
    }

    private static string Write(string name, Edition parent, Language language, string? restated)
    {
        var purpose = Comment(Phrase.Say("draft.purpose", ("parent", parent.Name)).In(language));
        var howToTry = restated is null ? Comment(Phrase.Say("draft.how-to-try").In(language)) : "";
        var description = Phrase.Say("draft.description", ("parent", parent.Name));
        var caveat = Phrase.Say("draft.caveat");
        var translated = Language
            .BuiltIn.Append(language)
            .DistinctBy(each => each.Tag)
            .Where(each => LanguageTags.IsUnmistakable(each.Tag))
            .ToList();
        string[] lines =
        [
            $"/// {description}",
            .. translated.Select(each => $"/// {each.Tag}: {PlainText.Of(description.In(each))}"),
            CodeLine(name, parent),
            $"caveat {Quoted(caveat.English)}",
            .. translated.Select(each => $"    {each.Tag} {Quoted(caveat.In(each))}"),
            "",
            purpose,
            howToTry,
            restated ?? Sample(parent),
        ];
        return string.Join('\n', lines).ReplaceLineEndings("\n");
    }

    private static string Comment(string text) => "// " + text.Replace("\n", "\n// ", StringComparison.Ordinal);

    private static string Quoted(string text) => $"\"{PlainText.Of(text).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";
}
