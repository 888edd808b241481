using System.Security.Cryptography;
using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;

namespace MasonryRules.Tracing;

/// <summary>
/// A rule file as a trace names it. A stored trace has its <paramref name="Text"/> only if it carries its rules.
/// </summary>
internal sealed record HashedFile(string Name, string Sha256, string? Text)
{
    public static HashedFile Of(SourceText file) => new(file.Name, Fingerprint.Hash(file.Text), null);
}

/// <summary>SHA-256 over rule files as decoded, so that line ends, encoding and a byte-order mark do not change it.</summary>
internal static class Fingerprint
{
    public static string Of(Edition edition) => Of(Hashes(edition));

    /// <summary>The hash of a line for each file: its hash, two spaces and its name, as sha256sum prints them.</summary>
    public static string Of(IEnumerable<HashedFile> files) =>
        Hash(string.Concat(files.Select(file => $"{file.Sha256}  {file.Name}\n")));

    /// <summary>An edition's files and those of the editions that it amends or uses, in order of name.</summary>
    public static IReadOnlyList<HashedFile> Hashes(Edition edition) =>
        [
            .. edition
                .WithOthers.SelectMany(each => each.Files)
                .Select(file => new HashedFile(edition.NameOf(file), Hash(file.Text), file.Text))
                .OrderBy(file => file.Name, StringComparer.Ordinal),
        ];

    public static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
