using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Hosting;
using MasonryRules.Workbench.Files;
using MasonryRules.Workbench.Hosting;

namespace MasonryRules.Cli.Commands;

internal static class ServeCommand
{
    private const string UsualFolder = "my-rules";

    private const string Examples = """
        Examples:
          masonry serve
          masonry serve drafts --port 8080 --no-browser

        It listens on this machine alone, and writes only rule files inside DIR.
        """;

    public static Verb Create()
    {
        var folder = new Argument<string>("DIR")
        {
            Description = "The folder for your own rules. It is made when you first save one.",
            DefaultValueFactory = _ => UsualFolder,
        };
        var port = new Option<string>("--port")
        {
            Description = "Otherwise 5628, or any that is free if that one is not. 0 is any.",
            HelpName = "N",
        };
        var quiet = new Option<bool>("--no-browser") { Description = "Only print the address." };
        return new(
            new("serve", "Open the workbench in a browser: calculate, edit, compare and audit.") { folder, port, quiet },
            Examples,
            call => Run(call, call.Parsed.GetRequiredValue(folder), call.Parsed.GetValue(port), call.Parsed.GetValue(quiet))
        );
    }

    private static int Run(Invocation call, string folder, string? port, bool isQuiet)
    {
        ushort number = 0;
        if (port is not null && !ushort.TryParse(port, NumberStyles.None, CultureInfo.InvariantCulture, out number))
        {
            return call.Terminal.Refuse(CommandMessages.BadPort(port).Anywhere());
        }

        var workspace = new Workspace(string.IsNullOrWhiteSpace(folder) ? UsualFolder : folder, call.RuleFolders);
        var started = workspace.Saved.SearchErrors is [_, ..] errors
            ? new(errors)
            : Server.Start(workspace, port is null ? null : number);
        if (!started.IsOk)
        {
            return call.Terminal.Refuse(started.Errors);
        }

        using var server = started.Value;
        call.Terminal.Output.Write(call.Words.Serving(server.Address.ToString(), PlainText.Of(workspace.Folder)));
        if (!isQuiet)
        {
            Open(server.Address);
        }

        server.Wait();
        return ExitStatus.Good;
    }

    private static void Open(Uri address)
    {
        // With no screen, Linux would start a text browser in this terminal.
        if (
            OperatingSystem.IsLinux()
            && !Array.Exists(["DISPLAY", "WAYLAND_DISPLAY", "BROWSER"], name =>
                !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(name))
            )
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
