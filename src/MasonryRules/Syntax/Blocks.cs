namespace MasonryRules.Syntax;

/// <summary>Puts each statement in its provision or example, and gives it the clause that it falls under.</summary>
internal sealed class Blocks
{
    public static readonly IReadOnlyList<string> InExample = ["given", "expect", "printed"];

    private static readonly string[] InFile =
    [
        "code",
        "source",
        "caveat",
        "confirm",
        "clause",
        "country",
        "use",
        "type",
        "table",
        "let",
        "repeal",
        "for",
    ];

    private static readonly string[] InProvision = ["input", "let", "check", "require", "caveat", "confirm", "sketch"];
    private static readonly string[] InAmend = [.. InProvision, "repeal", "for"];

    private readonly List<Diagnostic> errors;
    private readonly List<Statement> file = [];
    private List<Statement> body = [];

    /// <summary>The first line of the provision, amendment or example that is open; null between them.</summary>
    private Statement? head;
    private CiteStatement? fileCite;
    private CiteStatement? blockCite;

    /// <summary>A description above a cite, which belongs to the statement after it.</summary>
    private Phrase carriedDescription = Phrase.None;
    private Naming carriedNaming = Naming.None;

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

    /// <summary>A description or a label above several names is that of none of them. A group or a hint is for all.</summary>
    private static IEnumerable<Statement> OneByOne(SharedInputsStatement shared) =>
        shared.Names.Select(name => new SharedInput(name, shared.From, shared.Trend)
        {
            Keyword = shared.Keyword,
            Span = name.Span,
            Description = shared.Names.Count == 1 ? shared.Description : Phrase.None,
            Naming = shared.Names.Count == 1 ? shared.Naming : new() { Group = shared.Naming.Group, Show = shared.Naming.Show },
        });

    private static Statement Under(CiteStatement? cite, Statement statement) =>
        statement with
        {
            Citation = cite?.Text,
            Page = cite?.Page,
        };

    /// <summary>The word before a text that says nothing, and would leave a gap in a report; null if there is none.</summary>
    private static string? BeforeBlankText(Statement statement)
    {
        static bool IsBlank(Phrase? text) => text is not null && string.IsNullOrWhiteSpace(text.Translations[0].Text);
        return statement switch
        {
            CiteStatement { Page: { } page } when string.IsNullOrWhiteSpace(page) => "page",
            ConfirmStatement confirm when IsBlank(confirm.Text) => "confirm",
            CountryStatement country when IsBlank(country.Name) => "country",
            ClauseStatement clause when IsBlank(clause.Numbers) => "clause",
            ClauseStatement { Status: ClauseStatus.PartlyEncoded } clause when IsBlank(clause.Remark) => "except",
            _ => null,
        };
    }

    private void Add(Statement statement)
    {
        if (BeforeBlankText(statement) is { } word)
        {
            errors.Add(SyntaxMessages.BlankText(word).At(statement.Span));
        }

        if (statement.Description.IsEmpty)
        {
            statement = statement with { Description = carriedDescription };
        }

        if (!carriedNaming.IsNone)
        {
            statement = statement with { Naming = statement.Naming.Over(carriedNaming) };
        }

        carriedNaming = statement is CiteStatement ? statement.Naming : Naming.None;
        carriedDescription = statement is CiteStatement ? statement.Description : Phrase.None;
        switch (statement)
        {
            case CiteStatement cite:
                Cite(cite);
                break;
            case EndStatement when head is null:
                errors.Add(SyntaxMessages.StrayEnd().At(statement.Span));
                break;
            case EndStatement:
                Close(ended: true);
                break;
            case { Keyword: "provision" or "example" or "amend" }:
                Close(ended: false);
                head = Under(fileCite, statement);
                body = [];
                blockCite = null;
                break;
            default:
                var above = head is null ? fileCite : blockCite;
                Place(Under(statement is StepStatement { Added: not null } ? null : above, statement));
                break;
        }
    }

    private void Cite(CiteStatement cite)
    {
        if (head is null)
        {
            fileCite = cite;
        }
        else
        {
            blockCite = cite;
        }

        var destination = head is null or ExampleStatement ? file : body;
        foreach (var name in cite.For)
        {
            destination.Add(Under(cite, new RecitedStatement(name) { Keyword = "for", Span = name.Span }));
        }
    }

    private void Place(Statement statement)
    {
        var allowed = head?.Keyword switch
        {
            null => InFile,
            "example" => InExample,
            "amend" => InAmend,
            _ => InProvision,
        };
        var fits = allowed.Contains(statement.Keyword) && (head is null || statement is not FunctionStatement);
        if (!fits && statement is not BrokenStatement && head is not BrokenStatement)
        {
            ReportMisplaced(statement);
            return;
        }

        var destination = head is null ? file : body;
        if (statement is SharedInputsStatement shared)
        {
            destination.AddRange(OneByOne(shared));
        }
        else
        {
            destination.Add(statement);
        }
    }

    private void ReportMisplaced(Statement statement)
    {
        var home =
            InExample.Contains(statement.Keyword) ? "example"
            : InProvision.Contains(statement.Keyword) && statement is not FunctionStatement ? "provision"
            : null;
        var what =
            statement is FunctionStatement
                ? Phrase.Say("error.syntax.misplaced.a-function")
                : Phrase.Verbatim($"'{statement.Keyword}'");
        errors.Add(SyntaxMessages.Misplaced(what, home).At(statement.Span));

        // What belongs outside the blocks is kept there, so that its users are not reported too.
        if (home is null && statement.Keyword is not ("repeal" or "for"))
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

        var sketches = body.OfType<SketchStatement>().ToList();
        body.RemoveAll(statement => statement is SketchStatement);
        file.Add(
            head switch
            {
                ProvisionStatement provision => provision with { Body = body, Sketches = sketches },
                AmendStatement amend => amend with { Body = body, Sketches = sketches },
                ExampleStatement example => Under(blockCite ?? fileCite, example with { Body = body }),
                _ => head,
            }
        );
        head = null;
    }
}
