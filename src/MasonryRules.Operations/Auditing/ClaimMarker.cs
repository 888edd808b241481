using MasonryRules.Analysis;
using MasonryRules.Cases;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;
using MasonryRules.Warnings;

namespace MasonryRules.Operations.Auditing;

/// <summary>Marks someone's figures as a teacher would: each step is worked again from their own earlier errors.</summary>
internal sealed class ClaimMarker
{
    private readonly Dictionary<Claim, Mark> marks = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Claim, ClaimRun?> alone = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Claim, ClaimRun?> mended = new(ReferenceEqualityComparer.Instance);
    private readonly Tolerance tolerance;
    private readonly ClaimEvaluator runs;
    private readonly ClaimRun right;

    /// <summary>With every figure as they wrote it, since they may have gone on from rounded ones.</summary>
    private readonly ClaimRun? rounded;

    private ClaimMarker(Trace trace, IReadOnlyDictionary<string, Value> given, IReadOnlyList<Claim> claims, Tolerance tolerance)
    {
        (this.tolerance, runs) = (tolerance, new(trace, given, claims));
        right = new(trace, runs.InScope);
        rounded = runs.Run((claim, _) => claim.Value);
    }

    public static Result<Audit> Audit(RuleLibrary library, WallCase wall, Tolerance tolerance) =>
        library.Find(wall).Then(found => Audit(found.Edition, found.Provision, wall, tolerance));

    public static Result<Audit> Audit(Edition edition, Provision provision, WallCase wall, Tolerance tolerance) =>
        CaseRunner
            .Run(edition, provision, wall)
            .Then<Audit>(trace =>
            {
                var index = new StepIndex(trace.Derivation);
                var reader = new ClaimReader(wall, index);
                if (reader.Errors.Any())
                {
                    return new(reader.Errors);
                }

                var order = index
                    .Sites.Select((site, at) => (site, at))
                    .ToDictionary(each => (each.site.Path, each.site.Kind), each => each.at);
                var claims = reader
                    .Claims.OrderBy(claim => claim.Part?.Site is { } site ? order[(site.Path, site.Kind)] : order.Count)
                    .ToList();
                var marker = new ClaimMarker(trace, new InputReader(wall, provision).Values, claims, tolerance);
                var (marks, theirs) = marker.MarkAll(claims);
                return marker.runs.IsPastLimit
                    ? new(AuditMessages.TooMuchMarking().At(wall.Claims!.Span))
                    : new(
                        new Audit(
                            trace,
                            marks,
                            theirs,
                            tolerance,
                            reader.Blanks,
                            [
                                .. reader
                                    .Readings.Where(each => each.Value.IsDoubtful)
                                    .Select(each => DoubtfulReadings.Point(each.Key, each.Value.Typed).Text),
                            ]
                        )
                    );
            });

    public static bool Same(Value? one, Value? other) =>
        (one, other) switch
        {
            (NumberValue a, NumberValue b) => Numbers.Same(a.Si, b.Si),
            _ => (one as NamedValue)?.Name == (other as NamedValue)?.Name && (one is null) == (other is null),
        };

    private (List<Mark> Marks, Verdict? Theirs) MarkAll(List<Claim> claims)
    {
        // A figure is marked as its step is reached, since what the later steps start from depends on the mark.
        var theirs = runs.Run(
            (claim, worked) =>
            {
                marks.TryAdd(claim, Judge(claim, claim.In(worked, runs.InScope), worked));
                return marks[claim].Status == MarkStatus.Agrees ? marks[claim].Right : claim.Value;
            }
        );
        claims.ForEach(claim => marks.TryAdd(claim, Judge(claim, theirs?.Gives(claim), null)));
        var wrong = claims.FindAll(claim => marks[claim].Status == MarkStatus.Wrong);
        var flawed = new Lazy<ClaimRun?>(() => WithErrors(null));
        return (
            claims.ConvertAll(claim =>
                marks[claim] switch
                {
                    { Status: MarkStatus.Agrees } mark => mark,
                    { Status: MarkStatus.Wrong } mark => mark with
                    {
                        Effect = EffectOf(mark),
                        Slip = new[] { mark.Own, mark.Right }
                            .Select(value => Slip.Find(claim.Value, value, tolerance))
                            .OfType<Slip>()
                            .MinBy(slip => slip.Kind),
                    },
                    var mark => mark with
                    {
                        Effect = EffectOf(mark),
                        Origins = mark.IsFromRounding ? [] : Origins(claim, wrong, flawed.Value),
                    },
                }
            ),
            theirs?.Trace.Verdict
        );
    }

    private Mark Judge(Claim claim, Value? own, EvaluatedStep? working)
    {
        var mark = new Mark(claim, MarkStatus.Agrees, right.Gives(claim), own, working);
        return tolerance.Agrees(claim.Value, mark.Right) ? mark
            : !tolerance.Agrees(claim.Value, own) && !tolerance.Agrees(claim.Value, rounded?.Gives(claim))
                ? mark with
                {
                    Status = MarkStatus.Wrong,
                }
            : !Same(own, mark.Right) ? mark with { Status = MarkStatus.Carried }
            // Rounding excuses a figure, but not an outcome that it turns.
            : mark with
            {
                Status = claim.Value is NumberValue && mark.Right is not null ? MarkStatus.Agrees : MarkStatus.Carried,
                IsFromRounding = true,
            };
    }

    /// <summary>The wrong figures whose mending would change a carried one. Where two hide each other, those that change it alone.</summary>
    private List<Claim> Origins(Claim carried, List<Claim> wrong, ClaimRun? flawed) =>
        wrong.FindAll(error => !Same(Once(mended, error, WithErrors)?.Gives(carried), flawed?.Gives(carried))) is [_, ..] causes
            ? causes
            : wrong.FindAll(error => !Same(Once(alone, error, WithOnly)?.Gives(carried), marks[carried].Right));

    private ErrorEffect EffectOf(Mark mark) =>
        mark.Claim is { Part: null } or { IsUtilisation: true }
            ? ErrorEffect.Of(mark.Claim.Value, mark.Right)
            : ErrorEffect.Of(right.Trace, Once(alone, mark.Claim, WithOnly)?.Trace);

    private static ClaimRun? Once(Dictionary<Claim, ClaimRun?> done, Claim claim, Func<Claim, ClaimRun?> run) =>
        done.TryGetValue(claim, out var known) ? known : done[claim] = run(claim);

    private ClaimRun? WithOnly(Claim error) => runs.Run((claim, _) => ReferenceEquals(claim, error) ? claim.Value : null);

    private ClaimRun? WithErrors(Claim? except) =>
        runs.Run(
            (claim, _) =>
                marks[claim].Status switch
                {
                    MarkStatus.Agrees => marks[claim].Right,
                    MarkStatus.Wrong when !ReferenceEquals(claim, except) => claim.Value,
                    _ => null,
                }
        );
}
