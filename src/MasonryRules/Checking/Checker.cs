using System.Diagnostics;
using MasonryRules.Amending;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

/// <summary>Checks an edition's files as one scope, and holds the names that they share.</summary>
internal sealed class Checker
{
    private readonly Dictionary<string, BlockChecker> blocks = [];
    private readonly UsedEditions used;

    private Checker(string name, IReadOnlyList<Statement> statements, EditionFinder find, List<Diagnostic> errors)
    {
        EditionName = name;
        Errors = errors;
        used = new(statements.OfType<UseStatement>(), find, errors);
        Resolver = new(errors);
        var declared = statements.OfType<Declaration>().ToList();
        Constants = new(declared.Where(d => d is StepStatement or BrokenStatement { Keyword: "let" }), errors);
        Callables = new(
            declared.Where(d => d is FunctionStatement or TableStatement or BrokenStatement { Keyword: "let" or "table" }),
            errors
        );
        Provisions = new(declared.Where(d => d.Keyword is "provision" or "use"), errors);
        Types = new(this, new(declared.Where(d => d.Keyword == "type"), errors));
        Functions = new(this);
    }

    public string EditionName { get; }

    public List<Diagnostic> Errors { get; }

    public DeclarationResolver Resolver { get; }

    public Declarations Constants { get; }

    /// <summary>Functions and tables.</summary>
    public Declarations Callables { get; }

    /// <summary>Its own provisions, and those of other editions that it uses.</summary>
    public Declarations Provisions { get; }

    public TypeResolver Types { get; }

    public FunctionChecker Functions { get; }

    /// <summary>
    /// Parses and checks the files of one edition. Its examples can be left out, since no result depends on them.
    /// </summary>
    public static Result<Edition> Check(IReadOnlyList<SourceText> files, bool withExamples = true, EditionFinder? find = null)
    {
        var errors = new List<Diagnostic>();
        var statements = files.SelectMany(file => RuleParser.ParseCached(file, errors, withExamples)).ToList();
        var code = CodeLine(files, statements, errors);
        find ??= UsedEditions.None;
        if (code?.Amends is not { } amended)
        {
            // With no code line, the files may well be meant as an amendment.
            if (code is not null)
            {
                foreach (var statement in Amendment.Among(statements))
                {
                    errors.Add(EditionMessages.NotAnAmendment(statement.Keyword).At(statement.Span));
                }
            }

            errors.AddRange(CaveatTargets.Check(statements, files));
            return Check(code, files, statements, null, withExamples, find, errors) ?? new(InReadingOrder(errors));
        }

        // With no parent, every inherited name would be reported as unknown.
        var parent = find(amended.Text, amended.Span);
        if (!parent.IsOk)
        {
            return new(InReadingOrder([.. errors, .. parent.Errors]));
        }

        var amendment = new Amendment(parent.Value, statements, errors);
        errors.AddRange(
            statements
                .OfType<ProvisionStatement>()
                .SelectMany(provision => provision.Body.OfType<RecitedStatement>())
                .Select(cite => AmendmentMessages.NotInherited(cite.Id.Name, amended.Text, []).At(cite.Span))
        );
        errors.AddRange(CaveatTargets.Check(amendment.Statements, files));
        return Check(code, files, amendment.Statements, parent.Value, withExamples, find, errors)
            ?? new(InReadingOrder([.. amendment.Blame(errors, amended.Span)]));
    }

    /// <summary>An edition with other statements in place of its own, and no examples or sketches.</summary>
    public static Result<Edition> Recheck(Edition edition, IReadOnlyList<Statement> statements, EditionFinder find)
    {
        var errors = new List<Diagnostic>();
        var rules = statements.Select(each => each is ProvisionStatement own ? own with { Sketches = [] } : each).ToList();
        return Check(edition.Code, edition.Files, rules, edition.Parent, withExamples: false, find, errors) ?? new(errors);
    }

    public Step? Constant(StepStatement statement) =>
        Resolver.Once(statement, () => new Binder(this, Scope.Outer).BindStep(statement));

    public Table? Table(TableStatement statement) => Resolver.Once(statement, () => TableChecker.Check(this, statement));

