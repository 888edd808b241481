using CsCheck;
using MasonryRules.Syntax;

namespace MasonryRules.Testing;

/// <summary>Random syntax trees of every form, over the names that <see cref="Around"/> declares. Most have type errors.</summary>
internal static class Formulas
{
    private static readonly Gen<NameExpr> Name = Seeded
        .Pick("t", "n", "on", "kind", "loads", "floors", "x", "y", "weak", "pi", "twice")
        .Select(name => new NameExpr(name));

    private static readonly Gen<NameExpr> Field = Seeded
        .Pick("dead", "live", "r", "item", "index", "t", "x")
        .Select(name => new NameExpr(name));

    private static readonly Gen<NameExpr> Callee = Seeded
        .Pick([.. Checking.Binder.BuiltInNames, "twice", "grade", "inner", "map", "fold", "root", "fixpoint"])
        .Select(name => new NameExpr(name));

    private static readonly Gen<Expr> Leaf = Gen.Frequency<Expr>(
        (6, Name),
        (
            3,
            Seeded
                .Pick("0", "1", "2", "0.5", "1e300")
                .Select(Seeded.Pick<string?>(null, null, "mm", "kN/m", "deg", "%"), (digits, unit) =>
                    new NumberExpr(digits, unit)
                )
        ),
        (1, Gen.Bool.Select(value => new TruthExpr(value)))
    );

    public static string Around(string formula) =>
        $$"""
            type Kind = strong | weak
            type Floor = { dead : kN/m where dead >= 0; live : kN/m = dead / 2 }
            table grade(t : mm linear, kind : Kind) : MPa
                |   t | strong | weak |
                |   0 |      1 |    2 |
                | 200 |      3 |    - |
            let twice(x) = x + x
            provision inner
                input t : mm = 1<mm> where t > 0
                let r = 1<m> / t when t < 1<m>
                check slim = r <= 30
            end
            provision p
                input t : mm = 120<mm>
                input n : count = 2
                input on : bool = true
                input kind : Kind = strong
                input loads : kN/m list = [1<kN/m>; 250<daN/m>]
                input floors : Floor list = [{ dead = 1<kN/m> }]
                let result = {{formula}}
            end
            """;

    public static Gen<Expr> Tree(int depth)
    {
        if (depth == 0)
        {
            return Leaf;
        }

        var part = Gen.Frequency((1, Leaf), (1, Tree(depth - 1)));
        var fun = Seeded
            .Pick<NameExpr[]>([new("x")], [new("x")], [new("y"), new("x")])
            .Select(part, Expr (names, body) => new LambdaExpr(names, body));
        var argument = Gen.Frequency(
            (8, part.Select(value => new Argument(null, value))),
            (2, fun.Select(value => new Argument(null, value))),
            (1, Field.Select(part, (name, value) => new Argument(name, value)))
        );
        var call = Callee.Select(argument.Array[0, 3], (name, arguments) => new CallExpr(name, arguments));
        return Gen.Frequency<Expr>(
            (1, Seeded.Pick("-", "not").Select(part, (sign, operand) => new UnaryExpr(sign, operand))),
            (
                4,
                part.Select(Seeded.Pick("+", "-", "*", "/", "^", "and", "or"), part, (left, sign, right) =>
                    new BinaryExpr(left, sign, right)
                )
            ),
            (
                1,
                part.Array[2, 3]
                    .Select(Seeded.Pick("=", "<>", "<", "<=", ">", ">="), (sides, sign) =>
                        new CompareExpr(sides, [.. sides.Skip(1).Select(_ => sign)])
                    )
            ),
            (1, part.Select(part, part, (condition, yes, no) => new IfExpr(condition, yes, no))),
            (
                1,
                part.Select(part, part, (subject, one, other) =>
                    new MatchExpr(subject, [new([new("strong")], one), new([new("weak"), new("_")], other)])
                )
            ),
            (1, part.Array[0, 2].Select(items => new ListExpr(items))),
            (
                1,
                Field
                    .Select(part, (name, value) => new Argument(name, value))
                    .Array[1, 2]
                    .Select(fields => new RecordExpr(fields))
            ),
            (1, part.Select(Field, (target, name) => new FieldExpr(target, name))),
            (1, part.Select(part, (target, index) => new IndexExpr(target, index))),
            (6, call),
            (4, part.Select(call, (value, stage) => new PipeExpr(value, stage))),
            (1, fun)
        );
    }
}
