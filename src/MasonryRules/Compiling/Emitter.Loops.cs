using System.Diagnostics;
using System.Linq.Expressions;
using MasonryRules.Semantics;
using MasonryRules.Values;
using static MasonryRules.Compiling.RoutineBuilder;
using static System.Linq.Expressions.Expression;
using Lambda = MasonryRules.Semantics.Lambda;

namespace MasonryRules.Compiling;

// The built-in functions that take a fun: those over lists, and the iterations.
internal sealed partial record Emitter
{
    private void Spend(long work) =>
        Body.Unless(
            LessThan(AddAssign(Property(Whole.Scratch, nameof(LoopBuffers.Work)), Constant(work)), Constant(LoopBuffers.MostWork)),
            Body.Defer
        );

    /// <summary>Writes a loop over a list. Its body gets an emitter that knows the item by the fun's last parameter, and the item itself.</summary>
    private void Loop(Expression list, Bound source, Lambda function, Action<Emitter, Expression> write)
    {
        var (at, done, before) = (Body.Declare(typeof(int)), Label(), Whole.Size);
        Body.Add(Assign(at, Constant(0)));
        Body.Add(
            Expression.Loop(
                Body.Apart(() =>
                {
                    Body.Unless(LessThan(at, Use(BoxedValues.Length, list)), done);
                    var item = Body.Hold(Use(BoxedValues.At, list, at));
                    write(
                        this with
                        {
                            Locals = Locals.SetItem(function.Parameters[^1], EmittedValue.From(item, ((ListType)source.Type).Item)),
                            Path = Path.Item(at),
                        },
                        item
                    );
                    Spend(Whole.Size - before + 1);
                    Body.Add(PreIncrementAssign(at));
                }),
                done
            )
        );
    }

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

    /// <summary>The answer is <paramref name="decidedBy"/> if the fun gives that for some item, and otherwise its opposite.</summary>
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
        return new EmittedList(Body.Hold(Use(BoxedValues.Gather, items, Whole.Scratch)));
    }

    private EmittedValue Accumulate(Fold fold)
    {
        var (list, total, next) = (Emit(fold.List).Box(fold.List.Type), Body.Declare(fold.Type), Body.Declare(fold.Type));
        Body.Add(total.Take(Need(fold.Start)));

        // A record's new fields may read its old ones, so all are worked out before any is replaced.
        (this with { Locals = Locals.SetItem(fold.Function.Parameters[0], total) }).Loop(
            list,
            fold.List,
            fold.Function,
            (inside, _) => Body.Add([.. next.Take(inside.Need(fold.Function.Body)), .. total.Take(next)])
        );
        return total;
    }

    /// <summary>The fun becomes a delegate of its own. A closure would be allocated, so what it reads from here goes through the scratch.</summary>
    private EmittedScalar Iterate(string method, Lambda function, params Bound[] given)
    {
        var (ends, before) = (given.Select(Number).ToList(), Whole.Size);
        var (x, inner, scratch) = (Parameter(typeof(double)), new RoutineBuilder(), Whole.Scratch);
        var result = (
            (EmittedScalar)
                (this with { Body = inner, Locals = Locals.SetItem(function.Parameters[0], new EmittedScalar(x)) }).Emit(function.Body)
        ).Number;
        var formula = inner.Close(
            result,
            EmittedValue.NoNumber,
            onDefer: Assign(Property(scratch, nameof(LoopBuffers.Work)), Constant(LoopBuffers.MostWork))
        );
        var free = FreeVariables.Of(formula).Except([x, scratch]).ToList();
        var offset = Whole.Reserve(free.Count);
        IndexExpression Slot(int at) =>
            ArrayAccess(
                Property(scratch, free[at].Type == typeof(Value) ? nameof(LoopBuffers.Lists) : nameof(LoopBuffers.Numbers)),
                Constant(offset + at)
            );
        Body.Add(
            free.Select(
                (variable, at) =>
                    Assign(Slot(at), variable.Type == typeof(bool) ? Condition(variable, Constant(1.0), Constant(0.0)) : variable)
            )
        );
        var loads = free.Select(
            (variable, at) => Assign(variable, variable.Type == typeof(bool) ? NotEqual(Slot(at), Constant(0.0)) : Slot(at))
        );
        var compiled = Whole.IsFeasible
            ? Lambda<Func<LoopBuffers, double, double>>(Block(free, [.. loads, formula]), scratch, x).Compile()
            : (_, _) => double.NaN;
        return new(
            Body.Hold(Expression.Call(scratch, method, null, [Constant(compiled), Constant((int)(Whole.Size - before)), .. ends]))
        );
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
