using System.Reflection;
using MasonryRules.Reports.Layout;
using Microsoft.AspNetCore.Http;

namespace MasonryRules.Workbench.Hosting;

/// <summary>The page, its scripts and the editor. All are built into the program, so no address leads to a file on disk.</summary>
internal static class Pages
{
    private static readonly Dictionary<string, (Assembly Holder, string Name)> Resources = new(
        typeof(Pages)
            .Assembly.GetManifestResourceNames()
            .ToDictionary(name => name.Replace('\\', '/'), name => (typeof(Pages).Assembly, name))
    )
    {
        ["/"] = (typeof(Pages).Assembly, "/index.html"),
        ["/report.css"] = (typeof(Assets).Assembly, "report.css"),
        ["/math.woff2"] = (typeof(Assets).Assembly, "math.woff2"),
    };

    public static async Task Send(HttpContext context)
    {
        if (!Resources.TryGetValue(context.Request.Path.Value ?? "", out var found))
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        context.Response.ContentType = Path.GetExtension(found.Name) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            ".svg" => "image/svg+xml",
            _ => "application/octet-stream",
        };
        await using var content = found.Holder.GetManifestResourceStream(found.Name)!;
        context.Response.ContentLength = content.Length;
        await content.CopyToAsync(context.Response.Body, context.RequestAborted);
    }
}