    public Provision? Provision(Declaration declaration) =>
        declaration is ProvisionStatement statement
            ? Resolver.Once(statement, () => ProvisionChecker.Check(this, statement))
            : used.Find(declaration);

    /// <summary>
    /// Whether a name belongs to a statement of a provision that did not parse, and so may well be what was meant.
    /// </summary>
    public bool IsBroken(Declaration provision, string name) => provision is ProvisionStatement own && Block(own).IsBroken(name);

    public BlockChecker Block(ProvisionStatement statement)
    {
        if (!blocks.TryGetValue(statement.Name, out var block))
        {
            block = new(this, statement.Body);
            blocks[statement.Name] = block;
        }

        return block;
    }

    /// <summary>A type that is safe to walk, or the unknown type after saying that it is not.</summary>
    public RuleType Bounded(RuleType type, Span at, List<Diagnostic> errors)
    {
        if (type.Depth > Limits.Nesting)
        {
            errors.Add(LimitMessages.NestedTooDeep().At(at));
        }

        return type.Depth <= Limits.Nesting && Resolver.Spend(type.Size, at) ? type : RuleType.Unknown;
    }

    /// <summary>Null when there are errors.</summary>
    private static Result<Edition>? Check(
        CodeStatement? code,
        IReadOnlyList<SourceText> files,
        IReadOnlyList<Statement> statements,
        Edition? parent,
        bool withExamples,
        EditionFinder find,
        List<Diagnostic> errors
    )
    {
        var checker = new Checker(code?.Name ?? "", statements, find, errors);
        checker.CheckShared();
        errors.AddRange(
            statements
                .OfType<CaveatStatement>()
                .Where(caveat => caveat.When is not null)
                .Select(caveat => NameMessages.ConditionOutsideProvision().At(caveat.When!.Span))
        );
        var provisions = checker
            .Provisions.All.OfType<ProvisionStatement>()
            .Select(checker.Provision)
            .OfType<Provision>()
            .ToList();
        CoverageChecker.Check(statements, files, checker.used.All, errors);
        var examples = withExamples ? ExampleChecker.Check(checker, statements.OfType<ExampleStatement>()) : [];
        if (errors.Count > 0)
        {
            return null;
        }

        var tables = checker
            .Callables.All.OfType<TableStatement>()
            .ToDictionary(table => table.Name, table => checker.Table(table)!);
        return new(new Edition(code!, files, statements, provisions, examples, checker.used.All, parent, tables));
    }

    private static CodeStatement? CodeLine(IReadOnlyList<SourceText> files, List<Statement> statements, List<Diagnostic> errors)
    {
        var lines = statements.OfType<CodeStatement>().ToList();
        errors.AddRange(lines.Skip(1).Select(line => NameMessages.SecondCodeLine(lines[0].Span.Place).At(line.Span)));
        if (!statements.Any(statement => statement.Keyword == "code"))
        {
            errors.Add(NameMessages.NoCodeLine().At(new Span(files[0], 0, 0)));
        }

        return lines.FirstOrDefault();
    }

    private static IEnumerable<Diagnostic> InReadingOrder(List<Diagnostic> errors) =>
        errors
            .Take(Limits.Errors)
            .DistinctBy(error => $"{error.File}:{error.Span?.Start} {error.Message}")
            .OrderBy(error => error.File, StringComparer.Ordinal)
            .ThenBy(error => error.Span?.Start ?? 0)
            .Concat(errors.Count > Limits.Errors ? [LimitMessages.TooManyErrors().Anywhere()] : []);

    /// <summary>Checks all that stands outside the provisions, whether anything uses it or not.</summary>
    private void CheckShared()
    {
        Types.CheckAll();
        foreach (var declaration in Constants.All.Concat(Callables.All))
        {
            switch (declaration)
            {
                case StepStatement constant:
                    Constant(constant);
                    break;
                case TableStatement table:
                    Table(table);
                    break;
                case FunctionStatement function:
                    Functions.Outline(function);
                    break;
                case BrokenStatement:
                    // The parser has reported it.
                    break;
                default:
                    throw new UnreachableException();
            }
        }
    }
}
