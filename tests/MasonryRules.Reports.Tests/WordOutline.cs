using System.IO.Compression;
using System.Xml.Linq;

namespace MasonryRules.Reports.Tests;

/// <summary>Reads a Word file back as text that a person can review. It refuses an element that it cannot show.</summary>
internal static class WordOutline
{
    private const string Key = """
        Each paragraph follows its style, and its indentation in twentieths of a point. A table has a line for each row.
        **bold**  `code`  {style or colour: text}  [link](#bookmark)  <#bookmark>  <tab>  <break>  <bar colour length>
        $equation$  ‹upright text›  frac{above}{below}  {base}^{power}  {base}_{subscript}  sqrt{x}  rows{a & b; c & d}
        """;

    /// <summary>The width of the column that names a paragraph's style.</summary>
    private const int StyleWidth = 15;

    /// <summary>The colour of ordinary text, which is not shown.</summary>
    private const string Ink = "1C2128";

    private static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    private static readonly XNamespace M = "http://schemas.openxmlformats.org/officeDocument/2006/math";

    public static string Of(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        var body = Part(zip, "word/document").Element(W + "body")!;
        var footer = Part(zip, "word/footer");
        return string.Join(
            '\n',
            [Key, "", "BODY", .. body.Elements().SelectMany(Lines), "", "FOOTER", .. footer.Elements().SelectMany(Lines), ""]
        );
    }

    private static XElement Part(ZipArchive zip, string nameStart)
    {
        using var part = zip.Entries.Single(entry => entry.FullName.StartsWith(nameStart, StringComparison.Ordinal)).Open();
        return XDocument.Load(part, LoadOptions.PreserveWhitespace).Root!;
    }

    private static IEnumerable<string> Lines(XElement element) =>
        element.Name.LocalName switch
        {
            "p" => [Labelled(Style(element) + Indentation(element), Content(element))],
            "tbl" => Table(element),
            "sectPr" => [Labelled("Page", $"{Setting(element, "pgSz", "w")} by {Setting(element, "pgSz", "h")}")],
            _ => throw Unknown(element),
        };

    private static string Labelled(string label, string text) => $"{label.PadRight(StyleWidth)} {text}".TrimEnd();

    private static string Style(XElement paragraph)
    {
        var properties = paragraph.Element(W + "pPr");
        return Setting(properties, "pStyle") + (properties?.Element(W + "pageBreakBefore") is null ? "" : " (new page)");
    }

    private static string Indentation(XElement paragraph) =>
        Setting(paragraph.Element(W + "pPr"), "ind", "left") is { } left ? $" +{left}" : "";

    private static IEnumerable<string> Table(XElement table)
    {
        var widths = table.Descendants(W + "gridCol").Select(column => column.Attribute(W + "w")!.Value);
        var styles = table.Descendants(W + "p").Select(Style).Distinct();
        yield return Labelled("Table", $"widths {string.Join(", ", widths)}; style {string.Join(", ", styles)}");
        foreach (var row in table.Elements(W + "tr"))
        {
            var cells = row.Descendants(W + "p").Select(cell => $"{Indentation(cell)} {Content(cell)}".Trim());
            var isHeader = row.Descendants(W + "tblHeader").Any();
            yield return Labelled(isHeader ? "  header" : "  row", $"| {string.Join(" | ", cells)} |");
        }
    }

    /// <summary>Zero-width spaces are dropped, and other unusual spaces become ordinary ones.</summary>
    private static string Content(XElement parent) =>
        string.Concat(parent.Elements().Select(part => part.Name.Namespace == M ? Maths(part) : Inline(part)))
            .Replace("\u200B", "", StringComparison.Ordinal)
            .Replace('\u2009', ' ')
            .Replace('\u00A0', ' ');

    private static string Inline(XElement part) =>
        part.Name.LocalName switch
        {
            "r" => Run(part),
            "t" => part.Value,
            "tab" => " <tab> ",
            "br" => " <break> ",
            "hyperlink" => $"[{Content(part)}](#{part.Attribute(W + "anchor")!.Value})",
            "bookmarkStart" => $"<#{part.Attribute(W + "name")!.Value}> ",
            "fldSimple" => $"<field {part.Attribute(W + "instr")!.Value}>",
            "pPr" or "rPr" or "bookmarkEnd" => "",
            _ => throw Unknown(part),
        };

    private static string Run(XElement run)
    {
        var text = Content(run);
        var properties = run.Element(W + "rPr");
        if (Setting(properties, "shd", "fill") is { } fill)
        {
            return $"<bar {fill} {text.Length}>";
        }

        if (text.Length > 0 && Setting(properties, "rStyle") is { } style)
        {
            text = style == "Code" ? $"`{text}`" : $"{{{style}: {text}}}";
        }

        if (properties?.Element(W + "b") is not null)
        {
            text = $"**{text}**";
        }

        var colour = Setting(properties, "color");
        return colour is null or Ink ? text : $"{{{colour}: {text}}}";
    }

    private static string Maths(XElement part)
    {
        string Child(string name) => Content(part.Element(M + name)!);
        string Bracket(string name) => part.Element(M + "dPr")!.Element(M + name)!.Attribute(M + "val")!.Value;
        return part.Name.LocalName switch
        {
            "oMathPara" => Content(part),
            "oMathParaPr" => "",
            "oMath" => $"${Content(part).Trim()}$",
            "r" => MathsRun(part),
            "f" => $"frac{{{Child("num")}}}{{{Child("den")}}}",
            "sSub" => $"{Script(Child("e"))}_{Script(Child("sub"))}",
            "sSup" => $"{Script(Child("e"))}^{Script(Child("sup"))}",
            "rad" => $"sqrt{{{Child("e")}}}",
            "d" => Bracket("begChr") + Child("e") + Bracket("endChr"),
            "m" => $"rows{{{string.Join("; ", part.Elements(M + "mr").Select(MatrixRow))}}}",
            _ => throw Unknown(part),
        };
    }

    private static string MatrixRow(XElement row) => string.Join(" & ", row.Elements(M + "e").Select(Content));

    /// <summary>One character, or one upright text, needs no braces.</summary>
    private static string Script(string text) =>
        text.Length == 1 || (text is ['‹', .. var inner, '›'] && !inner.Contains('‹')) ? text : $"{{{text}}}";

    /// <summary>Word spaces the signs of an equation by itself, so the outline does too.</summary>
    private static string MathsRun(XElement run)
    {
        var text = run.Element(M + "t")!.Value;
        if (run.Descendants(M + "nor").Any())
        {
            return text.Any(char.IsLetter) ? $"‹{text}›" : text;
        }

        return text.Any(char.IsLetterOrDigit) ? text : $" {text} ";
    }

    private static string? Setting(XElement? properties, string name, string attribute = "val") =>
        properties?.Element(W + name)?.Attribute(W + attribute)?.Value;

    private static NotSupportedException Unknown(XElement element) => new($"The outline cannot show {element.Name}.");
}
