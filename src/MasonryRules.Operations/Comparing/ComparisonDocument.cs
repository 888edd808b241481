using System.Diagnostics;
using MasonryRules.Operations.Browsing;
using MasonryRules.Operations.Diffing;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tracing;

namespace MasonryRules.Operations.Comparing;

/// <summary>One case under two provisions: the verdicts, why they differ, and the derivations side by side.</summary>
internal sealed class ComparisonDocument(CaseComparison comparison, ReportStyle style)
{
    private readonly Words words = style.Words;
    private readonly Calculation old = new(comparison.Old, style);
    private readonly Calculation @new = new(comparison.New, style);

    /// <summary>The shortest name that tells one side from the other: its edition's, unless they share that.</summary>
    public static string Label(RuleSelection side, RuleSelection other) =>
        side.Edition.Name == other.Edition.Name ? side.Name : side.Edition.Name;

    /// <summary>The changes that were made together, the first being the one that needs the others.</summary>
    public static RichText Named(IReadOnlyList<RuleChange> changes, string provision, Words words)
    {
        RichText Name(RuleChange change)
        {
            var path = change.Id.Provision == provision ? change.Id.Name : change.Id.ToString();
            var label = Labels.Brief(change.Either);
            var name = words.ToType(words.Of(label) == change.Id.Name ? null : label, path);
            return change.Kind switch
            {
                ChangeKind.Added => words.NewRule(name),
                ChangeKind.Removed => (RichText)$"{name} ({words.Name(change.Kind)})",
                ChangeKind.Changed or ChangeKind.Reworded => name,
                _ => throw new UnreachableException(),
            };
        }

        return changes.Count == 1
            ? Name(changes[0])
            : words.With(Name(changes[0]), RichText.Join(", ", changes.Skip(1).Select(Name)));
    }

    /// <summary>The clause of a rule that changed, in the reader's language.</summary>
    public static string? ClauseOf(RuleChange change, Words words) => RuleRedline.ClauseAndPage(change.Either, words);

    /// <summary>A line for each provision that takes inputs which the other does not.</summary>
    public static IEnumerable<RichText> UnsharedInputs(
        EditionDiff diff,
        IEnumerable<string> onlyOld,
        IEnumerable<string> onlyNew,
        Words words
    )
    {
        static IEnumerable<Phrase> Inputs(RuleSelection side, IEnumerable<string> names) =>
            names.Select(name => new InputName(name, side.Provision?.Signature).ToType);

        if (onlyOld.Any())
        {
            yield return words.OnlyFor(diff.Old.Name, Inputs(diff.Old, onlyOld));
        }

        if (onlyNew.Any())
        {
            yield return words.OnlyFor(diff.New.Name, Inputs(diff.New, onlyNew));
        }
    }

    /// <summary>A difference, with a plus sign if it is positive.</summary>
    public static RichText Signed(Expr figure) =>
        figure is NumberExpr { Digits: not (['-', ..] or "0") } ? (RichText)$"+{figure}" : new Maths(figure);

    public static List<Confirmation> Confirmations(CaseComparison comparison) =>
        Confirmation.OfBoth(
            (Label(comparison.Diff.Old, comparison.Diff.New), comparison.Old.Confirmations),
            (Label(comparison.Diff.New, comparison.Diff.Old), comparison.New.Confirmations)
        );

    public Document Write(IEnumerable<string> notices)
    {
        var diff = comparison.Diff;
        var editions = words.Against(diff.Old.Name, diff.New.Name);
        var ownTitle = comparison.New.Titles?.In(words.Language);
        var title = string.IsNullOrWhiteSpace(ownTitle) ? editions : ownTitle;
        return new(
            title,
            words,
            [
                new Heading(1, title),
                new Line(title == ownTitle ? editions : ""),
                VerdictBanner(),
                new Bullets([.. UnsharedInputs(diff, comparison.OnlyOld, comparison.OnlyNew, words)]),
                .. new CausesSection(comparison, style).Write(),
                .. new SideBySideSection(comparison, old, @new, style).Write(),
                .. DiffDocument.Editions(diff, comparison.Old.Caveats, comparison.New.Caveats, notices, words),
                ConfirmBlocks.Of(Confirmations(comparison), [diff.Old.Edition, diff.New.Edition], words),
            ],
            DiffDocument.Footer(diff)
        );
    }

    private Banner VerdictBanner()
    {
        var oldName = Label(comparison.Diff.Old, comparison.Diff.New);
        var newName = Label(comparison.Diff.New, comparison.Diff.Old);
        var warnings = TraceWarning.Merge(comparison.Old.Warnings, oldName, comparison.New.Warnings, newName);
        return new(
            VerdictNotes.Tempered(Calculation.ToneOf(comparison.New.Verdict), warnings.Count > 0),
            words.Turn(comparison.Old.Verdict, comparison.New.Verdict),
            [
                .. Outcome(old, oldName),
                .. Outcome(@new, newName),
                .. VerdictNotes.InBanner(VerdictNotes.Warnings(warnings, words)),
                .. ConfirmBlocks.InBanner(Confirmations(comparison), words),
            ]
        );
    }

    private IEnumerable<RichText> Outcome(Calculation side, string name)
    {
        var trace = side.Trace;
        RichText verdict = $"{name}: {new Strong(words.Name(trace.Verdict), Calculation.ToneOf(trace.Verdict))}";
        var governing = trace.Governing is { } check
            ? (RichText)$"{words.Labelled(trace.Derivation.LabelOfCheck(check.Name), check.Name)}{side.UtilisationRemark(check)}"
            : RichText.Empty;
        return
        [
            RichText.Join("; ", [verdict, governing]),
            .. trace.Obstacles.Select(obstacle => (RichText)$"{name}: {words.Of(obstacle)}"),
            .. VerdictNotes.Additions(trace, words).Select(line => (RichText)$"{name}: {line.Text}"),
        ];
    }
}
