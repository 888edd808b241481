using System.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;

namespace MasonryRules.Checking;

/// <summary>Finds the type that an annotation names, and the choice types that a bare name could belong to.</summary>
internal sealed class TypeResolver
{
    private static readonly Dictionary<string, RuleType> BuiltIn = new()
    {
        ["bool"] = RuleType.Truth,
        ["text"] = RuleType.Text,
        ["number"] = RuleType.Number,
        ["count"] = new NumberType(Unit.None, IsCount: true),
    };

    private readonly Checker checker;
    private readonly Declarations declared;
    private readonly Dictionary<string, ChoiceType> choices;
    private readonly ILookup<string, ChoiceType> owners;

    public TypeResolver(Checker checker, Declarations declared)
    {
        this.checker = checker;
        this.declared = declared;
        choices = declared.All.OfType<ChoiceStatement>().ToDictionary(choice => choice.Name, choice => new ChoiceType(choice));
        owners = choices
            .Values.SelectMany(type => type.Cases.Distinct().Select(name => new RecordField(name, type)))
            .ToLookup(pair => pair.Name, pair => (ChoiceType)pair.Type);
        AnyIsBroken = declared.All.Any(type => type is BrokenStatement);
    }

    /// <summary>Whether some type did not parse. If so, a name that nothing declares may be one of its choices.</summary>
    public bool AnyIsBroken { get; }

    public IEnumerable<string> AllChoices => owners.Select(owner => owner.Key);

    /// <summary>The choice types that have a case of this name.</summary>
    public IReadOnlyList<ChoiceType> Owners(string choice) => [.. owners[choice]];

    public ChoiceType? Choice(string name) => choices.GetValueOrDefault(name);

    public void CheckAll()
    {
        foreach (var choice in choices.Values)
        {
            Declarations.AreDistinct(choice.Syntax.Cases.Select(each => each.Id), checker.Errors);
        }

        foreach (var record in declared.All.OfType<RecordStatement>())
        {
            Record(record);
        }
    }

    public RuleType Resolve(TypeSyntax syntax) =>
        checker.Bounded(
            Recursion.Guard(() =>
                syntax switch
                {
                    ListTypeSyntax list => ListOf(Resolve(list.Item)),
                    RecordTypeSyntax record => Fields(record.Fields, null),
                    NamedTypeSyntax named => Named(named),
                    _ => throw new UnreachableException(),
                }
            ),
            syntax.Span,
            checker.Errors
        );

    private static RuleType ListOf(RuleType item) => item is UnknownType ? RuleType.Unknown : new ListType(item);

    private RuleType Named(NamedTypeSyntax syntax)
    {
        if (declared.Find(syntax.Text) is { } type)
        {
            return type is RecordStatement record ? Record(record) : Choice(type.Name) ?? RuleType.Unknown;
        }

        if (BuiltIn.TryGetValue(syntax.Text, out var builtIn))
        {
            return builtIn;
        }

        if (UnitGrammar.Read(syntax.Text) is { } unit)
        {
            return new NumberType(unit);
        }

        checker.Errors.Add(NameMessages.UnknownUnit(syntax.Text, [.. declared.Names, .. BuiltIn.Keys]).At(syntax.Span));
        return RuleType.Unknown;
    }

    private RuleType Record(RecordStatement record) =>
        checker.Resolver.Once(record, () => Fields(record.Fields, record.Name) with { Naming = record.Naming })
        ?? RuleType.Unknown;

    private RecordType Fields(IReadOnlyList<InputStatement> fields, string? name) =>
        new BlockChecker(checker, fields).CheckInputs().AsRecord(name);
}
