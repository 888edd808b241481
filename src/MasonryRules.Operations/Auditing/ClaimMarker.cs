using System.Diagnostics;
using MasonryRules.Analysis;
using MasonryRules.Cases;
using MasonryRules.Evaluation;
using MasonryRules.Operations.Comparing;
using MasonryRules.Semantics;
using MasonryRules.Values;
using MasonryRules.Warnings;

namespace MasonryRules.Operations.Auditing;

/// <summary>Marks someone's figures as a teacher would: each step is worked again from their own earlier errors.</summary>
internal sealed class ClaimMarker
{
    private readonly Dictionary<Claim, Mark> marks = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Claim, ClaimRun?> runsWithOnly = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Claim, ClaimRun?> runsWithout = new(ReferenceEqualityComparer.Instance);
    private readonly Tolerance tolerance;
    private readonly ClaimEvaluator evaluator;
    private readonly ClaimRun rightRun;

    /// <summary>With every figure as they wrote it, since they may have gone on from rounded ones.</summary>
    private readonly ClaimRun? runAsWritten;

    private ClaimMarker(Trace trace, IReadOnlyDictionary<string, Value> given, IReadOnlyList<Claim> claims, Tolerance tolerance)
    {
        this.tolerance = tolerance;
        evaluator = new(trace, given, claims);
        rightRun = new(trace, evaluator.InScope);
        runAsWritten = evaluator.Run((claim, _) => claim.Value);
    }

    public static Result<Audit> Audit(RuleLibrary library, WallCase wall, Tolerance tolerance) =>
        library.Find(wall).Then(found => Audit(found.Edition, found.Provision, wall, tolerance));

    public static Result<Audit> Audit(Edition edition, Provision provision, WallCase wall, Tolerance tolerance) =>
        CaseRunner.Run(edition, provision, wall).Then(trace => MarkAgainst(trace, provision, wall, tolerance));

    private static Result<Audit> MarkAgainst(Trace trace, Provision provision, WallCase wall, Tolerance tolerance)
    {
        var index = new StepIndex(trace.Derivation);
        var reader = new ClaimReader(wall, index);
        if (reader.Errors.Any())
        {
            return new(reader.Errors);
        }

        var claims = InOrderOfWork(reader.Claims, index);
        var marker = new ClaimMarker(trace, new InputReader(wall, provision).Values, claims, tolerance);
        var theirVerdict = marker.JudgeAll(claims);
        var marks = marker.ExplainAll(claims);
        if (marker.evaluator.IsPastLimit)
        {
            return new(AuditMessages.TooMuchMarking().At(wall.Claims!.Span));
        }

        var doubts = reader
            .Readings.Where(reading => reading.Value.IsDoubtful)
            .Select(reading => DoubtfulReadings.DecimalPointWarning(new(reading.Key), reading.Value.Typed).Text);
        return new(new Audit(trace, marks, theirVerdict, tolerance, reader.Blanks, [.. doubts]));
    }

    /// <summary>In the order of their steps, with the verdict last.</summary>
    private static List<Claim> InOrderOfWork(IEnumerable<Claim> claims, StepIndex index)
    {
        var positions = index.Locations.Index().ToDictionary(each => (each.Item.Path, each.Item.Kind), each => each.Index);
        return
        [
            .. claims.OrderBy(claim => claim.Part?.Location is { } step ? positions[(step.Path, step.Kind)] : positions.Count),
        ];
    }

    private static ClaimRun? Cached(Dictionary<Claim, ClaimRun?> cache, Claim claim, Func<Claim, ClaimRun?> run)
    {
        if (!cache.TryGetValue(claim, out var result))
        {
            result = run(claim);
            cache[claim] = result;
        }

        return result;
    }

    /// <summary>Fills <see cref="marks"/>, and gives the verdict that their errors lead to.</summary>
    private Verdict? JudgeAll(List<Claim> claims)
    {
        // A figure is marked as its step is reached, since what the later steps start from depends on the mark.
        Value? JudgeAndCarry(Claim claim, EvaluatedStep step)
        {
            marks.TryAdd(claim, Judge(claim, claim.In(step, evaluator.InScope), step));
            return marks[claim].Status == MarkStatus.Agrees ? marks[claim].Right : claim.Value;
        }

        var theirRun = evaluator.Run(JudgeAndCarry);

        // What is left is the verdict, and any step that their run did not reach.
        foreach (var claim in claims)
        {
            marks.TryAdd(claim, Judge(claim, theirRun?.Gives(claim), null));
        }

        return theirRun?.Trace.Verdict;
    }

