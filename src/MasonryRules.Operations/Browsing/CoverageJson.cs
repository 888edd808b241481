using MasonryRules.Analysis;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Browsing;

/// <summary>The JSON of <c>show --coverage</c>.</summary>
internal static class CoverageJson
{
    public static string Write(ClauseIndex index, Language language) =>
        Json.Document(json =>
            json.Put("edition", index.Edition.Name)
                .Put("provision", index.Only?.FullName)
                .Put("fingerprint", Fingerprint.Of(index.Edition))
                .Put("lists_clauses", index.Edition.Clauses.Count > 0)
                .Object("counts", _ =>
                    json.Each(Enum.GetValues<ClauseStatus>(), status => json.Put(Json.Word(status), index.Count(status)))
                )
                .Objects("clauses", index.Clauses, each => Clause(json, each, language).Confirm(index.Under(each), language))
                .Confirm(index.Unplaced, language)
        );

    public static Json Clause(Json json, SourceClause clause, Language language) =>
        json.Put("clause", clause.Syntax.Number)
            .Put("title", clause.Syntax.Title.In(language))
            .Put("status", Json.Word(clause.Status))
            .Put("encoded_by", clause.Rules.Select(rule => rule.Name.Text))
            .Put("repealed", clause.Missing.Select(name => name.Text))
            .Put("except", clause.Syntax.Status == ClauseStatus.PartlyEncoded ? clause.Syntax.Remark?.In(language) : null)
            .Put("reason", clause.Syntax.Status == ClauseStatus.Uncovered ? clause.Syntax.Remark?.In(language) : null);
}
