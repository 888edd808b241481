using System.Diagnostics;
using MasonryRules.BuiltIns;
using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Evaluation;

/// <summary>
/// Evaluates one statement's formulas into terms, and collects the notes that explain them. A missing value is an
/// ordinary value that spreads to whatever needs it. The other parts of this class hold calls, funs and data.
/// </summary>
internal sealed partial class Evaluator(Frame frame, IReadOnlyDictionary<string, Value> names)
{
    /// <summary>Printing is work too: this many characters of a formula or description count as one step.</summary>
    private const int CharactersPerStep = 100;

    /// <summary>Up to so many names, a search of their list is quicker than a set.</summary>
    private const int FewUses = 12;

    private readonly List<string> uses = [];
    private readonly HashSet<NestedRead> reads = [];
    private readonly List<Derivation> calls = [];
    private HashSet<string>? manyUses;
    private Local? locals;

    /// <summary>The name under which a provision called from here stands in the derivation.</summary>
    private string label = "";

    /// <summary>The name of the item of a list that is being worked on, if it has one.</summary>
    private string? itemName;
    private bool withoutChecks;

    /// <summary>Whether the names in view are the provision's. In a default or a <c>where</c> they may be a record's.</summary>
    private bool seesProvision;

    /// <summary>Null in an iteration's trial rounds, which are recorded by their results alone.</summary>
    private List<EvaluationNote>? notes = [];

    public EvaluatedStep Evaluate(Step step)
    {
        var syntax = step.Syntax;
        label = syntax.Label?.Name ?? step.Name;
        seesProvision = true;
        withoutChecks = syntax.WithoutChecks || frame.WithoutChecks;
        frame.Budget.Spend(1 + (TextLength(syntax) / CharactersPerStep), syntax.Span);
        var when = step.When is null ? null : EvaluateFormula(step.When, RuleType.Truth);
        var body = when is null or { Value: TruthValue { Holds: true } } ? EvaluateFormula(step.Body, step.Type) : null;
        var value = body?.Value ?? when!.Value as NoValue ?? NoValueReasons.NotApplicable;
        return new(step, when, body, value, uses, reads.Count == 0 ? [] : [.. reads], calls);
    }

    /// <summary>A formula with notes of its own, and its result in the units of <paramref name="type"/>.</summary>
    public EvaluatedFormula EvaluateFormula(Bound formula, RuleType type)
    {
        var outer = notes;
        notes = outer is null ? null : [];
        var term = Evaluate(formula);
        var cost = term.Value.Size + (formula.Syntax.Span.Length / CharactersPerStep);
        var value =
            !frame.Budget.Spend(cost, formula.Syntax.Span) ? NoValueReasons.PastLimit
            : ValueLiterals.Fit(term.Value, type) ? ValueLiterals.InOwnUnits(term.Value, type)
            : ArithmeticFailures.TooLarge;
        var evaluated = new EvaluatedFormula(formula.Syntax, term, type, value, notes ?? []);
        notes = outer;
        return evaluated;
    }

    private Term EvaluatePart(Bound bound)
    {
        if (!Recursion.HasRoom)
        {
            return EvaluateOnFreshStack(bound);
        }

        var term = frame.Budget.ExceededLimit is not null
            ? new(NoValueReasons.PastLimit, bound.Type)
            : bound switch
            {
                Literal { Syntax: NameExpr, Value: NumberValue } b => new Term(b.Value, b.Type, PrimitiveOperations.Pi, []),
                Literal b => new Term(b.Value, b.Type) { IsLiteral = true },
                NameRef b => Read(b.Name, names[b.Name], b.Type),
                ConstantRef b => Read(b.Step.Name, frame.Constant(b.Step, b.Owner), b.Type, b.Step),
                LocalRef b => new Term(locals!.Find(b.Name), b.Type),
                Primitive b => Apply(b),
                ComparisonChain b => Apply(b, PrimitiveOperations.Comparison(b.Signs), EvaluateAll(b.Operands)),
                LogicalOperation b => Decide(b),
                EitherMethod b => BestMethod(b),
                Presence b => IsPresent(b),
                PassedOn b => Peek(b.Subject),
                Conditional b => Branch(b),
                MatchSelection b => Branch(b),
                NewList b => Apply(b, PrimitiveOperations.List, EvaluateAll(b.Items)),
                NewRecord b => Apply(b, PrimitiveOperations.Record([.. b.Fields.Keys]), EvaluateAll([.. b.Fields.Values])),
                FieldOf b => new Term(Field(Evaluate(b.Target).Value, b), b.Type),
                ItemOf b => Item(b),
                TypeConstraint b => Conform(b),
                FunctionCall b => Call(b),
                TableCall b => Call(b),
                ProvisionCall b => Call(b),
                ForEach b => new Term(Each(b), b.Type),
                Fold b => new Term(Accumulate(b), b.Type),
                Fixpoint b => Iterate(b, [b.Start], b.Function),
                RootSearch b => Iterate(b, [b.Low, b.High], b.Function),
                Invalid => throw new UnreachableException("A formula with an error was evaluated."),
                _ => throw new UnreachableException(),
            };
        if (term.Value is ListValue { Items.Count: > Limits.ListItems })
        {
            frame.Budget.Refuse(LimitMessages.ListTooLong(), bound.Syntax.Span);
        }

        var isTooLarge = term.Value is NumberValue && !ValueLiterals.Fit(term.Value, bound.Type);
        return isTooLarge ? term with { Value = ArithmeticFailures.TooLarge } : term;
    }

    /// <summary>A method of its own, since its closure would otherwise be allocated on every evaluation.</summary>
    private Term EvaluateOnFreshStack(Bound bound) => Recursion.OnFreshStack(() => EvaluatePart(bound));

