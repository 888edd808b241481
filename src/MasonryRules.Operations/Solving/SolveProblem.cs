using MasonryRules.Cases;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Solving;

/// <summary>A case with one input left open, and the range to look for it in.</summary>
internal sealed record SolveProblem(
    Edition Edition,
    Provision Provision,
    IReadOnlyDictionary<string, Value> Given,
    InputPath Unknown,
    NumberValue One,
    NumberValue Other
)
{
    public Phrase? Title { get; init; }

    /// <summary>The answer must be a multiple of this, if there is one.</summary>
    public NumberValue? Step { get; init; }

    public IReadOnlyDictionary<string, InputReading> Readings { get; init; } = new Dictionary<string, InputReading>();

    public NumberValue Low => One.Si <= Other.Si ? One : Other;

    public NumberValue High => One.Si <= Other.Si ? Other : One;

    /// <summary>Whether no end of the range was given, so that it is the input's usual one.</summary>
    public bool IsUsualRange { get; init; }

    /// <summary>
    /// From what someone typed. Any value that the case gives the open input is set aside. An end that is null is that of the
    /// input's usual range.
    /// </summary>
    public static Result<SolveProblem> Read(
        RuleLibrary library,
        WallCase wall,
        string name,
        string? low,
        string? high,
        string? step
    ) =>
        library
            .Find(wall)
            .Then(found => InputPath.Read(name, found.Provision).Then(path => Read(found, wall, path, low, high, step)));

    /// <summary>The case worked through with a value for the open input, which then appears as if it had been typed.</summary>
    public Result<Trace> Run(NumberValue value, WorkBudget? budget = null) =>
        CaseRunner.Run(
            Edition,
            Provision,
            Unknown.Put(Given, value),
            Title,
            new Dictionary<string, InputReading>(Readings)
            {
                [Unknown.Name] = new(ValueLiterals.Text(value, Unknown.Type), null, IsDoubtful: false),
            },
            budget
        );

    private static Result<SolveProblem> Read(
        RuleLibrary.Found found,
        WallCase wall,
        InputPath path,
        string? low,
        string? high,
        string? step
    )
    {
        if (path.Usual is null && (low is null || high is null))
        {
            return new(SolveMessages.NoRangeToSearch(path.Name).Anywhere());
        }

        // The 0 only holds the open input's place. Every trial puts its own value there.
        var reader = new InputReader(wall.With(path.Name, "0"), found.Provision, [.. new[] { low, high, step }.OfType<string>()]);
        var one = low is null ? path.Usual!.Low : reader.Read(low, path.Type, path.Name);
        var other = high is null ? path.Usual!.High : reader.Read(high, path.Type, path.Name);
        var stepValue = step is null ? null : reader.Read(step, path.Type, "--step");
        return reader.Errors.Count > 0
            ? new(reader.Errors)
            : new(
                new SolveProblem(found.Edition, found.Provision, reader.Values, path, one!, other!)
                {
                    Title = wall.Titles,
                    Step = stepValue,
                    Readings = reader.Readings,
                    IsUsualRange = low is null && high is null,
                }
            );
    }
}
