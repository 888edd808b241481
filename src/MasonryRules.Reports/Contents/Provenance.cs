using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Tracing;

namespace MasonryRules.Reports.Contents;

/// <summary>What every document says about the rules that it rests on.</summary>
internal static class Provenance
{
    /// <summary>Enough of a fingerprint to tell on each page that it belongs with the others.</summary>
    private const int FooterDigits = 12;

    /// <summary>The sources, the caveats and any notices, each under its label.</summary>
    public static List<Line> Lines(Edition edition, IEnumerable<TraceCaveat> caveats, IEnumerable<string> notices, Words words) =>
        [
            .. edition
                .SourceTitles.Select(words.Of)
                .DefaultIfEmpty(words.NotStated)
                .Select(source => new Line(source, words.Source + ": ")),
            .. caveats.Select(caveat => new Line(
                (caveat.Origin is null ? "" : $"[{caveat.Origin}] ") + words.Of(caveat.Text),
                words.Caveat + ": "
            )),
            .. notices.Select(notice => new Line(notice, words.Notice + ": ")),
        ];

    /// <summary>The same lines as a list, with their labels in bold.</summary>
    public static Bullets Listed(IEnumerable<Line> lines) =>
        new([.. lines.Select(line => (RichText)$"{new Strong(line.Lead.TrimEnd(' ', ':'))}: {line.Text}")]);

    /// <summary>A title, then the provision's name and what it does.</summary>
    public static List<Block> Title(Phrase? title, Provision provision, Words words) =>
        [
            new Heading(1, TitleOf(title, provision, words)),
            new Line(RichText.Join(": ", [(RichText)new Code(provision.FullName), words.Of(provision.Syntax.Description)])),
        ];

    public static string TitleOf(Phrase? titles, Provision provision, Words words) =>
        titles?.In(words.Language) is { } title && !string.IsNullOrWhiteSpace(title) ? title : provision.FullName;

    public static List<Block> Files(Edition edition, Words words) =>
        [
            new Heading(2, words.RulesUsed),
            new Line($"{words.Edition} {new Code(edition.Name)}. {words.Of(edition.Code.Description)}"),
            new Line($"{words.Fingerprint}: {new Code(Fingerprint.Of(edition))}"),
            new Line(words.FingerprintMeans(FileNames(edition))),
        ];

    public static string Footer(Edition edition) => $"{edition.Name} · {Fingerprint.Of(edition)[..FooterDigits]}";

    private static RichText FileNames(Edition edition) =>
        RichText.Join(", ", Fingerprint.Hashes(edition).Select(file => new Code(file.Name)));
}
