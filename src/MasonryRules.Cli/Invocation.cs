using System.CommandLine;
using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Library;
using MasonryRules.Operations.Results;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;

namespace MasonryRules.Cli;

/// <summary>One use of a command: where its rules come from, and where its result goes.</summary>
internal sealed record Invocation(
    ParseResult Parsed,
    Terminal Terminal,
    Format Format,
    string? OutputFile,
    IReadOnlyList<string> RuleFolders
)
{
    private const string LocalRules = "rules";

    public bool IsJson => Format == Format.Json;

    /// <summary>False when the format is only the command's usual one.</summary>
    public bool IsFormatAsked { get; init; }

    public Words Words { get; } = new(Terminal.Language);

    public Language Language => Terminal.Language;

    private static string[] Local => Directory.Exists(LocalRules) ? [LocalRules] : [];

    public RuleLibrary Library() => RuleLibrary.Load([.. Local, .. RuleFolders]);

    /// <summary>The rules that <c>lint</c> and <c>test</c> look at: those in one folder, or else all.</summary>
    public Result<RuleLibrary> Subject(string? folder)
    {
        var library = folder is null ? Library() : RuleLibrary.LoadOver(() => RuleLibrary.Load(Local), [.. RuleFolders, folder]);
        return library.SearchErrors.Count > 0 ? new(library.SearchErrors)
            : library.Folders.Count == 0 ? new(LibraryMessages.NoRules().In(folder ?? LocalRules))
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

    public IReadOnlyList<string> Notices(RuleLibrary library, Edition edition) =>
        Notices(library, edition.WithOthers.Select(each => each.Name));

    /// <summary>Nobody reads JSON, so a doubt about how the case was read is also said on the terminal, with the notices.</summary>
    public void MentionBesideJson(IEnumerable<string> notices, IEnumerable<TraceWarning> warnings)
    {
        if (IsJson)
        {
            var doubts = warnings.Where(warning => warning.Kind == WarningKind.Reading).Select(warning => Words.Of(warning.Text));
            Mention(notices.Concat(doubts.Distinct()));
        }
    }

    public void Mention(IEnumerable<string> notices) =>
        Terminal.Messages.Write(string.Concat(notices.Select(notice => PlainText.Of($"{Words.Notice}: {notice}") + "\n")));

    /// <summary>Writes the result, and gives <paramref name="status"/> unless that went wrong.</summary>
    public int Deliver(string result, int status, params IEnumerable<string?> sources)
    {
        if (OutputFile is not null)
        {
            return Save(Encoding.UTF8.GetBytes(result), status, sources);
        }

        Terminal.Output.Write(result);
        return status;
    }

    public int Deliver(Document document, int status, params IEnumerable<string?> sources) =>
        OutputFile is null
            ? Deliver(Encoding.UTF8.GetString(Format.Write(document)), status)
            : Save(Format.Write(document), status, sources);

    private int Save(byte[] result, int status, IEnumerable<string?> sources) =>
        OutputFiles.Replace(OutputFile!, result, sources.OfType<string>()) is { } problem
            ? Terminal.Refuse(problem.In(OutputFile!))
            : status;
}
