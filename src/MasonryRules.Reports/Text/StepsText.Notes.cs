using MasonryRules.Evaluation;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Reports.Text;

// What stands under a step's result: the branch taken, what governs, cells, calls, items and rounds.
internal sealed partial class StepsText
{
    private const int FirstRounds = 20;
    private const int LastRounds = 5;

    /// <summary>Enough to watch an iteration settle.</summary>
    private const int RoundDigits = 6;

    private static string Cited(string name, string? clause) => clause is null ? name : $"{name} [{clause}]";

    private void Notes(IReadOnlyList<Note> notes)
    {
        foreach (var note in notes)
        {
            Action write = note switch
            {
                BranchNote branch => () => Because(words.Since, branch.Test),
                GovernsNote governs => () => Governs(governs),
                TableNote table => () => Table(table),
                FunctionNote call => () => Function(words.Where, call),
                ItemNote item => () => Item(item),
                IterationNote iteration => () => Iteration(iteration),
                _ => () => Provision((ProvisionNote)note),
            };
            write();
        }
    }

    private void Inner(Working working) => page.Indented(() => Notes(working.Notes));

    private void Because(string lead, Working test)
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
            page.Formula($"{name.Name} {words.Is(choice.Name)}", lead + " ");
            return;
        }

        var result = Result(test);
        var lines = Lines(test).Where(line => line != result).DefaultIfEmpty(Printer.Page(test.Formula)).ToList();
        var claim = $"{lines[0]} {(test.Value is NamedValue answer ? words.Is(answer.Name) : $"({words.NoValue})")}";
        var whole = claim + (lines.Count > 1 ? ": " : "") + string.Join($", {words.ThatIs} ", lines.Skip(1));
        if (page.Fits($"{lead} {whole}") || lines.Count == 1)
        {
            page.Formula(whole, lead + " ");
        }
        else
        {
            page.Formula(claim + ":", lead + " ");
            lines[1..].ForEach(line => page.Formula(line, "  "));
        }

        Inner(test);
    }

    private void Governs(GovernsNote note)
    {
        var winner = words.Governs(note.Formula is null ? words.Item(note.Item) : Printer.Page(note.Formula));
        var candidates = note.Candidates.Line() is { } line ? Printer.Page(line) + ": " : "";
        foreach (var part in page.Fits(candidates + winner) ? [candidates + winner] : new[] { candidates, "  " + winner })
        {
            page.Formula(part.TrimEnd());
        }
    }

    private void Table(TableNote note)
    {
        var table = note.Table;
        page.Prose(words.FromTable(Cited(table.Name, table.Syntax.Clause), note.Cells.Count > 1) + ":");
        foreach (var cell in note.Cells)
        {
            var keys = string.Join(", ", table.Keys.Zip(cell.Keys, TableLookup.Describe).Select(Printer.Page));
            page.Formula($"{keys}: {(cell.Result is NoValue ? words.Empty : Figures.Page(cell.Result, table.Result))}", "  ");
        }
    }

    private void Function(string lead, FunctionNote note)
    {
        var (head, lines) = (Printer.Page(note.Head), Chain(note.Body));
        var line = Cited($"{lead} {head} = {string.Join(" = ", lines)}", note.Function.Clause);
        if (page.Fits(line))
        {
            page.Line(line);
        }
        else
        {
            page.Formula(Cited($"{lead} {head}", note.Function.Clause));
            Equation(" ", lines);
        }

        Inner(note.Body);
    }

    private void Item(ItemNote note)
    {
        var label = note.Item.Value is NumberValue or NamedValue
            ? $"{words.For} {note.Parameter} = {Figures.Page(note.Item.Value, note.Item.Type)}"
            : words.Item(note.Index);
        switch (note.Body)
        {
            case { Type.IsDerivation: true, Notes: [ProvisionNote call] }:
                Provision(call);
                break;
            case { Formula: CallExpr, Term.Operation: null, Notes: [FunctionNote call] }:
                Function(label + ":", call);
                break;
            default:
                Worked(label, note.Body);
                break;
        }
    }

    /// <summary>A fun's formula is already on the page, so only its values and its result are given.</summary>
    private void Worked(string label, Working body)
    {
        var chain = Chain(body);
        var lines = chain.Count > 1 ? chain[1..] : chain;
        var oneLine = $"{label}: {string.Join(" = ", lines)}";
        if (body.Value is TruthValue truth && lines.Count > 1)
        {
            page.Formula($"{string.Join($", {words.ThatIs} ", lines[..^1])} {words.Is(truth.Name)}", label + ": ");
        }
        else if (page.Fits(oneLine))
        {
            page.Line(oneLine);
        }
        else
        {
            Equation(label, lines, ": ");
        }

        Inner(body);
    }

    private void Iteration(IterationNote note)
    {
        page.Prose(words.Iteration(note.IsRoot, note.Parameter) + ":");
        page.Indented(() =>
        {
            var skipped = note.Rounds.Count - FirstRounds - LastRounds;
            for (var at = 0; at < note.Rounds.Count; at++)
            {
                if (at == FirstRounds && skipped > LastRounds)
                {
                    page.Prose(words.MoreRounds(skipped));
                    at += skipped;
                }

                var (trial, outcome) = note.Rounds[at];
                var result =
                    outcome is NoValue
                        ? words.NoValue
                        : Figures.Page(outcome, note.Outcome, note.IsRoot ? Numbers.ShownDigits : RoundDigits);
                page.Prose(
                    words.Gives($"{note.Parameter} = {Figures.Page(trial, note.Trial, RoundDigits)}", result),
                    words.Round(at + 1) + ": "
                );
            }

            if (note is { IsRoot: true, AtAnswer: { } root })
            {
                // No sensible number of digits brings a residual to exactly zero.
                page.Formula($"{Printer.Page(root.Term.Write(RoundDigits))} ≈ 0", words.AtAnswer + ": ");
                Inner(root);
            }
            else if (note.AtAnswer is { } answer)
            {
                Worked(words.AtAnswer, answer);
            }
        });
    }

    private void Provision(ProvisionNote note)
    {
        var callee = note.Derivation;
        page.Gap();
        page.Prose(callee.Path + (callee.Provision.Edition == trace.Edition.Name ? "" : $" ({callee.Provision.Edition})"), "┌ ");
        page.Indented(
            () =>
            {
                page.Formula(note.Call.Line() is { } call ? Printer.Page(call) : callee.Provision.Name);
                foreach (var (path, taken) in callee.Defaults)
                {
                    page.Formula(
                        $"{path} = {string.Join(" = ", taken.Term.IsLiteral ? Chain(taken)[^1..] : Chain(taken))} ({words.Assumed})"
                    );
                }

                page.Prose(callee.WithoutChecks ? words.ValuesOnly : "");
                Write(callee);
            },
            "│ "
        );
        page.Line("└");
    }
}
