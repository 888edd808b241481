using MasonryRules.Diagnostics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Checking;

/// <summary>Checks the statements of one provision, or the fields of one record, and resolves names among them.</summary>
internal sealed class BlockChecker
{
    private readonly Checker checker;
    private readonly Declarations values;
    private readonly Dictionary<string, RuleType> inputTypes = [];
    private readonly List<Input> defaultOrder = [];
    private readonly List<Step> steps = [];
    private readonly HashSet<string> used = [];
    private int depth;

    public BlockChecker(Checker checker, IEnumerable<Statement> body)
    {
        this.checker = checker;
        values = new(body.OfType<Declaration>().Where(d => d.Keyword is not ("check" or "require")), checker.Errors);
    }

    public IReadOnlyCollection<string> Names => values.Names;

    public bool Declares(string name) => values.Find(name) is not null;

    /// <summary>Whether a name belongs to a statement that did not parse, and so may well be an input.</summary>
    public bool IsBroken(string name) => values.Find(name) is BrokenStatement;

    public Signature CheckInputs() => new([.. values.All.OfType<InputStatement>().Select(Input).OfType<Input>()], defaultOrder);

    public Provision CheckProvision(ProvisionStatement syntax)
    {
        _ = new Declarations(syntax.Body.OfType<StepStatement>().Where(step => step.Keyword != "let"), checker.Errors);
        foreach (var own in values.All)
        {
            if (checker.Constants.Find(own.Name) is StepStatement outer)
            {
                checker.Errors.Add(Messages.Hides(own.Name, outer.Span.Place).At(own.Id.Span));
            }
        }

        var signature = CheckInputs();
        foreach (var step in syntax.Body.OfType<StepStatement>())
        {
            Step(step);
        }

        var lets = steps
            .Where(step => step.Kind == StepKind.Let && ReferenceEquals(values.Find(step.Name), step.Syntax))
            .ToList();
        foreach (var step in lets.Where(EndsInBrokenPower))
        {
            checker.Errors.Add(
                Messages.FractionalResult(step.Name, step.Type.Written, DimensionAdvice.For(step.Body)!).At(step.Body.Syntax.Span)
            );
        }

        return new(
            syntax,
            signature,
            steps,
            new([.. lets.Select(step => new RecordField(step.Name, step.Type))], syntax.Name),
            depth
        );
    }

    /// <summary>The input or step of this name, or null when there is none.</summary>
    public Bound? Resolve(NameExpr name, Place place, List<Diagnostic> errors)
    {
        used.Add(name.Name);
        switch (values.Find(name.Name))
        {
            case null:
                return null;
            case InputStatement input:
                // Only a default depends on the other input being settled first.
                return place == Place.Default && Input(input) is null
                    ? new Invalid(name)
                    : new NameRef(name, TypeOf(input), name.Name);
            case StepStatement when place != Place.Step:
                errors.Add(Messages.StepInInput(name.Name).At(name.Span));
                return new Invalid(name);
            case StepStatement statement when Step(statement) is { } step:
                return new NameRef(name, step.Type, name.Name) { Exact = step.Body.Exact };
            default:
                return new Invalid(name);
        }
    }

    /// <summary>MPa^0.7 is a fair half-way result. As a final one that nobody asked for, it is a formula that is not homogeneous.</summary>
    private bool EndsInBrokenPower(Step step) =>
        step is { Syntax.Type: null, Type: NumberType { Unit.Dimension.IsWhole: false } } && !used.Contains(step.Name);

    private RuleType TypeOf(InputStatement input) =>
        inputTypes.GetValueOrDefault(input.Name) ?? (inputTypes[input.Name] = checker.Types.Resolve(input.Type));

    private Input? Input(InputStatement statement) => checker.Agenda.Once(statement, () =>
        {
            var type = TypeOf(statement);
            var input = new Input(
                statement,
                type,
                statement.Default is null
                    ? null
                    : new Binder(checker, new(Place.Default, this)).BindAs(statement.Default, type, statement.Name),
                statement.Where is null ? null : new Binder(checker, new(Place.Where, this)).BindCondition(statement.Where)
            );
            defaultOrder.Add(input);
            return input;
        });

    private Step? Step(StepStatement statement) => checker.Agenda.Once(statement, () =>
        {
            var binder = new Binder(checker, new(Place.Step, this));
            var step = binder.BindStep(statement);
            depth = Math.Max(depth, binder.Deepest);
            steps.Add(step);
            return step;
        });
}
