using MasonryRules.Analysis;
using MasonryRules.Operations.Browsing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Comparing;

/// <summary>The inputs and results of a case under two provisions, then both derivations of each step that differs.</summary>
internal sealed class SideBySideSection(CaseComparison comparison, Calculation old, Calculation @new, ReportStyle style)
{
    private const int PercentDigits = 3;

    private readonly Words words = style.Words;
    private readonly string oldName = ComparisonDocument.Label(comparison.Diff.Old, comparison.Diff.New);
    private readonly string newName = ComparisonDocument.Label(comparison.Diff.New, comparison.Diff.Old);

    public List<Block> Write()
    {
        var steps = comparison.Steps();
        return
        [
            new Heading(2, words.SideBySide),
            Table(words.Input, InputRows()),
            Table(words.Step, steps.Where(pair => !pair.Either.Evaluated.Step.Type.IsDerivation).Select(StepRow)),
            .. Sections.Titled(words.StepsThatDiffer, [.. steps.Where(Differs).SelectMany(Derivations)]),
        ];
    }

    private static bool Differs(StepPair pair) =>
        pair.Change is not null || !ValueEquality.Same(pair.Old?.Evaluated.Value, pair.New?.Evaluated.Value);

    private static RuleType? PartOf(RuleType? whole, string part) =>
        (whole as ListType)?.Item ?? (whole as RecordType)?.Find(part);

    /// <summary>A check is compared by its utilisation, if it has one.</summary>
    private static Value? ComparedValue(Calculation side, StepLocation? step) =>
        step is { Kind: StepKind.Check } && side.Trace.OutcomeOf(step.Evaluated).Utilisation is { } ratio
            ? new NumberValue(ratio)
            : step?.Evaluated.Value;

    private Grid Table(string firstTitle, IEnumerable<Row> rows) =>
        new([new(firstTitle, 26), new(oldName, 29), new(newName, 29), new(words.Difference, 16)], [.. rows]);

    private IEnumerable<Row> InputRows()
    {
        var oldLines = new InputLines(old).All().ToDictionary(line => line.Path);
        var newLines = new InputLines(@new).All().ToDictionary(line => line.Path);
        return SequenceAlignment
            .Keys(oldLines.Keys, newLines.Keys)
            .Select(path => InputRow(oldLines.GetValueOrDefault(path), newLines.GetValueOrDefault(path)));
    }

    private Row InputRow(InputLine? before, InputLine? after)
    {
        var either = after ?? before!;
        Value? ValueIn(Trace trace) => Paths.Follow(trace.Derivation.Inputs, Paths.Split(either.Path));
        RichText Cell(InputLine? line, Trace trace)
        {
            if (line is null)
            {
                return words.NotThere;
            }

            RuleType? inputs = trace.Derivation.Provision.Signature.AsRecord();
            var type = Paths.Split(line.Path).Aggregate<string, RuleType?>(inputs, PartOf);
            var value = ValueIn(trace) is NamedValue choice && type is not null ? style.Shown(choice, type) : line.Value;
            return RichText.Join(" ", [value, line.IsAssumed ? $"({words.Assumed})" : ""]);
        }

        var difference = either.Value.IsEmpty ? RichText.Empty : Difference(ValueIn(comparison.Old), ValueIn(comparison.New));
        var provision = (after is null ? old : @new).Trace.Derivation.Provision;
        var name = words.Labelled(PathLabels.OfInput(provision, either.Path), either.Path);
        return new([name, Cell(before, comparison.Old), Cell(after, comparison.New), difference], Depth: either.Depth);
    }

