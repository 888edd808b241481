using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using MasonryRules.Cli.Commands;
using MasonryRules.Operations.Results;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Cli;

/// <summary>A command of <c>masonry</c>, and what its help ends with.</summary>
internal sealed record Verb(Command Command, string Examples, Func<Invocation, int> Run)
{
    /// <summary>Whether, as it was asked for, it can be written as HTML, Markdown, LaTeX and Word as well as in text and JSON.</summary>
    public Func<ParseResult, bool> HasDocument { get; init; } = _ => false;

    /// <summary>Whether it can be written with a row for each wall.</summary>
    public Func<ParseResult, bool> HasSheet { get; init; } = _ => false;

    /// <summary>Its format when none is asked for.</summary>
    public Func<ParseResult, Format> Usual { get; init; } = _ => Format.Text;
}

/// <summary>Parses the command line, and hands it to a verb.</summary>
internal static class CommandLine
{
    private const string Overview = """
        Examples:
          masonry serve
          masonry list
          masonry show cirsoc103@2006/storey
          masonry run cirsoc103@2006/reduction b=12cm H=2.5m e_c=2cm
          masonry run --help

        Exit status:
          0  pass, computed, or nothing wrong
          1  fail, out of scope, or a failed test, replay or audit
          2  bad input or bad rules

        A result replaces neither the code's text nor an engineer's judgement.
        """;

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        Verb[] verbs =
        [
            RunCommand.Create(),
            SolveCommand.Create(),
            VerifyCommand.Create(),
            AuditCommand.Create(),
            NewCommand.Create(),
            DiffCommand.Create(),
            CompareCommand.Create(),
            BatchCommand.Create(),
            SweepCommand.Create(),
            ServeCommand.Create(),
            ListCommand.Create(),
            ShowCommand.Create(),
            LintCommand.Create(),
            TestCommand.Create(),
        ];
        var options = new CommonOptions();
        var root = new RootCommand(
            "Checks masonry walls against building codes that are written as text rule files, and shows every step."
        );
        root.Directives.Clear();
        options.AddTo(root);
        Array.ForEach(verbs, each => root.Add(each.Command));

        var parsed = root.Parse(
            arguments.Count == 0 ? ["--help"] : SolveCommand.Rejoin(arguments),
            new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false }
        );
        var verb = Array.Find(verbs, each => each.Command == parsed.CommandResult.Command);
        if (parsed.Action is not (null or ParseErrorAction))
        {
            parsed.Invoke(new() { Output = terminal.Output, Error = terminal.Messages });
            terminal.Output.Write(parsed.Action is HelpAction ? (verb?.Examples ?? Overview) + "\n" : "");
            return ExitStatus.Good;
        }

        if (Mistakes.Find(parsed, verb?.Command, [.. verbs.Select(each => each.Command.Name)]) is { } mistake)
        {
            return terminal.Refuse(mistake.Anywhere());
        }

        var invocation = options.Read(parsed, terminal, verb!);
        try
        {
            return invocation.IsOk ? verb!.Run(invocation.Value) : terminal.Refuse(invocation.Errors);
        }
        catch (SheetException failure)
        {
            return terminal.Refuse(failure.Error);
        }
    }
}
