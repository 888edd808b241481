using System.Globalization;
using System.Text.RegularExpressions;
using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>One call in a <see cref="CallFamily"/>, and the step that made it.</summary>
internal sealed record Member(string Label, EvaluatedStep Step, Derivation Call);

/// <summary>
/// Calls of one provision, such as the storeys of a wall or its load cases. One is worked in full, and all are rows of a table
/// of the figures in which they differ.
/// </summary>
internal sealed partial class CallFamily(Scopes scopes, IReadOnlyList<Member> members)
{
    /// <summary>Past this many columns, the table keeps to the source's own steps.</summary>
    private const int MostColumns = 8;

    public IReadOnlyList<Member> Members => members;

    /// <summary>The one asked about, or that puts the case out of scope, or the worst. With no checks, the last.</summary>
    public Member Worked { get; } = members.Reverse().MaxBy(member => Severity(scopes, member.Call))!;

    /// <summary>Whether <see cref="Worked"/> is chosen for its checks.</summary>
    public bool HasGoverning => scopes.Conditions(Worked.Call).Any(check => check.Utilisation is not null);

    /// <summary>The positions, from 0, in the lists that were being mapped when a call was made.</summary>
    public static List<int> PositionsIn(Derivation call) =>
        [
            .. Position()
                .Matches(call.Path[(call.Path.LastIndexOf('.') + 1)..])
                .Select(item => int.Parse(item.Groups[1].Value, CultureInfo.InvariantCulture) - 1),
        ];

    public List<Block> Table()
    {
        var values = members
            .Select(member => Values(member.Call, isOwn: true).DistinctBy(value => value.Key).ToDictionary(value => value.Key))
            .ToList();
        var differing = values
            .Prepend(values[members.ToList().IndexOf(Worked)])
            .SelectMany(row => row.Values)
            .Where(value => value.IsNeeded)
            .DistinctBy(value => value.Key)
            .Where(value => values.Exists(row => !IsSame(row.GetValueOrDefault(value.Key)?.Figure, value.Figure)))
            .DistinctBy(value => value.Figure.Symbol?.Plain ?? value.Key)
            .ToList();
        var shown = differing.Count > MostColumns ? differing.FindAll(value => !value.IsAdded) : differing;
        var columns = shown.ConvertAll(value =>
            FigureColumn.Of(
                value.Figure.Symbolic,
                value.Label,
                values.ConvertAll(row => row.GetValueOrDefault(value.Key)?.Figure.Figures),
                scopes.Figures
            )
        );
        List<RichText> outcomes = [.. members.Select(member => Outcome(member.Call))];
        if (outcomes.Exists(outcome => !outcome.IsEmpty))
        {
            columns.Add(new(scopes.Words.UtilisationShort, "", "", outcomes));
        }

        RichText Name(Member member) =>
            new Link(new Plain(member.Label), Anchors.Call(member.Call.Path)) { IsOnlyOnScreen = true };
        return FigureTable.Of([.. members.Select(Name)], columns, scopes.Words.Language);
    }

    [GeneratedRegex(@"\[([0-9]+)\]")]
    private static partial Regex Position();

    private static (bool, bool, bool, double) Severity(Scopes scopes, Derivation call)
    {
        bool Holds(string path) => path.StartsWith(call.Path + ".", StringComparison.Ordinal);
        var conditions = scopes.Conditions(call).ToList();
        var isObstacle = scopes.Trace.Verdict == Verdict.OutOfScope && IsOutOfScope(call);
        return (
            scopes.Calculation.Why is { } why ? Holds(why.Target.Path) : isObstacle || Holds(scopes.Trace.Governing?.Name ?? ""),
            isObstacle,
            conditions.Exists(check => check.Holds == false),
            conditions.Max(check => check.Utilisation) ?? 0
        );
    }

    private static bool IsOutOfScope(Derivation call) =>
        call.Steps.Any(step =>
            step
                is { Value: NoValue { Kind: Absence.Failed } }
                    or { Step.Kind: StepKind.Require, Value: TruthValue { Holds: false } }
            || step.Calls.Any(IsOutOfScope)
        );

    private static bool IsSame(Scalar? one, Scalar other) =>
        (one?.Value, other.Value) is (NumberValue a, NumberValue b) ? Units.Numbers.Same(a.Si, b.Si) : one?.Value == other.Value;

    /// <summary>The inputs and steps of a call, and the steps of any call in it that only supplies values.</summary>
    private IEnumerable<RowValue> Values(Derivation call, bool isOwn)
    {
        var scope = scopes.Of(call);
        RowValue? Of(Declaration rule, bool isNeeded) =>
            scope.Own(rule.Name) is Scalar { Value: not NoValue } figure
                ? new(
                    $"{call.Provision.Name}.{rule.Name}",
                    scopes.Words.Of(Labels.Brief(rule)),
                    figure,
                    isNeeded,
                    rule is StepStatement { Added: not null }
                )
                : null;

        var inputs = call
            .Provision.Signature.Inputs.Where(_ => isOwn)
            .Select(input => Of(input.Syntax, scopes.Relevance.Uses(call, input.Name)));
        var steps = call
            .Steps.Where(step => step.Step is { Kind: StepKind.Let, Syntax.Naming.Show: not Showing.Inline })
            .SelectMany(step =>
                (
                    step is { Calls: [var inner], Step.Syntax.Added: null }
                    && !inner.Steps.Any(each => each.Step.Kind == StepKind.Check)
                        ? Values(inner, isOwn: false)
                        : []
                ).Append(Of(step.Step.Syntax, scopes.Relevance.Needs(step)))
            );
        return inputs.Concat(steps).OfType<RowValue>();
    }

    /// <summary>The highest utilisation, and a word whenever the row does not simply pass.</summary>
    private RichText Outcome(Derivation call)
    {
        var checks = scopes.Conditions(call).Where(check => check.Step.Step.Kind == StepKind.Check).ToList();
        var worst = checks.Where(check => check.Utilisation is not null).MaxBy(check => check.Utilisation);
        var ratio = worst is null ? "" : scopes.Calculation.Style.Utilisation(worst);
        return IsOutOfScope(call) ? new Strong(scopes.Words.Name(Verdict.OutOfScope), Tone.Doubt)
            : checks.Exists(check => check.Passed == false) ? new Strong($"{ratio} {scopes.Words.Fails}".TrimStart(), Tone.Bad)
            : worst is null && checks.Exists(check => check.Passed == true) ? scopes.Words.Passes
            : (RichText)ratio;
    }

    /// <summary><paramref name="Key"/> is the same for the same value in each row.</summary>
    private sealed record RowValue(string Key, string Label, Scalar Figure, bool IsNeeded, bool IsAdded);
}
