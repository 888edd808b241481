using MasonryRules.Operations.Browsing;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Auditing;

/// <summary>One table for a folder of marked cases.</summary>
internal static class ClassDocument
{
    /// <param name="files">The files, in order.</param>
    /// <param name="words">The language.</param>
    /// <param name="reports">The reports that follow the table in the same document, by file.</param>
    public static Document Of(IReadOnlyList<MarkedFile> files, Words words, IReadOnlyDictionary<string, Document> reports)
    {
        var marked = files.Where(file => file.Audit.IsOk).ToList();
        var refused = files.Where(file => !file.Audit.IsOk).ToList();
        var clean = marked.Count(file => file.Audit.Value.Errors.Count == 0);
        var tally = words.ClassTally(clean, marked.Count - clean, refused.Count);
        var rows = files.Select(file => FileCells(file, words, isLinked: reports.ContainsKey(file.File)));
        return new(
            words.ClassHeading,
            words,
            [
                new Heading(1, words.ClassHeading),
                new Banner(clean == files.Count ? Tone.Good : Tone.Neutral, tally, []),
                Sections.Table(words.ClassColumns, [26, 8, 9, 12, 20, 12, 13], rows),
                .. Warnings(marked, words),
                .. CommonErrors(marked, words),
                .. Refusals(refused, words),
                .. reports.SelectMany(report => Anchored(report.Value, report.Key)),
            ]
        );
    }

    private static string Anchor(string file) => "file-" + file;

    private static IEnumerable<Block> Anchored(Document report, string file) =>
        report.Blocks.Select((block, at) => at == 0 ? block with { Anchor = Anchor(file) } : block);

    private static RichText[] FileCells(MarkedFile file, Words words, bool isLinked)
    {
        Inline name = isLinked ? new Link(new Code(file.File), Anchor(file.File)) : new Code(file.File);
        if (file.Audit is not { IsOk: true, Value: var audit })
        {
            return [name, "", "", "", new Strong(words.NotMarked, Tone.Doubt), "", ""];
        }

        RichText Count(MarkStatus status) => $"{audit.Count(status)}";
        RichText[] counts = [Count(MarkStatus.Agrees), Count(MarkStatus.Wrong), Count(MarkStatus.Carried)];
        if (audit.Errors.Count == 0)
        {
            return [name, .. counts, "", "", ""];
        }

        var isUnsafe = audit.Errors.Any(mark => mark.Effect!.Side is SafetySide.Unsafe or SafetySide.Both);
        var hasWrongVerdict = audit.VerdictChanges || audit.Errors.Any(mark => mark.Claim.Part is null);
        return
        [
            name,
            .. counts,
            Name(audit, audit.Errors[0].Claim, words),
            isUnsafe ? new Strong(words.YesOrNo(true), Tone.Bad) : words.YesOrNo(false),
            hasWrongVerdict ? new Strong(words.Changes, Tone.Bad) : words.Unchanged,
        ];
    }

    /// <summary>Each warning once, beside the files that have it.</summary>
    private static List<Block> Warnings(List<MarkedFile> marked, Words words)
    {
        RichText[] Cells(IGrouping<Phrase, Code> files) => [RichText.Join(", ", files), words.Of(files.Key)];
        var rows = marked
            .SelectMany(file => file.Audit.Value.Trace.Warnings, (file, warning) => (file.File, warning.Text))
            .GroupBy(each => each.Text, each => new Code(each.File))
            .Select(Cells);
        return Sections.Titled(words.Warnings, Sections.Table([words.ClassColumns[0], words.Warning], [26, 74], rows));
    }

    /// <summary>The figures that are wrong in more than one file, the commonest first.</summary>
    private static List<Block> CommonErrors(List<MarkedFile> marked, Words words)
    {
        IEnumerable<Claim> WrongFigures(MarkedFile file) =>
            file.Audit.Value.Errors.Where(mark => mark.Status == MarkStatus.Wrong)
                .Select(mark => mark.Claim)
                .DistinctBy(claim => claim.Part?.Path);
        var lines = marked
            .SelectMany(WrongFigures, (file, claim) => (Audit: file.Audit.Value, Claim: claim))
            .GroupBy(each => each.Claim.Part?.Path)
            .Where(same => same.Count() > 1)
            .OrderByDescending(same => same.Count())
            .Select(same => words.WrongIn(Name(same.First().Audit, same.First().Claim, words), same.Count()))
            .ToList();
        return lines.Count == 0 ? [] : [new Heading(2, words.CommonErrors), new Bullets(lines)];
    }

    private static RichText Name(Audit audit, Claim claim, Words words) =>
        claim.Part is null ? words.VerdictWord : words.StepName(claim.Part, audit.Trace.Derivation.Provision);

    private static List<Block> Refusals(List<MarkedFile> refused, Words words)
    {
        RichText Describe(MarkedFile file, Diagnostic error) => $"{new Code(file.File)}: {words.Of(error)}";
        var lines = refused.SelectMany(file => file.Audit.Errors, Describe).ToList();
        return refused.Count == 0 ? [] : [new Heading(2, words.FilesNotMarked), new Bullets(lines)];
    }
}
