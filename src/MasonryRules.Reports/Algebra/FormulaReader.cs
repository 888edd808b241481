using System.Collections.Immutable;
using System.Diagnostics;
using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Algebra;

/// <summary>
/// Turns the evaluator's visits into a <see cref="Reading"/>. It chooses nothing itself: each branch, item and value is the one
/// that was visited. The other parts of this class hold arithmetic, conditions, lists and calls.
/// </summary>
/// <param name="Figures">How figures are written.</param>
/// <param name="Named">Gives the reading of an input, a step or a constant.</param>
/// <param name="Called">Is told the arguments of each call of a provision, and gives the reading of its result.</param>
/// <param name="Tables">The tables of the formula's edition.</param>
internal sealed partial record FormulaReader(
    Figures Figures,
    Func<string, Reading?> Named,
    Func<Derivation, IReadOnlyDictionary<string, Reading>, Visit, Reading> Called,
    IReadOnlyDictionary<string, Table> Tables
)
{
    /// <summary>
    /// The step under its own name, while what is being read is its whole value. An iteration or a running total refers to it.
    /// </summary>
    public Reading? Result { get; init; }

    /// <summary>Gives the label of an input.</summary>
    public required Func<string, string> InputLabel { get; init; }

    private ImmutableDictionary<string, Reading> Locals { get; init; } = [];

    /// <summary>The reader of an operand, which is not the step's whole value.</summary>
    private FormulaReader Inner => Result is null ? this : this with { Result = null };

    public Reading Read(Visit visit) =>
        Recursion.Guard(() =>
            visit.Formula switch
            {
                _ when visit.Value is NoValue => Plain(visit),
                { Syntax: CallExpr { Callee.Name: "rows" } call } when visit.Parts.Count == 0 => Rows(call, visit),
                Literal => Written(visit),
                NameRef name => Named(name.Name) ?? Plain(visit),
                ConstantRef constant => Named(constant.Step.Name) ?? Plain(visit),
                LocalRef local => Locals[local.Name],
                OperatorCall { Operator: Operator.Not } => Negated(visit),
                OperatorCall call => Arithmetic(call, visit),
                BuiltInCall call => BuiltIn(call, visit),
                ComparisonChain chain => Compare(chain, visit),
                LogicalOperation => Decided(visit),
                EitherMethod => BestMethod(visit),
                Presence presence => Given(presence, visit),
                PassedOn passed => Optional(passed.Subject, visit),
                Conditional or MatchSelection => Branch(visit),
                NewList => ListReading.Of(Operands(visit)),
                NewRecord record => Record(record, visit),
                FieldOf field => Field(Inner.Read(visit.Parts[0]), field.Name, visit.Value, visit.Type),
                ItemOf => Item(visit),
                TypeConstraint => Read(visit.Parts[0]),
                FunctionCall call => Inlined(call, visit),
                TableCall call => LookUp(call, visit),
                ProvisionCall call => Call(call, visit),
                ForEach each => Each(each, visit),
                Fold fold => Accumulated(fold, visit),
                Fixpoint fixpoint => Iterated(fixpoint.Function, visit),
                RootSearch root => Iterated(root.Function, visit),
                _ => throw new UnreachableException($"There is no way to read a {visit.Formula.GetType().Name}."),
            }
        );

    private static Reading Plain(Visit visit) => Reading.Of(visit.Value, visit.Type);

    private static Reading Written(Visit visit) =>
        visit.Value is ListValue or RecordValue
            ? Plain(visit)
            : new Scalar(visit.Term.Operation?.Write([]), visit.Term) { IsNothing = visit.Value is NumberValue { Si: 0 } };

    /// <summary>A field of a record, or that field of each record in a list.</summary>
    private static Reading Field(Reading target, string name, Value value, RuleType type) =>
        (target, value, type) switch
        {
            (RecordReading record, _, _) when record[name] is { } known => known,
            (ListReading list, ListValue values, ListType items) => new ListReading(
                list.Count,
                at => Field(list[at], name, values.Items[at], items.Item)
            )
            {
                General = (list.General as RecordReading)?[name],
            },
            _ => Reading.Of(value, type),
        };

    private List<Reading> Operands(Visit visit) => [.. visit.Parts.Select(Inner.Read)];

    private FormulaReader With(IEnumerable<string> names, IEnumerable<Reading> values) =>
        this with
        {
            Locals = Locals.SetItems(names.Zip(values, KeyValuePair.Create)),
        };

    private RecordReading Record(NewRecord record, Visit visit)
    {
        var fields = Sequences.Pair(record.Fields.Keys, Operands(visit));
        return new(fields.GetValueOrDefault);
    }

    private Reading Item(Visit visit)
    {
        var position = (int)Math.Round(((NumberValue)visit.Parts[1].Value).Si);
        return ((ListReading)Inner.Read(visit.Parts[0]))[position - 1];
    }
}
