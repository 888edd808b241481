using System.Net;
using System.Net.Sockets;
using MasonryRules.Workbench.Refusals;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace MasonryRules.Workbench.Server;

/// <summary>The workbench, listening on this machine alone.</summary>
public sealed class LocalServer : IDisposable
{
    /// <summary>A browser keeps bookmarks and unsaved text by port, so the same one is tried first each time.</summary>
    public const int UsualPort = 5628;

    private readonly WebApplication app;

    private LocalServer(WebApplication app)
    {
        this.app = app;
        Address = new(app.Urls.Single());
    }

    /// <summary>The address of the page.</summary>
    public Uri Address { get; }

    /// <summary>Starts to listen. Null when the port is in use, or may not be used.</summary>
    /// <param name="router">Answers the page's requests.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <param name="recordFault">Is told of each fault of the program that stops a request.</param>
    public static LocalServer? Start(Router router, int port, Action<Exception>? recordFault = null)
    {
        // An empty builder reads no settings file and no variable, so nothing can add another address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = RequestLimits.Bytes;
            });
        var app = builder.Build();
        var api = new Api(router, recordFault);
        app.Run(context => Answer(context, api));
        try
        {
            app.Start();
            return new(app);
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            ((IDisposable)app).Dispose();
            return null;
        }
    }

    /// <summary>Waits until Ctrl+C is pressed.</summary>
    public void Wait() => app.WaitForShutdown();

    /// <summary>Stops it.</summary>
    public void Dispose() => ((IDisposable)app).Dispose();

    private static Task Answer(HttpContext context, Api api)
    {
        if (!Guards.Admit(context))
        {
            return Task.CompletedTask;
        }

        return HttpMethods.IsPost(context.Request.Method) ? api.Answer(context) : Pages.Send(context);
    }
}
