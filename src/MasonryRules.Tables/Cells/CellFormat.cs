using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;

namespace MasonryRules.Tables.Cells;

/// <summary>A workbook's number format, and what it adds to the meaning of a cell. Safe to share between threads.</summary>
internal sealed partial class CellFormat
{
    private readonly NumberFormat format;
    private readonly bool addsText;
    private readonly bool isScaled;

    private CellFormat(string code)
    {
        Code = code;
        format = new(code);
        var bare = NotShown().Replace(code, "${literal}");
        var pattern = Literal().Replace(bare, "");
        IsPercent = pattern.Contains('%');
        addsText =
            Literal().Matches(bare).Any(literal => literal.Groups["text"].Value.AsSpan().ContainsAnyExcept(" -+()"))
            || UnquotedText().IsMatch(pattern);
        isScaled = InThousands().IsMatch(pattern);
    }

    /// <summary>For a date that comes with no format of its own.</summary>
    public static CellFormat Date => field ??= Of("yyyy-mm-dd")!;

    /// <summary>For a length of time that comes with no format of its own.</summary>
    public static CellFormat Duration => field ??= Of("[h]:mm:ss")!;

    /// <summary>As Excel writes it, such as <c>0.0" kN"</c>.</summary>
    public string Code { get; }

    public bool IsDate => format.IsDateTimeFormat || format.IsTimeSpanFormat;

    public bool IsPercent { get; }

    /// <summary>Whether it may show a unit, or show a number in thousands.</summary>
    public bool ChangesReading => addsText || isScaled;

    /// <summary>Null for one that shows a cell as it is.</summary>
    public static CellFormat? Of(string? code)
    {
        if (code is null or "" or "@" || code.Equals("General", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        // Programs write a unit with no quotes around it, and its m or h would be taken for a part of a date.
        var quoted = BareUnit().Replace(code, "${figure}\"${unit}\"");

        // Excel needs no quotes around a sign such as that of degrees, and the library does.
        return new(BareSign().Replace(quoted, each => each.Groups["sign"].Success ? "\\" + each.Value : each.Value));
    }

    /// <summary>The code of a format that shows a number as this text does. Null if it needs none.</summary>
    public static string? CodeFor(double number, string text)
    {
        if (text == Cell.Of(number).Text || ShownNumber.Of(text) is not { } shown)
        {
            return null;
        }

        var figure = "General";
        if (shown.Fit(number) is var (thousands, places))
        {
            var wholeDigits = shown.Figure.StartsWith('0') ? shown.Figure.TakeWhile(char.IsAsciiDigit).Count() : 1;
            figure =
                new string('0', wholeDigits) + (places > 0 ? "." + new string('0', places) : "") + new string(',', thousands);
        }

        static string Quoted(string side) => string.Concat(side.Select(c => $"\\{c}"));
        return Quoted(shown.Before) + figure + Quoted(shown.After);
    }

    /// <summary>Empty when the format cannot be applied.</summary>
    public string Show(double number) => Apply(number)?.Trim() ?? "";

    public string Show(string text) => addsText && Code.Contains('@') ? Apply(text) ?? text : text;

    /// <summary>
    /// A number with all its digits, and the unit that it is shown in. Null when it is shown as another figure, such as in
    /// thousands of no unit, since its column's unit could then be meant for either.
    /// </summary>
    public string? WithUnit(double number)
    {
        if (Apply(number) is not { } text)
        {
            return null;
        }

        if (ShownNumber.Of(text) is not { } shown)
        {
            return Cell.Of(number).Text;
        }

        var thousands = shown.IsDecimal ? shown.Fit(number)?.Thousands : 0;
        return thousands is null || (thousands > 0 && (shown.Unit == "" || !isScaled))
            ? null
            : $"{Cell.Of(number / Math.Pow(1000, thousands.Value)).Text} {shown.Unit}".TrimEnd();
    }

    /// <summary>Null for a format that is not valid, or at which the library throws.</summary>
    private string? Apply(object value)
    {
        try
        {
            return format.IsValid ? format.Format(value, CultureInfo.InvariantCulture) : null;
        }
        catch (SystemException failure) when (failure is not OutOfMemoryException)
        {
            return null;
        }
    }

    /// <summary>Colours, conditions, locales, and the signs that only make room; and the literals, to step over them.</summary>
    [GeneratedRegex("""(?<literal>"[^"]*"|\\.)|\[(?!\$[^-])[^\]]*\]|[_*].""")]
    private static partial Regex NotShown();

    /// <summary>The parts that are only shown. A per cent sign among them does not scale the number.</summary>
    [GeneratedRegex(
        """
            "(?<text>[^"]*)"|\\(?<text>.)|\[\$(?<text>[^\]-]*)[^\]]*\]
            """
    )]
    private static partial Regex Literal();

    [GeneratedRegex("""(?:"[^"]*")|[\\_*].|\[[^\]]*\]|(?<sign>[^\x00-\x7F])""")]
    private static partial Regex BareSign();

    [GeneratedRegex("['$]")]
    private static partial Regex UnquotedText();

    [GeneratedRegex("[0#?],+(?![0#?,])")]
    private static partial Regex InThousands();

    [GeneratedRegex("""^(?<figure>[#0][#0.,]*)(?<unit> *(?![eE][-+])\p{L}[^"\\;\[]*)$""")]
    private static partial Regex BareUnit();
}
