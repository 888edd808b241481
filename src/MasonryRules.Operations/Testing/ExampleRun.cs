using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Operations.Solving;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Testing;

/// <summary>One <c>expect</c> or <c>printed</c> beside what the rules give.</summary>
/// <param name="Syntax">The statement.</param>
/// <param name="Name">The step, or "verdict".</param>
/// <param name="Written">The figure in the rule file.</param>
/// <param name="Computed">The rules' figure, or why there is none.</param>
/// <param name="Agrees">Null when the rules give no figure, which no erratum excuses.</param>
internal sealed record FigureOutcome(FigureStatement Syntax, string Name, string Written, Phrase Computed, bool? Agrees)
{
    public bool IsPrinted => Syntax.Keyword == "printed";

    public bool IsVerdict => Syntax.Target is null;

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
    /// <summary>The share by which a source's printed figure may be out, since sources round as they go.</summary>
    public const double PrintedShare = 0.005;

    /// <summary>Digits enough to show a miss by half a unit of a figure's last.</summary>
    private const int SpareDigits = 2;

    public string Title => Example.Syntax.Title;

    public string Provision => Example.Provision.FullName;

    public bool Passed => Failures.Count == 0;

    public IReadOnlyList<FigureOutcome> Errata => [.. Figures.Where(figure => figure.Syntax.Erratum is not null)];

    /// <summary>How the open input was found, in an example that has one.</summary>
    public Solution? Solution { get; private init; }

    public static ExampleRun Of(Edition edition, Example example)
    {
        var (frame, at) = (new Frame(new(), "", edition.Name), example.Syntax.Span);
        var lacks = new List<Phrase>();
        Value Work(string name, Bound formula)
        {
            var value = new Evaluator(frame, new Dictionary<string, Value>()).Work(formula, formula.Type).Value;
            lacks.AddRange(value is NoValue lack ? [NoValueReasons.About(name, lack)] : []);
            return value;
        }

        ExampleRun Refused(IEnumerable<Phrase> causes) =>
            new(edition, example, null, [], [.. causes.Select(cause => ExampleMessages.ExampleRefused(cause).At(at))]);

        var given = example.Given.ToDictionary(each => each.Key, each => Work(each.Key, each.Value));
        var high = example.Unknown is { } open ? Work(open.Name, open.High) : null;
        if (lacks.Count > 0)
        {
            return Refused(lacks);
        }

        if (example.Unknown is not { Name: var name })
        {
            var run = CaseRunner.Run(edition, example.Provision, given, example.Syntax.Title, new Dictionary<string, InputReading>());
            return run.IsOk
                ? Compare(edition, example, run.Value, frame)
                : Refused(run.Errors.Select(error => error.Problem.Message));
        }

        var path = InputPath.Read(name, example.Provision).Value;
        var search = SolutionSearch.Solve(
            new(edition, example.Provision, given, path, (NumberValue)given[name], (NumberValue)high!)
            {
                Title = example.Syntax.Title,
            }
        );
        return !search.IsOk ? Refused(search.Errors.Select(error => error.Problem.Message))
            : search.Value.Trace is { } trace ? Compare(edition, example, trace, frame) with { Solution = search.Value }
            : new(edition, example, null, [], [ExampleMessages.ExampleUnsolved(name).At(at)]);
    }

    private static ExampleRun Compare(Edition edition, Example example, Trace trace, Frame frame)
    {
        var values = new Dictionary<string, Value>(trace.Derivation.Inputs.Fields);
        foreach (var step in trace.Derivation.Steps.Where(step => step.Step.Kind == StepKind.Let))
        {
            values[step.Name] = step.Value;
        }

        var figures = example.Figures.Select(figure => Compare(figure, trace, new(frame, values))).ToList();
        return new(
            edition,
            example,
            trace,
            figures,
            figures.Count == 0
                ? [ExampleMessages.ExampleAssertsNothing().At(example.Syntax.Span)]
                : [.. figures.Where(figure => !figure.Holds).Select(figure => Explain(figure).At(figure.Syntax.Span))]
        );
    }

    private static Problem Explain(FigureOutcome figure) =>
        figure.Agrees == true ? ExampleMessages.NeedlessErratum(figure.Name, figure.Written, figure.Computed)
        : figure.IsPrinted ? ExampleMessages.PrintedDiffers(figure.Name, figure.Written, figure.Computed)
        : ExampleMessages.ExpectedDiffers(figure.Name, figure.Written, figure.Computed);

    private static FigureOutcome Compare(ExampleFigure figure, Trace trace, Evaluator evaluator)
    {
        if (figure is not ValueFigure { Target: var target, Value: var written })
        {
            var verdict = ((VerdictFigure)figure).Verdict;
            return new(
                figure.Syntax,
                "verdict",
                Verdicts.Write(verdict),
                Phrase.Verbatim(Verdicts.Write(trace.Verdict)),
                verdict == trace.Verdict
            );
        }

        var (name, text) = (Printer.Plain(target.Syntax), ValueLiterals.Text(written, target.Type));
        var type =
            written is NumberValue { Unit: { } unit } && unit.Dimension == target.Type.ShownUnit.Dimension
                ? new NumberType(unit)
                : target.Type;
        var computed = evaluator.Work(target, type).Value;
        return computed is NoValue lack
            ? new(figure.Syntax, name, text, Phrase.Say("example-run.compare", ("reason", lack.Reason)), null)
            : new(
                figure.Syntax,
                name,
                text,
                Phrase.Verbatim(ValueLiterals.Text(ValueLiterals.Like(written, computed, type), type, DigitsFor(written))),
                Agree(written, computed, target.Type, figure.Syntax.Keyword == "printed")
            );
    }

    private static int DigitsFor(Value written) =>
        written switch
        {
            NumberValue number => Math.Clamp(ValueLiterals.DigitsOf(number) + SpareDigits, Numbers.ShownDigits, 15),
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
                var allowed = isPrinted ? Math.Max(digit, PrintedShare * Math.Abs(number.Si)) : digit / 2;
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
