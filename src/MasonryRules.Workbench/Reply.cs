using System.Net;

namespace MasonryRules.Workbench;

/// <summary>The answer to a request.</summary>
/// <param name="Status">
/// What a user gets wrong is an answer with errors, and OK. Only a request that the page would never send is not.
/// </param>
/// <param name="Json">The answer.</param>
public sealed record Reply(HttpStatusCode Status, string Json)
{
    /// <summary>The fault of the program that stopped the request, if one did, for the host to record.</summary>
    public Exception? Fault { get; init; }
}
