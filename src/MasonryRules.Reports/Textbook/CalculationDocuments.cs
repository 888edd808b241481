using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules.Reports.Textbook;

/// <summary>A calculation as a document, at the level of detail that its style asks for.</summary>
internal sealed class CalculationDocuments
{
    private readonly Scopes scopes;
    private readonly CaveatNotes notes;
    private readonly CheckBlocks checks;
    private readonly Summary? summary;
    private readonly List<Line> basis;

    private CalculationDocuments(Calculation calculation, bool isTypeset = true, Crowding crowding = Crowding.None)
    {
        scopes = new(calculation) { IsTypeset = isTypeset };
        notes = new(calculation.Trace, calculation.Words);
        checks = new(scopes);
        summary = calculation.Style.Detail == Detail.Summary ? new(scopes, crowding) : null;
        basis = Provenance.Lines(Trace.Edition, notes.Basis(), calculation.AllNotices, Words);
    }

    private Calculation Calculation => scopes.Calculation;

    private Trace Trace => scopes.Trace;

    private Words Words => scopes.Words;

    private Provision Provision => Trace.Derivation.Provision;

    private Findings Findings => summary?.Findings ?? checks.Findings;

    private string Title =>
        Trace.Titles?.In(Words.Language) is { } title && !string.IsNullOrWhiteSpace(title)
            ? title
            : Words.Of(Labels.Brief(Provision.Syntax));

    /// <summary>For paper. <paramref name="opening"/> stands before the verdict, as the answer to a solve does.</summary>
    public static Document Typeset(Calculation calculation, params IEnumerable<Block> opening) =>
        calculation.Style.Detail == Detail.Full
            ? TraceDocument.Of(calculation, opening)
            : OnPaper(calculation, [.. opening], Crowding.None);

    /// <summary>For a screen that has the inputs beside it.</summary>
    public static Document Live(Calculation calculation) =>
        calculation.Style.Detail == Detail.Full
            ? TraceDocument.Live(calculation)
            : new CalculationDocuments(calculation).Screen();

    /// <summary>For plain text, with the verdict last.</summary>
    public static Document Text(Calculation calculation) =>
        new(
            Provenance.TitleOf(calculation.Trace.Titles, calculation.Trace.Derivation.Provision, calculation.Words),
            calculation.Words,
            TextBlocks(calculation, withWarnings: true)
        );

    /// <summary>A report that goes on after the verdict leaves the warnings out, to give them at its own end.</summary>
    public static List<Block> TextBlocks(Calculation calculation, bool withWarnings) =>
        calculation.Style.Detail == Detail.Full
            ? TextReport.Blocks(calculation, withWarnings)
            : InText(calculation, withWarnings, Crowding.None);

    /// <summary>A summary that has no room for the conditions to confirm is made again, with less in it.</summary>
    private static Document OnPaper(Calculation calculation, List<Block> opening, Crowding crowding)
    {
        var parts = new CalculationDocuments(calculation, crowding: crowding);
        var words = parts.Words;
        var blocks = parts.Paper(opening);
        var signatures = new Signatures(words.Signers, words.SignHere);
        List<Block> others = [.. blocks, signatures];
        if (parts.summary is { HasDrawing: true } summary && !summary.HasRoom(others))
        {
            return OnPaper(calculation, opening, crowding + 1);
        }

        return new(parts.Title, words, [.. blocks, parts.ToConfirm(others), signatures], Provenance.Footer(parts.Trace.Edition))
        {
            IsCompact = parts.summary is not null,
        };
    }

    private static List<Block> InText(Calculation calculation, bool withWarnings, Crowding crowding)
    {
        var parts = new CalculationDocuments(calculation, isTypeset: false, crowding);
        var blocks = parts.Plain();
        var conclusion = parts.Findings.Conclusion(calculation, parts.VerdictLines(withWarnings));
        List<Block> others = [.. blocks, conclusion];
        return crowding == Crowding.None && parts.summary?.HasRoom(others) == false
            ? InText(calculation, withWarnings, Crowding.Tight)
            : [.. blocks, parts.ToConfirm(others), conclusion];
    }

    private List<Block> Head()
    {
        var about = Words.Of(Provision.Syntax.Description.IsEmpty ? Labels.Of(Provision.Syntax) : Provision.Syntax.Description);
        var isSaid = about == Title || about == Provision.Name;
        return
        [
            new Heading(1, Title),
            new Line(RichText.Join(": ", [(RichText)new Code(Provision.FullName), isSaid ? "" : about])),
        ];
    }

    private List<Block> Data() => summary?.Data() ?? new DataBlocks(scopes).Blocks();

    private List<Block> Checks() => summary?.Checks() ?? checks.All();

    private List<Line> VerdictLines(bool withWarnings = true)
    {
        List<Line> all = withWarnings ? VerdictNotes.Of(Trace, Words) : [.. VerdictNotes.Additions(Trace, Words)];
        return summary?.Notes(all) ?? all;
    }

    /// <summary>The steps with their notes, or for a summary the results and what room there is for notes.</summary>
    private List<Block> Body() =>
        summary is null
            ? [.. Sections.Titled(Words.Derivation, [.. new Working(scopes, notes).Of(scopes.Root), .. notes.Rest()])]
            : [.. Sections.Titled(Words.Results, [.. summary.Results()]), new Passage(summary.Caveats(notes))];

    private Section ToConfirm(IEnumerable<Block> others) => summary?.ToConfirm(others) ?? ConfirmBlocks.Of(Trace, Words);

    private List<Block> Plain() =>
        [.. Head(), new Passage(basis), new Section(Words.Inputs, Data()), .. Body(), new Section(Words.Checks, Checks())];

    private List<Block> Paper(IEnumerable<Block> opening) =>
        [
            .. Head(),
            .. opening,
            Findings.Banner(Calculation, VerdictLines()),
            .. Checks(),
            .. basis.Select(line => new Note(line.Lead.TrimEnd(' ', ':'), line.Text)),
            .. Sections.Titled(Words.Inputs, [.. Sketch(), .. Data()]),
            .. Body(),
            .. Closing(),
        ];

    /// <summary>A screen has no page to keep to, so even a summary lists every condition to confirm.</summary>
    private Document Screen() =>
        new(
            Trace.Provision,
            Words,
            [
                Findings.Banner(Calculation, VerdictLines()),
                .. Sketch(),
                .. Checks(),
                .. basis.Select(line => new Note(line.Lead.TrimEnd(' ', ':'), line.Text)),
                .. Body(),
                .. Sections.Titled(Words.Inputs, [.. Data()]),
                .. Closing(),
                ConfirmBlocks.Of(Trace, Words),
            ]
        );

    private List<Block> Sketch() =>
        summary is { HasDrawing: false }
            ? []
            : SketchBlocks.Of(Trace.Derivation, Calculation.Style, isSmall: summary is not null);

    private List<Block> Closing() =>
        [
            new Note(
                Words.RulesUsed,
                $"{new Code(Trace.Edition.Name)}. {Words.Fingerprint}: {new Code(Fingerprint.Of(Trace.Edition))}"
            ),
            new Note(Words.Notice, $"{Words.Disclaimer} {Words.SeeFull}"),
        ];
}
