using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Semantics;

namespace MasonryRules.Testing;

/// <summary>Runs rules that a test writes in place.</summary>
internal static class Rules
{
    /// <summary>The checkout's own rules, not the copy beside the tests.</summary>
    public static readonly RuleLibrary Shipped = RuleLibrary.LoadOnly(Repo.At("rules"));

    public static Result<Edition> Check(string statements) =>
        Checker.Check([new("test.rules", "code test edition 1\n" + statements)]);

    /// <summary>Edition 2 of a code, over an edition 1 with the first statements.</summary>
    public static Result<Edition> Amend(string inherited, string statements) =>
        Checker.Check([new("draft.rules", "code test edition 2 amends test@1\n" + statements)], find: (_, _) => Check(inherited));

    /// <summary>Runs the last provision, on inputs given as <c>name=value</c>.</summary>
    public static Result<Trace> TryRun(string statements, params string[] inputs) =>
        TryRun(statements, WallCase.For("test").Given(inputs));

    public static Result<Trace> TryRun(string statements, WallCase wall) =>
        Check(statements).Then(edition => CaseRunner.Run(edition, edition.Provisions[^1], wall));

    public static Trace Run(string statements, params string[] inputs) => TryRun(statements, inputs).Value;

    public static string Provision(string body, string shared = "") => $"{shared}\nprovision p\n{body}\nend";

    /// <summary>A formula's result as the page shows it, or why it has none.</summary>
    public static string Evaluate(string formula, string shared = "")
    {
        var trace = Run(Provision($"let result = {formula}", shared));
        return trace.Values.TryGetValue("result", out var value) ? value.ToString() : trace.Reasons[0]["result: ".Length..];
    }

    public static Diagnostic OnlyError<T>(this Result<T> result)
        where T : class => Assert.Single(result.Errors);

    public static IEnumerable<TraceStep> EveryStep(IEnumerable<TraceStep> steps) =>
        steps.SelectMany(step => EveryStep(step.Steps).Append(step));

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(1, count).Select(line));
}
