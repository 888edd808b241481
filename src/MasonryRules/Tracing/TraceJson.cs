using System.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Tracing;

/// <summary>The stored form of a trace. Members may be added to this format, but none renamed or removed.</summary>
internal sealed class TraceJson(Trace trace, Json json, Language language, bool withRules)
{
    public const string Format = "masonry-trace/1";

    /// <summary>With <paramref name="withRules"/>, it carries the text of its rule files.</summary>
    public static string Write(Trace trace, Language language, bool withRules = false) =>
        Json.Document(json => Members(json, trace, language, withRules));

    /// <summary>For a document that holds a trace and something more.</summary>
    public static void Members(Json json, Trace trace, Language language, bool withRules) =>
        new TraceJson(trace, json, language, withRules).Write();

    private static TraceValue? Known(Value value, RuleType type) => value is NoValue ? null : new(value, type);

    private static string? Text(Expr? line) => line is null ? null : Printer.Plain(line);

    private void Write() =>
        json.Put("format", Format)
            .Put("provision", trace.Provision)
            .Put("title", trace.Title)
            .Put("language", language.Tag)
            .Put("verdict", Verdicts.Write(trace.Verdict))
            .Put("governing", trace.Governing?.Name)
            .Put("utilisation", trace.Governing?.Utilisation)
            .Put("source_verdict", Verdicts.Write(trace.SourceVerdict))
            .Warnings(trace.Warnings, language)
            .Put("reasons", trace.Obstacles.Select(obstacle => obstacle.In(language)))
            .Put("caveats", trace.Caveats.Select(caveat => caveat.Text.In(language)))
            .Confirm(trace.Confirmations, language)
            .Name("values")
            .Entries(trace.Values)
            .Objects("checks", trace.Checks, check => Condition(check).Put("utilisation", check.Utilisation))
            .Objects("requirements", trace.Requirements, requirement => Condition(requirement))
            .Object("rules", _ => Rules(trace.Edition))
            .Name("inputs")
            .Object(_ => Inputs(trace.Derivation, trace.Derivation.Provision.Signature, trace.Derivation.Inputs, ""))
            .Objects("steps", trace.Steps, Step);

    private Json Condition(TraceCheck check) =>
        json.Put("name", check.Name).Put("applies", check.Applies).Put("passed", check.Passed).Put("added", check.IsAdded);

    private void Rules(Edition edition) =>
        json.Put("edition", edition.Name)
            .Put("sources", edition.Sources)
            .Put("fingerprint", Fingerprint.Of(edition))
            .Objects("files", Fingerprint.Hashes(edition), file =>
            {
                json.Put("name", file.Name).Put("sha256", file.Sha256);
                if (withRules)
                {
                    json.Put("text", file.Text);
                }
            });

    private void Inputs(Derivation derivation, Signature signature, RecordValue record, string prefix)
    {
        foreach (var input in signature.Inputs)
        {
            json.Object(input.Name, _ =>
            {
                json.Put("assumed", record.Assumed.Contains(input.Name));
                Input(derivation, record.Fields[input.Name], input.Type, prefix + input.Name);
            });
        }
    }

    /// <summary>A list has <c>items</c> and a record <c>fields</c>, so that each figure stands beside its own text.</summary>
    private void Input(Derivation derivation, Value value, RuleType type, string path)
    {
        if (value is ListValue list && type is ListType listType)
        {
            json.Objects("items", Enumerable.Range(0, list.Items.Count), at =>
                Input(derivation, list.Items[at], listType.Item, Paths.Item(path, at))
            );
        }
        else if (value is RecordValue record && type is RecordType { Signature: { } signature })
        {
            json.Object("fields", _ => Inputs(derivation, signature, record, path + "."));
        }
        else
        {
            var reading = derivation.Path.Length == 0 ? trace.Readings.GetValueOrDefault(path) : null;
            var known = Known(value, type);
            json.Put("typed", reading?.Typed).Put("read", known?.Text ?? known?.ToString()).Entry(known);
        }
    }

