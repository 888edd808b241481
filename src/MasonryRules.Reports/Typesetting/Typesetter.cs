using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;
using static MasonryRules.Syntax.Precedence;

namespace MasonryRules.Reports.Typesetting;

/// <summary>
/// Turns a formula into boxes. A fraction, root, brace or pair of brackets that would be wider than
/// <paramref name="Room"/> is written along the line instead, where it can break.
/// </summary>
internal sealed record Typesetter(Words Words, double Room, Maths Source)
{
    private const int MostTiers = 3;
    private const int MostCases = 12;

    /// <summary>In an exponent or an index, where a fraction would be too small to read.</summary>
    private bool IsSmall { get; init; }

    public List<Box> Set(Expr expr, Level least = Level.Open) =>
        Recursion.Guard(() =>
            LevelOf(expr) < least ? Fence("(", Set(expr), ")")
            : Source.Marked?.Contains(expr) == true
                ? (this with { Source = Source with { Marked = null } })
                    .Set(expr)
                    .ConvertAll(box => box with { Tone = Source.Tone })
            : expr switch
            {
                NumberExpr e => Symbols.Number(e, Words.Language),
                TruthExpr e => Symbols.Word(Words.Keyword(e.Value ? "true" : "false")),
                NameExpr e => Symbols.Name(e.Name, Source.Links?.Invoke(e.Name)),
                UnaryExpr { Sign: "not" } e => [Word("not"), .. Set(e.Operand, Level.Pipe)],
                UnaryExpr e => [new Sign("−", Role.Tight), .. Operand(e.Operand, LevelOf(e.Operand) < Level.Power)],
                BinaryExpr { Sign: "^" } e => Raise(e),
                BinaryExpr { Sign: "/" } e => Divide(e),
                BinaryExpr e => [.. Set(e.Left, LevelOf(e)), Operator(e.Sign), .. Operand(e.Right, BracketsRight(e))],
                CompareExpr e =>
                [
                    .. e.Operands.SelectMany(
                        (operand, at) =>
                            (List<Box>)
                                [.. e.Signs.Skip(at - 1).Take(Math.Min(at, 1)).Select(Operator), .. Set(operand, Level.Pipe)]
                    ),
                ],
                IfExpr e => Choose(e),
                MatchExpr e => Choose(e),
                ListExpr e => Fence("[", Listed(e.Items.Select(item => Set(item)), ";"), "]"),
                RecordExpr e => Fence("{", Listed(e.Fields.Select(Argument), ";"), "}"),
                FieldExpr e => Whole([
                    .. Set(e.Target, Level.Atom),
                    new Sign(".", Role.Tight),
                    .. Symbols.Name(
                        e.Field.Name,
                        e.Target is NameExpr owner ? Source.Links?.Invoke($"{owner.Name}.{e.Field.Name}") : null
                    ),
                ]),
                IndexExpr e => Whole([
                    .. Set(e.Target, Level.Atom),
                    .. Fence("[", (this with { IsSmall = true }).Set(e.Index), "]"),
                ]),
                CallExpr e => Call(e),
                PipeExpr e =>
                [
                    .. Set(e.Value, Level.Pipe),
                    Operator("|>"),
                    .. e.Call.Arguments.Count == 0 ? Callee(e.Call) : Named(e.Call),
                ],
                LambdaExpr e =>
                [
                    .. Listed(e.Parameters.Select(name => Symbols.Name(name.Name)), Words.Language.Separator),
                    Operator("->"),
                    .. Set(e.Body),
                ],
                _ => throw new System.Diagnostics.UnreachableException(),
            }
        );

    private static List<Box> Listed(IEnumerable<List<Box>> items, string separator) =>
        [.. items.SelectMany((item, at) => at == 0 ? item : item.Prepend(new Sign(separator, Role.Separator)))];

    private bool Fits(Box box) => box.Width <= Room && box.Tiers <= MostTiers;

    private Keyword Word(string word) => new(Words.Keyword(word));

    private Box Operator(string sign) =>
        sign switch
        {
            "and" or "or" => Word(sign),
            "+" or "-" => new Sign(sign.Replace('-', '−'), Role.Sum),
            "*" or "/" => new Sign(sign.Replace('*', '⋅'), Role.Product),
            _ => new Sign(
                sign switch
                {
                    "<=" => "≤",
                    ">=" => "≥",
                    "<>" => "≠",
                    "|>" => "▷",
                    "->" => "↦",
                    _ => sign,
                },
                Role.Relation
            ),
        };

    /// <summary>Kept on one line if there is room.</summary>
    private List<Box> Whole(List<Box> boxes) => Box.Of(boxes) is var whole && whole.Width <= Room / 2 ? [whole] : boxes;

    private List<Box> Fence(string open, List<Box> inner, string close) =>
        new Fenced(open, Box.Of(inner), close) is var fenced && fenced.Width <= Room
            ? [fenced]
            : [new Sign(open, Role.Open), .. inner, new Sign(close, Role.Close)];

