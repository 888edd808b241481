using MasonryRules.Cases;
using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Analysis;

/// <summary>One <c>expect</c> or <c>printed</c> beside what the rules give.</summary>
/// <param name="Syntax">The statement.</param>
/// <param name="Name">The step, or "verdict".</param>
/// <param name="Written">The figure in the rule file.</param>
/// <param name="Computed">The rules' figure, or why there is none.</param>
/// <param name="Agrees">Null when the rules give no figure, which no erratum excuses.</param>
internal sealed record FigureOutcome(FigureStatement Syntax, string Name, string Written, string Computed, bool? Agrees)
{
    public bool IsPrinted => Syntax.Keyword == "printed";

    /// <summary>A figure must agree, unless it carries an erratum, in which case it must not.</summary>
    public bool Holds => Agrees == (Syntax.Erratum is null);
}

/// <summary>An example, run and compared with its figures.</summary>
internal sealed record ExampleRun(
    Edition Edition,
    Example Example,
    Trace? Trace,
    IReadOnlyList<FigureOutcome> Figures,
    IReadOnlyList<Diagnostic> Failures
)
{
    private const double PrintedTolerance = 0.005;

    /// <summary>Digits enough to show a miss by half a unit of a figure's last.</summary>
    private const int SpareDigits = 2;

    public string Title => Example.Syntax.Title;

    public string Provision => Edition.NameOf(Example.Provision);

    public bool Passed => Failures.Count == 0;

    public static ExampleRun Of(Edition edition, Example example)
    {
        var (frame, at) = (new Frame(new(), ""), example.Syntax.Span);
        var given = example.Given.ToDictionary(
            each => each.Key,
            each => new Evaluator(frame, new Dictionary<string, Value>()).Work(each.Value, each.Value.Type)
        );
        var lacks = given
            .Where(each => each.Value.Value is NoValue)
            .Select(each => Reasons.About(each.Key, (NoValue)each.Value.Value).English)
            .ToList();
        var run =
            lacks.Count > 0
                ? null
                : CaseRunner.Run(
                    edition,
                    example.Provision,
                    given.ToDictionary(each => each.Key, each => each.Value.Value),
                    example.Syntax.Title,
                    new Dictionary<string, Reading>()
                );
        if (run is not { IsOk: true })
        {
            return new(
                edition,
                example,
                null,
                [],
                [.. (run?.Errors.Select(error => error.Message) ?? lacks).Select(cause => Messages.ExampleRefused(cause).At(at))]
            );
        }

        var values = new Dictionary<string, Value>(run.Value.Derivation.Inputs.Fields);
        foreach (var step in run.Value.Derivation.Steps.Where(step => step.Step.Kind == StepKind.Let))
        {
            values[step.Name] = step.Value;
        }

        var figures = example.Figures.Select(figure => Compare(figure, run.Value, new(frame, values))).ToList();
        return new(
            edition,
            example,
            run.Value,
            figures,
            figures.Count == 0
                ? [Messages.ExampleAssertsNothing().At(at)]
                : [.. figures.Where(figure => !figure.Holds).Select(figure => Explain(figure).At(figure.Syntax.Span))]
        );
    }

    private static Problem Explain(FigureOutcome figure) =>
        figure.Agrees == true ? Messages.NeedlessErratum(figure.Name, figure.Written, figure.Computed)
        : figure.IsPrinted ? Messages.PrintedDiffers(figure.Name, figure.Written, figure.Computed)
        : Messages.ExpectedDiffers(figure.Name, figure.Written, figure.Computed);

    private static FigureOutcome Compare(Figure figure, Trace trace, Evaluator evaluator)
    {
        if (figure is not ValueFigure { Target: var target, Value: var written })
        {
            var verdict = ((VerdictFigure)figure).Verdict;
            return new(
                figure.Syntax,
                "verdict",
                Verdicts.Write(verdict),
                Verdicts.Write(trace.Verdict),
                verdict == trace.Verdict
            );
        }

        var (name, text) = (Printer.Plain(target.Syntax), Values.Figures.Text(written, target.Type));
        var type =
            written is NumberValue { Unit: { } unit } && unit.Dimension == target.Type.ShownUnit.Dimension
                ? new NumberType(unit)
                : target.Type;
        var computed = evaluator.Work(target, type).Value;
        return computed is NoValue lack
            ? new(figure.Syntax, name, text, $"no value ({lack.Reason.English})", null)
            : new(
                figure.Syntax,
                name,
                text,
                Values.Figures.Text(computed, type, DigitsFor(written)),
                Agree(written, computed, target.Type, figure.Syntax.Keyword == "printed")
            );
    }

    private static int DigitsFor(Value written) =>
        written switch
        {
            NumberValue number => Math.Clamp(
                number.Digits!.Split('e', 'E')[0].TrimStart('-', '0', '.').Count(char.IsAsciiDigit) + SpareDigits,
                Numbers.ShownDigits,
                15
            ),
            ListValue list => list.Items.Select(DigitsFor).DefaultIfEmpty(Numbers.ShownDigits).Max(),
            _ => Numbers.ShownDigits,
        };

    private static bool Agree(Value written, Value computed, RuleType type, bool isPrinted)
    {
        switch (written, computed)
        {
            case (NumberValue figure, NumberValue number):
                // A bare 0 stands in the step's own unit.
                var unit = figure.Unit!.Dimension == type.ShownUnit.Dimension ? figure.Unit : type.ShownUnit;
                var digit = Numbers.LastDigit(figure.Digits!) * unit.Scale;
                var allowed = isPrinted ? Math.Max(digit, PrintedTolerance * Math.Abs(number.Si)) : digit / 2;
                return Numbers.Same(figure.Si, number.Si, 1e-14)
                    || Numbers.Compare(Math.Abs(figure.Si - number.Si), allowed) <= 0;
            case (ListValue a, ListValue b):
                return a.Items.Count == b.Items.Count
                    && Sequences.ForAll(a.Items.Count, at => Agree(a.Items[at], b.Items[at], ((ListType)type).Item, isPrinted));
            case (RecordValue a, RecordValue b):
                return a.Fields.All(field =>
                    Agree(field.Value, b.Fields[field.Key], ((RecordType)type).Find(field.Key)!, isPrinted)
                );
            default:
                return written is NamedValue one && computed is NamedValue other && one.Name == other.Name;
        }
    }
}
