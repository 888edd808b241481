using System.Net;
using System.Threading.RateLimiting;
using MasonryRules.Workbench.Refusals;
using Microsoft.AspNetCore.Http;

namespace MasonryRules.Workbench.Server;

/// <summary>Takes the page's requests from HTTP to the router, a few at a time and each with a deadline.</summary>
internal sealed class Api(Router router, Action<Exception>? recordFault)
{
    private const string Prefix = "/api/";

    private static readonly ConcurrencyLimiter Turns = new(new() { PermitLimit = 4, QueueLimit = 64 });

    public async Task Answer(HttpContext context)
    {
        var path = context.Request.Path.Value ?? "";
        if (!path.StartsWith(Prefix, StringComparison.Ordinal) || !Router.Has(path[Prefix.Length..]))
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        using var turn = await Turns.AcquireAsync(1, context.RequestAborted);
        var reply = await Ask(context, path[Prefix.Length..], turn.IsAcquired);
        if (reply.Fault is { } fault)
        {
            recordFault?.Invoke(fault);
        }

        context.Response.StatusCode = (int)reply.Status;
        context.Response.ContentType = "application/json; charset=utf-8";
        await context.Response.WriteAsync(reply.Json, context.RequestAborted);
    }

    private async Task<Reply> Ask(HttpContext context, string route, bool hasTurn)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        deadline.CancelAfter(TimeSpan.FromSeconds(RequestLimits.Seconds));
        try
        {
            using var reader = new StreamReader(context.Request.Body);
            var body = await reader.ReadToEndAsync(deadline.Token);
            return hasTurn ? router.Answer(route, body, deadline.Token) : router.TooBusy(body);
        }
        catch (BadHttpRequestException failure)
        {
            return router.NotReceived((HttpStatusCode)failure.StatusCode);
        }
        catch (OperationCanceledException)
        {
            return router.NotReceived(HttpStatusCode.OK);
        }
    }
}
