using MasonryRules.Operations.Testing;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Textbook;
using MasonryRules.Reports.Wording;

namespace MasonryRules.Reports.Tests.Textbook;

/// <summary>The shipped cases and examples, and their reports below the full level.</summary>
internal static class HandCalculations
{
    public static readonly Language[] Languages = [Language.English, Language.Spanish];

    public static Document Paper(Trace trace, Language language, Detail detail = Detail.Calculation) =>
        CalculationDocuments.Typeset(new(trace, new(language) { Detail = detail }));

    public static string AsText(Trace trace, Language language, Detail detail = Detail.Calculation) =>
        PlainTextWriter.Write(CalculationDocuments.Text(new(trace, new(language) { Detail = detail })));

    /// <summary>The report on one provision, with its lines joined and single spaces.</summary>
    public static string ByHand(string body, string shared = "", params string[] inputs) =>
        Flowing(AsText(Rules.Run(Rules.Provision(body, shared), inputs), Language.English));

    public static string Flowing(string text) => string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    public static IEnumerable<Trace> CasesOf(string edition) =>
        Directory
            .GetFiles(Repo.At($"rules/{edition.Replace('@', '/')}/cases"), "*.json")
            .Order()
            .Select(path => WallCase.Read(path).Then(Rules.Shipped.Run).Value);

    public static List<Trace> CasesAndExamples(string name)
    {
        var edition = Rules.Shipped.FindEdition(name).Value;
        return [.. CasesOf(name), .. edition.Examples.Select(example => ExampleRun.Of(edition, example).Trace!)];
    }

    /// <summary>Every line of a document, with its folds opened. An equation is its sides with signs between them.</summary>
    public static IEnumerable<RichText> Lines(IEnumerable<Block> blocks) =>
        blocks.SelectMany(block =>
            block switch
            {
                CompoundBlock compound => Lines(compound.Expand()),
                Line line => [line.Text],
                BreakableLine line => [line.Whole],
                Equation equation => [RichText.Join(" = ", equation.Sides.Prepend(equation.Left!))],
                Banner banner => banner.Details,
                Grid grid => grid.Rows.SelectMany(row => row.Cells),
                StepEntry entry => Lines(entry.Body),
                Part part => Lines(part.Body),
                Remarks remarks => Lines(remarks.Body),
                Folded folded => Lines(folded.Body()),
                _ => [],
            }
        );
}
