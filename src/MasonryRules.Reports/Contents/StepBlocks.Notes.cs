using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Contents;

// What stands under a step's result: the branch taken, what governs, cells, calls, items and rounds.
internal sealed partial record StepBlocks
{
    private const int FirstRounds = 20;
    private const int LastRounds = 5;

    /// <summary>Enough to watch an iteration settle.</summary>
    private const int RoundDigits = 6;

    private static List<Block> Under(List<Block> remarks) => remarks.Count == 0 ? [] : [new Remarks(remarks)];

    private List<Block> Notes(IReadOnlyList<EvaluationNote> notes) =>
        Recursion.Guard(() =>
            notes
                .SelectMany(note =>
                    note switch
                    {
                        BranchNote branch => Because(Words.Since, branch.Test),
                        GovernsNote governs => Governs(governs),
                        TableNote table => Table(table),
                        FunctionNote call => Function(Words.Where, call),
                        ItemNote item => Item(item),
                        IterationNote iteration => Iteration(iteration),
                        _ => Provision((ProvisionNote)note),
                    }
                )
                .ToList()
        );

    private string Cited(Statement rule) => Calculation.Trace.Edition.Cite(rule) is { } clause ? $" [{clause}]" : "";

    private List<Block> Inner(EvaluatedFormula working) => Under(Notes(working.Notes));

    private List<Block> Because(string lead, EvaluatedFormula test)
    {
        // "kind is interior" says more than "kind = confined is false: interior = confined".
        if (
            test is
            {
                Formula: CompareExpr { Operands: [NameExpr name, _] },
                Term.Operands: [{ IsLiteral: false, Value: ChoiceValue choice }, { IsLiteral: true }]
            }
        )
        {
            return [new Line($"{Linked(name)} {Words.Is(choice.Name)}", lead + " ")];
        }

        var result = Result(test) is { } value ? Printer.Page(value.Formula) : null;
        var lines = Lines(test).Where(line => Printer.Page(line.Formula) != result).DefaultIfEmpty(Linked(test.Formula)).ToList();
        RichText claim = $"{lines[0]} {(test.Value is NamedValue answer ? Words.Is(answer.Name) : $"({Words.NoValue})")}";
        return
        [
            lines.Count == 1
                ? new Line(claim, lead + " ")
                : new BreakableLine(
                    $"{lead} {claim}: {RichText.Join($", {Words.ThatIs} ", lines[1..])}",
                    [new Line($"{claim}:", lead + " "), .. lines[1..].Select(line => new Line(line, "  "))]
                ),
            .. Inner(test),
        ];
    }

    private List<Block> Governs(GovernsNote note)
    {
        var winner = Words.Governs(note.Formula is null ? Words.Item(note.Item) : Linked(note.Formula));
        return note.Candidates.Line(Style.Display) is { } line
            ? [new BreakableLine($"{line}: {winner}", [new Line($"{line}:"), new Line(winner, "  ")])]
            : [new Line(winner)];
    }

    /// <summary>The cells stay in the table's own units, so that they can be found in the code's text.</summary>
    private List<Block> Table(TableNote note) =>
        [
            new Line(Words.FromTable(note.Table.Name + Cited(note.Table.Syntax), note.Cells.Count > 1) + ":"),
            .. note.Cells.Select(cell => new Line(
                $"{RichText.Join(Style.Language.Separator + " ", note.Table.Keys.Zip(cell.Keys, (key, at) => new Maths(TableLookup.Describe(key, at))))}: {(cell.Result is NoValue ? (Inline)new Plain(Words.Empty) : new Maths(ValueLiterals.Write(cell.Result, note.Table.Result)))}",
                "  "
            )),
        ];

    private List<Block> Function(RichText lead, FunctionNote note)
    {
        var inside = this with
        {
            Locals = [.. note.Function.Parameters.Select(parameter => parameter.Id.Name), .. Anchors.Locals(note.Function.Body)],
        };
        var (lines, clause) = (inside.Chain(note.Body), Cited(note.Function));
        return
        [
            new BreakableLine(
                $"{lead} {note.Function.Head} = {RichText.Join(" = ", lines)}{clause}",
                [new Line($"{lead} {note.Function.Head}{clause}"), new Equation(Maths.Symbol(" "), lines)]
            ),
            .. inside.Inner(note.Body),
        ];
    }

