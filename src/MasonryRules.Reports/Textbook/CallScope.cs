using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

/// <summary>A step's condition and formula as they are read. Each is null when the step has none, or it has no value.</summary>
internal sealed record StepReading(Scalar? When, Reading? Body);

/// <summary>The readings of one call's inputs and steps.</summary>
internal sealed class CallScope
{
    private readonly Scopes scopes;
    private readonly Dictionary<string, Value> values;
    private readonly ILookup<string, EvaluatedStep> users;
    private readonly Dictionary<string, EvaluatedStep> lets = [];
    private readonly Dictionary<string, Reading> named = [];
    private readonly Dictionary<string, string> constantPaths = [];
    private readonly Dictionary<EvaluatedStep, StepReading> readings = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<EvaluatedStep, bool> plumbing = new(ReferenceEqualityComparer.Instance);

    public CallScope(Scopes scopes, Derivation derivation, ProvisionNames names)
    {
        this.scopes = scopes;
        Derivation = derivation;
        Names = names;
        users = derivation
            .Steps.SelectMany(step => step.Uses, (step, name) => new { step, name })
            .ToLookup(use => use.name, use => use.step);
        values = new(derivation.Inputs.Fields);
        foreach (var step in derivation.Steps.Where(step => step.Step.Kind == StepKind.Let))
        {
            lets[step.Name] = step;
            values[step.Name] = step.Value;
        }
    }

    public Derivation Derivation { get; }

    public ProvisionNames Names { get; }

    /// <summary>Its caller's formula for each input. Null until the calling step is read, and if that has no value.</summary>
    public IReadOnlyDictionary<string, Reading>? Arguments { get; private set; }

    /// <summary>An input or a step under its own symbol.</summary>
    public Reading Own(string name)
    {
        if (!named.TryGetValue(name, out var reading))
        {
            var (rule, type) = Declared(name);
            reading = NamedValues.Read(NameOf(rule, type, Link(rule)), values[name], type, scopes.Words);
            named[name] = reading = reading is Scalar scalar
                ? scalar with
                {
                    IsAbsent = IsAbsent(name),
                    Step = lets.ContainsKey(name) ? name : null,
                }
                : reading;
        }

        return reading;
    }

    public StepReading Read(EvaluatedStep step)
    {
        if (!readings.TryGetValue(step, out var reading))
        {
            var calls = new Queue<Derivation>(step.Calls);
            var reader = Reader(step.Step.Syntax) with { Result = step.Step.Kind == StepKind.Let ? Own(step.Name) : null };
            var when =
                step.When?.Value is TruthValue ? (reader with { Result = null }).Read(Revisit(step.Step.When!, calls)) : null;
            var body = step.Value is NoValue ? null : reader.Read(Revisit(step.Step.Body, calls));
            readings[step] = reading = new((Scalar?)when, body);
        }

        return reading;
    }

    /// <summary>The formula of an input's default. One that another edition's constant gives stands as its figure.</summary>
    public Reading DefaultOf(Input input) =>
        values[input.Name] is NoValue
        || input.Default!.Parts().OfType<ConstantRef>().Any(used => used.Owner != Derivation.Provision.Edition)
            ? Reading.Of(values[input.Name], input.Type)
            : Reader(input.Syntax).Read(Revisit(input.Default!, []));

    /// <summary>Whether a step is left out, and its formula is written wherever it is used.</summary>
    public bool IsInlined(EvaluatedStep step)
    {
        if (!plumbing.TryGetValue(step, out var isPlumbing))
        {
            plumbing[step] = isPlumbing = Plumbing.Is(scopes, this, step);
        }

        return isPlumbing;
    }

    /// <summary>The symbol of a whole list, which no item's number follows.</summary>
    public Maths SymbolOf(Declaration rule, RuleType type) => Maths.ForReader(new SymbolExpr(Names.Of(rule, type)));

    public IEnumerable<EvaluatedStep> UsersOf(string name) => users[name];

