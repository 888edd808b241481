using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Evaluation;
using MasonryRules.Values;

namespace MasonryRules.Solving;

/// <summary>A case with one input left open, and the range to look for it in.</summary>
internal sealed record Question(
    Edition Edition,
    Provision Provision,
    IReadOnlyDictionary<string, Value> Given,
    InputPath Unknown,
    NumberValue One,
    NumberValue Other
)
{
    public string? Title { get; init; }

    /// <summary>The answer must be a multiple of this, if there is one.</summary>
    public NumberValue? Step { get; init; }

    public IReadOnlyDictionary<string, Reading> Readings { get; init; } = new Dictionary<string, Reading>();

    public NumberValue Low => One.Si <= Other.Si ? One : Other;

    public NumberValue High => One.Si <= Other.Si ? Other : One;

    /// <summary>From what someone typed. Any value that the case gives the open input is set aside.</summary>
    public static Result<Question> Read(RuleLibrary library, WallCase wall, string name, string low, string high, string? step) =>
        library
            .Find(wall)
            .Then(found =>
                InputPath
                    .Read(name, found.Provision)
                    .Then<Question>(path =>
                    {
                        var reader = new InputReader(
                            wall.With(path.Name, "0"),
                            found.Provision,
                            [.. new[] { low, high, step }.OfType<string>()]
                        );
                        var ends = new[] { low, high }.Select(end => reader.Read(end, path.Type, path.Name)).ToList();
                        var pitch = step is null ? null : reader.Read(step, path.Type, "--step");
                        return reader.Errors.Count > 0
                            ? new(reader.Errors)
                            : new(
                                new Question(found.Edition, found.Provision, reader.Values, path, ends[0]!, ends[1]!)
                                {
                                    Title = wall.Title,
                                    Step = pitch,
                                    Readings = reader.Readings,
                                }
                            );
                    })
            );

    /// <summary>The case worked through with a value for the open input, which then appears as if it had been typed.</summary>
    public Result<Trace> Run(NumberValue value, Budget? budget = null) =>
        CaseRunner.Run(
            Edition,
            Provision,
            Unknown.Put(Given, value),
            Title,
            new Dictionary<string, Reading>(Readings)
            {
                [Unknown.Name] = new(Figures.Text(value, Unknown.Type), null, IsDoubtful: false),
            },
            budget
        );
}
