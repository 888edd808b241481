namespace MasonryRules.Syntax;

/// <summary>Puts each statement in its provision or example, and gives it the clause that it falls under.</summary>
internal sealed class Blocks
{
    public static readonly IReadOnlyList<string> InExample = ["given", "expect", "printed"];

    private static readonly string[] InFile = ["code", "source", "caveat", "use", "type", "table", "let", "repeal"];
    private static readonly string[] InProvision = ["input", "let", "check", "require", "caveat"];
    private static readonly string[] InAmend = [.. InProvision, "repeal"];

    private readonly List<Diagnostic> errors;
    private readonly List<Statement> file = [];
    private List<Statement> body = [];
    private Statement? head;
    private string? fileClause;
    private string? blockClause;
    private Phrase carried = Phrase.None;

    private Blocks(List<Diagnostic> errors) => this.errors = errors;

    public static IReadOnlyList<Statement> Assemble(IEnumerable<Statement> statements, List<Diagnostic> errors)
    {
        var blocks = new Blocks(errors);
        foreach (var statement in statements)
        {
            blocks.Add(statement);
        }

        blocks.Close(ended: false);
        return blocks.file;
    }

    /// <summary>A description above several names describes none of them.</summary>
    private static IEnumerable<Statement> OneByOne(SharedInputsStatement shared) =>
        shared.Names.Select(name => new SharedInput(name, shared.From, shared.Trend)
        {
            Keyword = shared.Keyword,
            Span = name.Span,
            Description = shared.Names.Count == 1 ? shared.Description : Phrase.None,
        });

    private void Add(Statement statement)
    {
        // A description above a cite belongs to the statement after it.
        statement = statement.Description.IsEmpty ? statement with { Description = carried } : statement;
        carried = statement is CiteStatement ? statement.Description : Phrase.None;
        switch (statement)
        {
            case CiteStatement cite:
                (fileClause, blockClause) = head is null ? (cite.Text, blockClause) : (fileClause, cite.Text);
                (head is null or ExampleStatement ? file : body).AddRange(
                    cite.For.Select(name => new RecitedStatement(name)
                    {
                        Keyword = "for",
                        Span = name.Span,
                        Clause = cite.Text,
                    })
                );
                break;
            case EndStatement when head is null:
                errors.Add(SyntaxMessages.StrayEnd().At(statement.Span));
                break;
            case EndStatement:
                Close(ended: true);
                break;
            case { Keyword: "provision" or "example" or "amend" }:
                Close(ended: false);
                (head, body, blockClause) = (statement with { Clause = fileClause }, [], null);
                break;
            default:
                var clause = head is null ? fileClause : blockClause;
                Place(statement with { Clause = statement is StepStatement { Added: not null } ? null : clause });
                break;
        }
    }

    private void Place(Statement statement)
    {
        var allowed =
            head is null ? InFile
            : head.Keyword == "example" ? InExample
            : head.Keyword == "amend" ? InAmend
            : InProvision;
        var fits = allowed.Contains(statement.Keyword) && (head is null || statement is not FunctionStatement);
        if (fits || statement is BrokenStatement || head is BrokenStatement)
        {
            (head is null ? file : body).AddRange(statement is SharedInputsStatement shared ? OneByOne(shared) : [statement]);
            return;
        }

        var home =
            InExample.Contains(statement.Keyword) ? "example"
            : InProvision.Contains(statement.Keyword) && statement is not FunctionStatement ? "provision"
            : null;
        errors.Add(
            SyntaxMessages
                .Misplaced(
                    statement is FunctionStatement ? Phrase.Say("blocks.place") : Phrase.Verbatim($"'{statement.Keyword}'"),
                    home
                )
                .At(statement.Span)
        );
        if (home is null && statement.Keyword != "repeal")
        {
            file.Add(statement);
        }
    }

    private void Close(bool ended)
    {
        if (head is null)
        {
            return;
        }

        if (!ended && head is not BrokenStatement)
        {
            errors.Add(SyntaxMessages.MissingEnd(head.Keyword).At(head.Span));
        }

        file.Add(
            head switch
            {
                ProvisionStatement provision => provision with { Body = body },
                AmendStatement amend => amend with { Body = body },
                ExampleStatement example => example with { Body = body, Clause = blockClause ?? example.Clause },
                _ => head,
            }
        );
        head = null;
    }
}
