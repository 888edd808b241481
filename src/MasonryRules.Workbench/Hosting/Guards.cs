using Microsoft.AspNetCore.Http;

namespace MasonryRules.Workbench.Hosting;

/// <summary>Keeps other sites out. A page elsewhere can make a browser send requests here, and can point a name of its own at this machine.</summary>
internal static class Guards
{
    /// <summary>The editor and the reports set styles on their elements, and the editor starts its worker from a blob.</summary>
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self' data:; img-src 'self' data:; connect-src 'self'; worker-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>False after setting the status of the refusal.</summary>
    public static bool Admit(HttpContext context)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (Policy, "nosniff", "no-store");
        (headers["Referrer-Policy"], headers["Cross-Origin-Resource-Policy"], headers["Cross-Origin-Opener-Policy"]) = (
            "same-origin",
            "same-origin",
            "same-origin"
        );
        var isPost = HttpMethods.IsPost(request.Method);
        context.Response.StatusCode =
            request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost")
            || (request.Host.Port ?? 80) != context.Connection.LocalPort
            || request.Headers.Origin.Any(origin =>
                !string.Equals(origin, $"http://{request.Host.Value}", StringComparison.OrdinalIgnoreCase)
            )
            || (isPost && request.Headers["Sec-Fetch-Site"].Any(site => site != "same-origin"))
                ? StatusCodes.Status403Forbidden
            : !isPost && !HttpMethods.IsGet(request.Method) ? StatusCodes.Status405MethodNotAllowed
            // A browser will not send this type to another site without asking it first.
            : isPost && !request.HasJsonContentType() ? StatusCodes.Status415UnsupportedMediaType
            : StatusCodes.Status200OK;
        return context.Response.StatusCode == StatusCodes.Status200OK;
    }
}
