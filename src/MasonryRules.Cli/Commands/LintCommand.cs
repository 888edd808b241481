using System.CommandLine;
using MasonryRules.Diagnostics;
using MasonryRules.Library;
using MasonryRules.Operations.Testing;

namespace MasonryRules.Cli.Commands;

internal static class LintCommand
{
    private const string Examples = """
        Examples:
          masonry lint
          masonry lint my-rules

        The exit status is 0 when the rules have no error, and 2 when they have.
        """;

    public static Argument<string?> Folder() =>
        new("DIR")
        {
            Description = "Only the rules in this folder, at any depth. Otherwise, all that there are.",
            Arity = ArgumentArity.ZeroOrOne,
        };

    public static Verb Create()
    {
        var folder = Folder();
        return new(
            new("lint", "Load rules and report every error: spelling, names, units, loops, tables.") { folder },
            Examples,
            call => Run(call, call.Parsed.GetValue(folder))
        );
    }

    private static int Run(Invocation call, string? folder)
    {
        var subject = call.Subject(folder);
        var (editions, errors) = subject.IsOk ? (subject.Value.Editions, subject.Value.Lint()) : ([], subject.Errors);
        var status = errors.Count == 0 ? ExitStatus.Good : call.Terminal.Refuse(errors);
        if (subject.IsOk)
        {
            ShowMisfits(call, subject.Value);
        }

        var summary = call.Words.Linted(MessageParts.Listed(editions), errors.Count) + "\n";
        return call.Deliver(call.IsJson ? ResultsJson.Lint(editions, errors, call.Words) : summary, status);
    }

    /// <summary>They leave the exit status alone, since such an amendment still runs as it did when it was written.</summary>
    private static void ShowMisfits(Invocation call, RuleLibrary library)
    {
        foreach (var folder in library.Folders)
        {
            if (folder.Edition is { IsOk: true, Value: { Misfits.Count: > 0, Parent: { } parent } edition })
            {
                call.Mention([$"{edition.Name}: {LibraryMessages.HeldBack(parent.Name).In(call.Language)}"]);
                call.Terminal.Refuse(edition.Misfits);
            }
        }
    }
}
