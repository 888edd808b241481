using System.Diagnostics;
using System.Linq.Expressions;
using MasonryRules.Semantics;
using MasonryRules.Values;
using static System.Linq.Expressions.Expression;
using static MasonryRules.Compiling.RoutineBuilder;
using Lambda = MasonryRules.Semantics.Lambda;

namespace MasonryRules.Compiling;

// The built-in functions that take a fun: those over lists, and the iterations.
internal sealed partial record Emitter
{
    /// <summary>Writes the code that counts some work, and leaves the case to a trace if there has been too much.</summary>
    private void Spend(long work)
    {
        var spent = AddAssign(Property(Compilation.Buffers, nameof(LoopBuffers.Work)), Constant(work));
        Body.JumpUnless(LessThan(spent, Constant(LoopBuffers.MostWork)), Body.DeferExit);
    }

    /// <summary>
    /// Writes a loop over a list. Its body gets an emitter that knows the item by the fun's last parameter, and the item
    /// itself.
    /// </summary>
    private void Loop(Expression list, Bound source, Lambda function, Action<Emitter, Expression> write)
    {
        var at = Body.Declare(typeof(int));
        var done = Label();
        var sizeBefore = Compilation.Size;
        Body.Add(Assign(at, Constant(0)));
        var round = Body.Nested(() =>
        {
            Body.JumpUnless(LessThan(at, CallStatic(BoxedValues.Length, list)), done);
            var item = Body.Hold(CallStatic(BoxedValues.At, list, at));
            var inside = WithLocal(function.Parameters[^1], EmittedValue.From(item, ((ListType)source.Type).Item));
            write(inside with { Path = Path.Item(at) }, item);
            Spend(Compilation.Size - sizeBefore + 1);
            Body.Add(PreIncrementAssign(at));
        });
        Body.Add(Expression.Loop(round, done));
    }

    private Emitter WithLocal(string name, EmittedValue value) => this with { Locals = Locals.SetItem(name, value) };

    private EmittedValue Each(ForEach each)
    {
        var list = Emit(each.List).Box(each.List.Type);
        return each.Kind switch
        {
            ForEachKind.Map => Collect(each, list, (inside, _, keep) =>
                keep(inside.Need(each.Function.Body).Box(each.Function.Body.Type))
            ),
            ForEachKind.Filter => Collect(each, list, (inside, item, keep) =>
                Body.If(inside.Test(each.Function.Body), () => keep(item))
            ),
            ForEachKind.All => Quantify(each, list, decidedBy: false),
            ForEachKind.Any => Quantify(each, list, decidedBy: true),
            _ => throw new UnreachableException(),
        };
    }

    /// <summary>
    /// The answer is <paramref name="decidedBy"/> if the fun gives that for some item, and otherwise its opposite.
    /// </summary>
    private EmittedScalar Quantify(ForEach each, Expression list, bool decidedBy)
    {
        var answer = Body.Declare(typeof(double));
        Body.Add(Assign(answer, EmittedValue.Truth(!decidedBy)));
        Loop(list, each.List, each.Function, (inside, _) =>
            Body.If(Equal(inside.Test(each.Function.Body), Constant(decidedBy)), () =>
                Body.Add(Assign(answer, EmittedValue.Truth(decidedBy)))
            )
        );
        return new(answer);
    }

    /// <summary>A loop that makes a list. Its body gets an emitter, the item, and a way to put something in the list.</summary>
    private EmittedList Collect(ForEach each, Expression list, Action<Emitter, Expression, Action<Expression>> write)
    {
        var items = Body.Hold(New(typeof(List<Value>)));
        void Keep(Expression item) => Body.Add(Expression.Call(items, nameof(List<>.Add), null, item));
        Loop(list, each.List, each.Function, (inside, item) => write(inside, item, Keep));
        return new EmittedList(Body.Hold(CallStatic(BoxedValues.Gather, items, Compilation.Buffers)));
    }

