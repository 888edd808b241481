using MasonryRules.Analysis;
using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Comparing;

/// <summary>The JSON of <c>compare</c> for one case.</summary>
internal sealed class ComparisonJson(Json json, CaseComparison contrast, Words words)
{
    public static string Write(CaseComparison contrast, Words words) =>
        Json.Document(json => new ComparisonJson(json, contrast, words).Write());

    private void Write() =>
        json.Put("title", contrast.New.Title)
            .Put("verdict_changes", contrast.Old.Verdict != contrast.New.Verdict)
            .Object("old", _ => Side(contrast.Diff.Old, contrast.Old, contrast.OnlyOld))
            .Object("new", _ => Side(contrast.Diff.New, contrast.New, contrast.OnlyNew))
            .Object("explanation", _ => Explanation())
            .Objects("steps", contrast.Steps(), pair =>
            {
                json.Put("path", pair.Either.Path)
                    .Put("kind", pair.Either.Worked.Step.Syntax.Keyword)
                    .Put("rule", pair.Change is null ? null : Json.Word(pair.Change.Kind));
                Step("old", contrast.Old, pair.Old);
                Step("new", contrast.New, pair.New);
            });

    private void Side(RuleSelection side, Trace trace, IEnumerable<string> ownInputs) =>
        DiffJson
            .Edition(json, side)
            .Put("verdict", Verdicts.Write(trace.Verdict))
            .Put("governing", trace.Governing?.Name)
            .Put("utilisation", trace.Governing?.Utilisation)
            .Put("source_verdict", Verdicts.Write(trace.SourceVerdict))
            .Warnings(trace.Warnings, words.Language)
            .Put("reasons", trace.Obstacles.Select(words.Of))
            .Put("caveats", trace.Caveats.Select(caveat => words.Of(caveat.Text)))
            .Put("own_inputs", ownInputs)
            .Name("values")
            .Entries(trace.Values);

    private void Explanation()
    {
        var gauge = contrast.Gauge;
        double? Shown(double? si) =>
            si is { } value && ValueLiterals.Fit(new NumberValue(value), gauge!.Type)
                ? new TraceValue(new NumberValue(value), gauge.Type).Number
                : null;
        json.Put("measure", gauge is null ? null : gauge.Step ?? "utilisation")
            .Put("unit", gauge?.Type.ShownUnit.Text ?? "")
            .Put("total", Shown(contrast.Total))
            .Put("interaction", Shown(contrast.Interaction))
            .Objects("causes", contrast.Causes, cause =>
                json.Objects("changes", cause.Changes, change => DiffJson.Identity(json, change))
                    .Put("value", Shown(gauge?.Of(cause.Trace)))
                    .Put("effect", Shown(cause.Effect))
                    .Put("verdict", cause.Trace is null ? null : Verdicts.Write(cause.Trace.Verdict))
                    .Put("turns", cause.Turned)
            );
    }

    private void Step(string name, Trace trace, StepLocation? site) =>
        _ =
            site is null || new TraceStep(trace, site.Owner, site.Worked) is not { } step
                ? json.Put(name, (string?)null)
                : json.Object(name, _ =>
                    json.Put("clause", step.Clause)
                        .Put("formula", step.Formula)
                        .Put("substituted", step.Substituted)
                        .Entry(site.Worked.Step.Type.IsDerivation ? null : step.Value)
                        .Put("utilisation", site.Kind == StepKind.Let ? null : trace.OutcomeOf(site.Worked).Utilisation)
                );
}
