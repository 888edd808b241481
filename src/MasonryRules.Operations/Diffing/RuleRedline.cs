using DiffPlex;
using DiffPlex.Chunkers;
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

    public List<Block> Tables()
    {
        List<Row> rows =
        [
            new(Marked(Cited)),
            .. change.Either is TableStatement
            && change.Cells.Count > 0
            && notation.Head(change.Old!) == notation.Head(change.New!)
                ? []
                : (Row[])[new([Written(change.Old, change.New, Tone.Bad), Written(change.New, change.Old, Tone.Good)])],
        ];
        return
        [
            new Grid([new(diff.Old.Name), new(diff.New.Name)], [.. rows.Where(row => row.Cells.Any(cell => !cell.IsEmpty))]),
            new Grid(
                [new(words.Cell, 2), new(diff.Old.Name), new(diff.New.Name)],
                [
                    .. change.Cells.Select(cell => new Row([
                        RichText.Join(
                            words.Language.Separator + " ",
                            [.. cell.Keys.Select(key => (RichText)new Maths(key)), cell.Column]
                        ),
                        Whole(cell.Old, Tone.Bad),
                        Whole(cell.New, Tone.Good),
                    ])),
                ]
            ),
            .. change is { Kind: ChangeKind.Added, New: TableStatement table } ? RulesDocument.Figures(table, notation) : [],
        ];
    }

    /// <summary>The old and the new wording, less the sentences that both have.</summary>
    public RichText[] Wording()
    {
        var (old, @new) = (Sentences(change.Old!).ToList(), Sentences(change.New!).ToList());
        return old.ToHashSet().SetEquals(@new)
            ? [words.OtherLanguage, words.OtherLanguage]
            : Marked(rule => string.Join(" ", ReferenceEquals(rule, change.Old) ? old.Except(@new) : @new.Except(old)).Trim());
    }

    private string Cited(Declaration? rule) =>
        rule is null
            ? ""
            : $"{(ClauseOf(rule) is { } clause ? $"[{clause}] " : "")}{words.Of(rule.Description)} {Added(rule)}".Trim();

    private string Added(Declaration rule) =>
        rule is StepStatement { Added: { } reason } ? $"({words.NotInSource}) {words.Of(reason)}".TrimEnd() : "";

    private IEnumerable<string> Sentences(Declaration rule) =>
        [
            ClauseOf(rule) is { } clause ? $"[{clause}]" : "",
            words.Of(rule.Description),
            .. rule switch
            {
                StepStatement step => [step.Label is { } label ? $"as {label.Name}" : "", Added(step)],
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

    /// <summary>Two texts, with the words that differ marked. A rule that only one side has needs no marks.</summary>
    private RichText[] Marked(Func<Declaration?, string> text)
    {
        var (old, @new) = (text(change.Old), text(change.New));
        if (change.Old is null || change.New is null)
        {
            return [old, @new];
        }

        var found = Differ.Instance.CreateDiffs(
            old,
            @new,
            ignoreWhiteSpace: false,
            ignoreCase: false,
            new CustomFunctionChunker(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        );
        RichText Side(IReadOnlyList<string> pieces, IEnumerable<Range> edits, Tone tone)
        {
            var (parts, at) = (new List<RichText>(), 0);
            foreach (var edit in edits.Where(edit => edit.End.Value > edit.Start.Value))
            {
                parts.AddRange([
                    string.Join(' ', pieces.Take(at..edit.Start)),
                    new Edited(string.Join(' ', pieces.Take(edit)), tone),
                ]);
                at = edit.End.Value;
            }

            return RichText.Join(" ", [.. parts, string.Join(' ', pieces.Skip(at))]);
        }

        return
        [
            Side(
                found.PiecesOld,
                found.DiffBlocks.Select(block => block.DeleteStartA..(block.DeleteStartA + block.DeleteCountA)),
                Tone.Bad
            ),
            Side(
                found.PiecesNew,
                found.DiffBlocks.Select(block => block.InsertStartB..(block.InsertStartB + block.InsertCountB)),
                Tone.Good
            ),
        ];
    }

    private RichText Whole(Expr? figure, Tone tone) =>
        figure is null
            ? words.NotThere
            : new Maths(figure) { Marked = new HashSet<Expr>([figure], ReferenceEqualityComparer.Instance), Tone = tone };

    private RichText Written(Declaration? rule, Declaration? other, Tone tone)
    {
        RichText Part(string lead, Func<Declaration, Expr?> of) =>
            of(rule!) is not { } formula ? RichText.Empty
            : other is null ? (RichText)$"{lead}{formula}"
            : (RichText)
                $"{lead}{new Maths(formula) { Marked = new FormulaDiff(diff, of(change.Old!), of(change.New!)).Marked, Tone = tone }}";
        RichText Words(Func<Declaration, string> of) =>
            other is null ? of(rule!) : Marked(each => of(each!))[tone == Tone.Bad ? 0 : 1];
        Expr? Body(Declaration each) =>
            each is InputStatement input ? input.Default : Dependencies.Formulas(each).FirstOrDefault();
        RichText Formula(RichText head) =>
            RichText.Join(
                " ",
                [
                    head,
                    Part(rule!.Keyword == "let" ? "= " : "", Body),
                    Words(each => each is StepStatement step ? Notation.Without(step) : ""),
                    Part($"{words.OnlyWhen} ", each => (each as StepStatement)?.When),
                ]
            );
        return rule switch
        {
            null => words.NotThere,
            StepStatement { Keyword: "let" } step when step.Type is null || other is null || Head(rule) == Head(other) => Formula(
                Maths.Symbol(rule.Name)
            ),
            InputStatement => RichText.Join(
                " ",
                [Words(Head), Part("= ", Body), Part($"{words.Where} ", each => (each as InputStatement)?.Where)]
            ),
            StepStatement or FunctionStatement => Formula(Words(Head)),
            _ => Words(Head),
        };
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
