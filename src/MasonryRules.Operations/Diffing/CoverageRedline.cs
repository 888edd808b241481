using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Diffing;

/// <summary>The conditions to confirm and the clauses that differ, each as the two editions have it.</summary>
internal sealed class CoverageRedline(EditionDiff diff, Words words)
{
    public List<Block> Write() =>
        [
            .. Sections.Titled(words.ToConfirm, Table(words.Provision, diff.Coverage.Confirms.Select(Cells))),
            .. Sections.Titled(words.CoverageHeading, Table(words.Clause, diff.Coverage.Clauses.Select(Cells))),
        ];

    /// <summary>A row for each condition that is added or withdrawn, for the list of all the changes.</summary>
    public IEnumerable<RichText[]> InBrief() =>
        from change in diff.Coverage.Confirms
        where change.Kind != ChangeKind.Reworded
        let condition = change.New.Concat(change.Old).First()
        select (RichText[])
            [
                Owner(change),
                Status(change.Kind),
                words.Of(condition.Text),
                condition.Syntax.CitationWithPage?.In(words.Language) ?? "",
            ];

    private Grid Table(string first, IEnumerable<RichText[]> rows) =>
        Sections.Table([first, words.ChangeColumns[1], diff.Old.Name, diff.New.Name], [18, 14, 34, 34], rows);

    private Strong Status(ChangeKind kind) => new(words.Name(kind), DiffDocument.ToneOf(kind));

    private RichText Owner(ConfirmChange change) =>
        change.Provision is null ? words.WholeEdition : (RichText)new Code(change.Provision);

    private RichText[] Cells(ConfirmChange change) => [Owner(change), Status(change.Kind), Side(change.Old), Side(change.New)];

    private RichText[] Cells(ClauseChange change) =>
        [words.Of(change.Either.Syntax.Numbers), Status(change.Kind), Side(change.Old), Side(change.New)];

    private RichText Side(List<Confirmation> all) =>
        all.Count == 0 ? words.NotThere : RichText.Lines(ConfirmBlocks.Items(all, words));

    private RichText Side(SourceClause? clause)
    {
        if (clause is null)
        {
            return words.NotThere;
        }

        var rules = RichText.Join(", ", clause.Rules.Select(rule => new Code(rule.Name.Text)));
        return RichText.Lines([
            words.Of(clause.Syntax.Title),
            RichText.Join(": ", [(RichText)new Strong(words.Name(clause.Status)), rules]),
            .. words.RemarksOn(clause).Select(remark => (RichText)remark),
        ]);
    }
}
