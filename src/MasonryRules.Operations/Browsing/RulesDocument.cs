using System.Diagnostics;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Browsing;

/// <summary>An edition, or one of its provisions, as a document to read.</summary>
/// <param name="edition">The edition.</param>
/// <param name="only">The one provision to show, or null for all.</param>
/// <param name="words">The language.</param>
/// <param name="isTypeset">If not, formulas are short enough to stand in tables.</param>
internal sealed class RulesDocument(Edition edition, Provision? only, Words words, bool isTypeset)
{
    private readonly IReadOnlyList<Provision> provisions = only is null ? edition.Provisions : [only];
    private readonly IReadOnlyList<Declaration> shared = Dependencies.Of(edition, only);
    private readonly Notation notation = new(words.Language);
    private readonly DefinitionLinks links = new(words);

    public Document Write()
    {
        foreach (var provision in provisions)
        {
            links.Add(provision);
        }

        foreach (var declaration in shared.Where(each => each.Keyword is "let" or "table"))
        {
            links.Add(declaration, owner: "");
        }

        var subject = only?.FullName ?? edition.Name;
        return new(
            subject,
            words,
            [
                new Heading(1, words.ToType((only?.Syntax ?? (Statement)edition.Code).Naming.Label, subject)),
                new Line(Described(edition.Code)),
                .. edition.Country is { IsInForce: true } ? [new Line(words.Standing(edition) + ".")] : (Block[])[],
                new Bullets([
                    .. Provenance.Listed(Provenance.Lines(edition, TraceCaveat.Of(edition), [], words)).Items,
                    .. ToConfirm(Confirmation.Of(edition)),
                ]),
                new Line(words.MadeBy(new Code($"masonry show {subject}"))),
                Contents(),
                .. provisions.SelectMany(ProvisionSection),
                .. SharedSection(),
                .. only is null ? CoverageSection() : [],
                .. isTypeset ? Provenance.Files(edition, words) : [],
            ],
            Provenance.Footer(edition)
        );
    }

    /// <summary>A provision's description, caveats, conditions to confirm, inputs and steps, with no heading.</summary>
    public List<Block> Body(Provision provision)
    {
        var inputs = provision.Signature.Inputs.Select(input =>
            InputRow(input.Syntax, input.Type) with { Anchor = DefinitionLinks.Anchor(input.Syntax, provision.Name) }
        );
        return
        [
            new Line(Described(provision.Syntax)),
            new Bullets([
                .. provision.Caveats.Select(caveat => Caveat(caveat.Syntax)),
                .. ToConfirm(Confirmation.Of(edition, provision)),
            ]),
            InputGrid(words.Input, inputs),
            .. Formulas([.. provision.Steps.Select(step => step.Syntax)], provision.Name),
        ];
    }

    /// <summary>A step or a function, with its formula.</summary>
    public StepEntry Typeset(Declaration declaration, string owner) =>
        declaration switch
        {
            FunctionStatement function => TypesetFunction(function, owner),
            StepStatement step => TypesetStep(step, owner),
            _ => throw new UnreachableException(),
        };

    /// <summary>A link to each provision. It has no rows when only one provision was asked for.</summary>
    private Grid Contents()
    {
        Row RowOf(Provision provision)
        {
            var link = new Link(new Code(provision.Name), provision.Name);
            var name = provision.Syntax.Naming.Label is { } label ? (RichText)$"{words.Of(label)} ({link})" : link;
            return new([name, Described(provision.Syntax)]);
        }

        return new([new(words.Provision, 2), new(words.Purpose, 3)], only is null ? [.. provisions.Select(RowOf)] : []);
    }

    private string Described(Statement statement) => words.Of(statement.Description);

    private string WithReason(Declaration rule) =>
        rule is StepStatement { Added: { IsEmpty: false } reason }
            ? $"{RulesText.Purpose(rule, words)}. {words.AddedBecause}: {words.Of(reason)}"
            : RulesText.Purpose(rule, words);

