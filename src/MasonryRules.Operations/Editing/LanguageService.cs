using System.Text.RegularExpressions;
using MasonryRules.Analysis;
using MasonryRules.Checking;
using MasonryRules.Diagnostics;
using MasonryRules.Library;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Editing;

/// <summary>
/// The services that an editor asks for at a cursor: a definition, a hover and completions. They work on rules that have errors.
/// </summary>
/// <param name="library">The rules, with any unsaved text in them.</param>
/// <param name="folder">The edition that the cursor's file is in.</param>
/// <param name="cursor">The place.</param>
/// <param name="lastWithoutErrors">
/// That edition as it last was without errors, for the units that its text does not state.
/// </param>
internal sealed partial class LanguageService(
    RuleLibrary library,
    EditionFolder folder,
    Cursor cursor,
    Edition? lastWithoutErrors
)
{
    private const int MostValues = 6;

    private readonly List<DeclaredName> symbols = Outline.Of(library, folder);

    /// <summary>The words of the language, reserved or not.</summary>
    public static IEnumerable<string> Words =>
        Keywords.Reserved.Concat([
            "code",
            "edition",
            "amends",
            "source",
            "caveat",
            "confirm",
            "clause",
            "encoded",
            "except",
            "prose",
            "uncovered",
            "country",
            "superseded",
            "page",
            "use",
            "from",
            "erratum",
            "verdict",
            "between",
            "linear",
            "band",
            "list",
            "usual",
            "helps",
            "harms",
            "flatters",
            "optional",
            "added",
            "without",
            .. NamingLines.Openers,
            "sketch",
            "showing",
        ]);

    public Span? Definition() =>
        cursor.Word is not { } word ? null : Local(word)?.Span ?? (Resolve(word) is { } symbol ? Origin(symbol).Id.Span : null);

    public Hover? Hover(Trace? trace, Language language)
    {
        if (cursor.Word is not { } word || Local(word) is not null || Resolve(word) is not { } named)
        {
            return null;
        }

        var symbol = Origin(named);
        var namesakes = symbols
            .Where(each => (each.Owner, each.Name, each.Set) == (symbol.Owner, symbol.Name, symbol.Set))
            .Prepend(symbol)
            .ToList();
        var description = namesakes.Select(each => each.Description).FirstOrDefault(text => !text.IsEmpty) ?? Phrase.None;
        var clause =
            symbol.Statement is InputStatement or ProvisionStatement
                ? null
                : namesakes.Select(each => each.Statement.Clause).FirstOrDefault(each => each is not null);
        var values = (trace is null ? [] : ValuesOf(named, trace))
            .Take(MostValues)
            .Select(each => $"{each.Path} = {Printer.Page(ValueLiterals.Write(each.Value, each.Type), language)}");
        return new(word.Span, Head(symbol, TypeOf(named)), description, clause, [.. values]);
    }

    public List<Completion> Completions()
    {
        var lead = Quoted().Replace(cursor.Lead, "");
        if (lead.Contains("//", StringComparison.Ordinal) || lead.Contains('"') || InNumber().IsMatch(lead))
        {
            return [];
        }

        if (InUnit().IsMatch(lead))
        {
            return
            [
                .. NamedUnit.All.Select(unit => new Completion(
                    unit.Name,
                    CompletionKind.Unit,
                    unit.Dimension.Name ?? Phrase.None
                )),
            ];
        }

        var offered = cursor.Near(-1) switch
        {
            { StartsLine: true } before when before.Is("show") && !AtLineStart().IsMatch(lead) =>
                Undescribed(NamingLines.HintWords, CompletionKind.Keyword),
            { } before when cursor.Sketch is not null
                && AtLineStart().IsMatch(lead) && StatementSplitter.CanEndStatement(before) =>
                Undescribed([.. SketchPlace.Openers, .. cursor.Sketch.Words], CompletionKind.Keyword),
            { } before when before.Is(".") => Declared(Members(OwnerBefore())),
            { } before when before.Is(":") => Types(),
            _ => InFormula(),
        };
        return [.. offered.DistinctBy(each => each.Text)];
    }

    /// <summary>The rule at the cursor as an amendment would restate it, ready to be changed. Null when there is none.</summary>
    public string? Restated()
    {
        if (symbols.Find(each => CanBeRestated(each) && HoldsCursor(each.Statement.Span)) is not { } rule)
        {
            return null;
        }

        var text = rule.Statement.Span.Text;
        return rule.Owner is null ? text + "\n" : $"amend {rule.Owner}\n    {text}\nend\n";
    }

    private static bool CanBeRestated(DeclaredName symbol) =>
        symbol.IsStatement
        && symbol.Statement is StepStatement or FunctionStatement or TableStatement or InputStatement { Keyword: "input" };

    private bool HoldsCursor(Span span) =>
        span.Source == cursor.File && cursor.File.StartOf(span.Line) <= cursor.Offset && cursor.Offset <= span.End;

    private static string Head(DeclaredName symbol, RuleType? type)
    {
        if (!symbol.IsStatement)
        {
            return $"{symbol.Name} : {symbol.Statement.Name}";
        }

        // A record's field has no keyword of its own.
        var keyword = symbol.Statement.Keyword.Length == 0 ? "input" : symbol.Statement.Keyword;
        var name = symbol.Statement is FunctionStatement function ? Printer.Plain(function.Head) : symbol.Name;
        return type is null ? $"{keyword} {name}" : $"{keyword} {name} : {type.Written}";
    }

    private IEnumerable<Completion> Types() =>
        [
            .. Declared(symbols.Where(each => each.Set == NameSet.Types)),
            .. Undescribed(NamedUnit.All.Select(unit => unit.Name), CompletionKind.Unit),
            .. Undescribed(["number", "count", "bool"], CompletionKind.Type),
        ];

    /// <summary>Inside a call of a provision, its inputs come before the other names.</summary>
    private IEnumerable<Completion> InFormula()
    {
        var inputsOfCallee = Members(cursor.Callee ?? "").Where(each => each.Statement.Keyword == "input");
        var names = inputsOfCallee.Concat(InScope()).Where(each => each.Set is not (NameSet.Conditions or NameSet.Types));
        return
        [
            .. Undescribed(cursor.Locals.Select(token => token.Text), CompletionKind.Value),
            .. Declared(names),
            .. Undescribed(Binder.BuiltInNames, CompletionKind.Function),
            .. Undescribed(cursor.Sketch?.Words ?? [], CompletionKind.Keyword),
            .. Undescribed(Words, CompletionKind.Keyword),
        ];
    }

    /// <summary>The name that is being declared at the cursor is not offered for itself.</summary>
    private IEnumerable<Completion> Declared(IEnumerable<DeclaredName> names) =>
        names
            .Where(each => each.Id.Span != cursor.Word?.Span)
            .Select(each => new Completion(each.Name, KindOf(each), Origin(each).Description, TypeOf(each)?.ShownUnit.Text));

    private static IEnumerable<Completion> Undescribed(IEnumerable<string> names, CompletionKind kind) =>
        names.Select(name => new Completion(name, kind, Phrase.None));

    private static CompletionKind KindOf(DeclaredName symbol) =>
        !symbol.IsStatement
            ? CompletionKind.Choice
            : symbol.Set switch
            {
                NameSet.Values => CompletionKind.Value,
                NameSet.Types => CompletionKind.Type,
                _ => CompletionKind.Function,
            };

    private static IEnumerable<(string Path, Value Value, RuleType Type)> ValuesOf(DeclaredName symbol, Trace trace)
    {
        var allSteps = new StepIndex(trace.Derivation).Locations;
        var inputs = allSteps
            .Select(step => step.Owner)
            .Prepend(trace.Derivation)
            .DistinctBy(call => call.Path)
            .Where(call =>
                call.Provision.Name == symbol.Owner && symbol.Set == NameSet.Values && call.Inputs.Fields.ContainsKey(symbol.Name)
            )
            .Select(call =>
                (
                    Path: call.PathOf(symbol.Name),
                    Value: call.Inputs.Fields[symbol.Name],
                    call.Provision.Signature.Find(symbol.Name)!.Type
                )
            );
        var steps = allSteps
            .Where(step =>
                step.Evaluated.Name == symbol.Name
                && NameSets.Of(step.Evaluated.Step.Syntax) == symbol.Set
                && (step.IsConstant ? null : step.Owner.Provision.Name) == symbol.Owner
            )
            .Select(step => (Path: step.IsConstant ? symbol.Name : step.Path, step.Evaluated.Value, step.Evaluated.Step.Type));
        return inputs
            .Concat(steps)
            .Where(each => symbol.IsStatement && each.Value is not NoValue && each.Type.Innermost is not RecordType)
            .DistinctBy(each => each.Path);
    }

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^\s*\w*$")]
    private static partial Regex AtLineStart();

    [GeneratedRegex(@"\d<[\w*/^ ]*$")]
    private static partial Regex InUnit();

    [GeneratedRegex(@"(?<![\w\]])\d+[.,]?$")]
    private static partial Regex InNumber();
}