    /// <summary>A fraction's bar does the work of brackets.</summary>
    private List<Box> Operand(Expr expr, bool bracketed) =>
        Set(expr) is var boxes && bracketed && boxes is not [Fraction] ? Fence("(", boxes, ")") : boxes;

    private List<Box> Divide(BinaryExpr quotient)
    {
        var (above, below) = (Set(quotient.Left), Set(quotient.Right));
        if (!IsSmall && new Fraction(Box.Of(above), Box.Of(below)) is var fraction && Fits(fraction))
        {
            return [fraction];
        }

        // Along a line, a quantity or a power of ten in the divisor would seem to multiply.
        var isPlain = !BracketsRight(quotient) && (quotient.Right is not NumberExpr || below is [Digits]);
        return
        [
            .. LevelOf(quotient.Left) < Level.Product ? Fence("(", above, ")") : above,
            IsSmall ? new Sign("/", Role.Tight) : Operator("/"),
            .. isPlain ? below : Fence("(", below, ")"),
        ];
    }

    private List<Box> Raise(BinaryExpr power)
    {
        var number = Set(power.Left);
        var isBare =
            LevelOf(power.Left) == Level.Atom && (power.Left is not NumberExpr || number is [Digits]) && number is not [Radical];
        return Raise(isBare ? number : Fence("(", number, ")"), (this with { IsSmall = true }).Set(power.Right));
    }

    private List<Box> Raise(List<Box> number, List<Box> exponent) =>
        new Power(number[^1], Box.Of(exponent)) is var raised && Fits(raised)
            ? [.. number[..^1], raised]
            : [.. number, new Sign("^", Role.Tight), .. Fence("(", exponent, ")")];

    private List<Box> Call(CallExpr call)
    {
        if (call is not { Callee.Name: "sqrt" or "abs", Arguments: [{ Name: null, Value: var argument }] })
        {
            return Named(call);
        }

        var inner = Set(argument);
        Box drawn = call.Callee.Name == "abs" ? new Fenced("|", Box.Of(inner), "|") : new Radical(Box.Of(inner));
        return Fits(drawn) ? [drawn] : [.. Callee(call), .. Fence("(", inner, ")")];
    }

    private List<Box> Callee(CallExpr call) => Symbols.Name(call.Callee.Name, Source.Links?.Invoke(call.Callee.Name + "("));

    private List<Box> Named(CallExpr call)
    {
        var (name, arguments) = (Callee(call), Listed(call.Arguments.Select(Argument), Words.Language.Separator));
        return Whole([.. name, .. (this with { Room = Room - name[^1].Width }).Fence("(", arguments, ")")]);
    }

    private List<Box> Argument(Argument argument) =>
        argument.Name is null
            ? Set(argument.Value, argument.Value is CompareExpr { Signs: ["=", ..] } ? Level.Atom : Level.Open)
            : Whole([
                .. Symbols.Name(argument.Name.Name),
                Operator("="),
                .. Set(argument.Value, argument.Value is CompareExpr ? Level.Atom : Level.Open),
            ]);

    private List<Box> Choose(IfExpr first)
    {
        var (arms, rest) = (new List<Arm>(), (Expr)first);
        for (; rest is IfExpr branch; rest = branch.Else)
        {
            arms.Add(new(Set(branch.Then, Level.Or), Set(branch.Condition, Level.Or)));
        }

        return Choose([.. arms, new(Set(rest, Level.Or), null)]);
    }

    private List<Box> Choose(MatchExpr match)
    {
        var subject = Set(match.Subject, Level.Pipe);
        return Choose([
            .. match.Arms.Select(arm => new Arm(
                Set(arm.Body, Level.Or),
                arm.Choices.Any(choice => choice.Name == "_")
                    ? null
                    :
                    [
                        .. subject,
                        Operator("="),
                        .. arm.Choices.SelectMany(
                            (choice, at) =>
                                (List<Box>)
                                    [
                                        .. at == 0 ? [] : (Box[])[Word("or")],
                                        .. Symbols.Word(
                                            choice.Name is "true" or "false" ? Words.Keyword(choice.Name) : choice.Name
                                        ),
                                    ]
                        ),
                    ]
            )),
        ]);
    }

    /// <summary>The first arm whose condition holds is taken.</summary>
    private List<Box> Choose(List<Arm> arms) =>
        !IsSmall
        && arms.Count <= MostCases
        && new Brace([
            .. arms.Select(arm => new Case(
                Box.Of(arm.Value),
                arm.Condition is null ? Word("otherwise") : Box.Of([Word("if"), .. arm.Condition])
            )),
        ])
            is var brace
        && Fits(brace)
            ? [brace]
            : Listed(
                arms.Select(arm =>
                    (List<Box>)
                        [
                            .. arm.Condition is null
                                ? [Word("otherwise")]
                                : (List<Box>)[Word("if"), .. arm.Condition, Word("then")],
                            .. arm.Value,
                        ]
                ),
                ";"
            );

    private sealed record Arm(List<Box> Value, List<Box>? Condition);
}
