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
    /// <summary>The characters in a row of figures across the page.</summary>
    private const int WidestTable = 96;

    private readonly IReadOnlyList<Provision> provisions = only is null ? edition.Provisions : [only];
    private readonly IReadOnlyList<Declaration> shared = Dependencies.Of(edition, only);
    private readonly Notation notation = new(words.Language);
    private readonly Dictionary<string, Target> targets = [];

    public Document Write()
    {
        var subject = only?.FullName ?? edition.Name;
        provisions
            .ToList()
            .ForEach(provision => targets[provision.Name + "("] = new(provision.Name, Described(provision.Syntax)));
        shared.Where(each => each.Keyword is "let" or "table").ToList().ForEach(each => Define(each, ""));
        provisions.ToList().ForEach(provision => Declared(provision).ToList().ForEach(each => Define(each, provision.Name)));
        return new(
            subject,
            words,
            [
                new Heading(1, new Code(subject)),
                new Line(Described(edition.Code)),
                Provenance.Listed(Provenance.Lines(edition, TraceCaveat.Of(edition), [], words)),
                new Line(words.MadeBy(new Code($"masonry show {subject}"))),
                new Grid(
                    [new(words.Provision), new(words.Purpose, 3)],
                    [
                        .. provisions
                            .Where(_ => only is null)
                            .Select(each => new Row([new Link(new Code(each.Name), each.Name), Described(each.Syntax)])),
                    ]
                ),
                .. provisions.SelectMany(Provision),
                .. Shared(),
                .. isTypeset ? Provenance.Files(edition, words) : [],
            ],
            Provenance.Footer(edition)
        );
    }

    private static IEnumerable<Declaration> Declared(Provision provision) =>
        [
            .. provision.Signature.Inputs.Select(input => input.Syntax),
            .. provision.Steps.Where(step => step.Kind == StepKind.Let).Select(step => step.Syntax),
        ];

    /// <summary>What is called has names of its own, apart from values.</summary>
    private static string Key(Declaration declaration) =>
        declaration.Name + (declaration is FunctionStatement or TableStatement ? "(" : "");

    private static string Anchor(Declaration declaration, string owner) =>
        $"{(declaration is FunctionStatement ? "function" : declaration.Keyword)}-{owner}.{declaration.Name}";

    private void Define(Declaration declaration, string owner) =>
        targets[(owner.Length == 0 ? "" : owner + "/") + Key(declaration)] = new(
            Anchor(declaration, owner),
            Described(declaration)
        );

    private Maths Linked(Expr formula, string owner, params IEnumerable<string> parameters)
    {
        var locals = Anchors.Locals(formula).Concat(parameters).ToHashSet();
        return new(formula, name =>
            locals.Contains(name) ? null : targets.GetValueOrDefault($"{owner}/{name}") ?? targets.GetValueOrDefault(name)
        );
    }

    private string Described(Statement statement) => words.Of(statement.Description);

    private string WithReason(Declaration rule) =>
        rule is StepStatement { Added: { IsEmpty: false } reason }
            ? $"{Described(rule)}. {words.AddedBecause}: {words.Of(reason)}"
            : Described(rule);

    private RichText Caveat(CaveatStatement caveat) =>
        $"{RichText.Join(", ", [(RichText)new Strong(words.Caveat), caveat.When is null ? RichText.Empty : (RichText)$"{words.OnlyWhen} {caveat.When}"])}: {words.Of(caveat.Text)}";

    private List<Block> Provision(Provision provision) =>
        [new Heading(2, new Code(provision.Name)) { Anchor = provision.Name }, .. Body(provision)];

    public List<Block> Body(Provision provision) =>
        [
            new Line(Described(provision.Syntax)),
            new Bullets([.. provision.Caveats.Select(caveat => Caveat(caveat.Syntax))]),
            Inputs(
                words.Input,
                provision.Signature.Inputs.Select(input =>
                    Input(input.Syntax, input.Type) with
                    {
                        Anchor = Anchor(input.Syntax, provision.Name),
                    }
                )
            ),
            .. Formulas([.. provision.Steps.Select(step => step.Syntax)], provision.Name),
        ];

    private Grid Inputs(string first, IEnumerable<Row> rows) =>
        new(
            [
                new(first, 14),
                new(words.Meaning, 28),
                new(words.UnitOrType, 13),
                new(words.Default, 13),
                new(words.Condition, 15),
                new(words.UsualRange, 17),
            ],
            [.. rows]
        );

    private Row Input(InputStatement input, RuleType? type) =>
        new([
            new Code(input.Name),
            Described(input),
            type is ChoiceType choice
                ? RichText.Join(", ", choice.Cases.Select(name => new Code(name)))
                : new Code(notation.Written(input.Type)),
            RichText.Join(
                "; ",
                [input.Default is null ? RichText.Empty : new Maths(input.Default), input.Flatters is null ? "" : words.MayFlatter]
            ),
            input.Where is null ? RichText.Empty : new Maths(input.Where),
            RichText.Join("; ", [input.Usual is { } usual ? words.Between(usual.Low, usual.High) : RichText.Empty, words.Trend(input.Trend)]),
        ]);

    private List<Block> Formulas(List<Declaration> declarations, string owner) =>
        isTypeset
            ? [.. declarations.Select(each => Typeset(each, owner) with { Anchor = Anchor(each, owner) })]
            : [new Grid([new(words.Clause), new(words.Meaning), new(words.Formula)], [.. declarations.Select(Tabled)])];

    private Row Tabled(Declaration declaration) =>
        declaration switch
        {
            StepStatement { Keyword: not "let" } step => new([
                StepBlocks.Clause(edition, step, words),
                $"{new Strong(step.Keyword == "check" ? words.Check : words.Requirement)} {new Code(step.Name)}: {WithReason(step)}",
                new Code(notation.Formula(step)),
            ]),
            _ => new([
                StepBlocks.Clause(edition, declaration, words),
                WithReason(declaration),
                new Code($"{notation.Head(declaration)} = {notation.Formula(declaration)}"),
            ]),
        };

    private StepEntry Typeset(Declaration declaration, string owner)
    {
        if (declaration is FunctionStatement function)
        {
            return new(
                Described(function),
                edition.Cite(function),
                [
                    new Equation(
                        new(function.Head),
                        [Linked(function.Body, owner, function.Parameters.Select(parameter => parameter.Id.Name))]
                    ),
                ]
            );
        }

        var step = (StepStatement)declaration;
        var remarks = RichText.Join(
            "; ",
            [
                step.Type is null ? RichText.Empty : (RichText)$"{words.UnitOrType}: {new Code(notation.Written(step.Type))}",
                step.WithoutChecks ? words.ValuesOnly : "",
                step.WithoutUtilisation ? words.YesNoLimit : "",
                step.When is null ? RichText.Empty : (RichText)$"{words.OnlyWhen} {Linked(step.When, owner)}",
            ]
        );
        List<Block> under = [.. remarks.IsEmpty ? [] : (Block[])[new Line(remarks)], .. StepBlocks.Reason(step, words)];
        return new(
            StepBlocks.Title(step, words),
            StepBlocks.Clause(edition, step, words),
            [
                new Equation(step.Keyword == "let" ? Maths.Symbol(step.Name) : null, [Linked(step.Body, owner)]),
                .. under.Count == 0 ? [] : (Block[])[new Remarks(under)],
            ]
        );
    }

    private List<Block> Shared() =>
        shared.Count == 0
            ? []
            :
            [
                new Heading(2, words.Definitions),
                new Bullets([.. shared.OfType<UseStatement>().Select(use => (RichText)new Code(Notation.Written(use)))]),
                .. Formulas([.. shared.OfType<StepStatement>(), .. shared.OfType<FunctionStatement>()], ""),
                .. shared
                    .Where(each => each.Keyword is "type" or "table")
                    .SelectMany(each =>
                        (Block[])
                            [
                                new Heading(3, new Code($"{each.Keyword} {each.Name}")) { Anchor = Anchor(each, "") },
                                new Line(
                                    RichText.Join(" ", [(RichText)Described(each), edition.Cite(each) is { } clause ? $"({clause})" : ""])
                                ),
                                .. Body(each),
                            ]
                    ),
            ];

    private List<Block> Body(Declaration declaration) =>
        declaration switch
        {
            ChoiceStatement choice when choice.Cases.All(each => each.Description.IsEmpty) =>
            [
                new Line(RichText.Join(", ", choice.Cases.Select(each => new Code(each.Id.Name)))),
            ],
            ChoiceStatement choice =>
            [
                new Grid(
                    [new(words.Choice), new(words.Meaning, 3)],
                    [.. choice.Cases.Select(each => new Row([new Code(each.Id.Name), words.Of(each.Description)]))]
                ),
            ],
            RecordStatement record => [Inputs(words.Field, record.Fields.Select(field => Input(field, null)))],
            _ => [new Line(new Code(notation.Head(declaration))), .. Figures((TableStatement)declaration, notation)],
        };

    /// <summary>A table too wide for the page goes on below, with its keys repeated.</summary>
    public static IEnumerable<Grid> Figures(TableStatement table, Notation notation)
    {
        var cells = notation.Cells(table);
        var widths = cells[0].Select((_, at) => Math.Min(WidestTable / 3, cells.Max(row => row[at].Length) + 3)).ToList();
        var keys = Math.Max(1, table.Keys.Count - 1);
        for (var next = keys; next < widths.Count;)
        {
            List<int> columns = [.. Enumerable.Range(0, keys), next++];
            while (next < widths.Count && columns.Sum(at => widths[at]) + widths[next] <= WidestTable)
            {
                columns.Add(next++);
            }

            yield return new(
                [.. columns.Select(at => new Column(cells[0][at], widths[at]))],
                [.. cells.Skip(1).Select(row => new Row([.. columns.Select(at => (RichText)row[at])]))]
            )
            {
                IsFigures = true,
            };
        }
    }
}
