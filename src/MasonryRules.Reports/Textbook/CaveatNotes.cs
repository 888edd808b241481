using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Reports.Textbook;

/// <summary>
/// Sets each caveat at the step that it concerns, and says each text once. One whose step is not printed goes to the nearest
/// place that is, so that none is lost.
/// </summary>
internal sealed class CaveatNotes(Trace trace, Words words)
{
    private readonly HashSet<Phrase> said = [];

    private readonly ILookup<string, Phrase> ofEditions = trace
        .Edition.WithOthers.SelectMany(edition => edition.Statements.OfType<CaveatStatement>())
        .Where(caveat => caveat.For is not null)
        .ToLookup(caveat => caveat.For!.Name, caveat => caveat.Text);

    /// <summary>What the rules were read from: the editions' caveats that are for no one rule.</summary>
    public List<TraceCaveat> Basis()
    {
        var placed = ofEditions.SelectMany(texts => texts).ToHashSet();
        var general = trace
            .Edition.WithOthers.SelectMany(edition => edition.Caveats)
            .Where(text => !placed.Contains(text))
            .ToHashSet();
        return [.. trace.Caveats.Where(caveat => general.Contains(caveat.Text) && said.Add(caveat.Text))];
    }

    /// <summary>Those about a provision as a whole.</summary>
    public List<Block> Opening(Derivation call) =>
        Say(
            Applying(call)
                .Where(caveat => TargetOf(caveat, call.Provision) is null)
                .Select(caveat => caveat.Text)
                .Concat(ofEditions[call.Provision.Name])
        );

    /// <summary>
    /// Those about a step, or about an input, a function, a table or an unprinted step that it is the first to use.
    /// </summary>
    public List<Block> At(Derivation call, EvaluatedStep step, Reading? formula)
    {
        List<string> names = [step.Name, .. step.Uses, .. (formula?.Asides ?? []).OfType<Used>().Select(used => used.Rule.Name)];
        var own = Applying(call).Where(caveat => TargetOf(caveat, call.Provision) is { } target && names.Contains(target));
        return Say(own.Select(caveat => caveat.Text).Concat(names.SelectMany(name => ofEditions[name])));
    }

    /// <summary>All that are left of a call and of the calls inside it, after the name of the row that they belong to.</summary>
    public List<Block> Rest(Derivation call, string row = "") =>
        [
            .. Say(call.Caveats, row),
            .. call.Steps.SelectMany(step => step.Calls).SelectMany(inner => Rest(inner, row.Length > 0 ? row : LabelOf(inner))),
        ];

    public List<Block> Rest() => Say(trace.Caveats.Select(caveat => caveat.Text));

    /// <summary>Why the rules add a step to their source.</summary>
    public List<Block> Reason(Phrase? added) =>
        added is { IsEmpty: false } && said.Add(added) ? [new Note(words.AddedBecause, words.Of(added))] : [];

    private static IEnumerable<CaveatStatement> Applying(Derivation call) =>
        call
            .Provision.Caveats.Select(caveat => caveat.Syntax)
            .Where(caveat => call.Caveats.Any(text => ReferenceEquals(text, caveat.Text)));

    /// <summary>
    /// The name after its <c>for</c>; or the step that it stands before, among steps; or what its condition names.
    /// </summary>
    private static string? TargetOf(CaveatStatement caveat, Provision provision)
    {
        if (caveat.For is { } rule)
        {
            return rule.Name;
        }

        var neighbours = provision
            .Syntax.Body.OfType<StepStatement>()
            .Where(step => step.Span.Source == caveat.Span.Source)
            .ToList();
        if (neighbours.FindIndex(step => step.Span.Start > caveat.Span.Start) is > 0 and var next)
        {
            return neighbours[next].Name;
        }

        var named = caveat.When?.Names().ToList() ?? [];
        return provision.Steps.LastOrDefault(step => step.Kind == StepKind.Let && named.Contains(step.Name))?.Name
            ?? named.Find(name => provision.Signature.Find(name) is not null);
    }

    private string LabelOf(Derivation call) =>
        call.Caveats.Count == 0 ? "" : words.Of(trace.Derivation.LabelOfValue(call.Path));

    private List<Block> Say(IEnumerable<Phrase> texts, string row = "") =>
        [.. texts.Where(said.Add).Select(text => new Note(words.Notice, (row.Length == 0 ? "" : $"[{row}] ") + words.Of(text)))];
}
