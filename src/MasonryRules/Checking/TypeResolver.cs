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
        ["number"] = RuleType.Number,
        ["count"] = new NumberType(Unit.None, IsCount: true),
    };

    private readonly Checker checker;
    private readonly Declarations declared;
    private readonly Dictionary<string, ChoiceType> choices;
    private readonly ILookup<string, ChoiceType> owners;

    public TypeResolver(Checker checker, Declarations declared)
    {
        (this.checker, this.declared) = (checker, declared);
        choices = declared.All.OfType<ChoiceStatement>().ToDictionary(choice => choice.Name, choice => new ChoiceType(choice));
        owners = choices
            .Values.SelectMany(type => type.Cases.Distinct().Select(name => new RecordField(name, type)))
            .ToLookup(pair => pair.Name, pair => (ChoiceType)pair.Type);
        AnyIsBroken = declared.All.Any(type => type is BrokenStatement);
    }

    /// <summary>If so, a name that nothing declares may be one of its choices.</summary>
    public bool AnyIsBroken { get; }

    public IEnumerable<string> AllChoices => owners.Select(owner => owner.Key);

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
                    ListTypeSyntax list => Resolve(list.Item) is var item and not UnknownType
                        ? new ListType(item)
                        : RuleType.Unknown,
                    RecordTypeSyntax record => Fields(record.Fields, null),
                    _ => Named((NamedTypeSyntax)syntax),
                }
            ),
            syntax.Span,
            checker.Errors
        );

    private RuleType Named(NamedTypeSyntax syntax)
    {
        if (declared.Find(syntax.Text) is { } type)
        {
            return type is RecordStatement record ? Record(record) : Choice(type.Name) ?? RuleType.Unknown;
        }

        if (
            (
                BuiltIn.GetValueOrDefault(syntax.Text)
                ?? (UnitGrammar.Read(syntax.Text) is { } unit ? new NumberType(unit) : null)
            ) is
            { } known
        )
        {
            return known;
        }

        checker.Errors.Add(NameMessages.UnknownUnit(syntax.Text, [.. declared.Names, .. BuiltIn.Keys]).At(syntax.Span));
        return RuleType.Unknown;
    }

    private RuleType Record(RecordStatement record) =>
        checker.Resolver.Once(record, () => Fields(record.Fields, record.Name)) ?? RuleType.Unknown;

    private RuleType Fields(IReadOnlyList<InputStatement> fields, string? name) =>
        new BlockChecker(checker, fields).CheckInputs().AsRecord(name);
}
