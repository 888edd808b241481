using MasonryRules.Checking;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Reports.Text;

/// <summary>A trace as a hand calculation: what was checked, the inputs, the derivation, the checks and the verdict.</summary>
internal static class TextReport
{
    private const int WidestName = 30;

    /// <param name="trace">The trace.</param>
    /// <param name="words">The language.</param>
    /// <param name="notices">What the reader should know about how the rules were found and the case was read.</param>
    public static string Write(Trace trace, Words words, params IEnumerable<string> notices)
    {
        var page = new Page();
        Head(page, trace.Title, trace.Edition, trace.Derivation.Provision, trace.Caveats, words, notices);
        Section(page, words.Inputs, trace.Derivation.Provision.Signature.Inputs.Count > 0, () =>
            new InputsText(page, words, trace).Write()
        );
        page.Gap();
        page.Line(words.Derivation);
        new StepsText(page, words, trace).Write(trace.Derivation);
        Section(page, words.Checks, trace.Checks.Count > 0, () => Checks(page, trace, words));
        Conclusion(page, trace, words);
        return page.ToString();
    }

    public static void Head(
        Page page,
        string? title,
        Edition edition,
        Provision provision,
        IEnumerable<TraceCaveat> caveats,
        Words words,
        IEnumerable<string> notices
    )
    {
        page.Prose(title ?? "");
        page.Prose(provision.FullName);
        page.Prose(words.Of(provision.Syntax.Description));
        page.Gap();
        Provenance(page, edition, caveats, words);
        foreach (var notice in notices)
        {
            page.Prose(notice, words.Notice + ": ");
        }
    }

    public static void Provenance(Page page, Edition edition, IEnumerable<TraceCaveat> caveats, Words words)
    {
        foreach (var source in edition.Sources.DefaultIfEmpty(words.NotStated))
        {
            page.Prose(source, words.Source + ": ");
        }

        foreach (var caveat in caveats)
        {
            page.Prose((caveat.Origin is null ? "" : $"[{caveat.Origin}] ") + words.Of(caveat.Text), words.Caveat + ": ");
        }
    }

    public static void Section(Page page, string heading, bool hasContent, Action write)
    {
        if (hasContent)
        {
            page.Gap();
            page.Line(heading);
            page.Indented(write);
        }
    }

    private static void Checks(Page page, Trace trace, Words words)
    {
        var rows = trace.Checks.Select(check => Row(check, words)).ToList();
        var nameWidth = Math.Min(WidestName, rows.Max(row => row.Name.Length)) + 2;
        var outcomeWidth = rows.Max(row => row.Sides.Length > 0 ? row.Outcome.Length : 0) + 2;
        var ratioWidth = rows.Max(row => row.Ratio.Length) is > 0 and var widest ? widest + 2 : 0;
        foreach (var (name, outcome, ratio, sides) in rows)
        {
            var fits = name.Length < nameWidth;
            if (!fits)
            {
                page.Prose(name);
            }

            var lead = (fits ? name : "").PadRight(nameWidth);
            if (sides.Length == 0)
            {
                page.Prose(outcome, lead);
            }
            else
            {
                page.Formula(sides, lead + outcome.PadRight(outcomeWidth) + ratio.PadRight(ratioWidth));
            }
        }
    }

    private static CheckRow Row(TraceCheck check, Words words)
    {
        var outcome = check.Passed switch
        {
            true => words.Passes,
            false => words.Fails,
            null => check.Applies ? words.NotAssessed : words.DoesNotApply,
        };
        var sides = check.Passed is not null && check.Step.Work!.Sides is { } line ? Printer.Page(line) : "";
        return new(check.Name, outcome, check.UtilisationText ?? "", sides);
    }

    private static void Conclusion(Page page, Trace trace, Words words)
    {
        page.Gap();
        page.Prose(trace.Obstacles.Count > 0 ? words.OutOfScopeBecause : "");
        foreach (var obstacle in trace.Obstacles)
        {
            page.Prose(words.Of(obstacle), "  - ");
        }

        if (trace.Governing is { } check)
        {
            var why =
                check.HasNoCapacity ? $", {words.NoCapacity}"
                : check.UtilisationText is { } ratio ? $", {words.Utilisation} {ratio}"
                : "";
            page.Prose(check.Name + why, words.Governing + ": ");
        }

        page.Line(words.Verdict(trace.Verdict));
    }

    private sealed record CheckRow(string Name, string Outcome, string Ratio, string Sides);
}
