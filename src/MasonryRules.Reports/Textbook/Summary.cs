using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>What a summary gives up to have room for the conditions to confirm, in the order in which it is tried.</summary>
internal enum Crowding
{
    None,

    /// <summary>It has fewer checks, its data run on, and its caveats are only counted.</summary>
    Tight,

    /// <summary>The same, and it has no drawing.</summary>
    WithoutDrawing,
}

/// <summary>The parts of a one-page report. Each keeps to its share of the page, and says how much it leaves out.</summary>
internal sealed class Summary(Scopes scopes, Crowding crowding)
{
    private const int MostChecks = 6;
    private const int MostChecksWhenTight = 3;
    private const int MostResults = 6;
    private const int MostInputsInTable = 10;
    private const int MostRows = 4;
    private const int MostObstacles = 3;

    // In characters.
    private const int RoomForData = 640;
    private const int RoomForWarnings = 560;
    private const int RoomForCaveats = 400;

    /// <summary>The least that the conditions to confirm are given before anything else gives way to them.</summary>
    private const int RoomForConditions = 230;

    private readonly CheckBlocks checks = new(scopes);
    private readonly DataBlocks data = new(scopes);

    private Words Words => scopes.Words;

    /// <summary>The conditions to confirm, numbered since they run on.</summary>
    private List<RichText> Items =>
        field ??= [.. ConfirmBlocks.Items(scopes.Trace.Confirmations, Words).Select(RichText (item, at) => $"({at + 1}) {item}")];

    public bool HasDrawing => crowding != Crowding.WithoutDrawing;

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
        var isShort =
            data.Inputs.Count <= MostInputsInTable - (2 * rows)
            || (lists.Count == 1 && rows <= MostRows && data.Inputs.Count <= MostRows);
        if (isShort && crowding == Crowding.None)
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
            .Listed.OrderByDescending(check => (check == scopes.Trace.Governing, check.Holds == false, check.Utilisation ?? 0))
            .Take(crowding == Crowding.None ? MostChecks : MostChecksWhenTight)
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
        var isCrowded = scopes.Trace.Warnings.Count > 1 || crowding != Crowding.None;
        var count = Fitting(all.ConvertAll(note => note.Text), isCrowded ? 0 : RoomForCaveats);
        return all.Count == count
            ? [.. all]
            : [.. all.Take(count), new Note(Words.Notice, Words.NotesLeftOut(all.Count - count))];
    }

    /// <summary>The conditions to confirm that fit beside the <paramref name="others"/>, and how many do not.</summary>
    public Section ToConfirm(IEnumerable<Block> others) =>
        Conditions(Items.Count == 0 ? 0 : Fitting(Items, RoomLeft(others)));

    /// <summary>Whether a page with the <paramref name="others"/> has room for all the conditions, or for a fair few.</summary>
    public bool HasRoom(IEnumerable<Block> others)
    {
        if (Conditions(0).Body.Count == 0)
        {
            return true;
        }

        var room = RoomLeft(others);
        var fitting = Fitting(Items, room);
        return fitting == Items.Count ? room >= 0 : fitting > 0 && room >= RoomForConditions;
    }

    private int RoomLeft(IEnumerable<Block> others)
    {
        var page = new PageRoom(Words.Language);
        var superseded = SupersededNotice.Lines([scopes.Trace.Edition], Words).Select(line => new Line(line));
        List<Block> all = [.. superseded, .. others, Conditions(0)];
        return scopes.IsTypeset ? page.Left(all) : page.LeftInText(all);
    }

    private Section Conditions(int most) => ConfirmBlocks.Brief(Items, most, scopes.Trace.Edition, Words);

    private List<RichText> AtMost(IReadOnlyList<RichText> lines, int most) =>
        lines.Count <= most ? [.. lines] : [.. lines.Take(most), Words.AndMore(lines.Count - most)];

    /// <summary>How many of some texts, from the first, fit in so many characters.</summary>
    private int Fitting(IReadOnlyList<RichText> texts, int room)
    {
        var used = 0;
        return texts.TakeWhile(text => (used += PlainTextWriter.Of(text, Words.Language).Length + 2) <= room).Count();
    }
}
