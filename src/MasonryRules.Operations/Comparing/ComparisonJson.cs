using MasonryRules.Analysis;
using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Comparing;

/// <summary>The JSON of <c>compare</c> for one case.</summary>
internal sealed class ComparisonJson(Json json, CaseComparison comparison, Words words)
{
    public static string Write(CaseComparison comparison, Words words) =>
        Json.Document(json => new ComparisonJson(json, comparison, words).Write());

    private void Write() =>
        json.Put("title", comparison.New.Title)
            .Put("verdict_changes", comparison.Old.Verdict != comparison.New.Verdict)
            .Object("old", _ => Side(comparison.Diff.Old, comparison.Old, comparison.OnlyOld))
            .Object("new", _ => Side(comparison.Diff.New, comparison.New, comparison.OnlyNew))
            .Object("explanation", _ => Explanation())
            .Objects("steps", comparison.Steps(), pair =>
            {
                json.Put("path", pair.Either.Path)
                    .Put("kind", pair.Either.Evaluated.Step.Syntax.Keyword)
                    .Put("rule", pair.Change is null ? null : Json.Word(pair.Change.Kind));
                Step("old", comparison.Old, pair.Old);
                Step("new", comparison.New, pair.New);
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
            .Confirm(trace.Confirmations, words.Language)
            .Put("own_inputs", ownInputs)
            .Name("values")
            .Entries(trace.Values);

    private void Explanation()
    {
        var quantity = comparison.Quantity;
        double? InShownUnit(double? si) =>
            si is { } value && ValueLiterals.Fit(new NumberValue(value), quantity!.Type)
                ? new TraceValue(new NumberValue(value), quantity.Type).Number
                : null;
        json.Put("measure", quantity is null ? null : quantity.Step ?? "utilisation")
            .Put("unit", quantity?.Type.ShownUnit.Text ?? "")
            .Put("total", InShownUnit(comparison.Total))
            .Put("interaction", InShownUnit(comparison.Interaction))
            .Objects("causes", comparison.Causes, cause =>
                json.Objects("changes", cause.Changes, change => DiffJson.Identity(json, change))
                    .Put("value", InShownUnit(quantity?.Of(cause.Trace)))
                    .Put("effect", InShownUnit(cause.Effect))
                    .Put("verdict", cause.Trace is null ? null : Verdicts.Write(cause.Trace.Verdict))
                    .Put("turns", cause.Turned)
            );
    }

    private void Step(string name, Trace trace, StepLocation? location)
    {
        if (location is null)
        {
            json.Put(name, (string?)null);
            return;
        }

        var step = new TraceStep(trace, location.Owner, location.Evaluated);
        json.Object(name, _ =>
            json.Put("clause", step.Clause)
                .Put("page", step.Syntax.Page)
                .Put("formula", step.Formula)
                .Put("substituted", step.Substituted)
                .Entry(location.Evaluated.Step.Type.IsDerivation ? null : step.Value)
                .Put("utilisation", location.Kind == StepKind.Let ? null : trace.OutcomeOf(location.Evaluated).Utilisation)
        );
    }
}
