using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>The parts of a one-page report. Each keeps to its share of the page, and says how much it leaves out.</summary>
internal sealed class Summary(Scopes scopes)
{
    private const int MostChecks = 6;
    private const int MostResults = 6;
    private const int MostInputsInTable = 10;
    private const int MostRows = 4;
    private const int MostObstacles = 3;

    // In characters.
    private const int RoomForData = 640;
    private const int RoomForWarnings = 560;
    private const int RoomForCaveats = 400;
    private const int RoomForConfirmations = 400;

    private readonly CheckBlocks checks = new(scopes);
    private readonly DataBlocks data = new(scopes);

    private Words Words => scopes.Words;

    public Findings Findings
    {
        get
        {
            var all = checks.Findings;
            return all with { Obstacles = AtMost(all.Obstacles, MostObstacles) };
        }
    }

    public List<Block> Data()
    {
        var lists = data.Inputs.FindAll(data.IsTable);
        var rows = lists.Sum(input => ((ListValue)scopes.Trace.Derivation.Inputs.Fields[input.Name]).Items.Count);
        if (
            data.Inputs.Count <= MostInputsInTable - (2 * rows)
            || (lists.Count == 1 && rows <= MostRows && data.Inputs.Count <= MostRows)
        )
        {
            return data.Blocks();
        }

        var stated = data.Inputs.ConvertAll(
            RichText (input) =>
                scopes.Trace.Derivation.Inputs.Fields[input.Name] switch
                {
                    ListValue list when data.IsTable(input) => $"{Words.Of(Labels.Brief(input.Syntax))}: {list.Items.Count}",
                    NumberValue => data.Stated(input),
                    _ => $"{Words.Of(Labels.Brief(input.Syntax))}: {data.Stated(input)}",
                }
        );
        return [new Line(RichText.Join("; ", AtMost(stated, Fitting(stated, RoomForData))))];
    }

    /// <summary>Those that fail, and then the most used, in their own order.</summary>
    public List<Block> Checks()
    {
        var worst = checks
            .Applying.OrderByDescending(check => (check == scopes.Trace.Governing, check.Holds == false, check.Utilisation ?? 0))
            .Take(MostChecks)
            .ToHashSet();
        var others = checks.Applying.FindAll(check => !worst.Contains(check));
        var rest = others.Count == 0 ? "" : Words.OtherChecks(others.Count, others.Count(check => check.Holds == false));
        return checks.Applying.Count == 0 ? [] : [.. checks.Table(checks.Applying.FindAll(worst.Contains)), new Line(rest)];
    }

    /// <summary>What the provision works out for its own sake. With checks to show, there is room for fewer.</summary>
    public List<Block> Results()
    {
        var root = scopes.Root;
        var results = root
            .Derivation.Steps.Where(step =>
                step.Value is not NoValue && !step.Step.Type.IsDerivation && scopes.Relevance.Needs(step)
            )
            .Where(step => scopes.Relevance.IsResult(root.Derivation, step) && step.Value.Size <= MostResults)
            .Select(step =>
            {
                var value = root.Own(step.Name) is Scalar { Value: NumberValue } own
                    ? scopes.Sentences.Stated(own)
                    : ValueText.Of(step.Value, step.Step.Type, scopes.Figures);
                return (RichText)$"{Words.Of(Labels.Brief(step.Step.Syntax))}: {value}";
            })
            .ToList();
        var room = (2 * MostResults) - (checks.Applying.Count == 0 ? 0 : MostChecks + MostRows - 1);
        return [.. AtMost(results, room).Select(result => new Line(result))];
    }

    /// <summary>The warnings, and what the added checks do to the verdict.</summary>
    public List<Line> Notes(IReadOnlyList<Line> all)
    {
        var count = Math.Max(1, Fitting([.. all.Select(line => line.Whole)], RoomForWarnings));
        return all.Count <= count ? [.. all] : [.. all.Take(count), new(Words.AndMore(all.Count - count), Words.Warnings + ": ")];
    }

    /// <summary>The caveats that fit, and the number of those that do not.</summary>
    public List<Block> Caveats(CaveatNotes notes)
    {
        var all = notes.Rest().Cast<Note>().ToList();
        var count = Fitting(all.ConvertAll(note => note.Text), scopes.Trace.Warnings.Count > 1 ? 0 : RoomForCaveats);
        return all.Count == count
            ? [.. all]
            : [.. all.Take(count), new Note(Words.Notice, Words.NotesLeftOut(all.Count - count))];
    }

    /// <summary>The conditions to confirm that fit, and the number of those that do not.</summary>
    public Section ToConfirm()
    {
        var all = ConfirmBlocks.Items(scopes.Trace.Confirmations, Words);
        return ConfirmBlocks.Of(all, Fitting(all, RoomForConfirmations), [scopes.Trace.Edition], Words);
    }

    private List<RichText> AtMost(IReadOnlyList<RichText> lines, int most) =>
        lines.Count <= most ? [.. lines] : [.. lines.Take(most), Words.AndMore(lines.Count - most)];

    /// <summary>How many of some texts, from the first, fit in so many characters.</summary>
    private int Fitting(IReadOnlyList<RichText> texts, int room)
    {
        var used = 0;
        return texts.TakeWhile(text => (used += PlainTextWriter.Of(text, Words.Language).Length + 2) <= room).Count();
    }
}
