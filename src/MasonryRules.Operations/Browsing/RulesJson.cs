using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Browsing;

/// <summary>The JSON of <c>list</c> and <c>show</c>.</summary>
internal sealed class RulesJson(Json json, Words words)
{
    private static readonly Notation AsWritten = new(Language.English);

    public static string List(RuleLibrary library, Words words) =>
        Json.Document(json => new RulesJson(json, words).List(library));

    public static string Show(Edition edition, Provision? only, Words words) =>
        Json.Document(json => new RulesJson(json, words).Show(edition, only));

    private static string? Text(Expr? formula) => formula is null ? null : Printer.Plain(formula);

    private static string? Standing(Edition? edition) =>
        edition?.Country is not { } country ? null
        : country.IsInForce ? "in-force"
        : "superseded";

    private void List(RuleLibrary library) =>
        json.Objects("editions", library.Editions, name =>
        {
            var edition = library.FindEdition(name) is { IsOk: true } found ? found.Value : null;
            json.Put("name", name)
                .Put("ok", edition is not null)
                .Put("label", LabelOf(edition?.Code.Naming))
                .Put("description", edition is null ? "" : words.Of(edition.Code.Description))
                .Put("country", edition?.Country?.Name.In(words.Language))
                .Put("standing", Standing(edition))
                .Objects("provisions", edition?.Provisions ?? [], provision => NameAndDescription(provision));
        });

    private void Show(Edition edition, Provision? only) =>
        json.Put("edition", edition.Name)
            .Put("label", LabelOf(edition.Code.Naming))
            .Put("description", words.Of(edition.Code.Description))
            .Put("country", edition.Country?.Name.In(words.Language))
            .Put("standing", Standing(edition))
            .Put("amends", edition.Parent?.Name)
            .Put("sources", edition.Sources)
            .Put("caveats", TraceCaveat.Of(edition).Select(caveat => words.Of(caveat.Text)))
            .Confirm(Confirmation.Of(edition), words.Language)
            .Objects("provisions", only is null ? edition.Provisions : [only], provision => Provision(edition, provision))
            .Objects("definitions", Dependencies.Of(edition, only), declaration => Declaration(edition, declaration));

    private Json NameAndDescription(Provision provision) =>
        json.Put("name", provision.FullName)
            .Put("label", LabelOf(provision.Syntax.Naming))
            .Put("description", words.Of(provision.Syntax.Description));

    private string? LabelOf(Naming? naming) => naming?.Label?.In(words.Language);

    private string? SymbolOf(Declaration rule) => ShownNames.SymbolOf(rule, words.Language)?.Plain;

    private void Provision(Edition edition, Provision provision) =>
        NameAndDescription(provision)
            .Put("caveats", provision.Caveats.Select(caveat => words.Of(caveat.Syntax)))
            .Confirm(Confirmation.Of(edition, provision), words.Language)
            .Objects("inputs", provision.Signature.Inputs, Input)
            .Objects("steps", provision.Steps, step => Declaration(edition, step.Syntax).Put("unit", step.Type.ShownUnit.Text));

    private void Input(Input input)
    {
        json.Put("name", input.Name)
            .Put("label", LabelOf(input.Syntax.Naming))
            .Put("symbol", SymbolOf(input.Syntax))
            .Put("description", words.Of(input.Syntax.Description))
            .Put("type", input.Type.Written)
            .Put("unit", input.Type.ShownUnit.Text)
            .Put("default", input.Syntax.IsOptional ? null : Text(input.Syntax.Default))
            .Put("optional", input.Syntax.IsOptional)
            .Put("where", Text(input.Syntax.Where))
            .Put("trend", input.Syntax.Trend == Trend.Unstated ? null : Json.Word(input.Syntax.Trend))
            .Put("flatters", input.Syntax.Flatters is not null);
        double? InItsUnit(NumberValue end) => new TraceValue(end, input.Type.Innermost).Number;
        if (input.Usual is { } usual)
        {
            json.Object("usual", _ => json.Put("low", InItsUnit(usual.Low)).Put("high", InItsUnit(usual.High)));
        }
        else
        {
            json.Put("usual", (string?)null);
        }

        if (input.Type.Innermost is ChoiceType choice)
        {
            json.Put("choices", choice.Cases);
        }
        else if (input.Type.Innermost is RecordType record)
        {
            json.Objects("fields", record.Signature!.Inputs, Input);
        }
    }

    private Json Declaration(Edition edition, Declaration declaration)
    {
        json.Put("name", declaration.Name)
            .Put("kind", declaration is FunctionStatement ? "function" : declaration.Keyword)
            .Put("label", LabelOf(declaration.Naming))
            .Put("symbol", SymbolOf(declaration))
            .Put("description", words.Of(declaration.Description))
            .Put("clause", declaration.Clause)
            .Put("page", declaration.Page)
            .Put("edition", declaration is UseStatement use ? use.Edition.Text : edition.OriginOf(declaration));
        return declaration switch
        {
            StepStatement step => json.Put("formula", Text(step.Body))
                .Put("when", Text(step.When))
                .Put("without_checks", step.WithoutChecks)
                .Put("without_utilisation", step.WithoutUtilisation)
                .Put("added", step.Added is not null)
                .Put("added_because", step.Added is { IsEmpty: false } reason ? words.Of(reason) : null),
            FunctionStatement function => json.Put("parameters", function.Parameters.Select(parameter => parameter.Id.Name))
                .Put("formula", Text(function.Body)),
            ChoiceStatement choice => json.Objects("choices", choice.Cases, each =>
                json.Put("name", each.Id.Name).Put("label", LabelOf(each.Naming)).Put("description", words.Of(each.Description))
            ),
            TableStatement table => json.Put("head", AsWritten.Head(table))
                .Name("rows")
                .Array(table.Rows, row => json.Array(row.Cells, cell => json.Value(AsWritten.Written(cell)))),
            _ => json,
        };
    }
}
