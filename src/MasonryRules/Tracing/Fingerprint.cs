using System.Security.Cryptography;
using System.Text;
using MasonryRules.Checking;
using MasonryRules.Diagnostics;

namespace MasonryRules.Tracing;

/// <summary>SHA-256 over rule files as decoded, so that line ends, encoding and a byte-order mark do not change it.</summary>
internal static class Fingerprint
{
    public static string Of(SourceText file) => Hash(file.Text);

    /// <summary>The hash of a line for each file, in order of name: its hash, two spaces and its name, as sha256sum prints them.</summary>
    public static string Of(Edition edition) =>
        Hash(string.Concat(Files(edition).Select(file => $"{Of(file)}  {edition.NameOf(file)}\n")));

    /// <summary>An edition's files and those of the editions that it uses, in order of name.</summary>
    public static IEnumerable<SourceText> Files(Edition edition) =>
        edition.Files.Concat(edition.Used.SelectMany(other => other.Files)).OrderBy(edition.NameOf, StringComparer.Ordinal);

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
