using System.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Diffing;

/// <summary>The entries of the catalogue that a diff of two editions uses.</summary>
internal static class DiffWords
{
    extension(Words words)
    {
        public string[] ChangeColumns =>
            [
                words.Say("report.comparing.change-columns.rule"),
                words.Say("report.comparing.change-columns.change"),
                words.Meaning,
                words.Clause,
            ];

        public string Cell => words.Say("report.comparing.cell");

        public string NotThere => words.Say("report.comparing.not-there");

        public string RemovedWhole => words.Say("report.comparing.removed-whole");

        public string ChangesHeading => words.Say("report.comparing.changes-heading");

        public string RewordedHeading => words.Say("report.comparing.reworded-heading");

        public string OtherLanguage => words.Say("report.comparing.other-language");

        public string WholeEdition => words.Say("report.comparing.whole-edition");

        public string AffectsNothing => words.Say("report.comparing.affects-nothing");

        public string Against(string old, string @new) => words.Say("report.comparing.against", ("old", old), ("new", @new));

        public string Name(ChangeKind kind) =>
            kind switch
            {
                ChangeKind.Added => words.Say("report.comparing.name.added"),
                ChangeKind.Removed => words.Say("report.comparing.name.removed"),
                ChangeKind.Changed => words.Say("report.comparing.name.changed"),
                ChangeKind.Reworded => words.Say("report.comparing.name.reworded"),
                _ => throw new UnreachableException(),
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
            var kinds = diff.Changes.Select(change => change.Kind).Concat(diff.Coverage.Kinds).ToList();
            int Count(ChangeKind kind) => kinds.Count(each => each == kind);
            return kinds.Count == 0
                ? words.Say("report.comparing.tally.no-change")
                : words.Say(
                    "report.comparing.tally.changed-added-removed",
                    ("changed", Count(ChangeKind.Changed)),
                    ("added", Count(ChangeKind.Added)),
                    ("removed", Count(ChangeKind.Removed)),
                    ("reworded", Count(ChangeKind.Reworded))
                );
        }

        public RichText CanAffect(RichText checks) => words.SayRich("report.comparing.can-affect", ("checks", checks));
    }
}
