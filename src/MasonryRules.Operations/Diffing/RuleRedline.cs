using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Diffing;

/// <summary>One rule as two editions write it, with what differs marked: struck out of the old, and put into the new.</summary>
internal sealed class RuleRedline(EditionDiff diff, RuleChange change, Words words)
{
    private readonly Notation notation = new(words.Language);

    /// <summary>An input or a provision has no clause of its own.</summary>
    public static string? ClauseOf(Declaration? rule) => rule is InputStatement or ProvisionStatement ? null : rule?.Clause;

    public static string? PageOf(Declaration rule) => ClauseOf(rule) is null ? null : rule.Page;

    public static string? ClauseAndPage(Declaration rule, Words words) =>
        ClauseOf(rule) is null ? null : rule.CitationWithPage?.In(words.Language);

    /// <summary>
    /// The two forms of the rule side by side, then a table's changed cells, then all the figures of a new table.
    /// </summary>
    public List<Block> Tables()
    {
        List<Block> blocks =
        [
            new Grid([new(diff.Old.Name), new(diff.New.Name)], [.. Rows().Where(row => row.Cells.Any(cell => !cell.IsEmpty))]),
            new Grid([new(words.Cell, 2), new(diff.Old.Name), new(diff.New.Name)], [.. change.Cells.Select(CellRow)]),
        ];
        if (change is { Kind: ChangeKind.Added, New: TableStatement table })
        {
            blocks.AddRange(TableGrids.Of(table, notation));
        }

        return blocks;
    }

    /// <summary>The old and the new wording, less the sentences that both have.</summary>
    public RichText[] Wording()
    {
        var old = Sentences(change.Old!).ToList();
        var @new = Sentences(change.New!).ToList();
        if (old.ToHashSet().SetEquals(@new))
        {
            return [words.OtherLanguage, words.OtherLanguage];
        }

        var marked = WordDiff.Of(string.Join(" ", old.Except(@new)).Trim(), string.Join(" ", @new.Except(old)).Trim());
        return [marked.Old, marked.New];
    }

    private static Expr? BodyOf(Declaration rule) =>
        rule is InputStatement input ? input.Default : Dependencies.Formulas(rule).FirstOrDefault();

    private IEnumerable<Row> Rows()
    {
        var descriptions = Marked(ClauseAndDescription);
        yield return new([descriptions.Old, descriptions.New]);

        var onlyCellsDiffer =
            change.Either is TableStatement && change.Cells.Count > 0 && notation.Head(change.Old!) == notation.Head(change.New!);
        if (!onlyCellsDiffer)
        {
            yield return new([Definition(isOld: true), Definition(isOld: false)]);
        }
    }

    private Row CellRow(CellChange cell)
    {
        var keys = cell.Keys.Select(key => (RichText)new Maths(key));
        var place = RichText.Join(words.Language.Separator + " ", [.. keys, cell.Column]);
        return new([place, MarkedWhole(cell.Old, Tone.Bad), MarkedWhole(cell.New, Tone.Good)]);
    }

    private string ClauseAndDescription(Declaration rule)
    {
        var citation = ClauseAndPage(rule, words) is { } clause ? $"[{clause}] " : "";
        return $"{citation}{words.Of(rule.Description)} {AddedNote(rule)}".Trim();
    }

    private string AddedNote(Declaration rule) =>
        rule is StepStatement { Added: { } reason } ? $"({words.NotInSource}) {words.Of(reason)}".TrimEnd() : "";

    private IEnumerable<string> Sentences(Declaration rule) =>
        [
            ClauseAndPage(rule, words) is { } clause ? $"[{clause}]" : "",
            words.Of(rule.Description),
            .. rule switch
            {
                StepStatement step => [step.Label is { } label ? $"as {label.Name}" : "", AddedNote(step)],
                InputStatement input => [notation.Advice(input)],
                ChoiceStatement choice => choice.Cases.Select(each => $"{each.Id.Name}: {words.Of(each.Description)}."),
                RecordStatement record => record.Fields.Select(each =>
                    $"{each.Name}: {words.Of(each.Description)}. {notation.Advice(each)}".TrimEnd()
                ),
                ProvisionStatement provision => provision
                    .Body.OfType<CaveatStatement>()
                    .Select(caveat => $"{words.Caveat}: {words.Of(caveat)}"),
                _ => [],
            },
        ];

    /// <summary>
    /// A text of the old rule and of the new, with what differs marked. A rule on only one side needs no marks.
    /// </summary>
    private WordDiff Marked(Func<Declaration, string> textOf)
    {
        var old = change.Old is null ? "" : textOf(change.Old);
        var @new = change.New is null ? "" : textOf(change.New);
        return change.Old is null || change.New is null ? new(old, @new) : WordDiff.Of(old, @new);
    }

    private RichText MarkedWhole(Expr? figure, Tone tone) =>
        figure is null
            ? words.NotThere
            : new Maths(figure) { Marked = new HashSet<Expr>([figure], ReferenceEqualityComparer.Instance), Tone = tone };

    /// <summary>The rule as one edition writes it.</summary>
    private RichText Definition(bool isOld)
    {
        var rule = isOld ? change.Old : change.New;
        var other = isOld ? change.New : change.Old;
        if (rule is null)
        {
            return words.NotThere;
        }

        RichText Text(Func<Declaration, string> textOf) => isOld ? Marked(textOf).Old : Marked(textOf).New;

        RichText Formula(string lead, Func<Declaration, Expr?> formulaOf)
        {
            if (formulaOf(rule) is not { } formula)
            {
                return RichText.Empty;
            }

            if (other is null)
            {
                return $"{lead}{formula}";
            }

            var marked = new FormulaDiff(diff, formulaOf(change.Old!), formulaOf(change.New!)).Marked;
            return $"{lead}{new Maths(formula) { Marked = marked, Tone = isOld ? Tone.Bad : Tone.Good }}";
        }

        if (rule is InputStatement)
        {
            var condition = Formula($"{words.Where} ", each => (each as InputStatement)?.Where);
            return RichText.Join(" ", [Text(Head), Formula("= ", BodyOf), condition]);
        }

        if (rule is not (StepStatement or FunctionStatement))
        {
            return Text(Head);
        }

        // A value goes by its symbol alone, unless it states a type that the other edition does not.
        var isSymbolEnough =
            rule is StepStatement { Keyword: "let" } value && (value.Type is null || other is null || Head(rule) == Head(other));
        return RichText.Join(
            " ",
            [
                isSymbolEnough ? Maths.Symbol(rule.Name) : Text(Head),
                Formula(rule.Keyword == "let" ? "= " : "", BodyOf),
                Text(each => each is StepStatement step ? Notation.Without(step) : ""),
                Formula($"{words.OnlyWhen} ", each => (each as StepStatement)?.When),
            ]
        );
    }

    private string Head(Declaration rule) =>
        rule switch
        {
            InputStatement input => $"{input.Name} : {notation.Written(input.Type)}",
            StepStatement { Keyword: not "let" } => words.KindOf(rule) + ":",
            StepStatement or FunctionStatement => notation.Head(rule),
            _ => notation.Whole(rule),
        };
}
