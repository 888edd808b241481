using MasonryRules.Cases;
using MasonryRules.Diagnostics;
using MasonryRules.Operations.Titles;
using MasonryRules.Semantics;

namespace MasonryRules.Operations.Columns;

/// <summary>What is done with each column of a table: by the user's mapping first, and then by its title.</summary>
internal sealed class ColumnPlan
{
    private readonly InputMatcher matcher;
    private readonly Predicate<string> isOverridden;

    /// <param name="columns">All of them, with those of a joined table last.</param>
    /// <param name="mapping">The user's options.</param>
    /// <param name="matcher">The inputs.</param>
    /// <param name="isOverridden">Whether a value for all rows prevails over any column at a path.</param>
    public ColumnPlan(List<TableColumn> columns, MappingParts mapping, InputMatcher matcher, Predicate<string> isOverridden)
    {
        Columns = columns;
        this.matcher = matcher;
        this.isOverridden = isOverridden;
        Ignored =
        [
            .. mapping
                .Ignored.SelectMany(Ignore)
                .Concat(mapping.IgnoredIfPresent.SelectMany(IgnoreIfPresent))
                .Select(column => column.Index),
        ];
        Groups = [.. mapping.Groups.Select(title => ColumnFinder.One(columns, title, "--group", Problems)).OfType<TableColumn>()];
        foreach (var entry in mapping.Maps)
        {
            Map(entry);
        }

        var claims = columns
            .Where(column => !Ignored.Contains(column.Index) && !column.IsContinuation)
            .Select(column => TitleAssignment.Of(column, matcher))
            .OfType<ColumnClaim>();
        foreach (var onOneInput in claims.GroupBy(claim => claim.Match.Path))
        {
            Settle(onOneInput.Key, [.. onOneInput]);
        }
    }

    public List<TableColumn> Columns { get; }

    /// <summary>The columns that are an input as they stand.</summary>
    public List<InputColumn> Direct { get; } = [];

    public List<MappedFormula> Formulas { get; } = [];

    public List<TableColumn> Groups { get; }

    public HashSet<int> Ignored { get; }

    /// <summary>By position, why a column that names an input is not read as it.</summary>
    public Dictionary<int, Phrase> SetAside { get; } = [];

    /// <summary>The paths that the mapping or a column is meant to give, even if it is in error.</summary>
    public HashSet<string> Claimed { get; } = [];

    public List<Problem> Problems { get; } = [];

    public List<Phrase> Notices { get; } = [];

    /// <summary>The columns whose cells are read as values.</summary>
    public IEnumerable<InputColumn> Values => Direct.Concat(Formulas.SelectMany(formula => formula.Sources));

    private List<TableColumn> Ignore(string title)
    {
        var found = ColumnFinder.All(Columns, title);
        if (found.Count == 0)
        {
            ColumnFinder.One(Columns, title, "--ignore", Problems);
        }

        return found;
    }

    /// <summary>A saved T must not take the t of a table that has no T.</summary>
    private List<TableColumn> IgnoreIfPresent(string title) => ColumnFinder.All(Columns, title, loosely: false);

    private void Map(MapEntry entry)
    {
        if (InputPaths.Follow(entry.Input, matcher.Types) is not var (path, type))
        {
            Problems.Add(
                MappingMessages.NoSuchInput($"--map \"{entry}\"", entry.Input, matcher.Inputs.Select(input => input.Name))
            );
            return;
        }

        if (!Claimed.Add(path))
        {
            Problems.Add(InputMessages.GivenTwice(path));
        }
        else if (isOverridden(path))
        {
            Notices.Add(ColumnNotes.MapOverridden(path));
        }
        else if (IsOneTitle(entry.Formula, type))
        {
            if (ColumnFinder.One(Columns, entry.Formula, $"--map \"{entry}\"", Problems) is { } column)
            {
                var title = matcher.Matches(column.Own).Find(match => match.Path == path)?.Title ?? WithItsUnit(column, type);
                Read(column, path, type, ColumnUnit.For(column, title, path, type), isExact: false);
            }
        }
        else if (MappedFormula.Of(entry with { Input = path }, type, Columns, Problems) is { } formula)
        {
            Formulas.Add(formula);
        }
    }

    private bool IsOneTitle(string formula, RuleType type) =>
        ColumnFinder.All(Columns, formula, loosely: (type as ChoiceType)?.Has(formula) != true) is [_, ..];

    /// <summary>Its title, read with a unit that has no brackets if it has no other.</summary>
    private static ColumnTitle WithItsUnit(TableColumn column, RuleType type) =>
        column.Own.HasUnit || column.UnitsUnder.Count > 0
            ? column.Own
            : column
                .Own.WithBareUnit()
                .FirstOrDefault(title => title.Notes[^1].Unit!.Dimension == type.ShownUnit.Dimension, column.Own);

    private void Settle(string path, List<ColumnClaim> claims)
    {
        var input = matcher.NameOf(path);
        if (isOverridden(path) || Claimed.Contains(path))
        {
            var why = isOverridden(path) ? ColumnNotes.Overridden(input) : ColumnNotes.MappedInstead(input);
            claims.ForEach(claim => SetAside[claim.Column.Index] = why);
            return;
        }

        Claimed.Add(path);
        var standing = TitleAssignment.Standing(claims);
        var first = standing[0];
        foreach (var other in claims.Except(standing))
        {
            SetAside[other.Column.Index] = ColumnNotes.GivenByOther(input, first.Column.Letters);
        }

        if (standing.Count > 1)
        {
            standing.ForEach(claim => SetAside[claim.Column.Index] = ColumnNotes.Clashes(input));
            Problems.Add(
                ColumnMessages.ColumnTwice(
                    input,
                    standing.ConvertAll(claim => claim.Column),
                    ColumnFinder.NameOf(standing[^1].Column, Columns)
                )
            );
            return;
        }

        Read(first.Column, path, first.Match.Type, first.Unit, isExact: first.Match.Kind == MatchKind.Exact);
    }

    private void Read(TableColumn column, string path, RuleType type, ColumnUnit unit, bool isExact)
    {
        if (unit.Problem is { } problem)
        {
            Problems.Add(ColumnMessages.AtColumn(column, problem));
        }

        Direct.Add(new(column, path, type, unit.Unit) { IsExact = isExact, Inputs = matcher.NameOf(path).Inputs });
    }
}