    /// <param name="claim">The figure to mark.</param>
    /// <param name="own">What follows for it from their earlier errors.</param>
    /// <param name="step">Its step, worked from those errors.</param>
    private Mark Judge(Claim claim, Value? own, EvaluatedStep? step)
    {
        var mark = new Mark(claim, MarkStatus.Agrees, rightRun.Gives(claim), own, step);
        if (tolerance.Agrees(claim.Value, mark.Right))
        {
            return mark;
        }

        if (!tolerance.Agrees(claim.Value, own) && !tolerance.Agrees(claim.Value, runAsWritten?.Gives(claim)))
        {
            return mark with { Status = MarkStatus.Wrong };
        }

        if (!ValueEquality.SameScalar(own, mark.Right))
        {
            return mark with { Status = MarkStatus.Carried };
        }

        // Only their rounding of earlier figures explains it. That excuses a number, but not an outcome that it turns.
        var isExcused = claim.Value is NumberValue && mark.Right is not null;
        return mark with { Status = isExcused ? MarkStatus.Agrees : MarkStatus.Carried, IsFromRounding = true };
    }

    /// <summary>The marks, with each error's effect, a wrong figure's likely slip, and a carried figure's origins.</summary>
    private List<Mark> ExplainAll(List<Claim> claims)
    {
        var wrong = claims.FindAll(claim => marks[claim].Status == MarkStatus.Wrong);
        var withAllErrors = new Lazy<ClaimRun?>(() => RunWithErrors(except: null));
        Mark Explain(Mark mark) =>
            mark.Status switch
            {
                MarkStatus.Agrees => mark,
                MarkStatus.Wrong => mark with { Effect = EffectOf(mark), Slip = LikeliestSlip(mark) },
                MarkStatus.Carried => mark with
                {
                    Effect = EffectOf(mark),
                    Origins = mark.IsFromRounding ? [] : Origins(mark, wrong, withAllErrors.Value),
                },
                _ => throw new UnreachableException(),
            };
        return claims.ConvertAll(claim => Explain(marks[claim]));
    }

    private Slip? LikeliestSlip(Mark mark) =>
        new[] { mark.Own, mark.Right }
            .Select(expected => Slip.Find(mark.Claim.Value, expected, tolerance))
            .OfType<Slip>()
            .MinBy(slip => slip.Kind);

    /// <summary>The wrong figures that a carried one comes from: those whose correction would change it.</summary>
    private List<Claim> Origins(Mark carried, List<Claim> wrong, ClaimRun? withAllErrors)
    {
        var claim = carried.Claim;
        var origins = wrong.FindAll(error =>
            !ValueEquality.SameScalar(RunWithout(error)?.Gives(claim), withAllErrors?.Gives(claim))
        );

        // Two errors can hide each other, so that correcting either changes nothing. Then those count that change it alone.
        return origins.Count > 0
            ? origins
            : wrong.FindAll(error => !ValueEquality.SameScalar(RunWithOnly(error)?.Gives(claim), carried.Right));
    }

    private ErrorEffect EffectOf(Mark mark) =>
        mark.Claim is { Part: null } or { IsUtilisation: true }
            ? ErrorEffect.Of(mark.Claim.Value, mark.Right)
            : ErrorEffect.Of(rightRun.Trace, RunWithOnly(mark.Claim)?.Trace);

    private ClaimRun? RunWithOnly(Claim error) =>
        Cached(runsWithOnly, error, only => evaluator.Run((claim, _) => ReferenceEquals(claim, only) ? claim.Value : null));

    private ClaimRun? RunWithout(Claim error) => Cached(runsWithout, error, RunWithErrors);

    /// <summary>With their wrong figures put in, but for one. That one and the carried figures are worked out afresh.</summary>
    private ClaimRun? RunWithErrors(Claim? except) =>
        evaluator.Run(
            (claim, _) =>
                marks[claim].Status switch
                {
                    MarkStatus.Agrees => marks[claim].Right,
                    MarkStatus.Wrong => ReferenceEquals(claim, except) ? null : claim.Value,
                    MarkStatus.Carried => null,
                    _ => throw new UnreachableException(),
                }
        );
}
