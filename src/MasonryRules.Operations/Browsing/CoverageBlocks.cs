using System.Diagnostics;
using MasonryRules.Analysis;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Browsing;

/// <summary>The counts and the table of what became of a source's clauses.</summary>
/// <param name="index">The clauses.</param>
/// <param name="words">The language.</param>
/// <param name="anchorOf">Where the document defines a rule; null if it does not.</param>
internal sealed class CoverageBlocks(ClauseIndex index, Words words, Func<EncodingRule, string?> anchorOf)
{
    public List<Block> Write()
    {
        var edition = index.Edition;
        if (edition.Clauses.Count == 0)
        {
            return [new Line(words.ListsNoClauses(edition.Name))];
        }

        var total = edition.Clauses.Count;
        var counts = Enum.GetValues<ClauseStatus>()
            .Select(RichText[] (status) => [Status(status), $"{index.Count(status)}", words.MeaningOf(status)]);
        return
        [
            new Line(index.Only is null ? words.ClausesListed(total) : words.ClausesBearing(index.Clauses.Count, total)),
            Sections.Table(words.CountColumns, [26, 14, 60], counts),
            new Line(words.OnlyWhatIsListed),
            Sections.Table(words.CoverageColumns, [15, 30, 55], index.Clauses.SelectMany(Rows)),
            .. index.Only is null ? [] : ConfirmBlocks.ClausesLeft([edition], words).Select(line => new Line(line)),
        ];
    }

    private static Tone ToneOf(ClauseStatus status) =>
        status switch
        {
            ClauseStatus.Encoded => Tone.Good,
            ClauseStatus.PartlyEncoded or ClauseStatus.Confirm => Tone.Doubt,
            ClauseStatus.Prose => Tone.Neutral,
            ClauseStatus.Uncovered => Tone.Bad,
            _ => throw new UnreachableException(),
        };

    private Strong Status(ClauseStatus status) => new(words.Name(status), ToneOf(status));

    /// <summary>Each condition has a row of its own, since a row cannot run over a page.</summary>
    private IEnumerable<RichText[]> Rows(SourceClause clause)
    {
        var rules = RichText.Join(", ", clause.Rules.Select(Named));
        var status = RichText.Join(": ", [(RichText)Status(clause.Status), rules]);
        var remarks = words.RemarksOn(clause).Select(remark => (RichText)remark);
        yield return [words.Of(clause.Syntax.Numbers), words.Of(clause.Syntax.Title), RichText.Lines([status, .. remarks])];
        foreach (var condition in Confirmation.Lines(index.Under(clause)))
        {
            yield return ["", "", $"{words.ConfirmLead}: {words.Of(condition)}"];
        }
    }

    private RichText Named(EncodingRule rule)
    {
        var code = new Code(rule.Name.Text);
        Inline name = anchorOf(rule) is { } anchor ? new Link(code, anchor) : code;
        return rule.Rule.Naming.Label is { } label ? (RichText)$"{words.Of(label)} ({name})" : name;
    }
}
