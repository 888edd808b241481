using System.Diagnostics;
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
    private readonly HashSet<Expression> trusted = [];
    private List<Expression> statements = [];

    /// <summary>Where to go when what is being worked out has no value.</summary>
    public LabelTarget NoValueExit { get; private set; } = Label();

    /// <summary>Where to go when only the tracing evaluator can tell the result.</summary>
    public LabelTarget DeferExit { get; } = Label();

    public static MethodCallExpression CallStatic(Delegate method, params IEnumerable<Expression> arguments) =>
        Call(method.Method, arguments);

    /// <summary>The test that a number is neither NaN nor too large.</summary>
    public static Expression Fits(Expression number, double limit = Numbers.Largest) =>
        CallStatic(RoutineHelpers.Below, number, Constant(limit));

    /// <summary>Adds statements. A lazy sequence may itself add others, so it is run to its end first.</summary>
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
    public void Trust(Expression number) => trusted.Add(number);

    /// <summary>The same number, after a jump to <see cref="NoValueExit"/> if it is NaN or too large.</summary>
    public Expression Need(Expression number)
    {
        var held = Hold(number);
        if (!trusted.Contains(held) && held is not ConstantExpression { Value: double and not double.NaN })
        {
            JumpUnless(Fits(held), NoValueExit);
        }

        return held;
    }

    /// <summary>The same, for a number that must also be smaller than a limit. Its later uses need no test.</summary>
    public Expression Need(Expression number, double limit)
    {
        var held = Hold(number);
        if (held is not ConstantExpression { Value: double known } || !RoutineHelpers.Below(known, limit))
        {
            JumpUnless(Fits(held, limit), NoValueExit);
        }

        // A variable that was there before may be read on other paths, where it was not tested.
        if (!ReferenceEquals(held, number))
        {
            Trust(held);
        }

        return held;
    }

    /// <summary>The same value, after a jump to <see cref="NoValueExit"/> if there is none.</summary>
    public EmittedValue Need(EmittedValue value)
    {
        switch (value)
        {
            case EmittedScalar scalar:
                return new EmittedScalar(Need(scalar.Number));
            case EmittedList boxed:
                var list = Hold(boxed.List);
                JumpUnless(NotEqual(list, Constant(null, typeof(Value))), NoValueExit);
                return new EmittedList(list);
            case EmittedRecord record:
                JumpUnless(record.IsPresent, NoValueExit);
                return record;
            default:
                throw new UnreachableException();
        }
    }

    public void JumpUnless(Expression test, LabelTarget exit) => Add(IfThen(Not(test), Goto(exit)));

    public void If(Expression test, Action then, Action? otherwise = null) =>
        Add(IfThenElse(test, Nested(then), Nested(otherwise ?? (() => { }))));

    /// <summary>Writes some statements, and others to run in their place from wherever they find no value.</summary>
    public void Try(Action work, Action onNoValue)
    {
        var outer = NoValueExit;
        var done = Label();
        NoValueExit = Label();
        work();
        Add(Goto(done), Label(NoValueExit));
        NoValueExit = outer;
        onNoValue();
        Add(Label(done));
    }

    /// <summary>Gives the statements that an action writes as a block, in place of adding them here.</summary>
    public BlockExpression Nested(Action write)
    {
        var outer = statements;
        statements = [Empty()];
        write();
        var block = Block(typeof(void), statements);
        statements = outer;
        return block;
    }

    /// <summary>
    /// The whole body. It gives <paramref name="result"/>, or else <paramref name="otherwise"/> from either exit.
    /// </summary>
    public BlockExpression Close(Expression result, Expression otherwise, Expression? onDefer = null)
    {
        var end = Label(result.Type);
        return Block(
            variables,
            [.. statements, Goto(end, result), Label(DeferExit), onDefer ?? Empty(), Label(NoValueExit), Label(end, otherwise)]
        );
    }
}
