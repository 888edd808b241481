using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Comparing;

/// <summary>The entries of the catalogue that the comparison of a case under two provisions uses.</summary>
internal static class CaseComparisonWords
{
    extension(Words words)
    {
        public string[] CauseColumns =>
            [
                words.Say("report.comparing.cause-columns.change-made-alone"),
                words.Clause,
                words.Say("report.comparing.cause-columns.gives"),
                words.Say("report.comparing.cause-columns.effect"),
                words.Say("report.comparing.cause-columns.verdict"),
            ];

        public string Step => words.Say("report.comparing.step");

        public string Difference => words.Say("report.comparing.difference");

        public string NotUsed => words.Say("report.comparing.not-used");

        public string WhyItDiffers => words.Say("report.comparing.why-it-differs");

        public string SideBySide => words.Say("report.comparing.side-by-side");

        public string StepsThatDiffer => words.Say("report.comparing.steps-that-differ");

        public string Interaction => words.Say("report.comparing.interaction");

        public string AllTogether => words.Say("report.comparing.all-together");

        public string CannotStandAlone => words.Say("report.comparing.cannot-stand-alone");

        public string SameRulesApply => words.Say("report.comparing.same-rules-apply");

        public string InteractionMeans => words.Say("report.comparing.interaction-means");

        public string GoverningUtilisation => words.Say("report.comparing.governing-utilisation");

        public string Turn(Verdict old, Verdict @new) =>
            old == @new
                ? words.Say("report.comparing.turn.verdict-unchanged", ("old", words.Name(old)))
                : words.Say("report.comparing.turn.verdict-turns-to", ("old", words.Name(old)), ("new", words.Name(@new)));

        public RichText Measured(RichText what, RichText old, RichText @new) =>
            words.SayRich("report.comparing.measured", ("what", what), ("old", old), ("new", @new));

        public RichText With(RichText change, RichText others) =>
            words.SayRich("report.comparing.with", ("change", change), ("others", others));

        public RichText NewRule(RichText name) => words.SayRich("report.comparing.new-rule", ("name", name));

        public string Turned(IEnumerable<string> checks) =>
            words.Say("report.comparing.turned", ("checks", MessageParts.Listed(checks)));

        public RichText NoEffect(RichText changes, bool isMeasured) =>
            isMeasured
                ? words.SayRich("report.comparing.no-effect.measured", ("changes", changes))
                : words.SayRich("report.comparing.no-effect.not-measured", ("changes", changes));

        public string OnlyFor(string provision, IEnumerable<Phrase> inputs) =>
            words.Say("report.comparing.only-for", ("provision", provision), ("inputs", MessageParts.Listed(inputs)));
    }
}
