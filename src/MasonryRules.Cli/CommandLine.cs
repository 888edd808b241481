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
    /// <summary>The commands, in the order of the help.</summary>
    private static readonly string[] Names =
    [
        "run", "solve", "verify", "audit", "new", "diff", "compare", "batch", "sweep", "serve", "list", "show", "lint", "test",
    ];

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

    /// <summary>Building every command would add to each cold run, so one that is named first is built alone.</summary>
    private static Verb[] Verbs(IReadOnlyList<string> arguments) =>
        arguments is [var first, ..] && Create(first) is { } named ? [named] : Array.ConvertAll(Names, name => Create(name)!);

    private static Verb? Create(string name) =>
        name switch
        {
            "run" => RunCommand.Create(),
            "solve" => SolveCommand.Create(),
            "verify" => VerifyCommand.Create(),
            "audit" => AuditCommand.Create(),
            "new" => NewCommand.Create(),
            "diff" => DiffCommand.Create(),
            "compare" => CompareCommand.Create(),
            "batch" => BatchCommand.Create(),
            "sweep" => SweepCommand.Create(),
            "serve" => ServeCommand.Create(),
            "list" => ListCommand.Create(),
            "show" => ShowCommand.Create(),
            "lint" => LintCommand.Create(),
            "test" => TestCommand.Create(),
            _ => null,
        };

    private static int Dispatch(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var verbs = Verbs(arguments);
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

        return Mistakes.Find(parsed, verb?.Command, Names) is { } mistake
            ? terminal.Refuse(mistake)
            : verb!.Run(options.Read(parsed, terminal, verb));
    }
}
