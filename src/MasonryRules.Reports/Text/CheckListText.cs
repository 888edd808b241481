using MasonryRules.Reports.Layout;

namespace MasonryRules.Reports.Text;

/// <summary>The summary of checks in plain text: a line for each, in columns that have no titles.</summary>
internal static class CheckListText
{
    private const int WidestName = 30;
    /// <summary>What is left for a comparison beside long labels. One that needs more is broken.</summary>
    private const int RoomToCompare = 24;

    public static void Write(TextPage page, CheckList list, Language language)
    {
        if (list.Checks.Count == 0)
        {
            return;
        }

        var rows = list.Checks.Select(check => TextOf(check, language)).ToList();

        var outcomeWidth = rows.Max(row => row.Compared.Length > 0 ? row.Outcome.Length : 0) + TextPage.Gutter;
        var widestRatio = rows.Max(row => row.Ratio.Length);
        var ratioWidth = widestRatio > 0 ? widestRatio + TextPage.Gutter : 0;
        var widest = list.HasLabels ? page.Room - outcomeWidth - ratioWidth - RoomToCompare - TextPage.Gutter : WidestName;
        var nameWidth = Math.Min(widest, rows.Max(row => row.Name.Length)) + TextPage.Gutter;
        foreach (var row in rows)
        {
            var nameFits = row.Name.Length + (list.HasLabels ? 1 : 0) < nameWidth && row.Outcome.Length > 0;
            if (!nameFits)
            {
                page.Prose(row.Name);
            }

            var lead = (nameFits ? row.Name : "").PadRight(nameWidth);
            if (row.Compared.Length == 0)
            {
                page.Prose(row.Outcome, lead);
            }
            else
            {
                page.Formula(row.Compared, lead + row.Outcome.PadRight(outcomeWidth) + row.Ratio.PadRight(ratioWidth));
            }
        }
    }

    private static RowText TextOf(CheckRow check, Language language) =>
        new(
            new string(Syntax.Printer.Glue, check.Depth * TextPage.Indent.Length) + PlainTextWriter.Of(check.Name, language),
            PlainTextWriter.Of(check.Outcome, language),
            PlainTextWriter.Of(check.Utilisation, language).Trim(),
            PlainTextWriter.Of(check.Compared, language)
        );

    private sealed record RowText(string Name, string Outcome, string Ratio, string Compared);
}
