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
    public static void WarmUp()
    {
        if (Environment.ProcessorCount > 1)
        {
            // A task keeps its exception to itself. The real work meets the same fault, and reports it.
            _ = Task.Factory.StartNew(WarmUpRun.Work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    /// <summary>A file that <see cref="Report.ToHtmlFragment"/> relies on; null for any other name.</summary>
    /// <param name="name"><c>report.css</c> or <c>math.woff2</c>.</param>
    public static byte[]? Asset(string name) => name is "report.css" or "math.woff2" ? Assets.Bytes(name) : null;

    /// <summary>Whether a word is a unit as people type it, such as <c>kg/cm2</c>.</summary>
    /// <param name="word">The word.</param>
    public static bool IsUnit(string word) => UnitSpellings.Read(word) is { IsNone: false };
}
