using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace MasonryRules.Tables.Workbooks;

/// <summary>The XML files inside a zipped workbook. Elements go by their local names, which every dialect shares.</summary>
internal sealed class ZippedParts(Func<Stream> open) : IDisposable
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        CloseInput = true,
        CheckCharacters = false,
    };

    private readonly ZipArchive zip = new(open());

    /// <summary>No entry unpacks past the length that it states.</summary>
    public double UnpackedBytes => zip.Entries.Sum(entry => (double)entry.Length);

    public static string? Attribute(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(each => each.Name.LocalName == name)?.Value;

    public static IEnumerable<XElement> Named(XContainer? within, string name) =>
        within?.Descendants().Where(element => element.Name.LocalName == name) ?? [];

    public bool Has(string path) => Find(path) is not null;

    public XmlReader Open(string path) => XmlReader.Create((Find(path) ?? throw new InvalidDataException()).Open(), Settings);

    /// <summary>A small part, whole. Null when there is none.</summary>
    public XDocument? Load(string path)
    {
        using var reader = Has(path) ? Open(path) : null;
        return reader is null ? null : XDocument.Load(reader);
    }

    public void Dispose() => zip.Dispose();

    /// <summary>Programs differ in their slashes and capitals.</summary>
    private ZipArchiveEntry? Find(string path) =>
        zip.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').TrimStart('/').Equals(path, StringComparison.OrdinalIgnoreCase)
        );
}
