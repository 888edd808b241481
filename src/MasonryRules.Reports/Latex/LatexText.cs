using System.Text;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;

namespace MasonryRules.Reports.Latex;

/// <summary>
/// The one way by which text enters a LaTeX file. Only letters that pdfLaTeX's fonts have pass through; any other
/// character is a command, or else is printed as its code point, so that no text can act or stop the compiler.
/// </summary>
internal static class LatexText
{
    /// <summary>A longer run with no space gets places to break.</summary>
    private const int LongestWord = 12;

    /// <summary>The Latin letters past U+00FF that T1 fonts lack.</summary>
    private const string NotInFont = "ĦħĸĿŀŉŦŧſ";

    private static readonly Dictionary<char, string> Signs = new()
    {
        ['≤'] = @"\leq",
        ['≥'] = @"\geq",
        ['≠'] = @"\neq",
        ['≈'] = @"\approx",
        ['≡'] = @"\equiv",
        ['ℓ'] = @"\ell",
        ['−'] = "-",
        ['×'] = @"\times",
        ['÷'] = @"\div",
        ['±'] = @"\pm",
        ['⋅'] = @"\cdot",
        ['·'] = @"\cdot",
        ['▷'] = @"\triangleright",
        ['↦'] = @"\mapsto",
        ['→'] = @"\to",
        ['✓'] = @"\surd",
        ['←'] = @"\leftarrow",
        ['√'] = @"\surd",
        ['∞'] = @"\infty",
        ['°'] = @"{}^\circ",
        ['²'] = "{}^2",
        ['³'] = "{}^3",
        ['⁴'] = "{}^4",
        ['′'] = "{}'",
        ['µ'] = @"\mu",
        ['ϕ'] = @"\phi",
        ['ς'] = @"\varsigma",
        ['ε'] = @"\varepsilon",
        ['φ'] = @"\varphi",
    };

    private static readonly Dictionary<string, string> GreekNames = ReaderSymbol.Greek.ToDictionary(
        letter => letter.Value,
        letter => "\\" + letter.Key
    );

    public static string Escape(string text) =>
        string.Join(' ', PlainText.Of(Accents.Compose(text)).Split(' ').Select(EscapeWord));

    /// <summary>The command for a Greek letter or a sign, in mathematics.</summary>
    public static string? Command(string character) =>
        (character is [var c] ? Signs.GetValueOrDefault(c) : null) ?? GreekNames.GetValueOrDefault(character);

    private static string EscapeWord(string word) =>
        string.Join(word.Length > LongestWord ? @"\cut{}" : "", word.EnumerateRunes().Select(Of));

    private static bool IsInFont(char c) =>
        c is <= '~' or (>= '¡' and <= 'ž') or '–' or '—' or '‘' or '’' or '“' or '”' or '…' or '€' or '•'
        && !NotInFont.Contains(c);

    private static string Of(Rune rune) =>
        (rune.IsBmp ? (char)rune.Value : '\uFFFD') switch
        {
            '\\' => @"\textbackslash{}",
            '~' => @"\textasciitilde{}",
            '‰' => @"\textperthousand{}",
            '^' => @"\textasciicircum{}",
            '"' => @"\textquotedbl{}",
            '`' => @"\textasciigrave{}",
            '\u00A0' => "~",
            '#' or '$' or '%' or '&' or '_' or '{' or '}' => "\\" + rune,

            // These could open an optional argument, or join the next character in a ligature.
            '[' or ']' or '*' => $"{{{rune}}}",
            '-' or '<' or '>' or ',' or '\'' => rune + "{}",
            _ when Command(rune.ToString()) is { } command => $"${command}$",
            var c when IsInFont(c) => rune.ToString(),
            _ => $"{{[}}U+{rune.Value:X4}{{]}}",
        };
}