    /// <summary>The path at which a step is printed. For a constant that may be in an earlier call.</summary>
    public string HomeOf(EvaluatedStep step)
    {
        var own = Derivation.PathOf(step.Name);
        if (step.Step.Kind != StepKind.Let || Derivation.Provision.Result.Find(step.Name) is not null)
        {
            return own;
        }

        constantPaths.TryAdd(step.Name, scopes.ConstantPaths.GetValueOrDefault(step.Step, own));
        return constantPaths[step.Name];
    }

    private (Declaration Rule, RuleType Type) Declared(string name) =>
        lets.GetValueOrDefault(name)?.Step is { } step
            ? (step.Syntax, step.Type)
            : (Derivation.Provision.Signature.Find(name)!.Syntax, Derivation.Provision.Signature.Find(name)!.Type);

    /// <summary>A zero that may flatter the wall stays in its formulas, where a reader will see it.</summary>
    private bool IsAbsent(string name) =>
        values[name] is NumberValue { Si: 0 }
        && Derivation.Provision.Signature.Find(name)?.Syntax is { Default: NumberExpr { Digits: "0" }, Flatters: null };

    private Visit Revisit(Bound formula, Queue<Derivation> calls) =>
        Evaluator.Revisit(formula, values, Derivation.Provision.Edition, calls);

    private FormulaReader Reader(Declaration rule)
    {
        var edition = scopes.Trace.Edition.WithOthers.FirstOrDefault(each => each.Name == Derivation.Provision.Edition);
        return new(scopes.Figures, Named, Called, (edition ?? scopes.Trace.Edition).Tables)
        {
            InputLabel = name => scopes.Words.Of(Labels.Brief(Declared(name).Rule)),
        };

        Reading Called(Derivation call, IReadOnlyDictionary<string, Reading> arguments, Visit visit)
        {
            scopes.Of(call).Arguments = arguments;
            var name = NameOf(rule, visit.Type, null) with
            {
                Items = string.Join(',', CallFamily.PositionsIn(call).Select(at => at + 1)),
            };
            return NamedValues.Read(name, visit.Value, visit.Type, scopes.Words);
        }
    }

    private Reading? Named(string name) =>
        !values.ContainsKey(name) ? null
        : lets.GetValueOrDefault(name) is { } step && IsInlined(step) ? Read(step).Body
        : Own(name);

    private Target? Link(Declaration rule)
    {
        var anchor =
            lets.GetValueOrDefault(rule.Name) is { } step ? Anchors.Step(StepKind.Let, HomeOf(step))
            : Derivation.Path.Length > 0 ? Anchors.Call(Derivation.Path)
            : scopes.Relevance.ShowsInput(rule.Name) ? Anchors.Input(rule.Name)
            : null;
        return anchor is null || scopes.Calculation.Style.Detail == Detail.Summary
            ? null
            : new(anchor, scopes.Words.Of(rule.Naming.Label ?? rule.Description));
    }

    private ValueName NameOf(Declaration rule, RuleType type, Target? link) =>
        new(Names.Of(rule, type), scopes.Words.Of(Labels.Brief(rule)), link) { OfField = FieldName };

    private ValueName FieldName(ValueName whole, RecordValue record, RecordType type, string field)
    {
        ValueName own;
        if (record.Origin is { } path)
        {
            var callee = scopes.At(path);
            var (rule, declared) = callee.Declared(field);
            var link = callee.IsInlined(callee.lets[field])
                ? ((callee.Named(field) as Scalar)?.Symbolic as SymbolExpr)?.Link
                : callee.Link(rule);
            own = callee.NameOf(rule, declared, link);
        }
        else
        {
            var rule = NamedValues.FieldOf(type, field);
            var symbol = ReaderSymbol.Of(rule?.Naming ?? Naming.None, field, scopes.Words.Language);
            own = whole with { Symbol = symbol, Label = rule is null ? field : scopes.Words.Of(Labels.Brief(rule)) };
        }

        return own with
        {
            Symbol = Names.OfField(own.Symbol, field, type, whole.Symbol, isOfItem: whole.Items.Length > 0),
            Items = whole.Items,
            OfField = FieldName,
        };
    }
}
