using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Operations.Browsing;

/// <summary>The entries of the catalogue that a reference page uses.</summary>
internal static class ReferenceWords
{
    extension(Words words)
    {
        public string Editions => words.Say("report.reference.editions");

        public string Provision => words.Say("report.reference.provision");

        public string Purpose => words.Say("report.reference.purpose");

        public string Field => words.Say("report.reference.field");

        public string Choice => words.Say("report.reference.choice");

        public string UnitOrType => words.Say("report.reference.unit-or-type");

        public string Default => words.Say("report.reference.default");

        public string Condition => words.Say("report.reference.condition");

        public string Formula => words.Say("report.reference.formula");

        public RichText MadeBy(RichText command) => words.SayRich("report.reference.made-by", ("command", command));
    }
}
