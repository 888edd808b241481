using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Syntax;

namespace MasonryRules.Amending;

/// <summary>The first file of an amendment: it changes nothing yet, and shows how to.</summary>
internal sealed record Draft(string Name, string Text)
{
    public const string FileName = "amendment.rules";

    /// <param name="parent">The edition to amend.</param>
    /// <param name="folder">The draft's folder, whose name it takes if it can.</param>
    /// <param name="asked">The name that was asked for instead, with or without a code.</param>
    /// <param name="taken">The editions that there are.</param>
    /// <param name="language">The language of its comments.</param>
    /// <param name="restated">A rule to start from, in place of a sample in comments.</param>
    public static Result<Draft> Of(
        Edition parent,
        string folder,
        string? asked,
        IReadOnlyList<string> taken,
        Language language,
        string? restated = null
    )
    {
        var fromFolder = string.Concat(folder.Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : '-')).Trim('-');
        var names = (asked is null ? [fromFolder, fromFolder + "-draft", "draft"] : new[] { asked }).Select(name =>
            name.Contains('@') ? name : $"{parent.Code.Code}@{name}"
        );
        return
            names.FirstOrDefault(name =>
                !taken.Contains(name) && RuleParser.FindCodeLine(new("", CodeLine(name, parent)))?.Name == name
            )
                is { } free
            ? new(new Draft(free, Write(free, parent, language, restated)))
            : new(Messages.BadDraftName(asked ?? folder).Anywhere());
    }

    private static string CodeLine(string name, Edition parent) =>
        $"code {name.Replace("@", " edition ", StringComparison.Ordinal)} amends {parent.Name}";

    private static string Write(string name, Edition parent, Language language, string? restated)
    {
        var sample = parent
            .Provisions.SelectMany(provision => provision.Steps.Select(step => (Provision: provision.Name, Step: step.Syntax)))
            .Where(each => each.Step.Keyword == "let" && each.Step.Body.Parts().Any(part => part is NumberExpr))
            .OrderBy(each => each.Step.Span.Length > 80)
            .Select(each =>
                $"//\n// amend {each.Provision}\n//     cite \"{each.Step.Clause}\"\n//     {each.Step.Span.Text.Replace("\n", "\n// ", StringComparison.Ordinal)}\n// end\n"
            )
            .FirstOrDefault();
        var help = Phrase.Say(
            $"""
            // This edition has every rule of {parent.Name}. Write here only what changes.
            // A statement replaces the one of the same name, or is added, and 'repeal NAME' withdraws one.
            // What is inside a provision is changed between 'amend' and 'end'. To try it, take the // from the
            // lines below, and change a figure.
            """,
            $"""
            // Esta edición tiene todas las reglas de {parent.Name}. Escriba aquí solo lo que cambia.
            // Una sentencia reemplaza a la del mismo nombre, o se añade, y 'repeal NOMBRE' deroga una.
            // Lo que está dentro de una disposición se cambia entre 'amend' y 'end'. Para probarlo, quite las // de
            // las líneas de abajo, y cambie una cifra.
            """
        );
        return $"""
            /// A draft amendment to {parent.Name}
            /// es: Un borrador de enmienda a {parent.Name}
            {CodeLine(name, parent)}
            caveat "This is a draft, and is not in force."
                es "Esto es un borrador, y no está en vigor."

            {(restated is null ? help.In(language) : string.Join('\n', help.In(language).Split('\n').Take(2)) + "\n")}
            {restated ?? sample}
            """.ReplaceLineEndings("\n");
    }
}
