using System.Globalization;
using System.IO.Compression;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Typesetting;
using Document = MasonryRules.Reports.Wording.Document;

namespace MasonryRules.Reports.Word;

/// <summary>Writes a document as a Word file, on A4.</summary>
internal static class WordWriter
{
    // In twentieths of a point.
    private const int PageHeight = 16838;
    private const int Margin = 1020;
    private const int CompactMargin = 700;
    private const int RoomForFooter = 200;
    private const int HeaderAndFooterOffset = 560;

    /// <summary>LibreOffice draws every equation at 12 points, whatever the size of the text, so they get less room.</summary>
    private const double FormulaRoom = 0.9;

    // What a compact document keeps of the size of its type, and of the space between its paragraphs.
    private const double CompactType = 0.85;
    private const double CompactSpace = 0.5;

    public static byte[] Write(Document document)
    {
        using var file = new MemoryStream();
        using (var package = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document))
        {
            var main = package.AddMainDocumentPart();
            package.ChangeIdOfPart(main, "main");
            main.AddNewPart<StyleDefinitionsPart>("styles").Styles = StylesOf(document);
            main.AddNewPart<NumberingDefinitionsPart>("numbering").Numbering = Bullets();
            main.AddNewPart<DocumentSettingsPart>("settings").Settings = Settings();
            main.AddNewPart<FooterPart>("footer").Footer = Footer(document.Footer);
            var measure = new LineMeasure(document.Words, Full: LineMeasure.Page * FormulaRoom);
            var setup = PageSetup(document.IsCompact ? CompactMargin : Margin);
            main.Document = new(new Body([.. new WordBody().Of(document.Blocks, measure), setup]));
            main.Document.AddNamespaceDeclaration("m", "http://schemas.openxmlformats.org/officeDocument/2006/math");
        }

        return Undated(file);
    }

    private static Styles StylesOf(Document document)
    {
        var xml = Assets.Text("styles.xml").Replace("{language}", document.Words.Language.Tag, StringComparison.Ordinal);
        var styles = new Styles(xml);
        if (document.IsCompact)
        {
            foreach (var size in styles.Descendants<FontSize>())
            {
                size.Val = Scaled(size.Val, CompactType);
            }

            foreach (var spacing in styles.Descendants<SpacingBetweenLines>())
            {
                (spacing.Before, spacing.After) = (Scaled(spacing.Before, CompactSpace), Scaled(spacing.After, CompactSpace));
            }
        }

        return styles;
    }

    private static StringValue? Scaled(StringValue? length, double factor) =>
        int.TryParse(length?.Value, CultureInfo.InvariantCulture, out var whole)
            ? new(Math.Round(whole * factor).ToString(CultureInfo.InvariantCulture))
            : null;

    /// <summary>Without this setting, Word opens the file in its compatibility mode.</summary>
    private static Settings Settings() =>
        new(
            new Compatibility(
                new CompatibilitySetting
                {
                    Name = CompatSettingNameValues.CompatibilityMode,
                    Uri = "http://schemas.microsoft.com/office/word",
                    Val = "15",
                }
            )
        );

    private static Footer Footer(string text) =>
        new(
            new Paragraph(
                new ParagraphProperties(new ParagraphStyleId { Val = "Footer" }),
                WordText.Run(text),
                new Run(new TabChar()),
                new SimpleField(WordText.Run("1")) { Instruction = "PAGE" }
            )
        );

    private static SectionProperties PageSetup(int margin) =>
        new(
            new FooterReference { Type = HeaderFooterValues.Default, Id = "footer" },
            new PageSize { Width = WordBody.Width + (2 * Margin), Height = PageHeight },
            new PageMargin
            {
                Top = margin,
                Bottom = margin + RoomForFooter,
                Left = Margin,
                Right = Margin,
                Header = HeaderAndFooterOffset,
                Footer = HeaderAndFooterOffset,
                Gutter = 0,
            }
        );

    private static Numbering Bullets() =>
        new(
            new AbstractNum(
                new Level(new NumberingFormat { Val = NumberFormatValues.Bullet }, new LevelText { Val = "•" }) { LevelIndex = 0 }
            )
            {
                AbstractNumberId = 0,
            },
            new NumberingInstance(new AbstractNumId { Val = 0 }) { NumberID = 1 }
        );

    /// <summary>Gives every part a fixed date, so that the same case gives the same bytes.</summary>
    private static byte[] Undated(MemoryStream file)
    {
        using (var zip = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            zip.Entries.ToList().ForEach(entry => entry.LastWriteTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero));
        }

        return file.ToArray();
    }
}
