using System.CommandLine;

namespace MasonryRules.Cli.Shell;

/// <summary>One use of a command: where its rules come from, and where its report goes.</summary>
/// <param name="Parsed">The command line.</param>
/// <param name="Terminal">Where to write.</param>
/// <param name="AskedFormat">From <c>--format</c> or the ending of <c>-o</c>; null when neither names one.</param>
/// <param name="OutputFile">From <c>-o</c>.</param>
/// <param name="RuleFolders">From <c>--rules</c>.</param>
internal sealed record Invocation(
    ParseResult Parsed,
    Terminal Terminal,
    ReportFormat? AskedFormat,
    string? OutputFile,
    IReadOnlyList<string> RuleFolders
)
{
    private const string LocalRules = "rules";

    private static readonly TimeSpan Redraw = TimeSpan.FromMilliseconds(200);

    public ReportFormat Format => AskedFormat ?? ReportFormat.Text;

    public Language Language => Terminal.Language;

    private static string[] Local => Directory.Exists(LocalRules) ? [LocalRules] : [];

    public RuleLibrary Library() => RuleLibrary.Load([.. Local, .. RuleFolders]);

    /// <summary>
    /// The rules that <c>lint</c> and <c>test</c> look at: those in one folder and in <c>--rules</c>, or else all.
    /// </summary>
    public (RuleLibrary Library, string[] Folders) RulesToCheck(string? folder) =>
        folder is null ? (Library(), []) : (RuleLibrary.Load(Local), [.. RuleFolders, folder]);

    /// <summary>Writes the report, tells the user what goes beside it, and gives the exit status.</summary>
    public int Deliver(Report report, ReportOptions? options = null)
    {
        var rowsGoToOutput = OutputFile is null && report is TableReport && (Format.IsSheet || Format == ReportFormat.Json);

        // All else is held back, so that the messages come first and the verdict stays in view.
        using var held = new StringWriter();
        var receipt = Write(report, options ?? new() { Language = Language }, rowsGoToOutput ? Terminal.Output : held);
        var status = Conclude(receipt);
        var isColoured = report is CalculationReport && Format == ReportFormat.Text && OutputFile is null && Terminal.HasColour;
        Terminal.Output.Write(isColoured ? WithLastLineColoured(held.ToString(), receipt.Outcome) : held.ToString());
        return status;
    }

    public int Conclude(Receipt receipt)
    {
        Terminal.Messages.Write(receipt.Messages);
        return (int)receipt.Outcome;
    }

    /// <summary>The verdict is a calculation's last line.</summary>
    private static string WithLastLineColoured(string text, Outcome outcome)
    {
        const string Green = "\e[1;32m";
        const string Red = "\e[1;31m";
        const string Plain = "\e[0m";
        var lastLine = text.LastIndexOf('\n', text.Length - 2) + 1;
        return $"{text[..lastLine]}{(outcome == Outcome.Good ? Green : Red)}{text[lastLine..^1]}{Plain}\n";
    }

    private Receipt Write(Report report, ReportOptions options, TextWriter output)
    {
        // Rows that go to the screen show their own progress.
        var rowsAreSeen = output == Terminal.Output && !Terminal.IsOutputRedirected;
        using var bar = Terminal.IsWatched && !rowsAreSeen ? new ProgressBar(Terminal.Messages, Redraw) : null;
        options = options with { Progress = bar };
        if (OutputFile is not null)
        {
            return report.Save(OutputFile, Format, options).OrStop();
        }

        var isJson = Format == ReportFormat.Json || Format == ReportFormat.JsonLines;
        return report.Write(isJson ? new AsciiJsonWriter(output) : output, Format, options).OrStop();
    }
}
