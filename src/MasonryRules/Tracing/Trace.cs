using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules;

/// <summary>
/// A case worked through: every step, every check, and the verdict. Immutable, and safe to share between threads.
/// </summary>
public sealed class Trace
{
    private readonly Dictionary<EvaluatedStep, TraceCheck> outcomes = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<EvaluatedStep, Phrase> reasonsForAdding = new(ReferenceEqualityComparer.Instance);
    private readonly List<string> obstaclePaths;
    private readonly Func<Trace, List<TraceWarning>> findWarnings;

    /// <summary><paramref name="findWarnings"/> is passed in because it runs the case again, which a trace cannot do.</summary>
    internal Trace(
        Edition edition,
        Derivation derivation,
        Phrase? titles,
        IReadOnlyDictionary<string, InputReading> readings,
        Func<Trace, List<TraceWarning>> findWarnings
    )
    {
        this.findWarnings = findWarnings;
        Edition = edition;
        Derivation = derivation;
        Titles = titles;
        Readings = readings;
        var derivations = new List<Derivation>();
        var everyStep = new List<TraceStep>();
        Gather(derivation, null, derivations, everyStep);
        Caveats = [.. TraceCaveat.Applying(edition, derivations)];
        Confirmations = Confirmation.Applying(edition, derivations);
        var obstacles = Obstacle.FindAll(derivations, everyStep);
        Obstacles = obstacles.ConvertAll(obstacle => obstacle.Reason);
        MissingValues = [.. obstacles.Select(obstacle => obstacle.ByLabel).OfType<Phrase>()];
        obstaclePaths = obstacles.ConvertAll(obstacle => obstacle.Path);
        var conditions = everyStep
            .Where(step => step.Kind != StepKind.Let)
            .Select(step =>
                outcomes[step.Evaluated] = new(step.Path, step.Evaluated, Obstacles.Count == 0, AddedFor(step.Evaluated))
            )
            .ToList();
        Checks = [.. conditions.Where(outcome => outcome.Step.Step.Kind == StepKind.Check)];
        Requirements = [.. conditions.Where(outcome => outcome.Step.Step.Kind == StepKind.Require)];
        Verdict = Obstacles.Count > 0 ? Verdict.OutOfScope : VerdictOf(Checks);
        Governing = Verdict == Verdict.OutOfScope ? null : GoverningOf(Checks);
        Steps = [.. StepsOf(derivation)];
        Values = Steps
            .Where(step => step.Kind == StepKind.Let && step.Evaluated.Value is not NoValue)
            .ToDictionary(step => step.Name, step => step.Value!)
            .AsReadOnly();
    }

    /// <summary>The provision's full name, such as <c>cirsoc103@2006/storey</c>.</summary>
    public string Provision => Derivation.Provision.FullName;

    /// <summary>The case's title, if it has one.</summary>
    public string? Title => Titles?.Translations[0].Text;

    /// <summary>The outcome.</summary>
    public Verdict Verdict { get; }

    /// <summary>The verdict by the source's text alone, without the checks and requirements that the rules add to it.</summary>
    public Verdict SourceVerdict => reasonsForAdding.Count == 0 ? Verdict : AddedRules.VerdictWithout(this);

    /// <summary>
    /// What to look at before trusting the verdict, which no warning changes. They are found on first use, which works a
    /// passing case again for each default that it may rest on.
    /// </summary>
    public IReadOnlyList<TraceWarning> Warnings => field ??= findWarnings(this).AsReadOnly();

    /// <summary>Every <c>let</c> of the provision that has a value, and the outer ones that it used, by name.</summary>
    public IReadOnlyDictionary<string, TraceValue> Values { get; }

    /// <summary>The provision's own steps, each after those that it uses.</summary>
    public IReadOnlyList<TraceStep> Steps { get; }

    /// <summary>Every check, including those of called provisions and those that do not apply.</summary>
    public IReadOnlyList<TraceCheck> Checks { get; }

    /// <summary>
    /// The worst failing check, or else the one with the highest utilisation. Null when out of scope or when there is none.
    /// </summary>
    public TraceCheck? Governing { get; }

