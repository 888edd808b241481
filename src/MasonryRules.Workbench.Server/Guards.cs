using Microsoft.AspNetCore.Http;

namespace MasonryRules.Workbench.Server;

/// <summary>
/// Keeps other sites out. A page elsewhere can make a browser send requests here, and can point a name of its own at this
/// machine.
/// </summary>
internal static class Guards
{
    /// <summary>The editor and the reports set styles on their elements, and the editor starts its worker from a blob.</summary>
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self' data:; "
        + "img-src 'self' data:; connect-src 'self'; worker-src 'self' blob:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>False after setting the status of the refusal.</summary>
    public static bool Admit(HttpContext context)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";

        context.Response.StatusCode = StatusFor(context);
        return context.Response.StatusCode == StatusCodes.Status200OK;
    }

    private static int StatusFor(HttpContext context)
    {
        var request = context.Request;
        if (!NamesThisServer(context) || ComesFromAnotherSite(request))
        {
            return StatusCodes.Status403Forbidden;
        }

        if (!HttpMethods.IsPost(request.Method))
        {
            return HttpMethods.IsGet(request.Method) ? StatusCodes.Status200OK : StatusCodes.Status405MethodNotAllowed;
        }

        // A browser will not send this type to another site without asking it first.
        return request.HasJsonContentType() ? StatusCodes.Status200OK : StatusCodes.Status415UnsupportedMediaType;
    }

    private static bool NamesThisServer(HttpContext context) =>
        context.Request.Host.Host.ToLowerInvariant() is "127.0.0.1" or "localhost"
        && (context.Request.Host.Port ?? 80) == context.Connection.LocalPort;

    private static bool ComesFromAnotherSite(HttpRequest request)
    {
        var own = $"http://{request.Host.Value}";
        return request.Headers.Origin.Any(origin => !string.Equals(origin, own, StringComparison.OrdinalIgnoreCase))
            || (HttpMethods.IsPost(request.Method) && request.Headers["Sec-Fetch-Site"].Any(site => site != "same-origin"));
    }
}
