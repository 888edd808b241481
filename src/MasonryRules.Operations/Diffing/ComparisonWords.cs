using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Diffing;

/// <summary>The entries of the catalogue that a diff or a comparison uses.</summary>
internal static class ComparisonWords
{
    extension(Words words)
    {
        public string[] ChangeColumns => [words.Say("report.comparing.change-columns.rule"), words.Say("report.comparing.change-columns.change"), words.Meaning, words.Clause];

        public string[] CauseColumns =>
            [
                words.Say("report.comparing.cause-columns.change-made-alone"),
                words.Clause,
                words.Say("report.comparing.cause-columns.gives"),
                words.Say("report.comparing.cause-columns.effect"),
                words.Say("report.comparing.cause-columns.verdict"),
            ];

        public string Cell => words.Say("report.comparing.cell");

        public string Step => words.Say("report.comparing.step");

        public string Difference => words.Say("report.comparing.difference");

        public string NotThere => words.Say("report.comparing.not-there");

        public string NotUsed => words.Say("report.comparing.not-used");

        public string RemovedWhole =>
            words.Say("report.comparing.removed-whole");

        public string ChangesHeading => words.Say("report.comparing.changes-heading");

        public string RewordedHeading => words.Say("report.comparing.reworded-heading");

        public string OtherLanguage => words.Say("report.comparing.other-language");

        public string AffectsNothing => words.Say("report.comparing.affects-nothing");

        public string WhyItDiffers => words.Say("report.comparing.why-it-differs");

        public string SideBySide => words.Say("report.comparing.side-by-side");

        public string StepsThatDiffer => words.Say("report.comparing.steps-that-differ");

        public string Interaction => words.Say("report.comparing.interaction");

        public string AllTogether => words.Say("report.comparing.all-together");

        public string CannotStandAlone => words.Say("report.comparing.cannot-stand-alone");

        public string SameRulesApply =>
            words.Say("report.comparing.same-rules-apply");

        public string InteractionMeans =>
            words.Say("report.comparing.interaction-means");

        public string Against(string old, string @new) => words.Say("report.comparing.against", ("old", old), ("new", @new));

        public string Name(ChangeKind kind) =>
            kind switch
            {
                ChangeKind.Added => words.Say("report.comparing.name.added"),
                ChangeKind.Removed => words.Say("report.comparing.name.removed"),
                ChangeKind.Changed => words.Say("report.comparing.name.changed"),
                _ => words.Say("report.comparing.name.reworded"),
            };

        public string KindOf(Declaration rule) =>
            rule.Keyword switch
            {
                _ when rule is FunctionStatement => words.Say("report.comparing.kind-of.function"),
                "let" => words.Say("report.comparing.kind-of.value"),
                "check" => words.Say("report.comparing.kind-of.check"),
                "require" => words.Say("report.comparing.kind-of.requirement"),
                "table" => words.Say("report.comparing.kind-of.table"),
                "type" => words.Say("report.comparing.kind-of.type"),
                "provision" or "use" => words.Say("report.comparing.kind-of.provision"),
                _ => words.Say("report.comparing.kind-of.input"),
            };

        public string Tally(EditionDiff diff)
        {
            int Count(ChangeKind kind) => diff.Changes.Count(change => change.Kind == kind);
            return diff.Changes.Count == 0
                ? words.Say("report.comparing.tally.no-change")
                : words.Say("report.comparing.tally.changed-added-removed", ("changed", Count(ChangeKind.Changed)), ("added", Count(ChangeKind.Added)), ("removed", Count(ChangeKind.Removed)), ("reworded", Count(ChangeKind.Reworded)));
        }

        public RichText CanAffect(RichText checks) => words.SayRich("report.comparing.can-affect", ("checks", checks));

        public string Turn(Verdict old, Verdict @new) =>
            old == @new
                ? words.Say("report.comparing.turn.verdict-unchanged", ("old", words.Name(old)))
                : words.Say("report.comparing.turn.verdict-turns-to", ("old", words.Name(old)), ("new", words.Name(@new)));

        public RichText Measured(RichText what, RichText old, RichText @new) =>
            words.SayRich("report.comparing.measured", ("what", what), ("old", old), ("new", @new));

        public string GoverningUtilisation => words.Say("report.comparing.governing-utilisation");

        public RichText With(RichText change, RichText others) => words.SayRich("report.comparing.with", ("change", change), ("others", others));

        public RichText NewRule(RichText name) => words.SayRich("report.comparing.new-rule", ("name", name));

        public string Turned(IEnumerable<string> checks) =>
            words.Say("report.comparing.turned", ("checks", MessageParts.Listed(checks)));

        public RichText NoEffect(RichText changes, bool isGauged) =>
            isGauged
                ? words.SayRich("report.comparing.no-effect.made-alone-these", ("changes", changes))
                : words.SayRich("report.comparing.no-effect.made-alone-these-change", ("changes", changes));

        public string OnlyFor(string provision, IEnumerable<string> inputs) =>
            words.Say("report.comparing.only-for", ("provision", provision), ("inputs", MessageParts.Listed(inputs)));
    }
}
