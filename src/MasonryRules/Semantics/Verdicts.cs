namespace MasonryRules.Semantics;

/// <summary>A verdict as rule files and JSON write it.</summary>
internal static class Verdicts
{
    private static readonly string[] Words = ["out-of-scope", "fail", "pass", "computed"];

    public static string Write(Verdict verdict) => Words[(int)verdict];

    public static Verdict? Read(string word) => Array.IndexOf(Words, word) is >= 0 and var at ? (Verdict)at : null;
}