    /// <summary>Formulas are shown as they are written, so only a symbol that differs from the identifier is news.</summary>
    private RichText OwnSymbol(Declaration rule) => rule.Naming.Symbol is null ? RichText.Empty : words.Symbol(rule);

    private RichText Caveat(CaveatStatement caveat)
    {
        var label = new Strong(words.Caveat);
        if (caveat.When is null)
        {
            return $"{label}: {words.Of(caveat.Text)}";
        }

        return $"{label}, {words.OnlyWhen} {caveat.When}: {words.Of(caveat.Text)}";
    }

    private IEnumerable<RichText> ToConfirm(IEnumerable<Confirmation> confirmations) =>
        ConfirmBlocks.Items(confirmations, words).Select(RichText (item) => $"{new Strong(words.ConfirmLead)}: {item}");

    private List<Block> CoverageSection() =>
        [new Heading(2, words.CoverageHeading), .. new CoverageBlocks(new(edition, null), words, AnchorOf).Write()];

    /// <summary>Another edition's rule is not on this page, and a formula in a table has no anchor.</summary>
    private string? AnchorOf(EncodingRule named) =>
        named.Rule switch
        {
            ProvisionStatement provision => provision.Name,
            _ when !isTypeset || named.Rule is UseStatement => null,
            _ when named.Provision is { } holder && edition.Find(holder) is null => null,
            _ => DefinitionLinks.Anchor(named.Rule, named.Provision ?? ""),
        };

    private List<Block> ProvisionSection(Provision provision) =>
        [
            new Heading(2, words.ToType(provision.Syntax.Naming.Label, provision.Name)) { Anchor = provision.Name },
            .. Body(provision),
        ];

    private Grid InputGrid(string firstTitle, IEnumerable<Row> rows) =>
        new(
            [
                new(firstTitle, 19),
                new(words.Meaning, 25),
                new(words.UnitOrType, 13),
                new(words.Default, 11),
                new(words.Condition, 15),
                new(words.UsualRange, 17),
            ],
            [.. rows]
        );

    private Row InputRow(InputStatement input, RuleType? type)
    {
        var unitOrChoices = type is ChoiceType choice
            ? RichText.Join(", ", choice.Syntax.Cases.Select(each => words.ToType(each.Naming.Label, each.Id.Name)))
            : new Code(notation.Written(input.Type));
        var usualRange = input.Usual is { } usual ? words.Between(usual.Low, usual.High) : RichText.Empty;
        return new([
            RichText.Join(", ", [words.ToType(input.Naming.Label, input.Name), OwnSymbol(input)]),
            Described(input),
            unitOrChoices,
            RichText.Join("; ", [DefaultOf(input, type), input.Flatters is null ? "" : words.MayFlatter]),
            OrEmpty(input.Where),
            RichText.Join("; ", [usualRange, words.Trend(input.Trend)]),
        ]);

        static RichText OrEmpty(Expr? formula) => formula is null ? RichText.Empty : new Maths(formula);
    }

    private RichText DefaultOf(InputStatement input, RuleType? type) =>
        input.Default switch
        {
            null => RichText.Empty,
            TruthExpr truth => words.Of(MessageFormulas.Of(truth, RuleType.Truth, null)),
            NameExpr name when type is ChoiceType => words.Of(MessageFormulas.Of(name, type, null)),
            var formula => new Maths(formula),
        };

    private List<Block> Formulas(List<Declaration> declarations, string owner) =>
        isTypeset
            ? [.. declarations.Select(each => Typeset(each, owner) with { Anchor = DefinitionLinks.Anchor(each, owner) })]
            : [new Grid([new(words.Clause), new(words.Meaning), new(words.Formula)], [.. declarations.Select(FormulaRow)])];

