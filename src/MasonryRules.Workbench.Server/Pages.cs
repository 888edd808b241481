using Microsoft.AspNetCore.Http;

namespace MasonryRules.Workbench.Server;

/// <summary>Sends the page's own files.</summary>
internal static class Pages
{
    public static async Task Send(HttpContext context)
    {
        var path = context.Request.Path.Value is "/" ? "/index.html" : context.Request.Path.Value ?? "";
        await using var content = PageFiles.Open(path);
        if (content is null)
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        context.Response.ContentType = Path.GetExtension(path) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            ".svg" => "image/svg+xml",
            _ => "application/octet-stream",
        };
        context.Response.ContentLength = content.Length;
        await content.CopyToAsync(context.Response.Body, context.RequestAborted);
    }
}
