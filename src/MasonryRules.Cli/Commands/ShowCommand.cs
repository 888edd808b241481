using System.CommandLine;
using MasonryRules.Files;
using MasonryRules.Operations.Browsing;
using MasonryRules.Operations.Results;
using MasonryRules.Semantics;

namespace MasonryRules.Cli.Commands;

internal static class ShowCommand
{
    private const string Examples = """
        Examples:
          masonry show cirsoc103@2006
          masonry show cirsoc103@2006/storey --lang es
          masonry show cirsoc103@2006/wall --case -o wall.json
          masonry show ntc@1977 -o ntc.html
        """;

    public static Verb Create()
    {
        var subject = new Argument<string>("EDITION-or-PROVISION") { Description = "code@edition, or code@edition/provision." };
        var template = new Option<bool>("--case")
        {
            Description = "Print a case file for the provision. Replace each '?' in it.",
        };
        var command = new Command("show", "Show the inputs, formulas, tables and clauses of a provision or an edition.")
        {
            subject,
            template,
        };
        return new(command, Examples, call => Run(call, call.Parsed.GetRequiredValue(subject), call.Parsed.GetValue(template)))
        {
            HasDocument = parsed => !parsed.GetValue(template),
        };
    }

    private static int Run(Invocation call, string subject, bool asCase)
    {
        if (asCase && File.Exists(call.OutputFile) && new FileInfo(call.OutputFile).Length > 0)
        {
            return call.Terminal.Refuse(
                FileMessages
                    .Unwritable(
                        Phrase.Say("show-command.run")
                    )
                    .In(call.OutputFile)
            );
        }

        var library = call.Library();
        if (!asCase && !subject.Contains('/'))
        {
            var edition = library.FindEdition(subject);
            return edition.IsOk ? Show(edition.Value, null) : call.Terminal.Refuse(edition.Errors);
        }

        var found = library.Find(subject);
        return found.IsOk ? Show(found.Value.Edition, found.Value.Provision) : call.Terminal.Refuse(found.Errors);

        int Show(Edition edition, Provision? only)
        {
            call.Mention(call.Notices(library, edition));
            return call.Format.IsDocument
                ? call.Deliver(
                    new RulesDocument(edition, only, call.Words, isTypeset: call.Format != Format.Markdown).Write(),
                    ExitStatus.Good
                )
                : call.Deliver(
                    asCase ? CaseTemplate.Write(only!)
                        : call.IsJson ? RulesJson.Show(edition, only, call.Words)
                        : new RulesText(call.Words).Show(edition, only),
                    ExitStatus.Good
                );
        }
    }
}
