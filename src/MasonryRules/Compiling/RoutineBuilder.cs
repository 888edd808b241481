using System.Linq.Expressions;
using MasonryRules.Semantics;
using MasonryRules.Units;
using MasonryRules.Values;
using static System.Linq.Expressions.Expression;

namespace MasonryRules.Compiling;

/// <summary>The statements and variables of one delegate, as they are written.</summary>
internal sealed class RoutineBuilder
{
    private readonly List<ParameterExpression> variables = [];
    private readonly HashSet<Expression> sound = [];
    private List<Expression> statements = [];

    /// <summary>Where to go when what is being worked out has no value.</summary>
    public LabelTarget Lack { get; private set; } = Label();

    /// <summary>Where to go when only the tracing evaluator can tell the result.</summary>
    public LabelTarget Defer { get; } = Label();

    public static MethodCallExpression Use(Delegate method, params IEnumerable<Expression> arguments) =>
        Call(method.Method, arguments);

    public static Expression Fits(Expression number, double limit = Numbers.Largest) =>
        Use(DoubleArithmetic.Below, number, Constant(limit));

    /// <summary>Making the statements may write others, which then come first.</summary>
    public void Add(params IEnumerable<Expression> more)
    {
        var made = more.ToList();
        statements.AddRange(made);
    }

    public ParameterExpression Declare(Type type)
    {
        variables.Add(Variable(type));
        return variables[^1];
    }

    public EmittedValue Declare(RuleType type) =>
        type switch
        {
            ListType => new EmittedList(Declare(typeof(Value))),
            RecordType record => new EmittedRecord(
                record.Fields.ToDictionary(field => field.Name, field => Declare(field.Type)),
                Declare(typeof(bool))
            ),
            _ => new EmittedScalar(Declare(typeof(double))),
        };

    /// <summary>Works an expression out once, for any number of uses.</summary>
    public Expression Hold(Expression value)
    {
        if (value is ParameterExpression or ConstantExpression)
        {
            return value;
        }

        var held = Declare(value.Type);
        Add(Assign(held, value));
        return held;
    }

    /// <summary>Marks a variable that holds a number wherever it is read, so that it needs no test.</summary>
    public void Trust(Expression number) => sound.Add(number);

    public Expression Need(Expression number)
    {
        var held = Hold(number);
        if (!sound.Contains(held) && held is not ConstantExpression { Value: double and not double.NaN })
        {
            Unless(Fits(held), Lack);
        }

        return held;
    }

    /// <summary>The same, for a number that must also be smaller than a limit. Its later uses need no test.</summary>
    public Expression Need(Expression number, double limit)
    {
        var held = Hold(number);
        if (held is not ConstantExpression { Value: double known } || !DoubleArithmetic.Below(known, limit))
        {
            Unless(Fits(held, limit), Lack);
        }

        // A variable that was there before may be read on other paths, where it was not tested.
        if (!ReferenceEquals(held, number))
        {
            Trust(held);
        }

        return held;
    }

    /// <summary>The same value, after leaving for <see cref="Lack"/> if there is none.</summary>
    public EmittedValue Need(EmittedValue code)
    {
        switch (code)
        {
            case EmittedScalar scalar:
                return new EmittedScalar(Need(scalar.Number));
            case EmittedList boxed:
                var list = Hold(boxed.List);
                Unless(NotEqual(list, Constant(null, typeof(Value))), Lack);
                return new EmittedList(list);
            default:
                Unless(((EmittedRecord)code).IsPresent, Lack);
                return code;
        }
    }

    public void Unless(Expression test, LabelTarget exit) => Add(IfThen(Not(test), Goto(exit)));

    public void If(Expression test, Action then, Action? otherwise = null) =>
        Add(IfThenElse(test, Apart(then), Apart(otherwise ?? (() => { }))));

    /// <summary>Writes some statements, and others to run in their place from wherever they find no value.</summary>
    public void Try(Action work, Action onLack)
    {
        var (outer, done) = (Lack, Label());
        Lack = Label();
        work();
        Add(Goto(done), Label(Lack));
        Lack = outer;
        onLack();
        Add(Label(done));
    }

    public BlockExpression Apart(Action write)
    {
        var outer = statements;
        statements = [Empty()];
        write();
        var block = Block(typeof(void), statements);
        statements = outer;
        return block;
    }

    /// <summary>The whole body. It gives <paramref name="result"/>, or else <paramref name="otherwise"/> from either exit.</summary>
    public BlockExpression Close(Expression result, Expression otherwise, Expression? onDefer = null)
    {
        var end = Label(result.Type);
        return Block(
            variables,
            [.. statements, Goto(end, result), Label(Defer), onDefer ?? Empty(), Label(Lack), Label(end, otherwise)]
        );
    }
}
