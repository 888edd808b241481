using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Titles;

namespace MasonryRules.Operations.Columns;

/// <summary>Sets the columns that nobody reads against the inputs that nothing gives.</summary>
internal sealed class UnreadColumns
{
    private readonly TableHeader header;
    private readonly ColumnPlan plan;
    private readonly InputMatcher matcher;
    private readonly SuspectColumns suspects;
    private readonly List<TableColumn> unread;
    private readonly List<(int Index, Phrase Use)> uses = [];

    public UnreadColumns(
        TableHeader header,
        ColumnPlan plan,
        JoinedTable? joined,
        InputMatcher matcher,
        IReadOnlySet<string> knownNames
    )
    {
        this.header = header;
        this.plan = plan;
        this.matcher = matcher;
        suspects = new(matcher, knownNames, HoldsAnything);
        uses.AddRange((joined?.KeysInFirst ?? []).Select(column => (column.Index, ColumnNotes.Joins(joined!.Name))));
        int[] accountedFor =
        [
            .. plan.Values.Select(column => column.Index),
            .. plan.Groups.Select(column => column.Index),
            .. uses.Select(each => each.Index),
            .. plan.Ignored,
            .. plan.SetAside.Keys,
        ];
        unread = [.. plan.Columns.ExceptBy(accountedFor, column => column.Index).Where(column => !column.IsContinuation)];
    }

    /// <summary>
    /// An input with no column needs a default, and even then no column may be left that could be meant for it.
    /// </summary>
    /// <param name="given">The inputs that a column, a formula or a <c>name=value</c> pair gives.</param>
    /// <param name="shared">Those that are given for all rows, if only by a case file.</param>
    public List<Problem> Check(IReadOnlySet<string> given, IReadOnlySet<string> shared)
    {
        var brokenPaths = unread.FindAll(suspects.IsBrokenPath);
        var problems = brokenPaths.ConvertAll(column => ColumnMessages.LeadsNowhere(column, NameOf(column)));
        var candidates = unread.Except(brokenPaths).Where(column => !IsEarlierResult(column)).ToList();
        foreach (var input in matcher.Inputs.Where(input => !given.Contains(input.Name)))
        {
            var description = input.Input.Syntax.Description;
            var name = matcher.NameOf(input.Name);
            var alike = candidates.FindAll(column => suspects.CouldBe(column, input));
            var isInCaseFile = shared.Contains(input.Name);
            uses.AddRange(alike.Select(column => (column.Index, ColumnNotes.CouldBe(name))));
            if (input.Input.Default is not null || isInCaseFile)
            {
                problems.AddRange(
                    alike.Select(column =>
                        ColumnMessages.CouldBeInput(column, NameOf(column), name, description, isInCaseFile)
                    )
                );
            }
            else
            {
                problems.Add(
                    header.Sheet.File is null
                        ? InputMessages.MissingInput(name, description, input.Input.Type)
                        : ColumnMessages.NoColumn(name, description, alike.ConvertAll(NameOf))
                );
            }
        }

        return problems;
    }

    /// <summary>By position, what a reader should know about some of those columns.</summary>
    public ILookup<int, Phrase> Uses(int? labelColumn)
    {
        Phrase? UseOf(TableColumn column)
        {
            if (matcher.NamesAStep(column.Own.Name))
            {
                return ColumnNotes.IsStep;
            }

            if (TitleAssignment.Possible(column, matcher).FirstOrDefault(each => each.Unit.IsWrongKind) is { } claim)
            {
                return ColumnNotes.WrongKind(matcher.NameOf(claim.Match.Path), claim.Match.Type.Innermost);
            }

            return column.Index == labelColumn && plan.Groups.Count == 0 ? ColumnNotes.NamesTheWall : null;
        }

        var others =
            from column in unread.ExceptBy(uses.Select(each => each.Index), column => column.Index)
            let use = UseOf(column)
            where use is not null
            select (column.Index, Use: use);
        return uses.Concat(others).ToLookup(each => each.Index, each => each.Use);
    }

    private string NameOf(TableColumn column) => ColumnFinder.NameOf(column, plan.Columns);

    private bool HoldsAnything(TableColumn column) =>
        column.Samples.Count > 0
        || column.IsJoined
        || header.Sheet.Rows.Skip(header.Height).Any(row => !row[column.Index].IsEmpty);

    /// <summary>The results of an earlier run have the rules' own values between their verdict and their warnings.</summary>
    private bool IsEarlierResult(TableColumn column) =>
        plan.Columns.Find(each => each.Title is "verdict" or "old verdict") is { } first
        && plan.Columns.FindLast(each => each.Title == "warnings") is { } last
        && column.Index >= first.Index
        && column.Index <= last.Index;
}
