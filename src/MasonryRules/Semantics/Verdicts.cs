namespace MasonryRules.Semantics;

/// <summary>A verdict as rule files and JSON write it.</summary>
internal static class Verdicts
{
    /// <summary>In the order of <see cref="Verdict"/>.</summary>
    private static readonly string[] Words = ["out-of-scope", "fail", "pass", "computed"];

    public static string Write(Verdict verdict) => Words[(int)verdict];

    public static Verdict? Read(string word)
    {
        var at = Array.IndexOf(Words, word);
        return at < 0 ? null : (Verdict)at;
    }
}
