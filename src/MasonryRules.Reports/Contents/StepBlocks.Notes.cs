using System.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Contents;

// What stands under a step's result: the branch taken, what governs, cells, calls, items and rounds.
internal sealed partial record StepBlocks
{
    // A long iteration shows only its first and last rounds.
    private const int FirstRounds = 20;
    private const int LastRounds = 5;

    /// <summary>Enough to watch an iteration settle.</summary>
    private const int RoundDigits = 6;

    private static List<Block> AsRemarks(List<Block> remarks) => remarks.Count == 0 ? [] : [new Remarks(remarks)];

    private List<Block> Notes(IReadOnlyList<EvaluationNote> notes) =>
        Recursion.Guard(() =>
            notes
                .SelectMany(note =>
                    note switch
                    {
                        BranchNote branch => Because(Words.Since, branch.Test),
                        MethodNote method => Because(method.IsTaken ? Words.MethodTaken : Words.OtherMethod, method.Method),
                        GovernsNote governs => Governs(governs),
                        TableNote table => Table(table),
                        FunctionNote call => Function(Words.Where, call),
                        ItemNote item => Item(item),
                        IterationNote iteration => Iteration(iteration),
                        ProvisionNote call => Provision(call),
                        _ => throw new UnreachableException($"There is no way to show a {note.GetType().Name}."),
                    }
                )
                .ToList()
        );

    private string Cited(Statement rule) =>
        Calculation.Trace.Edition.Cite(rule, Words.Language) is { } clause ? $" [{clause}]" : "";

    private List<Block> RemarksOn(EvaluatedFormula evaluated) => AsRemarks(Notes(evaluated.Notes));

    /// <summary>A condition, whether it holds, and the values that decide it.</summary>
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
            .. RemarksOn(test),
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
            .. note.Cells.Select(cell =>
            {
                var keys = note.Table.Keys.Zip(cell.Keys, (key, at) => new Maths(TableLookup.Describe(key, at)));
                Inline result =
                    cell.Result is NoValue
                        ? new Plain(Words.Empty)
                        : new Maths(ValueLiterals.Write(cell.Result, note.Table.Result));
                return new Line($"{RichText.Join(Style.Language.Separator + " ", keys)}: {result}", "  ");
            }),
            .. note
                .Table.Keys.Where(key => note.Cells.Any(cell => cell.Keys[key.Position] is PointKey { IsInfinite: true }))
                .Select(key => new Line(Words.TowardsInfinity(key.Name), "  ")),
        ];

    private List<Block> Function(RichText lead, FunctionNote note)
    {
        var inside = this with
        {
            Locals = [.. note.Function.Parameters.Select(parameter => parameter.Id.Name), .. Anchors.Locals(note.Function.Body)],
        };
        var lines = inside.Chain(note.Body);
        var clause = Cited(note.Function);
        return
        [
            new BreakableLine(
                $"{lead} {note.Function.Head} = {RichText.Join(" = ", lines)}{clause}",
                [new Line($"{lead} {note.Function.Head}{clause}"), new Equation(Maths.Symbol(" "), lines)]
            ),
            .. inside.RemarksOn(note.Body),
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
            _ => LambdaBody(label, note.Body),
        };
    }

    /// <summary>A <c>fun</c>'s formula is already on the page, so only its values and its result are given.</summary>
    private List<Block> LambdaBody(RichText label, EvaluatedFormula body)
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
            .. RemarksOn(body),
        ];
    }

    private List<Block> Iteration(IterationNote note)
    {
        var skipped = note.Rounds.Count - FirstRounds - LastRounds;
        List<Block> rounds =
            skipped > LastRounds
                ? [.. Rounds(0, FirstRounds), new Line(Words.MoreRounds(skipped)), .. Rounds(FirstRounds + skipped, LastRounds)]
                : [.. Rounds(0, note.Rounds.Count)];
        var heading = new Line($"{Words.Iteration(note.IsRoot, Maths.Symbol(note.Parameter))}:");
        return [heading, new Remarks([.. rounds, .. AtAnswer(note)])];

        IEnumerable<Line> Rounds(int from, int count) => Enumerable.Range(from, count).Select(at => Round(note, at));
    }

    private Line Round(IterationNote note, int at)
    {
        var round = note.Rounds[at];
        var trial = new Maths(NoValueReasons.Named(note.Parameter, Style.Figure(round.Trial, note.Trial, RoundDigits)));
        RichText outcome =
            round.Outcome is NoValue
                ? Words.NoValue
                : new Maths(Style.Figure(round.Outcome, note.Outcome, note.IsRoot ? 0 : RoundDigits));
        return new(Words.Gives(trial, outcome), Words.Round(at + 1) + ": ");
    }

    /// <summary>The iterated formula with the answer put in.</summary>
    private List<Block> AtAnswer(IterationNote note)
    {
        if (note.AtAnswer is not { } last)
        {
            return [];
        }

        if (!note.IsRoot)
        {
            return LambdaBody(Words.AtAnswer, last);
        }

        // No sensible number of digits brings a residual to exactly zero.
        var residual = last.Term.Write(Style.Display with { Digits = Math.Max(RoundDigits, Style.Display.Digits) });
        return [new Line($"{residual} ≈ 0", Words.AtAnswer + ": "), .. RemarksOn(last)];
    }

    private List<Block> Provision(ProvisionNote note)
    {
        var callee = note.Derivation;
        if (Calculation.Why is { } why && !callee.Steps.Any(why.Has))
        {
            return [];
        }

        var inside = this with { Owner = callee, Locals = [] };
        List<Block> body =
        [
            new Line(new Maths(note.Call.Line(Style.Display) ?? callee.Provision.Syntax.Id)),
            .. callee.Defaults.Keys.Select(path => inside.Assumed(path, callee.Defaults[path])),
        ];
        if (callee.WithoutChecks)
        {
            body.Add(new Line(Words.ValuesOnly));
        }

        body.AddRange(inside.Steps());
        var edition = callee.Provision.Edition;
        var title = edition == Calculation.Trace.Edition.Name ? callee.Path : $"{callee.Path} ({edition})";
        return
        [
            new NestedDerivation(title, Words.Of(callee.Provision.Syntax.Description), body)
            {
                Anchor = Anchors.Call(callee.Path),
            },
        ];
    }

    /// <summary>An input of a call that took its default. A default that is a bare figure is given once.</summary>
    private Line Assumed(string path, EvaluatedFormula byDefault)
    {
        var chain = Chain(byDefault);
        var shown = byDefault.Term.IsLiteral ? chain.TakeLast(1) : chain;
        return new($"{Maths.Symbol(path)} = {RichText.Join(" = ", shown)} ({Words.Assumed})");
    }
}
