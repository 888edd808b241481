using MasonryRules.Evaluation;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Text;

/// <summary>The steps of a derivation: description and clause, formula, values put in, result.</summary>
internal sealed partial class StepsText(Page page, Words words, Trace trace)
{
    /// <summary>After a longer name, the signs under it would leave the formula no room.</summary>
    private const int LongestAligned = 24;

    public static string Title(StepStatement step, Words words)
    {
        var description = words.Of(step.Description);
        var kind =
            step.Keyword == "check" ? words.Check
            : step.Keyword == "require" ? words.Requirement
            : null;
        return kind is not null ? $"{kind} {step.Name}{(description.Length == 0 ? "" : ": ")}{description}"
            : description.Length == 0 && step.Clause is not null ? step.Name
            : description;
    }

    public void Write(Derivation derivation)
    {
        foreach (var step in derivation.Steps)
        {
            page.Gap();
            page.Heading(Title(step.Step.Syntax, words), step.Step.Syntax.Clause);
            page.Indented(() => Write(step));
        }
    }

    /// <summary>The formula, then with values put in, then what its sides come to. None is said twice.</summary>
    private static List<string> Lines(Working working) =>
        [.. new[] { working.Formula, Shown(working), working.Sides }.OfType<Expr>().Select(Printer.Page).Distinct()];

    /// <summary>A called provision's own heading shows what was put in.</summary>
    private static Expr? Shown(Working working) =>
        working.Type.IsDerivation || (working.Term.Operation is null && working.Value is TruthValue) ? null : working.Substituted;

    private static string? Result(Working working) =>
        working.Value is NoValue || working.Type.IsDerivation ? null : Figures.Page(working.Value, working.Type);

    private static List<string> Chain(Working working) => [.. Lines(working).Append(Result(working)).OfType<string>().Distinct()];

    private void Write(WorkedStep step)
    {
        var isValue = step.Step.Kind == StepKind.Let;
        if (step.Work is null)
        {
            page.Formula(Printer.Page(step.Step.Syntax.Body), isValue ? $"{step.Name} = " : "");
        }
        else if (isValue)
        {
            Equation(step.Name, Chain(step.Work));
        }
        else
        {
            Lines(step.Work).ForEach(line => page.Formula(line));
        }

        page.Indented(() =>
        {
            if (step.When is { Value: TruthValue applies } when)
            {
                Because($"{(applies.Holds ? words.Applies : words.DoesNotApply)}, {words.Since}", when);
            }

            Notes(step.Work?.Notes ?? []);
        });
        if (step.Value is NoValue lack)
        {
            Lack(lack);
        }
        else if (!isValue)
        {
            page.Prose(Outcome(step));
        }
    }

    private string Outcome(WorkedStep step) =>
        trace.OutcomeOf(step) switch
        {
            { Passed: var met } when step.Step.Kind == StepKind.Require => met == true ? words.Met : words.NotMet,
            { Passed: null } => $"{words.NotAssessed}: {words.ResultOutOfScope}",
            { HasNoCapacity: true } => $"{words.Fails}: {words.NoCapacity}",
            var check => (check.Passed == true ? words.Passes : words.Fails)
                + (check.UtilisationText is { } ratio ? $", {words.Utilisation} {ratio}" : ""),
        };

    private void Lack(NoValue lack)
    {
        if (lack.Kind != Absence.NotApplicable)
        {
            page.Prose(words.Of(lack.Reason), (lack.Kind == Absence.Blocked ? words.NotComputed : words.NoValue) + ": ");
        }
    }

    /// <summary>A name and what it equals, a line for each, with the signs under one another.</summary>
    private void Equation(string name, IReadOnlyList<string> lines, string sign = " = ")
    {
        if (name.Length > LongestAligned)
        {
            page.Formula(name + (sign == " = " ? "" : ":"));
            name = " ";
            sign = sign == " = " ? sign : "   ";
        }

        foreach (var line in lines)
        {
            page.Formula(line, name + sign);
            (name, sign) = (new(' ', Math.Max(0, name.Length + sign.Length - 3)), " = ");
        }
    }
}
