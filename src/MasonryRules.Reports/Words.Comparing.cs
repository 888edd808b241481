using MasonryRules.Comparing;
using MasonryRules.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Syntax;

namespace MasonryRules.Reports;

// What a diff and a comparison say.
internal sealed partial class Words
{
    public string[] ChangeColumns => [Say("report.comparing.change-columns.rule"), Say("report.comparing.change-columns.change"), Meaning, Clause];

    public string[] CauseColumns =>
        [
            Say("report.comparing.cause-columns.change-made-alone"),
            Clause,
            Say("report.comparing.cause-columns.gives"),
            Say("report.comparing.cause-columns.effect"),
            Say("report.comparing.cause-columns.verdict"),
        ];

    public string Cell => Say("report.comparing.cell");

    public string Step => Say("report.comparing.step");

    public string Difference => Say("report.comparing.difference");

    public string NotThere => Say("report.comparing.not-there");

    public string NotUsed => Say("report.comparing.not-used");

    public string RemovedWhole =>
        Say("report.comparing.removed-whole");

    public string ChangesHeading => Say("report.comparing.changes-heading");

    public string RewordedHeading => Say("report.comparing.reworded-heading");

    public string OtherLanguage => Say("report.comparing.other-language");

    public string AffectsNothing => Say("report.comparing.affects-nothing");

    public string WhyItDiffers => Say("report.comparing.why-it-differs");

    public string SideBySide => Say("report.comparing.side-by-side");

    public string StepsThatDiffer => Say("report.comparing.steps-that-differ");

    public string Interaction => Say("report.comparing.interaction");

    public string AllTogether => Say("report.comparing.all-together");

    public string CannotStandAlone => Say("report.comparing.cannot-stand-alone");

    public string SameRulesApply =>
        Say("report.comparing.same-rules-apply");

    public string InteractionMeans =>
        Say("report.comparing.interaction-means");

    public string Against(string old, string @new) => Say("report.comparing.against", ("old", old), ("new", @new));

    public string Name(ChangeKind kind) =>
        kind switch
        {
            ChangeKind.Added => Say("report.comparing.name.added"),
            ChangeKind.Removed => Say("report.comparing.name.removed"),
            ChangeKind.Changed => Say("report.comparing.name.changed"),
            _ => Say("report.comparing.name.reworded"),
        };

    public string KindOf(Declaration rule) =>
        rule.Keyword switch
        {
            _ when rule is FunctionStatement => Say("report.comparing.kind-of.function"),
            "let" => Say("report.comparing.kind-of.value"),
            "check" => Say("report.comparing.kind-of.check"),
            "require" => Say("report.comparing.kind-of.requirement"),
            "table" => Say("report.comparing.kind-of.table"),
            "type" => Say("report.comparing.kind-of.type"),
            "provision" or "use" => Say("report.comparing.kind-of.provision"),
            _ => Say("report.comparing.kind-of.input"),
        };

    public string Tally(EditionDiff diff)
    {
        int Count(ChangeKind kind) => diff.Changes.Count(change => change.Kind == kind);
        return diff.Changes.Count == 0
            ? Say("report.comparing.tally.no-change")
            : Say("report.comparing.tally.changed-added-removed", ("changed", Count(ChangeKind.Changed)), ("added", Count(ChangeKind.Added)), ("removed", Count(ChangeKind.Removed)), ("reworded", Count(ChangeKind.Reworded)));
    }

    public RichText CanAffect(RichText checks) => SayRich("report.comparing.can-affect", ("checks", checks));

    public string Turn(Verdict old, Verdict @new) =>
        old == @new
            ? Say("report.comparing.turn.verdict-unchanged", ("old", Name(old)))
            : Say("report.comparing.turn.verdict-turns-to", ("old", Name(old)), ("new", Name(@new)));

    public RichText Measured(RichText what, RichText old, RichText @new) =>
        SayRich("report.comparing.measured", ("what", what), ("old", old), ("new", @new));

    public string GoverningUtilisation => Say("report.comparing.governing-utilisation");

    public RichText With(RichText change, RichText others) => SayRich("report.comparing.with", ("change", change), ("others", others));

    public RichText NewRule(RichText name) => SayRich("report.comparing.new-rule", ("name", name));

    public string Turned(IEnumerable<string> checks) =>
        Say("report.comparing.turned", ("checks", MessageParts.Listed(checks)));

    public RichText NoEffect(RichText changes, bool isGauged) =>
        isGauged
            ? SayRich("report.comparing.no-effect.made-alone-these", ("changes", changes))
            : SayRich("report.comparing.no-effect.made-alone-these-change", ("changes", changes));

    public string OnlyFor(string provision, IEnumerable<string> inputs) =>
        Say("report.comparing.only-for", ("provision", provision), ("inputs", MessageParts.Listed(inputs)));

    public string Drafted(string name, string file, string folder, string parent) =>
        Say("report.comparing.drafted", ("name", name), ("file", file), ("parent", parent), ("folder", folder)) + "\n";
}
