using System.Security.Cryptography;
using System.Text;
using MasonryRules.Diagnostics;

namespace MasonryRules.Tracing;

/// <summary>SHA-256 over rule files as decoded, so that line ends, encoding and a byte-order mark do not change it.</summary>
internal static class Fingerprint
{
    public static string Of(SourceText file) => Hash(file.Text);

    /// <summary>The hash of a line for each file, in order of name: its hash, two spaces and its name, as sha256sum prints them.</summary>
    public static string Of(IEnumerable<SourceText> files) =>
        Hash(
            string.Concat(files.OrderBy(file => file.Name, StringComparer.Ordinal).Select(file => $"{Of(file)}  {file.Name}\n"))
        );

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
