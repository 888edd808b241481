using System.Diagnostics;
using System.Linq.Expressions;
using MasonryRules.Semantics;
using MasonryRules.Values;
using static System.Linq.Expressions.Expression;
using static MasonryRules.Compiling.RoutineBuilder;

namespace MasonryRules.Compiling;

/// <summary>How compiled rules hold a value. Its expressions have no effects and no jumps, so they can stand anywhere.</summary>
internal abstract record EmittedValue
{
    public static readonly ConstantExpression NoNumber = Constant(double.NaN);

    /// <summary>A truth value as a scalar holds it.</summary>
    public static ConstantExpression Truth(bool holds) => Constant(holds ? 1.0 : 0.0);

    public static bool IsScalar(RuleType type) => type is not (ListType or RecordType);

    /// <summary>
    /// A value of the evaluator's, taken apart. It is read once for each field, so it should be a variable or a constant.
    /// </summary>
    public static EmittedValue From(Expression value, RuleType type) =>
        type switch
        {
            ListType => new EmittedList(value),
            RecordType record => new EmittedRecord(
                record.Fields.ToDictionary(
                    field => field.Name,
                    field => From(CallStatic(BoxedValues.Field, value, Constant(field.Name)), field.Type)
                ),
                NotEqual(value, Constant(null, typeof(Value)))
            ),
            _ when value is ConstantExpression known => new EmittedScalar(
                Constant(BoxedValues.ToDouble((Value?)known.Value, type))
            ),
            _ => new EmittedScalar(CallStatic(BoxedValues.ToDouble, value, Constant(type, typeof(RuleType)))),
        };

    public static EmittedValue From(Value value, RuleType type) =>
        (value, type) is (RecordValue known, RecordType record)
            ? new EmittedRecord(
                record.Fields.ToDictionary(field => field.Name, field => From(known.Fields[field.Name], field.Type)),
                Constant(true)
            )
            : From(Constant(BoxedValues.Present(value), typeof(Value)), type);

    /// <summary>As a value of the evaluator's, to be put in a list.</summary>
    public Expression Box(RuleType type) =>
        this switch
        {
            EmittedScalar scalar => CallStatic(BoxedValues.FromDouble, scalar.Number, Constant(type, typeof(RuleType))),
            EmittedRecord record => CallStatic(
                BoxedValues.Record,
                record.IsPresent,
                Constant(record.Parts.Keys.ToArray()),
                NewArrayInit(typeof(Value), record.Parts.Select(field => field.Value.Box(((RecordType)type).Find(field.Key)!)))
            ),
            EmittedList list => list.List,
            _ => throw new UnreachableException(),
        };

    /// <summary>The statements that give these variables another's value, or with null no value.</summary>
    public IEnumerable<Expression> AssignFrom(EmittedValue? source) =>
        this switch
        {
            EmittedScalar scalar => [Assign(scalar.Number, (source as EmittedScalar)?.Number ?? NoNumber)],
            EmittedList list => [Assign(list.List, (source as EmittedList)?.List ?? Constant(null, typeof(Value)))],
            EmittedRecord record =>
            [
                .. record.Parts.SelectMany(field => field.Value.AssignFrom((source as EmittedRecord)?.Parts[field.Key])),
                Assign(record.IsPresent, (source as EmittedRecord)?.IsPresent ?? Constant(false)),
            ],
            _ => throw new UnreachableException(),
        };
}

/// <summary>A number in SI, a truth value or a choice, as a double. NaN is no value.</summary>
internal sealed record EmittedScalar(Expression Number) : EmittedValue;

/// <summary>A record, with each field held by itself, so that none is ever allocated.</summary>
internal sealed record EmittedRecord(IReadOnlyDictionary<string, EmittedValue> Parts, Expression IsPresent) : EmittedValue;

/// <summary>A list. Null is no value.</summary>
internal sealed record EmittedList(Expression List) : EmittedValue;
