using System.CommandLine;
using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Drafting;
using MasonryRules.Tracing;

namespace MasonryRules.Cli.Commands;

internal static class NewCommand
{
    private const string Examples = """
        Examples:
          masonry new drafts/2027 --amends ntc@2023
          masonry new annex --amends ec6@2005 --edition annex-2027 --lang es

        The draft takes its code from the edition that it amends, and its edition from the folder's name.
        """;

    public static Verb Create()
    {
        var folder = new Argument<string>("DIR") { Description = "A new folder for the draft." };
        var parent = new Option<string>("--amends")
        {
            Description = "The edition that it starts from.",
            HelpName = "EDITION",
            Required = true,
        };
        var name = new Option<string>("--edition")
        {
            Description = "The draft's edition, or its whole name as code@edition.",
            HelpName = "NAME",
        };
        return new(new("new", "Start a draft edition, as an amendment to another.") { folder, parent, name }, Examples, call =>
            Run(call, call.Parsed.GetRequiredValue(folder), call.Parsed.GetRequiredValue(parent), call.Parsed.GetValue(name))
        );
    }

    private static int Run(Invocation call, string folder, string amends, string? name)
    {
        if (
            string.IsNullOrWhiteSpace(folder)
            || File.Exists(folder)
            || RuleLibrary.LoadOnly(folder).Folders.Any(each => each.Depth == 0)
        )
        {
            return call.Terminal.Refuse(DraftMessages.FolderInUse().In(folder));
        }

        var library = call.Library();
        var draft = library
            .FindEdition(amends)
            .Then(parent =>
                AmendmentDraft.Of(
                    parent,
                    Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))),
                    name,
                    library.Editions,
                    call.Language
                )
            );
        if (!draft.IsOk)
        {
            return call.Terminal.Refuse(draft.Errors);
        }

        var file = Path.Join(folder, AmendmentDraft.FileName);
        return OutputFiles.Create(file, Encoding.UTF8.GetBytes(draft.Value.Text)) is { } problem
            ? call.Terminal.Refuse(problem.In(folder))
            : call.Deliver(
                call.IsJson
                    ? Json.Document(json => json.Put("edition", draft.Value.Name).Put("amends", amends).Put("file", file))
                    : call.Words.Drafted(
                        draft.Value.Name,
                        PlainText.Of(file),
                        PlainText.Of(folder.Contains(' ') ? $"\"{folder}\"" : folder),
                        amends
                    ),
                ExitStatus.Good
            );
    }
}