    private Row FormulaRow(Declaration declaration)
    {
        var clause = StepBlocks.Clause(edition, declaration, words);
        if (declaration is StepStatement { Keyword: not "let" } step)
        {
            var kind = new Strong(step.Keyword == "check" ? words.Check : words.Requirement);
            return new([clause, $"{kind} {new Code(step.Name)}: {WithReason(step)}", new Code(notation.Formula(step))]);
        }

        var equation = new Code($"{notation.Head(declaration)} = {notation.Formula(declaration)}");
        return new([clause, RichText.Join(", ", [WithReason(declaration), OwnSymbol(declaration)]), equation]);
    }

    private StepEntry TypesetFunction(FunctionStatement function, string owner)
    {
        var body = links.Linked(function.Body, owner, function.Parameters.Select(parameter => parameter.Id.Name));
        return new(Described(function), edition.Cite(function, words.Language), [new Equation(new(function.Head), [body])]);
    }

    private StepEntry TypesetStep(StepStatement step, string owner)
    {
        var qualifiers = RichText.Join(
            "; ",
            [
                step.Naming.Symbol is null ? RichText.Empty : (RichText)$"{OwnSymbol(step)} ≡ {new Code(step.Name)}",
                step.Type is null ? RichText.Empty : (RichText)$"{words.UnitOrType}: {new Code(notation.Written(step.Type))}",
                step.WithoutChecks ? words.ValuesOnly : "",
                step.WithoutUtilisation ? words.YesNoLimit : "",
                step.When is null ? RichText.Empty : (RichText)$"{words.OnlyWhen} {links.Linked(step.When, owner)}",
            ]
        );
        var remarks = new List<Block>();
        if (!qualifiers.IsEmpty)
        {
            remarks.Add(new Line(qualifiers));
        }

        remarks.AddRange(StepBlocks.Reason(step, words));
        var equation = new Equation(step.Keyword == "let" ? Maths.Symbol(step.Name) : null, [links.Linked(step.Body, owner)]);
        return new(
            StepBlocks.Title(step, words),
            StepBlocks.Clause(edition, step, words),
            remarks.Count == 0 ? [equation] : [equation, new Remarks(remarks)]
        );
    }

    /// <summary>What the provisions use from outside themselves.</summary>
    private List<Block> SharedSection()
    {
        if (shared.Count == 0)
        {
            return [];
        }

        return
        [
            new Heading(2, words.Definitions),
            new Bullets([.. shared.OfType<UseStatement>().Select(use => (RichText)new Code(Notation.Written(use)))]),
            .. Formulas([.. shared.OfType<StepStatement>(), .. shared.OfType<FunctionStatement>()], owner: ""),
            .. shared.Where(each => each.Keyword is "type" or "table").SelectMany(TypeOrTableSection),
        ];
    }

    private List<Block> TypeOrTableSection(Declaration declaration)
    {
        var name = words.ToType(declaration.Naming.Label, $"{declaration.Keyword} {declaration.Name}");
        var citation = edition.Cite(declaration, words.Language) is { } clause ? $"({clause})" : "";
        return
        [
            new Heading(3, name) { Anchor = DefinitionLinks.Anchor(declaration, owner: "") },
            new Line(RichText.Join(" ", [(RichText)Described(declaration), citation])),
            .. TypeOrTableBody(declaration),
        ];
    }

    private RichText ChoiceName(ChoiceCase choice) => words.ToType(choice.Naming.Label, choice.Id.Name);

    private List<Block> TypeOrTableBody(Declaration declaration) =>
        declaration switch
        {
            ChoiceStatement choice when choice.Cases.All(each => each.Description.IsEmpty) =>
            [
                new Line(RichText.Join(", ", choice.Cases.Select(ChoiceName))),
            ],
            ChoiceStatement choice =>
            [
                new Grid(
                    [new(words.Choice), new(words.Meaning, 3)],
                    [.. choice.Cases.Select(each => new Row([ChoiceName(each), words.Of(each.Description)]))]
                ),
            ],
            RecordStatement record => [InputGrid(words.Field, record.Fields.Select(field => InputRow(field, null)))],
            TableStatement table => [new Line(new Code(notation.Head(table))), .. TableGrids.Of(table, notation)],
            _ => throw new UnreachableException(),
        };
}
