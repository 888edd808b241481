using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

/// <summary>Checks the statements of one provision, or the fields of one record, and resolves names among them.</summary>
internal sealed partial class BlockChecker
{
    private readonly Checker checker;
    private readonly Dictionary<string, RuleType> inputTypes = [];
    private readonly List<Input> defaultOrder = [];
    private readonly List<Step> steps = [];
    private readonly HashSet<string> used = [];

    public BlockChecker(Checker checker, IEnumerable<Statement> body)
    {
        this.checker = checker;
        Values = new(body.OfType<Declaration>().Where(d => d.Keyword is not ("check" or "require")), checker.Errors);
    }

    /// <summary>The inputs and the lets.</summary>
    public Declarations Values { get; }

    /// <summary>How deep calls nest in the steps checked so far.</summary>
    public int Depth { get; private set; }

    public bool IsOptional(string name) =>
        Values.Find(name) switch
        {
            InputStatement input => input.IsOptional,
            SharedInput shared => Original(shared)?.Syntax.IsOptional == true,
            _ => false,
        };

    public bool IsUsed(string name) => used.Contains(name);

    /// <summary>Whether a name belongs to a statement that did not parse, and so may well be an input.</summary>
    public bool IsBroken(string name) =>
        Values.Find(name) is BrokenStatement || (Values.Find(name) is SharedInput shared && Original(shared) is null);

    public Signature CheckInputs() => new([.. Values.All.Select(Input).OfType<Input>()], defaultOrder);

    /// <summary>The steps as written, except that each comes after those it needs.</summary>
    public IReadOnlyList<Step> CheckSteps(IEnumerable<StepStatement> written)
    {
        foreach (var step in written)
        {
            Step(step);
        }

        return steps;
    }

    /// <summary>The input or step of this name, or null when there is none.</summary>
    public Bound? Resolve(NameExpr name, FormulaContext context, List<Diagnostic> errors)
    {
        used.Add(name.Name);
        switch (Values.Find(name.Name))
        {
            case null:
                return null;
            case (InputStatement or SharedInput) and var input:
                // Only a default depends on the other input being settled first.
                return (context == FormulaContext.Default && Input(input) is null) || IsBroken(name.Name)
                    ? new Invalid(name)
                    : new NameRef(name, TypeOf(input)!, name.Name);
            case StepStatement when context is FormulaContext.Default or FormulaContext.Where:
                errors.Add(NameMessages.StepInInput(name.Name).At(name.Span));
                return new Invalid(name);
            case StepStatement statement when Step(statement) is { } step:
                return new NameRef(name, step.Type, name.Name) { Exact = step.Body.Exact };
            default:
                return new Invalid(name);
        }
    }

    /// <summary>Null for what is no input.</summary>
    private RuleType? TypeOf(Declaration? declaration) =>
        declaration switch
        {
            InputStatement input => inputTypes.GetValueOrDefault(input.Name)
                ?? (inputTypes[input.Name] = checker.Types.Resolve(input.Type)),
            SharedInput shared => Original(shared)?.Type ?? RuleType.Unknown,
            BrokenStatement => RuleType.Unknown,
            _ => null,
        };

    /// <summary>Checks an input, once. Null for what is no input, or after reporting what is wrong.</summary>
    private Input? Input(Declaration? declaration)
    {
        if (declaration is not (InputStatement or SharedInput))
        {
            return null;
        }

        return checker.Resolver.Once(declaration, () =>
        {
            var input = declaration is SharedInput shared ? Share(shared) : Declare((InputStatement)declaration);
            if (input is not null)
            {
                defaultOrder.Add(input);
            }

            return input;
        });
    }

    private Input Declare(InputStatement statement)
    {
        var type = TypeOf(statement)!;
        var defaultValue = statement.Default is null
            ? null
            : new Binder(checker, new(FormulaContext.Default, this)).BindAs(statement.Default, type, statement.Name);
        var condition = statement.Where is null
            ? null
            : new Binder(checker, new(FormulaContext.Where, this)).BindCondition(statement.Where);
        return new(statement, type, defaultValue, condition)
        {
            Usual = UsualChecker.Range(checker, statement, type),
            Try = UsualChecker.Try(checker, this, statement, type),
        };
    }

    private Step? Step(StepStatement statement) =>
        checker.Resolver.Once(statement, () =>
        {
            var binder = new Binder(checker, new(FormulaContext.Step, this));
            var step = binder.BindStep(statement);
            Depth = Math.Max(Depth, binder.Deepest);
            steps.Add(step);
            return step;
        });
}
