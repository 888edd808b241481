using System.Diagnostics;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Syntax;
using static MasonryRules.Syntax.Precedence;

namespace MasonryRules.Reports.Typesetting;

/// <summary>
/// Turns a formula into boxes. A fraction, root, brace or pair of brackets that would be wider than
/// <paramref name="Room"/> is written along the line instead, where it can break.
/// </summary>
internal sealed partial record Typesetter(Words Words, double Room, Maths Source)
{
    private const int MostTiers = 3;

    /// <summary>In an exponent or an index, where a fraction would be too small to read.</summary>
    private bool IsSmall { get; init; }

    /// <summary>The boxes of a formula, in brackets if it binds less tightly than <paramref name="least"/>.</summary>
    public List<Box> Set(Expr expr, Level least = Level.Open) =>
        Recursion.Guard(() =>
        {
            if (LevelOf(expr) < least)
            {
                return Fence("(", Set(expr), ")");
            }

            return Source.Marked?.Contains(expr) == true ? Redlined(expr) : Unbracketed(expr);
        });

    private static List<Box> Listed(IEnumerable<List<Box>> items, string separator) =>
        [.. items.SelectMany((item, at) => at == 0 ? item : item.Prepend(new Sign(separator, Role.Separator)))];

    private List<Box> Redlined(Expr expr)
    {
        var unmarked = this with { Source = Source with { Marked = null } };
        return unmarked.Set(expr).ConvertAll(box => box with { Tone = Source.Tone });
    }

    private List<Box> Unbracketed(Expr expr) =>
        expr switch
        {
            NumberExpr e => Symbols.Number(e, Words.Language),
            TruthExpr e => Symbols.Word(Words.Keyword(e.Value ? "true" : "false")),
            NameExpr e => Symbols.Name(e.Name, Source.Links?.Invoke(e.Name)),
            SymbolExpr e => Symbols.Of(e.Symbol, e.Link),
            WordsExpr e => Symbols.Word(e.Text),
            TextExpr or NotGivenExpr => Symbols.Word(Printer.Page(expr, Words.Language)),
            UnitExpr e => [Box.Of([.. Symbols.Unit(e.Unit, Words.Language)])],
            SigmaExpr e => KeptTogether([new Symbol("Σ"), .. Set(e.Item, Level.Atom)]),
            UnaryExpr { Sign: "not" } e => [Word("not"), .. Set(e.Operand, Level.Pipe)],
            UnaryExpr e => [new Sign("−", Role.Tight), .. Operand(e.Operand, BracketsNegated(e.Operand))],
            BinaryExpr { Sign: "^" } e => Raise(e),
            BinaryExpr { Sign: "/" } e => Divide(e),
            BinaryExpr e => [.. Set(e.Left, LevelOf(e)), Operator(e.Sign), .. Operand(e.Right, BracketsRight(e))],
            CompareExpr e => Compare(e),
            IfExpr e => Choose(e),
            MatchExpr e => Choose(e),
            ListExpr e => Fence("[", Listed(e.Items.Select(item => Set(item)), ";"), "]"),
            RecordExpr e => Fence("{", Listed(e.Fields.Select(Argument), ";"), "}"),
            FieldExpr e => Field(e),
            IndexExpr e => KeptTogether([.. Set(e.Target, Level.Atom), .. Fence("[", SetSmall(e.Index), "]")]),
            CallExpr e => Call(e),
            PipeExpr e =>
            [
                .. Set(e.Value, Level.Pipe),
                Operator("|>"),
                .. e.Call.Arguments.Count == 0 ? Callee(e.Call) : CallByName(e.Call),
            ],
            LambdaExpr e =>
            [
                .. Listed(e.Parameters.Select(name => Symbols.Name(name.Name)), Words.Language.Separator),
                Operator("->"),
                .. Set(e.Body),
            ],
            _ => throw new UnreachableException($"There is no way to typeset a {expr.GetType().Name}."),
        };

