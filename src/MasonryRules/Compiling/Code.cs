using System.Linq.Expressions;
using MasonryRules.Values;
using static System.Linq.Expressions.Expression;

namespace MasonryRules.Compiling;

/// <summary>How compiled rules hold a value. Its expressions have no effects and no jumps, so they can stand anywhere.</summary>
internal abstract record Code
{
    public static readonly ConstantExpression NoNumber = Constant(double.NaN);

    public static bool IsScalar(RuleType type) => type is not (ListType or RecordType);

    /// <summary>A value of the evaluator's, taken apart. It is read once for each field, so it should be a variable or a constant.</summary>
    public static Code From(Expression value, RuleType type) =>
        type switch
        {
            ListType => new Boxed(value),
            RecordType record => new Fields(
                record.Fields.ToDictionary(
                    field => field.Name,
                    field => From(Call(((Delegate)Boxes.Field).Method, value, Constant(field.Name)), field.Type)
                ),
                NotEqual(value, Constant(null, typeof(Value)))
            ),
            _ when value is ConstantExpression known => new Scalar(Constant(Boxes.ToDouble((Value?)known.Value, type))),
            _ => new Scalar(Call(((Delegate)Boxes.ToDouble).Method, value, Constant(type, typeof(RuleType)))),
        };

    public static Code From(Value value, RuleType type) =>
        (value, type) is (RecordValue known, RecordType record)
            ? new Fields(
                record.Fields.ToDictionary(field => field.Name, field => From(known.Fields[field.Name], field.Type)),
                Constant(true)
            )
            : From(Constant(Boxes.Present(value), typeof(Value)), type);

    /// <summary>As a value of the evaluator's, to be put in a list.</summary>
    public Expression Box(RuleType type) =>
        this switch
        {
            Scalar scalar => Call(((Delegate)Boxes.FromDouble).Method, scalar.Number, Constant(type, typeof(RuleType))),
            Fields record => Call(
                ((Delegate)Boxes.Record).Method,
                record.IsPresent,
                Constant(record.Parts.Keys.ToArray()),
                NewArrayInit(typeof(Value), record.Parts.Select(field => field.Value.Box(((RecordType)type).Find(field.Key)!)))
            ),
            _ => ((Boxed)this).List,
        };

    /// <summary>The statements that give these variables another's value, or with null no value.</summary>
    public IEnumerable<Expression> Take(Code? source) =>
        this switch
        {
            Scalar scalar => [Assign(scalar.Number, (source as Scalar)?.Number ?? NoNumber)],
            Boxed boxed => [Assign(boxed.List, (source as Boxed)?.List ?? Constant(null, typeof(Value)))],
            _ =>
            [
                .. ((Fields)this).Parts.SelectMany(field => field.Value.Take((source as Fields)?.Parts[field.Key])),
                Assign(((Fields)this).IsPresent, (source as Fields)?.IsPresent ?? Constant(false)),
            ],
        };
}

/// <summary>A number in SI, a truth value or a choice, as a double. NaN is no value.</summary>
internal sealed record Scalar(Expression Number) : Code;

/// <summary>A record, with each field held by itself, so that none is ever allocated.</summary>
internal sealed record Fields(IReadOnlyDictionary<string, Code> Parts, Expression IsPresent) : Code;

/// <summary>A list. Null is no value.</summary>
internal sealed record Boxed(Expression List) : Code;
