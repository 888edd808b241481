using System.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Warnings;

/// <summary>
/// Finds the defaults that a pass rests on, by working the case again with another value for one of them at a time.
/// Immutable, and safe to share between threads.
/// </summary>
internal sealed class DefaultTrials(Provision provision)
{
    /// <summary>What to try for each of the provision's own inputs, apart from a <c>try</c> formula.</summary>
    private readonly Dictionary<string, List<Value>> valuesToTry = OtherValues(provision, new());

    public Provision Provision => provision;

    /// <summary>Whether leaving out one of the provision's own inputs could ever earn a warning.</summary>
    public bool IsTried(Input input) => input.Try is not null || valuesToTry[input.Name].Count > 0;

    /// <param name="given">The inputs of a case that passes, with no default filled in.</param>
    /// <param name="rerun">Works the case with other inputs. Null once the work allowed is spent.</param>
    public List<TraceWarning> Warnings(
        IReadOnlyDictionary<string, Value> given,
        Func<IReadOnlyDictionary<string, Value>, CaseResult?> rerun
    )
    {
        var warnings = new List<TraceWarning>();
        var inputs = new RecordValue(given);
        var tried = 0;
        foreach (var (input, path, values) in Trials(provision.Signature, given, []))
        {
            foreach (var value in values)
            {
                tried++;
                var changed = (RecordValue)Paths.Put(inputs, path, value);
                if (tried > Limits.Trials || rerun(changed.Fields) is not { } result)
                {
                    return [.. warnings, NotAllTried(Paths.Join(path))];
                }

                if (result.Verdict is Verdict.Fail or Verdict.OutOfScope)
                {
                    warnings.Add(RestsOn(input, Paths.Join(path), value, result));
                    break;
                }
            }
        }

        return warnings;
    }

    private static Dictionary<string, List<Value>> OtherValues(Provision provision, WorkBudget budget) =>
        provision.Signature.Inputs.ToDictionary(
            input => input.Name,
            input =>
                OtherValues(input)
                    .Where(value => !SingleInputRequirements.RuleOut(provision, input.Name, value, budget))
                    .ToList()
        );

    /// <summary>
    /// Every other choice; or, for a number whose default is marked <c>flatters</c>, the ends of its usual range that could
    /// be worse.
    /// </summary>
    private static IEnumerable<Value> OtherValues(Input input)
    {
        IEnumerable<Value> values = input switch
        {
            { Default: null } or { Syntax: { IsOptional: true, Flatters: null } } => [],
            { Type: TruthType } => [new TruthValue(true), new TruthValue(false)],
            { Type: ChoiceType choice } => choice.Cases.Select(name => new ChoiceValue(name)),
            { Syntax.Flatters: not null, Try: null, Usual: { } usual } => WorseEnds(usual, input.Syntax.Trend),
            _ => [],
        };
        return values.Where(value => input.Default is not Literal written || written.Value != value);
    }

    private static IEnumerable<Value> WorseEnds(UsualRange usual, Trend trend) =>
        trend switch
        {
            Trend.Helps => [usual.Low],
            Trend.Harms => [usual.High],
            Trend.Unstated => [usual.Low, usual.High],
            _ => throw new UnreachableException(),
        };

    private TraceWarning RestsOn(Input input, string path, Value other, CaseResult result)
    {
        var assumed = MessageFormulas.Of(input.Default!.Syntax, input.Type, path == input.Name ? provision.Signature : null);
        var tried = MessageFormulas.Of(other, input.Type);
        var ratio = result.Utilisation is { } known ? Numbers.Write(known, Numbers.DigitsApart(known, 1)) : null;
        var outcome =
            result.Verdict == Verdict.OutOfScope ? Phrase.Say("warning.rests-on.out-of-scope")
            : ratio is null ? Phrase.Say("warning.rests-on.fails")
            : Phrase.Say("warning.rests-on.fails-at", ("ratio", Phrase.Number(ratio)));
        return new(
            WarningKind.Assumed,
            path,
            NameOf(path).Say("warning.rests-on", "path", ("assumed", assumed), ("tried", tried), ("outcome", outcome))
        );
    }

    private TraceWarning NotAllTried(string path) =>
        new(WarningKind.Assumed, path, NameOf(path).Say("warning.not-all-tried", "path"));

    private InputName NameOf(string path) => new(path, provision.Signature);

    /// <summary>Each input or field that was left out, with the values to try for it.</summary>
    private IEnumerable<Trial> Trials(Signature signature, IReadOnlyDictionary<string, Value> given, string[] path)
    {
        foreach (var input in signature.Inputs)
        {
            if (!given.TryGetValue(input.Name, out var value))
            {
                var values =
                    input.Try is not null ? EvaluateTry(input, signature, given)
                    : path.Length == 0 ? valuesToTry[input.Name]
                    : OtherValues(input);
                yield return new(input, [.. path, input.Name], values);
            }
            else if (input.Type.Innermost is RecordType { Signature: { } fields })
            {
                foreach (var trial in TrialsWithin(fields, value, [.. path, input.Name]))
                {
                    yield return trial;
                }
            }
        }
    }

    private IEnumerable<Trial> TrialsWithin(Signature fields, Value value, string[] path) =>
        value is ListValue list
            ? list.Items.SelectMany((item, at) => TrialsWithin(fields, item, [.. path, Paths.Item("", at)]))
            : Trials(fields, ((RecordValue)value).Fields, path);

    /// <summary>The value of a <c>try</c> formula, if it has one. It reads the inputs beside it, defaults included.</summary>
    private List<Value> EvaluateTry(Input input, Signature signature, IReadOnlyDictionary<string, Value> given)
    {
        var frame = new Frame(new(), "", provision.Edition);
        var settled = input.Try is Literal ? given : new InputValidator(frame).Inputs(signature, given).Fields;
        return new Evaluator(frame, settled).EvaluateFormula(input.Try!, input.Type).Value is NumberValue number ? [number] : [];
    }

    private sealed record Trial(Input Input, string[] Path, IEnumerable<Value> Values);
}
