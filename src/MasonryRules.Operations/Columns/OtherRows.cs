using System.Text.RegularExpressions;
using MasonryRules.Operations.Titles;
using MasonryRules.Tables.Cells;

namespace MasonryRules.Operations.Columns;

/// <summary>
/// Tells a heading or a footnote from a wall that lacks its figures. When in doubt it is a wall, which gets an error.
/// </summary>
internal static partial class OtherRows
{
    /// <summary>So many words are a sentence, and no wall's name.</summary>
    private const int ShortestSentence = 5;

    private static readonly HashSet<string> HeadingWords =
    [
        .. (
            "piso pisos planta plantas nivel niveles entrepiso sotano subsuelo azotea cubierta atico entresuelo entreplanta pb "
            + "storey story floor level basement roof ground attic bloque block edificio building torre tower sector zona zone "
            + "direccion direction sentido fachada facade modulo eje axis muros walls piers"
        ).Split(' '),
    ];

    private static readonly HashSet<string> FootnoteWords =
    [
        .. (
            "nota notas note notes nb fuente fuentes source sources obs observacion observaciones remarks ref referencia "
            + "elaboro elaborado reviso revisado aprobo calculo prepared checked fecha date unidades units donde where"
        ).Split(' '),
    ];

    /// <summary>The labels of a row that sums up the others.</summary>
    private static readonly HashSet<string> Totals = new(
        ["total", "totals", "totales", "subtotal", "grand total", "total general", "sum", "suma", "average", "promedio"],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsTotal(string label)
    {
        // A longer label is not looked up, which saves time on every row.
        const int LongestTotal = 15;
        return label.Length <= LongestTotal && Totals.Contains(label.Trim(' ', ':'));
    }

    /// <summary>Whether a row holds only words that head some walls or remark on them.</summary>
    public static bool ReadsAsRemark(SheetRow row)
    {
        var first = Array.FindIndex(row.Cells, cell => cell.IsOwn);
        if (
            first < 0
            || row[first].Kind != CellKind.Text
            || row.Cells.Skip(first + 1).Any(cell => cell.IsOwn && TableColumn.IsNumber(cell))
        )
        {
            return false;
        }

        var text = TitleWords.Clean(row[first].Text);
        var words = Word().Matches(TitleWords.Plain(text)).Select(word => word.Value).ToList();
        if (words is not [var opening, ..])
        {
            // A ruled line.
            return TextOf(row).All("-_=*. ,".Contains) && text.Length > 2;
        }

        // In a text file, the commas of a footnote cut it into cells.
        var isAlone = row.Cells.Count(cell => cell.IsOwn) == 1;
        var isMergedAcross = row[first + 2].Merged == MergedFrom.Left && row[first + 1].Merged == MergedFrom.Left;
        return FootnoteMark().IsMatch(text)
            || FootnoteWords.Contains(opening)
            || text.Count(' ') + 1 >= ShortestSentence
            || (
                isAlone
                && (isMergedAcross || text.EndsWith(':') || Elevation().IsMatch(text) || words.Exists(HeadingWords.Contains))
            );
    }

    public static string FirstWord(string name) => TitleWords.Plain(Word().Match(name).Value);

    public static string TextOf(SheetRow row) =>
        TitleWords.OneLine(string.Join(", ", row.Cells.Where(cell => cell.IsOwn).Select(cell => cell.Shown)));

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^([*†‡¹²³]|[(\[](\d|\*+|[a-z])[)\]]\s|\d[.)]\s+\p{L}+\s|//|#\s|\S{1,8}\s*[:=]\s+\p{L})")]
    private static partial Regex FootnoteMark();

    [GeneratedRegex(@"^N[.PT]*\s*[-+±]\s*\d+[.,]\d+")]
    private static partial Regex Elevation();
}