    private void Step(TraceStep step)
    {
        var evaluated = step.Evaluated;
        var place = step.Syntax.Span;
        json.Put("name", step.Name)
            .Put("path", step.Path)
            .Put("kind", step.Syntax.Keyword)
            .Put("description", step.Syntax.Description.In(language))
            .Put("clause", step.Clause)
            .Put("page", step.Syntax.Page)
            .Put("edition", trace.Edition.OriginOf(step.Syntax))
            .Put("added", trace.AddedFor(evaluated) is not null)
            .Put("added_because", trace.AddedFor(evaluated) is { IsEmpty: false } reason ? reason.In(language) : null)
            .Object("place", _ =>
                json.Put("file", trace.Edition.NameOf(place.Source)).Put("line", place.Line).Put("column", place.Column)
            )
            .Put("formula", step.Formula)
            .Put("substituted", step.Substituted)
            .Put("sides", Text(evaluated.Body?.Sides(DisplaySettings.Usual)))
            .Entry(step.Value)
            .Put("applies", evaluated.Value is not NoValue { Kind: Absence.NotApplicable })
            .Put("reason", (evaluated.Value as NoValue)?.Reason.In(language))
            .Put("uses", evaluated.Uses);
        Formula("when", evaluated.When);
        json.Objects("notes", evaluated.Body?.Notes ?? [], Note).Objects("steps", step.Steps, Step);
    }

    private Json Formula(string name, EvaluatedFormula? formula) =>
        formula is null
            ? json.Put(name, (string?)null)
            : json.Object(name, _ =>
                json.Put("formula", Text(formula.Formula))
                    .Put("substituted", Text(formula.Substituted(DisplaySettings.Usual)))
                    .Entry(formula.Type.IsDerivation ? null : Known(formula.Value, formula.Type))
                    .Objects("notes", formula.Notes, Note)
            );

    private void Note(EvaluationNote note)
    {
        switch (note)
        {
            case BranchNote branch:
                json.Put("kind", "branch");
                Formula("test", branch.Test);
                break;
            case MethodNote method:
                json.Put("kind", "method").Put("taken", method.IsTaken);
                Formula("test", method.Method);
                break;
            case GovernsNote governs:
                json.Put("kind", "governs")
                    .Put("candidates", Text(governs.Candidates.Line(DisplaySettings.Usual)))
                    .Put("formula", Text(governs.Formula))
                    .Put("index", governs.Item);
                break;
            case TableNote { Table: var table } lookup:
                json.Put("kind", "table")
                    .Put("table", table.Name)
                    .Put("clause", table.Syntax.Clause)
                    .Put("page", table.Syntax.Page)
                    .Objects("cells", lookup.Cells, cell =>
                        json.Put("keys", table.Keys.Zip(cell.Keys, TableLookup.Describe).Select(Printer.Plain))
                            .Entry(Known(cell.Result, table.Result))
                    );
                break;
            case FunctionNote call:
                json.Put("kind", "function")
                    .Put("function", Text(call.Function.Head))
                    .Put("clause", call.Function.Clause)
                    .Put("page", call.Function.Page);
                Formula("body", call.Body);
                break;
            case ItemNote item:
                json.Put("kind", "item").Put("index", item.Index);
                Formula("body", item.Body);
                break;
            case IterationNote iteration:
                json.Put("kind", iteration.IsRoot ? "root" : "fixpoint")
                    .Put("variable", iteration.Parameter)
                    .Objects("rounds", iteration.Rounds, round =>
                        json.Object("trial", _ => json.Entry(Known(round.Trial, iteration.Trial)))
                            .Object("outcome", _ => json.Entry(Known(round.Outcome, iteration.Outcome)))
                    );
                Formula("body", iteration.AtAnswer);
                break;
            case ProvisionNote { Derivation: var callee }:
                json.Put("kind", "provision")
                    .Put("provision", callee.Provision.Name)
                    .Put("edition", callee.Provision.Edition)
                    .Put("path", callee.Path)
                    .Put("without_checks", callee.WithoutChecks)
                    .Object("inputs", _ => Inputs(callee, callee.Provision.Signature, callee.Inputs, ""));
                break;
            default:
                throw new UnreachableException();
        }
    }
}
