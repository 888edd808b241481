using System.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Testing;

/// <summary>Compares one figure of an example with what the rules give.</summary>
internal static class FigureComparer
{
    /// <summary>Digits enough to show a miss by half a unit of a figure's last.</summary>
    private const int SpareDigits = 2;

    private const int MostDigits = 15;

    /// <summary>Relative. However many digits a figure is written with, a double can come no nearer than about this.</summary>
    private const double FinestTolerance = 1e-14;

    /// <param name="figure">An <c>expect</c> or a <c>printed</c>.</param>
    /// <param name="trace">The example, run.</param>
    /// <param name="evaluator">Has the inputs and values of that run in scope.</param>
    public static FigureOutcome Compare(ExampleFigure figure, Trace trace, Evaluator evaluator) =>
        figure switch
        {
            VerdictFigure verdict => CompareVerdict(verdict, trace.Verdict),
            ValueFigure value => CompareValue(value, evaluator),
            _ => throw new UnreachableException(),
        };

    private static FigureOutcome CompareVerdict(VerdictFigure figure, Verdict computed) =>
        new(
            figure.Syntax,
            "verdict",
            Verdicts.Write(figure.Verdict),
            Phrase.Verbatim(Verdicts.Write(computed)),
            figure.Verdict == computed
        );

    private static FigureOutcome CompareValue(ValueFigure figure, Evaluator evaluator)
    {
        var target = figure.Target;
        var written = figure.Value;
        var name = Printer.Plain(target.Syntax);
        var writtenText = ValueLiterals.Text(written, target.Type);

        // The result is shown in the unit that the figure is written in.
        var shownType =
            written is NumberValue { Unit: { } unit } && unit.Dimension == target.Type.ShownUnit.Dimension
                ? new NumberType(unit)
                : target.Type;
        var computed = evaluator.EvaluateFormula(target, shownType).Value;
        if (computed is NoValue absent)
        {
            return new(figure.Syntax, name, writtenText, Phrase.Say("error.examples.no-value", ("reason", absent.Reason)), null);
        }

        var computedText = ValueLiterals.Text(
            ValueLiterals.WrittenLike(written, computed, shownType),
            shownType,
            DigitsFor(written)
        );
        var agrees = Agree(written, computed, target.Type, isPrinted: figure.Syntax.Keyword == "printed");
        return new(figure.Syntax, name, writtenText, Phrase.Verbatim(computedText), agrees);
    }

    private static int DigitsFor(Value written) =>
        written switch
        {
            NumberValue number => Math.Clamp(ValueLiterals.DigitsOf(number) + SpareDigits, Numbers.ShownDigits, MostDigits),
            ListValue list => list.Items.Select(DigitsFor).DefaultIfEmpty(Numbers.ShownDigits).Max(),
            _ => Numbers.ShownDigits,
        };

    private static bool Agree(Value written, Value computed, RuleType type, bool isPrinted) =>
        (written, computed) switch
        {
            (NumberValue a, NumberValue b) => NumbersAgree(a, b.Si, type, isPrinted),
            (NamedValue a, NamedValue b) => a.Name == b.Name,
            (ListValue a, ListValue b) => a.Items.Count == b.Items.Count
                && Sequences.ForAll(a.Items.Count, at => Agree(a.Items[at], b.Items[at], ((ListType)type).Item, isPrinted)),
            (RecordValue a, RecordValue b) => a.Fields.All(field =>
                Agree(field.Value, b.Fields[field.Key], ((RecordType)type).Find(field.Key)!, isPrinted)
            ),
            _ => false,
        };

    /// <summary>
    /// An expected figure may be out by half its last digit; a printed one by a whole digit, or by a small share.
    /// </summary>
    private static bool NumbersAgree(NumberValue written, double computed, RuleType type, bool isPrinted)
    {
        // A bare 0 stands in the step's own unit.
        var unit = written.Unit!.Dimension == type.ShownUnit.Dimension ? written.Unit : type.ShownUnit;
        var lastDigit = Numbers.LastDigit(written.Digits!) * unit.Scale;
        var allowed = isPrinted ? Math.Max(lastDigit, ExampleRun.PrintedShare * Math.Abs(computed)) : lastDigit / 2;
        return Numbers.Same(written.Si, computed, FinestTolerance)
            || Numbers.Compare(Math.Abs(written.Si - computed), allowed) <= 0;
    }
}