    /// <summary>Why the result is out of scope, in English. Empty exactly when it is not.</summary>
    public IReadOnlyList<string> Reasons => [.. Obstacles.Select(obstacle => obstacle.English)];

    /// <summary>The title, and then any translations of it.</summary>
    internal Phrase? Titles { get; }

    internal Edition Edition { get; }

    internal Derivation Derivation { get; }

    /// <summary>How each typed value was read, by path.</summary>
    internal IReadOnlyDictionary<string, InputReading> Readings { get; }

    /// <summary>The caveats of each edition and provision that was used, less those whose condition is false.</summary>
    internal IReadOnlyList<TraceCaveat> Caveats { get; }

    /// <summary>What those editions and provisions leave to the engineer, less that whose condition is false.</summary>
    internal IReadOnlyList<Confirmation> Confirmations { get; }

    internal IReadOnlyList<TraceCheck> Requirements { get; }

    /// <summary><see cref="Reasons"/>, in any language.</summary>
    internal IReadOnlyList<Phrase> Obstacles { get; }

    /// <summary>Those of the <see cref="Obstacles"/> that are no requirement, by their labels alone.</summary>
    internal IReadOnlyList<Phrase> MissingValues { get; }

    /// <summary>
    /// The paths of the checks that fail. Out of scope, those of the unmet requirements, or else of the steps with no
    /// value.
    /// </summary>
    internal IReadOnlyList<string> Causes
    {
        get
        {
            var conditions = Verdict == Verdict.OutOfScope ? Requirements : Checks;
            var unmet = conditions.Where(each => each.Passed == false).Select(each => each.Name).ToList();
            return unmet.Count > 0 ? unmet : obstaclePaths;
        }
    }

    /// <summary>The trace in the format <c>masonry-trace/1</c>. The same case and rules always give the same text.</summary>
    public string ToJson() => TraceJson.Write(this, Language.English);

    /// <summary>
    /// As <see cref="ToJson"/>, with the text of every rule file, so that it can be verified after they change.
    /// </summary>
    public string ToJsonWithRules() => TraceJson.Write(this, Language.English, withRules: true);

    /// <summary>Why the rules add a step, or the call that holds it, to their source. Null when they do not.</summary>
    internal Phrase? AddedFor(EvaluatedStep step) => reasonsForAdding.GetValueOrDefault(step);

    internal TraceCheck OutcomeOf(EvaluatedStep condition) => outcomes[condition];

    internal IEnumerable<TraceStep> StepsOf(Derivation derivation) =>
        derivation.Steps.Select(step => new TraceStep(this, derivation, step));

    private static Verdict VerdictOf(IReadOnlyList<TraceCheck> checks) =>
        checks.Any(check => check.Passed == false) ? Verdict.Fail
        : checks.Any(check => check.Passed == true) ? Verdict.Pass
        : Verdict.Computed;

    internal static TraceCheck? GoverningOf(IReadOnlyList<TraceCheck> checks) =>
        checks.FirstOrDefault(check => check.HasNoCapacity)
        ?? MostUtilised(checks.Where(check => check.Passed == false))
        ?? checks.FirstOrDefault(check => check.Passed == false)
        ?? MostUtilised(checks);

    /// <summary>Of several with the same utilisation, the first.</summary>
    private static TraceCheck? MostUtilised(IEnumerable<TraceCheck> checks) =>
        checks
            .Where(check => check.Utilisation is not null)
            .Aggregate((TraceCheck?)null, (most, check) => most?.Utilisation >= check.Utilisation ? most : check);

    /// <summary>
    /// Collects every call and every step at any depth, and notes the steps that the rules add to their source.
    /// </summary>
    private void Gather(Derivation derivation, Phrase? callAdded, List<Derivation> derivations, List<TraceStep> steps)
    {
        derivations.Add(derivation);
        foreach (var step in StepsOf(derivation))
        {
            var added = step.Syntax.Added ?? callAdded;
            if (added is not null)
            {
                reasonsForAdding[step.Evaluated] = added;
            }

            foreach (var call in step.Evaluated.Calls)
            {
                Gather(call, added, derivations, steps);
            }

            steps.Add(step);
        }
    }
}