    private List<Block> Item(ItemNote note)
    {
        var label = note.Item.Value is NumberValue or NamedValue
            ? (RichText)$"{Words.For} {NoValueReasons.Named(note.Parameter, Style.Figure(note.Item.Value, note.Item.Type))}"
            : Words.Item(note.Index);
        return note.Body switch
        {
            { Type.IsDerivation: true, Notes: [ProvisionNote call] } => Provision(call),
            { Formula: CallExpr, Term.Operation: null, Notes: [FunctionNote call] } => Function($"{label}:", call),
            _ => Worked(label, note.Body),
        };
    }

    /// <summary>A fun's formula is already on the page, so only its values and its result are given.</summary>
    private List<Block> Worked(RichText label, EvaluatedFormula body)
    {
        var chain = Chain(body);
        var lines = chain.Count > 1 ? chain[1..] : chain;
        return
        [
            body.Value is TruthValue truth && lines.Count > 1
                ? new Line($"{label}: {RichText.Join($", {Words.ThatIs} ", lines[..^1])} {Words.Is(truth.Name)}")
                : new BreakableLine(
                    $"{label}: {RichText.Join(" = ", lines)}",
                    [new Line($"{label}:"), new Line(lines[0], "    "), new Equation(Maths.Symbol(" "), lines[1..])]
                ),
            .. Inner(body),
        ];
    }

    private List<Block> Iteration(IterationNote note)
    {
        var skipped = note.Rounds.Count - FirstRounds - LastRounds;
        List<Block> rounds =
            skipped > LastRounds
                ? [.. Rounds(0, FirstRounds), new Line(Words.MoreRounds(skipped)), .. Rounds(FirstRounds + skipped, LastRounds)]
                : Rounds(0, note.Rounds.Count);

        // No sensible number of digits brings a residual to exactly zero.
        List<Block> answer =
            note.AtAnswer is not { } last ? []
            : note.IsRoot
                ?
                [
                    new Line(
                        $"{last.Term.Write(Style.Display with { Digits = Math.Max(RoundDigits, Style.Display.Digits) })} ≈ 0",
                        Words.AtAnswer + ": "
                    ),
                    .. Inner(last),
                ]
            : Worked(Words.AtAnswer, last);
        return [new Line($"{Words.Iteration(note.IsRoot, Maths.Symbol(note.Parameter))}:"), new Remarks([.. rounds, .. answer])];

        List<Block> Rounds(int from, int count) =>
            [
                .. note
                    .Rounds.Skip(from)
                    .Take(count)
                    .Select(
                        (round, at) =>
                            new Line(
                                Words.Gives(
                                    new Maths(NoValueReasons.Named(note.Parameter, Style.Figure(round.Trial, note.Trial, RoundDigits))),
                                    round.Outcome is NoValue
                                        ? Words.NoValue
                                        : new Maths(Style.Figure(round.Outcome, note.Outcome, note.IsRoot ? 0 : RoundDigits))
                                ),
                                Words.Round(from + at + 1) + ": "
                            )
                    ),
            ];
    }

    private List<Block> Provision(ProvisionNote note)
    {
        var callee = note.Derivation;
        if (Calculation.Why is { } why && !callee.Steps.Any(why.Has))
        {
            return [];
        }

        var inside = this with { Owner = callee, Locals = [] };
        var defaults = callee.Defaults.Keys.Select(path => new Line(
            $"{Maths.Symbol(path)} = {RichText.Join(" = ", inside.Chain(callee.Defaults[path]).TakeLast(callee.Defaults[path].Term.IsLiteral ? 1 : int.MaxValue))} ({Words.Assumed})"
        ));
        return
        [
            new Nested(
                callee.Path
                    + (callee.Provision.Edition == Calculation.Trace.Edition.Name ? "" : $" ({callee.Provision.Edition})"),
                Words.Of(callee.Provision.Syntax.Description),
                [
                    new Line(new Maths(note.Call.Line(Style.Display) ?? callee.Provision.Syntax.Id)),
                    .. defaults,
                    .. callee.WithoutChecks ? [new Line(Words.ValuesOnly)] : Array.Empty<Block>(),
                    .. inside.Steps(),
                ]
            )
            {
                Anchor = Anchors.Call(callee.Path),
            },
        ];
    }
}
