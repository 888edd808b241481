using MasonryRules.Operations.Browsing;

namespace MasonryRules.Cli.Commands;

internal static class ListCommand
{
    private const string Examples = """
        Examples:
          masonry list
          masonry list --rules my-rules --lang es
        """;

    public static Verb Create() => new(new("list", "List the editions and their provisions."), Examples, Run);

    private static int Run(Invocation call)
    {
        var library = call.Library();
        if (library.SearchErrors.Count > 0)
        {
            return call.Terminal.Refuse(library.SearchErrors);
        }

        call.Mention(call.Notices(library, library.Editions));
        return call.Deliver(
            call.IsJson ? RulesJson.List(library, call.Words) : new RulesText(call.Words).List(library),
            ExitStatus.Good
        );
    }
}
