namespace MasonryRules.Workbench.Refusals;

/// <summary>The bounds on one request, so that the page always gets an answer. The manual lists them.</summary>
public static class RequestLimits
{
    /// <summary>The size of a request.</summary>
    public const int Bytes = 30 * 1024 * 1024;

    /// <summary>The time that it may take.</summary>
    public const int Seconds = 30;

    /// <summary>The rows of a table that it sends.</summary>
    public const int Rows = 100_000;

    /// <summary>How deep its JSON, or the user's folders, may nest.</summary>
    public const int Depth = 200;
}