    private EmittedValue Accumulate(Fold fold)
    {
        var list = Emit(fold.List).Box(fold.List.Type);
        var total = Body.Declare(fold.Type);
        var next = Body.Declare(fold.Type);
        Body.Add(total.AssignFrom(Need(fold.Start)));

        // A record's new fields may read its old ones, so all are worked out before any is replaced.
        var withTotal = WithLocal(fold.Function.Parameters[0], total);
        withTotal.Loop(list, fold.List, fold.Function, (inside, _) =>
            Body.Add([.. next.AssignFrom(inside.Need(fold.Function.Body)), .. total.AssignFrom(next)])
        );
        return total;
    }

    /// <summary>
    /// Calls the solver named <paramref name="method"/>. The fun becomes a delegate of its own. A closure would be
    /// allocated, so what the fun reads from around it goes through the buffers.
    /// </summary>
    private EmittedScalar Iterate(string method, Lambda function, params Bound[] given)
    {
        var ends = given.Select(Number).ToList();
        var sizeBefore = Compilation.Size;
        var x = Parameter(typeof(double));
        var buffers = Compilation.Buffers;
        var inside = WithLocal(function.Parameters[0], new EmittedScalar(x)) with { Body = new RoutineBuilder() };
        var result = ((EmittedScalar)inside.Emit(function.Body)).Number;

        // The delegate cannot jump out of the routine, so it defers to a trace by using up all the work.
        var formula = inside.Body.Close(
            result,
            EmittedValue.NoNumber,
            onDefer: Assign(Property(buffers, nameof(LoopBuffers.Work)), Constant(LoopBuffers.MostWork))
        );
        var free = FreeVariables.Of(formula).Except([x, buffers]).ToList();
        var loads = PassThroughBuffers(free);
        var compiled = Compilation.IsFeasible
            ? Lambda<Func<LoopBuffers, double, double>>(Block(free, [.. loads, formula]), buffers, x).Compile()
            : (_, _) => double.NaN;
        var workPerRound = Constant((int)(Compilation.Size - sizeBefore));
        return new(Body.Hold(Expression.Call(buffers, method, null, [Constant(compiled), workPerRound, .. ends])));
    }

    /// <summary>Writes the code that stores some variables in the buffers, and gives the code that loads them again.</summary>
    private List<Expression> PassThroughBuffers(List<ParameterExpression> variables)
    {
        var offset = Compilation.Reserve(variables.Count);
        var loads = new List<Expression>();
        for (var at = 0; at < variables.Count; at++)
        {
            var variable = variables[at];
            var array = variable.Type == typeof(Value) ? nameof(LoopBuffers.Lists) : nameof(LoopBuffers.Numbers);
            var slot = ArrayAccess(Property(Compilation.Buffers, array), Constant(offset + at));
            if (variable.Type == typeof(bool))
            {
                Body.Add(Assign(slot, Condition(variable, EmittedValue.Truth(true), EmittedValue.Truth(false))));
                loads.Add(Assign(variable, NotEqual(slot, EmittedValue.Truth(false))));
            }
            else
            {
                Body.Add(Assign(slot, variable));
                loads.Add(Assign(variable, slot));
            }
        }

        return loads;
    }

    /// <summary>Finds the variables that a block reads and does not declare.</summary>
    private sealed class FreeVariables : ExpressionVisitor
    {
        private readonly HashSet<ParameterExpression> found = [];

        public static IEnumerable<ParameterExpression> Of(BlockExpression block)
        {
            var search = new FreeVariables();
            search.Visit(block);
            return search.found.Except(block.Variables);
        }

        public override Expression? Visit(Expression? node) =>
            Recursion.HasRoom ? base.Visit(node) : Recursion.OnFreshStack(() => base.Visit(node));

        protected override Expression VisitParameter(ParameterExpression node)
        {
            found.Add(node);
            return node;
        }
    }
}
