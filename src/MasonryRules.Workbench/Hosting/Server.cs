using System.Net;
using System.Net.Sockets;
using MasonryRules.Workbench.Files;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace MasonryRules.Workbench.Hosting;

/// <summary>The workbench, listening on this machine alone.</summary>
internal sealed class Server : IDisposable
{
    /// <summary>A browser keeps bookmarks and unsaved text by port, so the same one is tried first each time.</summary>
    public const int UsualPort = 5628;

    private readonly WebApplication app;

    private Server(WebApplication app) => (this.app, Address) = (app, new(app.Urls.Single()));

    public Uri Address { get; }

    /// <param name="workspace">The rules to serve.</param>
    /// <param name="port">0 for any that is free; null for the usual one, or else any.</param>
    public static Result<Server> Start(Workspace workspace, int? port)
    {
        // An empty builder reads no settings file and no variable, so nothing can add another address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port ?? UsualPort);
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = Limits.RequestBytes;
            });
        var (app, api) = (builder.Build(), new Api(workspace));
        app.Run(context =>
            !Guards.Admit(context) ? Task.CompletedTask
            : HttpMethods.IsPost(context.Request.Method) ? api.Answer(context)
            : Pages.Send(context)
        );
        try
        {
            app.Start();
            return new(new Server(app));
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            ((IDisposable)app).Dispose();
            return port is null ? Start(workspace, 0) : new(WorkbenchMessages.PortInUse(port.Value).Anywhere());
        }
    }

    /// <summary>Until Ctrl+C.</summary>
    public void Wait() => app.WaitForShutdown();

    public void Dispose() => ((IDisposable)app).Dispose();
}
