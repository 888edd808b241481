using MasonryRules.Analysis;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Browsing;

/// <summary>What became of a source's clauses, as a document by itself.</summary>
/// <param name="index">The clauses.</param>
/// <param name="words">The language.</param>
/// <param name="canLink">If so, it ends with the rules that the clauses name, for their links to lead to.</param>
internal sealed class CoverageDocument(ClauseIndex index, Words words, bool canLink)
{
    private readonly Edition edition = index.Edition;

    public Document Write(IEnumerable<string> notices)
    {
        var title = words.CoverageOf(index.Only?.FullName ?? edition.Name);
        var others = ConfirmBlocks.Items(index.Unplaced, words);
        return new(
            title,
            words,
            [
                new Heading(1, title),
                new Line(RulesText.Purpose(index.Only?.Syntax ?? (Statement)edition.Code, words)),
                Provenance.Listed(Provenance.Lines(edition, TraceCaveat.Of(edition), notices, words)),
                new Passage(new CoverageBlocks(index, words, rule => canLink ? AnchorOf(rule) : null).Write()),
                new Section(words.OtherConditions, others.Count == 0 ? [] : [new Bullets(others)]),
                new Section(words.RulesNamed, canLink ? Definitions() : []),
            ],
            Provenance.Footer(edition)
        );
    }

    private static string AnchorOf(EncodingRule rule) => DefinitionLinks.Anchor(rule.Rule, rule.Provision ?? "");

    /// <summary>A step or a function is given by its formula, and a provision or a table by what it is for.</summary>
    private List<Block> Definitions()
    {
        var page = new RulesDocument(edition, null, words, isTypeset: true);
        StepEntry Entry(EncodingRule named)
        {
            var rule = named.Rule;
            var purpose = RulesText.Purpose(rule, words);
            var title = purpose == "" ? named.Name.Text : $"{named.Name.Text}: {purpose}";
            var body = rule is StepStatement or FunctionStatement ? page.Typeset(rule, named.Provision ?? "").Body : [];
            var clause = rule is ProvisionStatement or UseStatement ? null : StepBlocks.Clause(edition, rule, words);
            return new(title, clause, body) { Anchor = AnchorOf(named) };
        }

        return [.. index.Clauses.SelectMany(clause => clause.Rules).DistinctBy(AnchorOf).Select(Entry)];
    }
}
