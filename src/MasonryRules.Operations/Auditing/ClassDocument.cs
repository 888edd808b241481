using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Auditing;

/// <summary>One table for a folder of marked cases.</summary>
internal static class ClassDocument
{
    /// <param name="papers">The files, in order.</param>
    /// <param name="words">The language.</param>
    /// <param name="reports">The reports that follow the table in the same document, by file.</param>
    public static Document Of(IReadOnlyList<MarkedFile> papers, Words words, IReadOnlyDictionary<string, Document> reports)
    {
        var marked = papers.Where(paper => paper.Audit.IsOk).Select(paper => paper.Audit.Value).ToList();
        var (clean, refused) = (
            marked.Count(audit => audit.Errors.Count == 0),
            papers.Where(paper => !paper.Audit.IsOk).ToList()
        );
        var common = marked
            .SelectMany(audit =>
                audit
                    .Errors.Where(mark => mark.Status == MarkStatus.Wrong)
                    .Select(mark => mark.Claim.Part?.Path ?? words.VerdictWord)
                    .Distinct()
            )
            .CountBy(name => name)
            .Where(each => each.Value > 1)
            .OrderByDescending(each => each.Value)
            .ToList();
        return new(
            words.ClassHeading,
            words,
            [
                new Heading(1, words.ClassHeading),
                new Banner(
                    clean == papers.Count ? Tone.Good : Tone.Neutral,
                    words.ClassTally(clean, marked.Count - clean, refused.Count),
                    []
                ),
                new Grid(
                    [.. words.ClassColumns.Zip([26, 8, 9, 12, 20, 12, 13], (heading, weight) => new Column(heading, weight))],
                    [.. papers.Select(paper => Row(paper, words, reports.ContainsKey(paper.File)))]
                ),
                .. Sections.Titled(
                    words.Warnings,
                    Sections.Table(
                        [words.ClassColumns[0], words.Warning],
                        [26, 74],
                        papers
                            .Where(paper => paper.Audit.IsOk)
                            .SelectMany(paper => paper.Audit.Value.Trace.Warnings, (paper, warning) => (paper.File, warning.Text))
                            .GroupBy(each => each.Text, each => new Code(each.File))
                            .Select(same => (RichText[])[RichText.Join(", ", same), words.Of(same.Key)])
                    )
                ),
                .. common.Count == 0
                    ? []
                    : (Block[])
                        [
                            new Heading(2, words.CommonErrors),
                            new Bullets([.. common.Select(each => words.WrongIn(new Code(each.Key), each.Value))]),
                        ],
                .. refused.Count == 0
                    ? []
                    : (Block[])
                        [
                            new Heading(2, words.FilesNotMarked),
                            new Bullets([
                                .. refused.SelectMany(paper =>
                                    paper.Audit.Errors.Select(error => (RichText)$"{new Code(paper.File)}: {words.Of(error)}")
                                ),
                            ]),
                        ],
                .. reports.SelectMany(report =>
                    report.Value.Blocks.Select((block, at) => at == 0 ? block with { Anchor = Anchor(report.Key) } : block)
                ),
            ]
        );
    }

    private static string Anchor(string file) => "file-" + file;

    private static Row Row(MarkedFile paper, Words words, bool isLinked)
    {
        Inline name = isLinked ? new Link(new Code(paper.File), Anchor(paper.File)) : new Code(paper.File);
        if (paper.Audit is not { IsOk: true, Value: var audit })
        {
            return new([name, "", "", "", new Strong(words.NotMarked, Tone.Doubt), "", ""]);
        }

        var isUnsafe = audit.Errors.Any(mark => mark.Effect!.Side is SafetySide.Unsafe or SafetySide.Both);
        var turns = audit.VerdictChanges || audit.Errors.Any(mark => mark.Claim.Part is null);
        return new([
            name,
            $"{audit.Count(MarkStatus.Agrees)}",
            $"{audit.Count(MarkStatus.Wrong)}",
            $"{audit.Count(MarkStatus.Carried)}",
            audit.Errors is [var first, ..] ? new Code(first.Claim.Name) : RichText.Empty,
            audit.Errors.Count == 0 ? RichText.Empty
            : isUnsafe ? new Strong(words.YesOrNo(true), Tone.Bad)
            : words.YesOrNo(false),
            audit.Errors.Count == 0 ? RichText.Empty
            : turns ? new Strong(words.Changes, Tone.Bad)
            : words.Unchanged,
        ]);
    }
}
