using System.Diagnostics;
using System.Text;
using static MasonryRules.Syntax.Precedence;

namespace MasonryRules.Syntax;

/// <summary>Writes a formula with just the brackets that its meaning needs.</summary>
internal sealed class Printer
{
    /// <summary>Stands between a number and its unit on the page, so that a line is never broken there.</summary>
    public const char Glue = '\u00A0';

    private readonly StringBuilder text = new();
    private readonly bool asRule;
    private readonly Language language;
    private readonly IReadOnlySet<Expr>? marked;

    private Printer(bool asRule, Language language, IReadOnlySet<Expr>? marked = null)
    {
        this.asRule = asRule;
        this.language = language;
        this.marked = marked;
    }

    /// <summary>As a rule file writes it: <c>12&lt;cm&gt; / 50</c>.</summary>
    public static string Rule(Expr expr) => new Printer(asRule: true, Language.English).Write(expr, Level.Open).text.ToString();

    /// <summary>As a hand calculation writes it, <c>12 cm / 50</c>, with <see cref="Glue"/> before each unit.</summary>
    public static string Page(Expr expr) => Page(expr, Language.English);

    /// <summary>
    /// A language with a decimal comma has a semicolon between arguments. Parts that are marked stand between « and ».
    /// </summary>
    public static string Page(Expr expr, Language language, IReadOnlySet<Expr>? marked = null) =>
        new Printer(asRule: false, language, marked).Write(expr, Level.Open).text.ToString();

    /// <summary>As <see cref="Page(Expr)"/>, with ordinary spaces.</summary>
    public static string Plain(Expr expr) => Page(expr).Replace(Glue, ' ');

    /// <summary>As <see cref="Plain"/>, in the reader's language.</summary>
    public static Phrase AsPhrase(Expr expr) => new(language => Page(expr, language).Replace(Glue, ' '));

    /// <summary>Whether the text would open with <c>name =</c>, which in a call names an argument.</summary>
    private static bool LooksNamed(Expr expr)
    {
        while (expr is BinaryExpr { Sign: "and" or "or" } logic)
        {
            expr = logic.Left;
        }

        return expr is CompareExpr { Operands: [NameExpr, ..], Signs: ["=", ..] };
    }

    private Printer Put(string piece)
    {
        text.Append(piece);
        return this;
    }

    private Printer Bracket(Expr expr, bool needed) =>
        needed ? Put("(").Write(expr, Level.Open).Put(")") : Write(expr, Level.Open);

    /// <summary>Writes a formula, in brackets if it binds less tightly than <paramref name="least"/>.</summary>
    private Printer Write(Expr expr, Level least)
    {
        if (!Recursion.HasRoom)
        {
            return WriteOnFreshStack(expr, least);
        }

        if (LevelOf(expr) < least)
        {
            return Bracket(expr, needed: true);
        }

        return marked?.Contains(expr) == true ? Put($"«{Page(expr, language)}»") : WriteUnbracketed(expr);
    }

    private Printer WriteUnbracketed(Expr expr) =>
        expr switch
        {
            NumberExpr e => Put(language.Number(WithUnit(e))),
            TruthExpr e => Put(e.Value ? "true" : "false"),
            NameExpr e => Put(e.Name),
            TextExpr e => Put($"\"{e.Text}\""),
            NotGivenExpr => Put(asRule ? "optional" : Phrase.Say("label.not-given").In(language)),
            UnaryExpr { Sign: "not" } e => Put("not ").Write(e.Operand, Level.Pipe),
            UnaryExpr e => Put("-").Write(e.Operand, Level.Power),
            BinaryExpr { Sign: "^" } e => Tight(e.Left, Level.Atom).Put("^").Tight(e.Right, Level.Atom),
            BinaryExpr e => Write(e.Left, LevelOf(e)).Put($" {e.Sign} ").RightOperand(e),
            CompareExpr e => Each(e.Operands, "", (operand, at) =>
                Put(at == 0 ? "" : $" {e.Signs[at - 1]} ").Write(operand, Level.Pipe)
            ),
            IfExpr e => Put("if ").Write(e.Condition, Level.Or).Put(" then ").Write(e.Then, Level.Or).Put(" else ").Tail(e.Else),
            MatchExpr e => Put("match ").Write(e.Subject, Level.Or).Put(" with").Each(e.Arms, "", (arm, _) => Arm(arm)),
            ListExpr e => Put("[").Each(e.Items, "; ", (item, _) => Write(item, Level.Open)).Put("]"),
            RecordExpr e => Put("{").Each(e.Fields, "; ", (given, _) => Argument(given)).Put("}"),
            FieldExpr e => Tight(e.Target, Level.Atom).Put("." + e.Field.Name),
            IndexExpr e => Tight(e.Target, Level.Atom).Put("[").Write(e.Index, Level.Open).Put("]"),
            CallExpr e => Put(e.Callee.Name + "(")
                .Each(e.Arguments, language.Separator + " ", (argument, _) => Argument(argument))
                .Put(")"),
            PipeExpr e => Write(e.Value, Level.Pipe)
                .Put(" |> ")
                .Write(e.Call.Arguments.Count == 0 ? e.Call.Callee : e.Call, Level.Atom),
            LambdaExpr e => Put($"fun {string.Join(' ', e.Parameters.Select(name => name.Name))} -> ").Tail(e.Body),
            _ => throw new UnreachableException(),
        };

    private string WithUnit(NumberExpr number) =>
        number.Unit is null ? number.Digits
        : asRule ? $"{number.Digits}<{number.Unit}>"
        : $"{number.Digits}{Glue}{number.Unit}";

    private Printer WriteOnFreshStack(Expr expr, Level least) => Recursion.OnFreshStack(() => Write(expr, least));

    /// <summary>
    /// An operand of <c>^</c>, <c>.</c> or <c>[]</c>. On the page a quantity there needs brackets, or the square of 215 mm
    /// would read as <c>215 mm^2</c>.
    /// </summary>
    private Printer Tight(Expr expr, Level least) =>
        Bracket(expr, LevelOf(expr) < least || (!asRule && expr is NumberExpr { Unit: not null }));

    private Printer RightOperand(BinaryExpr parent) =>
        Bracket(parent.Right, BracketsRight(parent) || (!asRule && DividesByCompound(parent)));

    /// <summary>
    /// The last part of an <c>if</c>, a <c>fun</c> or an arm. A match there needs brackets, or it would take the arms of an
    /// outer match.
    /// </summary>
    private Printer Tail(Expr expr) => Bracket(expr, expr is MatchExpr);

    private Printer Arm(MatchArm arm) =>
        Put(string.Concat(arm.Choices.Select(choice => $" | {choice.Name}")) + " -> ").Tail(arm.Body);

    private Printer Argument(Argument argument) =>
        argument.Name is null
            ? Bracket(argument.Value, LooksNamed(argument.Value))
            : Put($"{argument.Name.Name} = ").Write(argument.Value, Level.Open);

    private Printer Each<T>(IReadOnlyList<T> items, string separator, Func<T, int, Printer> write)
    {
        for (var at = 0; at < items.Count; at++)
        {
            Put(at == 0 ? "" : separator);
            write(items[at], at);
        }

        return this;
    }
}
