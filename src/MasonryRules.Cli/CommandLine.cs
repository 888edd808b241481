using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Commands;
using MasonryRules.Cli.Shell;

namespace MasonryRules.Cli;

/// <summary>Parses the command line, and hands it to a verb.</summary>
internal static class CommandLine
{
    /// <summary>Gives the exit status. Whatever goes wrong is told to the terminal.</summary>
    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        try
        {
            terminal = terminal with { Language = LanguageOption.Read(arguments) };
            return Dispatch(arguments, terminal);
        }
        catch (BadInputException bad)
        {
            return terminal.Refuse(bad.Errors);
        }
        catch (Exception failure)
        {
            return Faults.Report(failure, terminal);
        }
    }

    private static Verb[] Verbs() =>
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

    private static int Dispatch(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var verbs = Verbs();
        var options = new CommonOptions();
        var root = new RootCommand("help.masonry");
        root.Directives.Clear();
        options.AddTo(root);
        Array.ForEach(verbs, each => root.Add(each.Command));

        var parsed = root.Parse(
            arguments.Count == 0 ? ["--help"] : CutUnits.Rejoin(arguments),
            new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false }
        );
        var verb = Array.Find(verbs, each => each.Command == parsed.CommandResult.Command);
        if (parsed.Action is HelpAction)
        {
            Help.Write(parsed, verb?.Examples ?? "help.masonry.examples", terminal);
            return ExitStatus.Good;
        }

        // The parser's only other action of its own is --version.
        if (parsed.Action is not (null or ParseErrorAction))
        {
            parsed.Invoke(new() { Output = terminal.Output, Error = terminal.Messages });
            return ExitStatus.Good;
        }

        return Mistakes.Find(parsed, verb?.Command, [.. verbs.Select(each => each.Command.Name)]) is { } mistake
            ? terminal.Refuse(mistake)
            : verb!.Run(options.Read(parsed, terminal, verb));
    }
}
