using System.Globalization;
using System.Security;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports.Html;

/// <summary>The one way by which text enters a page.</summary>
internal static class Markup
{
    /// <summary>Safe between tags and inside a quoted attribute.</summary>
    public static string Escape(string text) =>
        SecurityElement.Escape(PlainText.Of(text)).Replace("&apos;", "&#39;", StringComparison.Ordinal);

    /// <summary>An anchor as an identifier that an address can hold. Different anchors stay different.</summary>
    public static string Id(string anchor) =>
        string.Concat(
            anchor.Select(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-' or '.' ? c.ToString() : $"~{(int)c:x}~")
        );

    public static string IdAttribute(string? anchor) => anchor is null ? "" : $" id=\"{Id(anchor)}\"";

    public static string Class(Tone tone) => tone.ToString().ToLowerInvariant();

    public static string RedlineTag(Tone tone) => tone == Tone.Bad ? "del" : "ins";

    public static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);
}
