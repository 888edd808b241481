using MasonryRules.Solving;

namespace MasonryRules.Reports;

// What the answer to a solve says.
internal sealed partial class Words
{
    public string Range => Say("report.solving.range");

    public string Solution => Say("report.solving.solution");

    public string ScanLimit =>
        Say("report.solving.scan-limit", ("divisions", RangeScan.Divisions));

    public string SolvedFor(string name) =>
        Say("report.solving.solved-for", ("name", name));

    public string Searched(string name, string low, string high) =>
        Say("report.solving.searched", ("name", name), ("low", low), ("high", high));

    public string FromTo(string from, string to) => from == to ? from : Say("report.solving.from-to", ("from", from), ("to", to));

    public string Turns(string name, string value, bool passesAbove) =>
        passesAbove
            ? Say("report.solving.turns.verdict-turns-at", ("name", name), ("value", value))
            : Say("report.solving.turns.verdict-turns-at-and", ("name", name), ("value", value));

    public string Beyond(bool isBelow, Verdict? verdict, string causes) =>
        (isBelow, verdict == MasonryRules.Verdict.Fail) switch
        {
            (true, true) => Say("report.solving.beyond.just-below-what", ("causes", causes)),
            (false, true) => Say("report.solving.beyond.just-above-what", ("causes", causes)),
            (true, false) => Say("report.solving.beyond.just-below-case", ("causes", causes)),
            (false, false) => Say("report.solving.beyond.just-above-case", ("causes", causes)),
        };

    public string TurnsAgain(string name) =>
        Say("report.solving.turns-again", ("name", name));

    public string Rounded(string step, bool up) =>
        up
            ? Say("report.solving.rounded.rounded-up-to", ("step", step))
            : Say("report.solving.rounded.rounded-down-to", ("step", step));

    public string Unsolved(SolveOutcome finding, bool isWholeRange, string step) =>
        finding switch
        {
            SolveOutcome.NoMultiple => Say("report.solving.unsolved.no-multiple-beside", ("step", step)),
            SolveOutcome.AllPass when isWholeRange => Say("report.solving.unsolved.whole-range-passes"),
            SolveOutcome.AllPass => Say("report.solving.unsolved.every-value-that"),
            SolveOutcome.NoTurn => Say("report.solving.unsolved.part-range-passes"),
            SolveOutcome.NoCheck => Say("report.solving.unsolved.no-check-applies"),
            _ => Say("report.solving.unsolved.none-range-passes"),
        };
}
