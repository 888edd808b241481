using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using MasonryRules.Cli.Arguments;
using MasonryRules.Cli.Shell;
using MasonryRules.Operations.Hosting;
using MasonryRules.Workbench;
using MasonryRules.Workbench.Files;
using MasonryRules.Workbench.Server;

namespace MasonryRules.Cli.Commands;

internal static class ServeCommand
{
    private const string UsualFolder = "my-rules";

    public static Verb Create()
    {
        var folder = new Argument<string>("DIR") { Description = "help.serve.folder", DefaultValueFactory = _ => UsualFolder };
        var port = Options.Text("--port", "help.serve.port", "N");
        var noBrowser = new Option<bool>("--no-browser") { Description = "help.serve.no-browser" };
        var command = new Command("serve", "help.serve") { folder, port, noBrowser };
        return new(command, "help.serve.examples", call =>
            Run(
                call,
                call.Parsed.GetRequiredValue(folder),
                ReadPort(call.Parsed.GetValue(port)),
                !call.Parsed.GetValue(noBrowser)
            )
        )
        {
            HasDocument = _ => false,
        };
    }

    private static int? ReadPort(string? text)
    {
        if (text is null)
        {
            return null;
        }

        return ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var port)
            ? port
            : throw new BadInputException(CommandMessages.BadPort(text));
    }

    private static int Run(Invocation call, string folder, int? port, bool opensBrowser)
    {
        var workspace = new Workspace(string.IsNullOrWhiteSpace(folder) ? UsualFolder : folder, call.RuleFolders);

        // A folder that cannot be searched stops it here, where the user is looking.
        workspace.Saved.List().OrStop();

        // A translator's own catalogue is offered too, in place of a built-in one with its tag.
        Language[] languages =
        [
            .. Language.BuiltIn.Prepend(call.Language).DistinctBy(each => each.Tag).OrderBy(each => each.Tag),
        ];
        using var server = Start(new(workspace, languages), port, call.Terminal);
        var started = HostText.Say(
            "command.serving",
            ("address", $"{server.Address}"),
            ("folder", HostText.Harmless(workspace.Folder))
        );
        call.Terminal.Output.Write(started.In(call.Language) + "\n");
        if (opensBrowser)
        {
            Open(server.Address);
        }

        server.Wait();
        return ExitStatus.Good;
    }

    /// <summary>With no port asked for, any that is free will do when the usual one is not.</summary>
    private static LocalServer Start(Router router, int? port, Terminal terminal)
    {
        LocalServer? On(int number) => LocalServer.Start(router, number, fault => Faults.Report(fault, terminal));

        var server = port is null ? On(LocalServer.UsualPort) ?? On(0) : On(port.Value);
        return server ?? throw new BadInputException(CommandMessages.PortInUse(port ?? 0));
    }

    private static void Open(Uri address)
    {
        // With no screen, Linux would start a text browser in this terminal.
        string[] signsOfAScreen = ["DISPLAY", "WAYLAND_DISPLAY", "BROWSER"];
        if (
            OperatingSystem.IsLinux()
            && signsOfAScreen.All(name => string.IsNullOrEmpty(Environment.GetEnvironmentVariable(name)))
        )
        {
            return;
        }

        try
        {
            Process.Start(new ProcessStartInfo(address.ToString()) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // The address is printed, to be opened by hand.
        }
    }
}
