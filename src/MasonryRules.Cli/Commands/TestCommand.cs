using System.CommandLine;
using MasonryRules.Operations.Testing;

namespace MasonryRules.Cli.Commands;

internal static class TestCommand
{
    private const string Examples = """
        Examples:
          masonry test
          masonry test my-rules
          masonry test --errata

        The exit status is 0 when every example passes, 1 when one fails,
        and 2 when the rules have errors.
        """;

    public static Verb Create()
    {
        var folder = LintCommand.Folder();
        var errata = new Option<bool>("--errata")
        {
            Description = "List the figures that the sources print wrongly, beside the right ones.",
        };
        var command = new Command("test", "Run the examples in rule files.") { folder, errata };
        return new(command, Examples, call => Run(call, call.Parsed.GetValue(folder), call.Parsed.GetValue(errata)))
        {
            HasDocument = parsed => parsed.GetValue(errata),
        };
    }

    private static int Run(Invocation call, string? folder, bool errata)
    {
        var subject = call.Subject(folder);
        if (!subject.IsOk)
        {
            return call.Terminal.Refuse(subject.Errors);
        }

        var library = subject.Value;
        var errors = library.Lint();
        var runs = library
            .Editions.Select(name => library.FindEdition(name))
            .Where(edition => edition.IsOk)
            .SelectMany(edition => edition.Value.Examples.Select(example => ExampleRun.Of(edition.Value, example)))
            .ToList();
        call.Mention(call.Notices(library, library.Editions));
        var status =
            errors.Count > 0 ? call.Terminal.Refuse(errors)
            : runs.TrueForAll(run => run.Passed) ? ExitStatus.Good
            : ExitStatus.Failed;
        return call.Format.IsDocument
            ? call.Deliver(ErrataDocument.Of(runs, call.Words), status)
            : call.Deliver(
                call.IsJson ? ResultsJson.Test(runs, errors, errata, call.Words)
                    : errata ? ExamplesText.Errata(runs, call.Words)
                    : ExamplesText.Results(runs, call.Words),
                status
            );
    }
}
