using MasonryRules.Reports.Layout;
using MasonryRules.Units;

namespace MasonryRules.Operations.Hosting;

/// <summary>What a program that shows reports needs beside them.</summary>
public static class HostServices
{
    /// <summary>
    /// Most of a cold run is the runtime loading the engine's code. This has a spare core do that, while the caller
    /// parses its arguments and reads its files. It returns at once.
    /// </summary>
    /// <param name="forJson">Whether the result will most likely be written as JSON, and not as a document.</param>
    public static void WarmUp(bool forJson)
    {
        if (Environment.ProcessorCount > 1)
        {
            // A thread starts several milliseconds sooner than the first task does.
            new Thread(() => WarmUpQuietly(forJson)) { IsBackground = true }.Start();
        }
    }

    /// <summary>A file that <see cref="Report.ToHtmlFragment"/> relies on; null for any other name.</summary>
    /// <param name="name"><c>report.css</c> or <c>math.woff2</c>.</param>
    public static byte[]? Asset(string name) => name is "report.css" or "math.woff2" ? Assets.Bytes(name) : null;

    /// <summary>Whether a word is a unit as people type it, such as <c>kg/cm2</c>.</summary>
    /// <param name="word">The word.</param>
    public static bool IsUnit(string word) => UnitSpellings.Read(word) is { IsNone: false };

    private static void WarmUpQuietly(bool forJson)
    {
        try
        {
            WarmUpRun.Work(forJson);
        }
        catch (Exception)
        {
            // Left alone it would end the process with a stack trace. The real work meets the same fault, and reports it.
        }
    }
}