    /// <summary>A reader could take −3² for the square of −3.</summary>
    private bool BracketsNegated(Expr expr) =>
        LevelOf(expr) < Level.Power || (Source.IsForReader && expr is BinaryExpr { Sign: "^", Left: NumberExpr });

    private List<Box> SetSmall(Expr expr) => (this with { IsSmall = true }).Set(expr);

    private List<Box> Compare(CompareExpr chain)
    {
        var boxes = new List<Box>();
        for (var at = 0; at < chain.Operands.Count; at++)
        {
            if (at > 0)
            {
                boxes.Add(Operator(chain.Signs[at - 1]));
            }

            boxes.AddRange(Set(chain.Operands[at], Level.Pipe));
        }

        return boxes;
    }

    private List<Box> Field(FieldExpr access)
    {
        var name = access.Field.Name;
        var link = access.Target is NameExpr owner ? Source.Links?.Invoke($"{owner.Name}.{name}") : null;
        return KeptTogether([.. Set(access.Target, Level.Atom), new Sign(".", Role.Tight), .. Symbols.Name(name, link)]);
    }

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

    /// <summary>One box that no line break can divide, unless that would take more than half the room.</summary>
    private List<Box> KeptTogether(List<Box> boxes)
    {
        var whole = Box.Of(boxes);
        return whole.Width <= Room / 2 ? [whole] : boxes;
    }

    private List<Box> Fence(string open, List<Box> inner, string close)
    {
        var fenced = new Fenced(open, Box.Of(inner), close);
        return fenced.Width <= Room ? [fenced] : [new Sign(open, Role.Open), .. inner, new Sign(close, Role.Close)];
    }

    /// <summary>A fraction's bar does the work of brackets.</summary>
    private List<Box> Operand(Expr expr, bool bracketed)
    {
        var boxes = Set(expr);
        return bracketed && boxes is not [Fraction] ? Fence("(", boxes, ")") : boxes;
    }

    private List<Box> Divide(BinaryExpr quotient)
    {
        var above = Set(quotient.Left);
        var below = Set(quotient.Right);
        var fraction = new Fraction(Box.Of(above), Box.Of(below));
        if (!IsSmall && Fits(fraction))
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
            LevelOf(power.Left) == Level.Atom && (power.Left is not NumberExpr || number is [Digits]) && number is not [Radical]
            && power.Left is not SigmaExpr;
        return Raise(isBare ? number : Fence("(", number, ")"), SetSmall(power.Right));
    }

    private List<Box> Raise(List<Box> number, List<Box> exponent)
    {
        var raised = new Power(number[^1], Box.Of(exponent));
        return Fits(raised) ? [.. number[..^1], raised] : [.. number, new Sign("^", Role.Tight), .. Fence("(", exponent, ")")];
    }

    private List<Box> Call(CallExpr call)
    {
        if (call is not { Callee.Name: "sqrt" or "abs", Arguments: [{ Name: null, Value: var argument }] })
        {
            return CallByName(call);
        }

        var inner = Set(argument);
        Box drawn = call.Callee.Name == "abs" ? new Fenced("|", Box.Of(inner), "|") : new Radical(Box.Of(inner));
        return Fits(drawn) ? [drawn] : [.. Callee(call), .. Fence("(", inner, ")")];
    }

    private List<Box> Callee(CallExpr call) => Symbols.Name(call.Callee.Name, Source.Links?.Invoke(call.Callee.Name + "("));

    private List<Box> CallByName(CallExpr call)
    {
        var name = Callee(call);
        var arguments = Listed(call.Arguments.Select(Argument), Words.Language.Separator);
        return KeptTogether([.. name, .. (this with { Room = Room - name[^1].Width }).Fence("(", arguments, ")")]);
    }

    private List<Box> Argument(Argument argument) =>
        argument.Name is null
            ? Set(argument.Value, argument.Value is CompareExpr { Signs: ["=", ..] } ? Level.Atom : Level.Open)
            : KeptTogether([
                .. Symbols.Name(argument.Name.Name),
                Operator("="),
                .. Set(argument.Value, argument.Value is CompareExpr ? Level.Atom : Level.Open),
            ]);
}