    private Row StepRow(StepPair pair)
    {
        var kind = pair.Either.Kind == StepKind.Let ? "" : words.KindOf(pair.Either.Evaluated.Step.Syntax);
        var isUnusedOnOneSide = pair.Change is null && (pair.Old is null || pair.New is null);
        return new([
            RichText.Join(": ", [kind, Name(pair)]),
            pair.Old is null ? Missing(pair) : Result(old, pair.Old),
            pair.New is null ? Missing(pair) : Result(@new, pair.New),
            isUnusedOnOneSide ? RichText.Empty : Difference(ComparedValue(old, pair.Old), ComparedValue(@new, pair.New)),
        ]);
    }

    private RichText Name(StepPair pair) =>
        words.StepName(
            new(pair.Either, [], pair.Either.Evaluated.Step.Type),
            (ReferenceEquals(pair.Either, pair.New) ? @new : old).Trace.Derivation.Provision
        );

    /// <summary>For the side that lacks a step. If the rule did not change, that side has it and only did not use it.</summary>
    private string Missing(StepPair pair) => pair.Change is null ? words.NotUsed : words.NotThere;

    private RichText Result(Calculation side, StepLocation location) =>
        location.Evaluated switch
        {
            { Value: NoValue absent } => absent.Kind == Absence.NotApplicable ? words.DoesNotApply : words.NoValue,
            { Step.Kind: StepKind.Let } step => style.Shown(step.Value, step.Step.Type),
            var condition => side.Outcome(condition),
        };

    /// <summary>A percentage where there is one, and else a word.</summary>
    private RichText Difference(Value? before, Value? after)
    {
        if (ValueEquality.Same(before, after))
        {
            return RichText.Empty;
        }

        if (before is null || after is null)
        {
            return words.Name(before is null ? ChangeKind.Added : ChangeKind.Removed);
        }

        if (before is NumberValue { Si: not 0 } from && after is NumberValue to)
        {
            var percent = 100 * (to.Si - from.Si) / Math.Abs(from.Si);
            if (Numbers.Fits(percent))
            {
                return ComparisonDocument.Signed(new NumberExpr(Numbers.Write(percent, PercentDigits), "%"));
            }
        }

        return words.Name(ChangeKind.Changed);
    }

    /// <summary>Both derivations of a step. Where the rule itself changed, the change is marked.</summary>
    private List<Block> Derivations(StepPair pair)
    {
        var marked = pair is { Change: not null, Old: not null, New: not null }
            ? new FormulaDiff(comparison.Diff, pair.Old.Evaluated.Step.Syntax.Body, pair.New.Evaluated.Step.Syntax.Body).Marked
            : null;
        var before = pair.Old is null ? Missing(pair) : Derivation(old, pair.Old, marked, Tone.Bad);
        var after = pair.New is null ? Missing(pair) : Derivation(@new, pair.New, marked, Tone.Good);
        var syntax = pair.Either.Evaluated.Step.Syntax;
        var isLabelled = words.Of(Labels.Brief(syntax)) != syntax.Name;
        return
        [
            new Heading(3, RichText.Join(": ", [Name(pair), isLabelled ? "" : words.Of(syntax.Description)])),
            new Grid([new(oldName), new(newName)], [new([before, after])]),
        ];
    }

    /// <summary>A step's clause, formula, values put in and result, each on a line.</summary>
    private RichText Derivation(Calculation side, StepLocation step, IReadOnlySet<Expr>? marked, Tone tone)
    {
        var isValue = step.Kind == StepKind.Let;
        var lead = isValue ? "= " : "";
        var lines = new StepBlocks(side, null)
            .FormulaAndResult(step.Evaluated)
            .OfType<Equation>()
            .SelectMany(equation => equation.Sides)
            .Select((formula, at) => at == 0 ? formula with { Marked = marked, Tone = tone } : formula)
            .Select(formula => (RichText)$"{lead}{formula}");
        var endsInResult = isValue && step.Evaluated.Value is not NoValue;
        return RichText.Lines([
            step.Evaluated.Step.Syntax.CitationWithPage is { } clause ? $"[{words.Of(clause)}]" : "",
            .. lines,
            endsInResult ? RichText.Empty : Result(side, step),
        ]);
    }
}
