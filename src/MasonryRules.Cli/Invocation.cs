using System.CommandLine;
using MasonryRules.Diagnostics;
using MasonryRules.Reports;

namespace MasonryRules.Cli;

/// <summary>One use of a command: where its rules come from, and where its result goes.</summary>
internal sealed record Invocation(
    ParseResult Parsed,
    Terminal Terminal,
    OutputFormat Format,
    string? OutputFile,
    IReadOnlyList<string> RuleFolders
)
{
    private const string LocalRules = "rules";

    public bool IsJson => Format == OutputFormat.Json;

    public Words Words { get; } = new(Terminal.Language);

    public Language Language => Terminal.Language;

    private static string[] Local => Directory.Exists(LocalRules) ? [LocalRules] : [];

    public RuleLibrary Library() => RuleLibrary.Load([.. Local, .. RuleFolders]);

    /// <summary>The rules that <c>lint</c> and <c>test</c> look at: those in one folder, or else all.</summary>
    public Result<RuleLibrary> Subject(string? folder)
    {
        var library = folder is null ? Library() : RuleLibrary.LoadOver(() => RuleLibrary.Load(Local), [.. RuleFolders, folder]);
        return library.SearchErrors.Count > 0 ? new(library.SearchErrors)
            : library.Folders.Count == 0 ? new(Messages.NoRules().In(folder ?? LocalRules))
            : new(library);
    }

    /// <summary>Which copy of an edition was used, and any rules that were passed over, since either could surprise.</summary>
    public IReadOnlyList<string> Notices(RuleLibrary library, params IEnumerable<string> editions) =>
        [
            .. editions
                .Select(library.Copies)
                .Where(copies => copies.Count > 1)
                .Select(copies =>
                    Words.Overrides(
                        copies[0].Name!,
                        copies[0].Path,
                        copies[1].Path.StartsWith(RuleLibrary.ShippedFolder, StringComparison.Ordinal) ? null : copies[1].Path
                    )
                ),
            .. library.Folders.Where(folder => folder.Name is null).Select(folder => Words.Nameless(folder.Path)),
        ];

    public void Mention(IEnumerable<string> notices) =>
        Terminal.Messages.Write(string.Concat(notices.Select(notice => PlainText.Of($"{Words.Notice}: {notice}") + "\n")));

    /// <summary>Writes the result, and gives <paramref name="status"/> unless that went wrong.</summary>
    public int Deliver(string result, int status, string? inputFile = null)
    {
        if (OutputFile is null)
        {
            Terminal.Output.Write(result);
            return status;
        }

        return OutputFiles.Replace(OutputFile, result, inputFile) is { } problem
            ? Terminal.Refuse(problem.In(OutputFile))
            : status;
    }
}
