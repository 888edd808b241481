using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Diffing;

/// <summary>The JSON of <c>diff</c>.</summary>
internal sealed class DiffJson(Json json, Words words)
{
    private static readonly Notation AsWritten = new(Language.English);

    public static string Write(EditionDiff diff, Words words) =>
        Json.Document(json =>
            json.Object("old", _ => Edition(json, diff.Old))
                .Object("new", _ => Edition(json, diff.New))
                .Objects("changes", diff.Changes, new DiffJson(json, words).Change)
                .Objects("confirm", diff.Coverage.Confirms, new DiffJson(json, words).Confirm)
                .Objects("clauses", diff.Coverage.Clauses, new DiffJson(json, words).Clause)
        );

    public static Json Edition(Json json, RuleSelection side) =>
        json.Put("edition", side.Edition.Name)
            .Put("provision", side.Provision?.FullName)
            .Put("fingerprint", Fingerprint.Of(side.Edition));

    /// <summary>
    /// The members that say which rule changed, and how. For a whole provision, <c>provision</c> is its own name.
    /// </summary>
    public static Json Identity(Json json, RuleChange change) =>
        json.Put("provision", change.Id.Set == NameSet.Provisions ? change.Id.Name : change.Id.Provision)
            .Put("name", change.Id.Name)
            .Put("kind", Json.Word(change.Kind))
            .Put("statement", StatementKind(change.Either));

    private static string StatementKind(Declaration rule) =>
        rule switch
        {
            FunctionStatement => "function",
            InputStatement => "input",
            _ => rule.Keyword,
        };

    private static string? Text(Expr? formula) => formula is null ? null : Printer.Plain(formula);

    private void Change(RuleChange change)
    {
        Identity(json, change);
        Rule("old", change.Old);
        Rule("new", change.New);
        json.Objects("cells", change.Cells, cell =>
                json.Put("keys", cell.Keys.Select(Printer.Plain))
                    .Put("column", cell.Column)
                    .Put("old", Text(cell.Old))
                    .Put("new", Text(cell.New))
            )
            .Put("affects", change.Affects);
    }

    private void Confirm(ConfirmChange change) =>
        json.Put("provision", change.Provision)
            .Put("kind", Json.Word(change.Kind))
            .Confirm(change.Old, words.Language, "old")
            .Confirm(change.New, words.Language, "new");

    private void Clause(ClauseChange change)
    {
        json.Put("clause", change.Either.Syntax.Number).Put("kind", Json.Word(change.Kind));
        Clause("old", change.Old);
        Clause("new", change.New);
    }

    private Json Clause(string name, SourceClause? clause) =>
        clause is null
            ? json.Put(name, (string?)null)
            : json.Object(name, _ => CoverageJson.Clause(json, clause, words.Language));

    private void Rule(string name, Declaration? rule)
    {
        if (rule is null)
        {
            json.Put(name, (string?)null);
            return;
        }

        json.Object(name, _ =>
            json.Put("text", AsWritten.Whole(rule).Replace(Printer.Glue, ' '))
                .Put("clause", RuleRedline.ClauseOf(rule))
                .Put("page", RuleRedline.PageOf(rule))
                .Put("description", words.Of(rule.Description))
        );
    }
}
