using System.Text.RegularExpressions;
using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Tables.Cells;
using MasonryRules.Values;

namespace MasonryRules.Operations.Columns;

/// <summary>
/// An input that a formula over columns gives. The formula becomes a small provision with an input for each column, so it is
/// checked and worked as any rule is. Safe to share between threads.
/// </summary>
internal sealed partial class MappedFormula
{
    private readonly CompiledProvision compiled;

    private MappedFormula(MapEntry entry, RuleType type, List<InputColumn> sources, Edition edition)
    {
        Entry = entry;
        Type = type;
        Sources = sources;
        compiled = new(edition, edition.Provisions[0], new Dictionary<string, Value>());
    }

    /// <summary>Its input is named as it is declared.</summary>
    public MapEntry Entry { get; }

    public RuleType Type { get; }

    public IReadOnlyList<InputColumn> Sources { get; }

    /// <summary>The pieces of a formula that may be titles.</summary>
    public static IEnumerable<string> TitlesIn(string formula) =>
        Reference().Matches(formula).Select(TitleOf).OfType<string>().Append(formula);

    /// <summary>Null after adding what is wrong.</summary>
    public static MappedFormula? Of(MapEntry entry, RuleType type, IReadOnlyList<TableColumn> columns, List<Problem> problems)
    {
        var option = $"--map \"{entry}\"";
        var before = problems.Count;
        var sources = new List<InputColumn>();
        var formula = Reference().Replace(entry.Formula, NameFor);
        var tokens = Scanner.Scan(new("", formula));
        if (
            type is ListType or RecordType
            || formula.AsSpan().ContainsAny('\n', '\r')
            || tokens.Any(IsOpener)
            || tokens.Count == 0
        )
        {
            problems.Add(MappingMessages.NotAFormula(option));
        }

        if (problems.Count > before)
        {
            return null;
        }

        // The checker's messages name the result, so it has the input's name unless a column has that.
        var result = FreeName(entry.Input, name => tokens.Any(token => token.Text == name));
        var edition = Checker.Check([new("", RulesFor(result, formula, type, sources))]);
        problems.AddRange(edition.Errors.Select(Explain));
        return edition.IsOk ? new(entry, type, sources, edition.Value) : null;

        Problem Explain(Diagnostic error)
        {
            // Words with no sign between them were meant as one title.
            var isOneTitle = error.Problem.Code / 100 == 1 && !entry.Formula.Any("+-*/(<\"'".Contains);
            var titles = columns.Select(column => column.Own.Name).Where(name => name != "");
            var withoutUnit = sources.FindAll(each => each.Type.ShownUnit.IsNone).ConvertAll(each => each.Path);
            return isOneTitle || error.Problem.Code == UnknownNameCodes.Value
                ? MappingMessages.NoSuchColumn(option, isOneTitle ? entry.Formula : error.Span!.Text, titles)
                : MappingMessages.InFormula(option, error.Problem, withoutUnit);
        }

        // A word that is no title may be a choice or a constant, and is left to the checker.
        string NameFor(Match reference)
        {
            var title = TitleOf(reference);
            var isWord = reference.Groups["name"].Success;
            if (title is null || (isWord && ((type as ChoiceType)?.Has(title) == true || ColumnFinder.All(columns, title) is [])))
            {
                return reference.Value;
            }

            var column = ColumnFinder.One(columns, title, option, problems);
            return column is null ? "0" : (sources.Find(each => each.Index == column.Index) ?? Add(column, title)).Path;
        }

        InputColumn Add(TableColumn column, string title)
        {
            var name = FreeName(title, taken => sources.Exists(each => each.Path == taken));

            var unit = ColumnUnit.Of(column, out var columnType);
            if (unit.Problem is { } problem)
            {
                problems.Add(ColumnMessages.AtColumn(column, problem));
            }

            var isTruth = !column.MayHoldNumbers && column.Samples.All(cell => TableColumn.IsOtherValue(cell, RuleType.Truth));
            sources.Add(new(column, name, isTruth ? RuleType.Truth : columnType, unit.Unit));
            return sources[^1];
        }
    }

    /// <summary>The input's cell for some values of the <see cref="Sources"/>. Empty when the formula has no value.</summary>
    public Cell Evaluate(ReadOnlySpan<double> values)
    {
        Span<double> result = stackalloc double[1];
        var hasValue = compiled.Evaluate(values, result).Verdict == Verdict.Computed;
        return Type switch
        {
            _ when !hasValue => default,
            ChoiceType choice => Cell.Of(choice.Cases[(int)result[0]]),
            TruthType => Cell.Stored(result[0] != 0),
            _ => Cell.Of(result[0] + 0.0),
        };
    }

    private static string FreeName(string title, Predicate<string> isTaken)
    {
        var name = NotInName().Replace(title, "_");
        while (char.IsDigit(name[0]) || Keywords.Reserved.Contains(name) || isTaken(name))
        {
            name = "_" + name;
        }

        return name;
    }

    private static bool IsOpener(Token token) => token.Kind == TokenKind.Keyword && Keywords.Openers.Contains(token.Text);

    private static string? TitleOf(Match reference) =>
        reference.Groups["quoted"].Success ? reference.Groups["quoted"].Value
        : reference.Groups["name"].Success && !Keywords.Reserved.Contains(reference.Value) ? reference.Value
        : null;

    private static string RulesFor(string result, string formula, RuleType type, List<InputColumn> sources) =>
        string.Join(
            '\n',
            [
                "code mapping edition 1",
                type is ChoiceType choice ? $"type {choice.Name} = {string.Join(" | ", choice.Cases)}" : "",
                "provision mapping",
                .. sources.Select(source => $"input {source.Path} : {source.Type.Written}"),
                $"let {result} : {type.Written} = {formula}",
                "end",
            ]
        );

    /// <summary>
    /// A number with its unit, to step over it; a title in quotes or by its letters; or a name that calls nothing.
    /// </summary>
    [GeneratedRegex(
        """
            \d[\d.]*([eE][-+]?\d+)?(<[^<>\s]+>)?
            | "(?<quoted>[^"]*)" | '(?<quoted>[^']*)' | (?<quoted>\$[A-Za-z]+)
            | (?<name>(?>[\p{L}_][\w']*))(?!\s*\() | [\w']+
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Reference();

    [GeneratedRegex(@"[^\p{L}0-9_]")]
    private static partial Regex NotInName();
}
