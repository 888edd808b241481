using System.Diagnostics;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Solving;

/// <summary>The entries of the catalogue that the answer to a solve uses.</summary>
internal static class SolveWords
{
    extension(Words words)
    {
        public string Range => words.Say("report.solving.range");

        public string Solution => words.Say("report.solving.solution");

        public string ScanLimit => words.Say("report.solving.scan-limit", ("divisions", RangeScan.Divisions));

        public string SolvedFor(string name) => words.Say("report.solving.solved-for", ("name", name));

        public string Searched(string name, string low, string high) =>
            words.Say("report.solving.searched", ("name", name), ("low", low), ("high", high));

        public string FromTo(string from, string to) =>
            from == to ? from : words.Say("report.solving.from-to", ("from", from), ("to", to));

        public string Turns(string name, string value, bool passesAbove) =>
            passesAbove
                ? words.Say("report.solving.turns.passes-above", ("name", name), ("value", value))
                : words.Say("report.solving.turns.passes-below", ("name", name), ("value", value));

        public string Beyond(bool isBelow, Verdict? verdict, string causes) =>
            (isBelow, verdict == Verdict.Fail) switch
            {
                (true, true) => words.Say("report.solving.beyond.fails-below", ("causes", causes)),
                (false, true) => words.Say("report.solving.beyond.fails-above", ("causes", causes)),
                (true, false) => words.Say("report.solving.beyond.out-of-scope-below", ("causes", causes)),
                (false, false) => words.Say("report.solving.beyond.out-of-scope-above", ("causes", causes)),
            };

        public string TurnsAgain(string name) => words.Say("report.solving.turns-again", ("name", name));

        public string Rounded(string step, bool up) =>
            up
                ? words.Say("report.solving.rounded.up", ("step", step))
                : words.Say("report.solving.rounded.down", ("step", step));

        public string Unsolved(SolveOutcome outcome, bool isWholeRange, string step) =>
            outcome switch
            {
                SolveOutcome.NoMultiple => words.Say("report.solving.unsolved.no-multiple", ("step", step)),
                SolveOutcome.AllPass when isWholeRange => words.Say("report.solving.unsolved.whole-range-passes"),
                SolveOutcome.AllPass => words.Say("report.solving.unsolved.all-checked-pass"),
                SolveOutcome.NoTurn => words.Say("report.solving.unsolved.no-turn"),
                SolveOutcome.NoCheck => words.Say("report.solving.unsolved.no-check-applies"),
                SolveOutcome.NonePass => words.Say("report.solving.unsolved.none-passes"),
                _ => throw new UnreachableException("A solved problem has a value to give."),
            };
    }
}