    private List<Term> EvaluateAll(IReadOnlyList<Bound> operands)
    {
        var terms = new List<Term>(operands.Count);
        for (var at = 0; at < operands.Count; at++)
        {
            terms.Add(Evaluate(operands[at]));
        }

        return terms;
    }

    private Term Read(string name, Value value, RuleType type, Step? constant = null)
    {
        var isFirstUse = uses.Count < FewUses ? !uses.Contains(name) : (manyUses ??= [.. uses]).Add(name);
        if (isFirstUse)
        {
            uses.Add(name);
        }

        return value is NoValue missing
            ? new(NoValueReasons.Needs(constant is null ? LabelOf(name) : Labels.Brief(constant.Syntax), missing), type)
            : new(value, type);
    }

    private Phrase LabelOf(string path) =>
        frame.Provision is { } provision && seesProvision ? PathLabels.OfValue(provision, path) : Phrase.Verbatim(path);

    /// <summary>
    /// Charges the budget for some operands, and gives the reason why they cannot be used: the budget is spent, one is too
    /// large, or one has no value. Null when they can.
    /// </summary>
    private NoValue? FirstMissing(Bound bound, IReadOnlyList<Term> operands)
    {
        // Every operation comes through here, and LINQ would take half of a trace's time.
        var size = 0L;
        var fit = true;
        NoValue? missing = null;
        for (var at = 0; at < operands.Count; at++)
        {
            var operand = operands[at];
            size += operand.Value.Size;
            fit = fit && ValueLiterals.Fit(operand.Value, operand.Type);
            missing ??= operand.Value is NoValue { IsNotGiven: false } absent ? absent : null;
        }

        return !frame.Budget.Spend(Math.Max(1, size - 1), bound.Syntax.Span) ? NoValueReasons.PastLimit
            : fit ? missing
            : ArithmeticFailures.TooLarge;
    }

    private Term Apply(Bound bound, Operation operation, List<Term> operands)
    {
        var missing = FirstMissing(bound, operands);
        if (ReferenceEquals(missing, ArithmeticFailures.TooLarge))
        {
            return new(missing, bound.Type);
        }

        var value = missing ?? operation.Compute(operands.ConvertAll(operand => operand.Value));
        return new(value, bound.Type, operation, operands);
    }

    private Term Apply(Primitive primitive)
    {
        var operands = EvaluateAll(primitive.Operands);
        var term = Apply(primitive, PrimitiveOperations.Of(primitive), operands);
        var notesWhichGoverns = primitive is BuiltInCall call && BuiltInFunctions.Get(call.Name).NotesWhichGoverns;
        if (notesWhichGoverns && notes is not null && term.Value is NumberValue)
        {
            NoteWinner(primitive, term);
        }

        // Written out, a list of records would make the line too long to read.
        return term.Operands.Count > 0 && operands.Exists(operand => operand.Type.Innermost is RecordType)
            ? new(term.Value, term.Type)
            : term;
    }

    private void NoteWinner(Primitive primitive, Term term)
    {
        var candidates = term.Operands is [{ Value: ListValue list }]
            ? list.Items
            : [.. term.Operands.Select(operand => operand.Value)];
        var winner = candidates.TakeWhile(candidate => !ReferenceEquals(candidate, term.Value)).Count();
        notes?.Add(
            new GovernsNote(term.Collapsed(), term.Operands.Count == 1 ? null : primitive.Operands[winner].Syntax, winner + 1)
        );
    }

    private Term Decide(LogicalOperation logic)
    {
        var left = Evaluate(logic.Left);
        var settled = left.Value is not TruthValue first || first.Holds == (logic.Sign == "or");
        return Apply(logic, PrimitiveOperations.Logic(logic.Sign), settled ? [left] : [left, Evaluate(logic.Right)]);
    }

    /// <summary>
    /// The method that holds with the least utilisation, or the nearest to holding. One that has no value leaves the check with
    /// none, even beside one that holds, since the rule has then been taken outside its range.
    /// </summary>
    private Term BestMethod(EitherMethod either)
    {
        var methods = either.Methods.Select(method => EvaluateFormula(method, RuleType.Truth)).ToList();
        var best = methods.Find(method => method.Value is NoValue) ?? methods.MinBy(method => ComparisonLinks.Rank(method.Term))!;
        notes?.AddRange(methods.Select(method => new MethodNote(method, ReferenceEquals(method, best))));
        return best.Term;
    }

    private Term Branch(Conditional conditional)
    {
        var test = Test(conditional.Condition);
        return test is TruthValue truth
            ? Evaluate(truth.Holds ? conditional.Then : conditional.Else)
            : new(test, conditional.Type);
    }

    private Term Branch(MatchSelection match)
    {
        var subject = Test(match.Subject);
        return subject is NamedValue answer ? Evaluate(match.Arms[answer.Name]) : new(subject, match.Type);
    }

    /// <summary>Evaluates what a branch depends on, and notes it.</summary>
    private Value Test(Bound subject)
    {
        var test = EvaluateFormula(subject, subject.Type);
        notes?.Add(new BranchNote(test));
        return test.Value;
    }

    /// <summary>A parameter in view, linked to those that were in view before it.</summary>
    private sealed record Local(string Name, Value Value, Local? Outer)
    {
        public Value Find(string name)
        {
            var local = this;
            while (local.Name != name)
            {
                local = local.Outer!;
            }

            return local.Value;
        }
    }

    /// <summary>Every report repeats a step's texts, so long ones count as work.</summary>
    private static int TextLength(StepStatement step)
    {
        var length = step.Clause?.Length ?? 0;
        for (var at = 0; at < step.Description.Translations.Count; at++)
        {
            length += step.Description.Translations[at].Text.Length;
        }

        return length;
    }
}
