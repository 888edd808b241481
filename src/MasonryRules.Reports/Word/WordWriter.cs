using System.IO.Compression;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using Document = MasonryRules.Reports.Wording.Document;

namespace MasonryRules.Reports.Word;

/// <summary>Writes a document as a Word file, on A4.</summary>
internal static class WordWriter
{
    private const int Margin = 1020;

    /// <summary>LibreOffice draws every equation at 12 points, whatever the size of the text.</summary>
    private const double Shrink = 0.9;

    public static byte[] Write(Document document)
    {
        using var file = new MemoryStream();
        using (var package = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document))
        {
            var main = package.AddMainDocumentPart();
            package.ChangeIdOfPart(main, "main");
            main.AddNewPart<StyleDefinitionsPart>("styles").Styles = new(
                Assets.Text("styles.xml").Replace("{language}", document.Words.Language.Tag, StringComparison.Ordinal)
            );
            main.AddNewPart<NumberingDefinitionsPart>("numbering").Numbering = Bullets();
            main.AddNewPart<DocumentSettingsPart>("settings").Settings = new(
                new Compatibility(
                    new CompatibilitySetting
                    {
                        Name = CompatSettingNameValues.CompatibilityMode,
                        Uri = "http://schemas.microsoft.com/office/word",
                        Val = "15",
                    }
                )
            );
            main.AddNewPart<FooterPart>("footer").Footer = new(
                new Paragraph(
                    new ParagraphProperties(new ParagraphStyleId { Val = "Footer" }),
                    WordText.Run(document.Footer),
                    new Run(new TabChar()),
                    new SimpleField(WordText.Run("1")) { Instruction = "PAGE" }
                )
            );
            main.Document = new(
                new Body([
                    .. new WordBody().Of(document.Blocks, new(document.Words, Full: Typesetting.LineMeasure.Page * Shrink)),
                    new SectionProperties(
                        new FooterReference { Type = HeaderFooterValues.Default, Id = "footer" },
                        new PageSize { Width = WordBody.Width + (2 * Margin), Height = 16838 },
                        new PageMargin
                        {
                            Top = Margin,
                            Bottom = Margin + 200,
                            Left = Margin,
                            Right = Margin,
                            Header = 560,
                            Footer = 560,
                            Gutter = 0,
                        }
                    ),
                ])
            );
            main.Document.AddNamespaceDeclaration("m", "http://schemas.openxmlformats.org/officeDocument/2006/math");
        }

        return Undated(file);
    }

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

    /// <summary>Like every other report, the same case then gives the same bytes.</summary>
    private static byte[] Undated(MemoryStream file)
    {
        using (var zip = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            zip.Entries.ToList().ForEach(entry => entry.LastWriteTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero));
        }

        return file.ToArray();
    }
}
