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
    private IReadOnlySet<Expr>? marked;

    private Printer(bool asRule, Language language) => (this.asRule, this.language) = (asRule, language);

    /// <summary>As a rule file writes it: <c>12&lt;cm&gt; / 50</c>.</summary>
    public static string Rule(Expr expr) => new Printer(asRule: true, Language.English).Write(expr, Level.Open).text.ToString();

    /// <summary>As a hand calculation writes it, <c>12 cm / 50</c>, with <see cref="Glue"/> before each unit.</summary>
    public static string Page(Expr expr) => Page(expr, Language.English);

    /// <summary>A language with a decimal comma has a semicolon between arguments. Parts that are marked stand between « and ».</summary>
    public static string Page(Expr expr, Language language, IReadOnlySet<Expr>? marked = null) =>
        new Printer(asRule: false, language) { marked = marked }
            .Write(expr, Level.Open)
            .text.ToString();

    /// <summary>As <see cref="Page(Expr)"/>, with ordinary spaces.</summary>
    public static string Plain(Expr expr) => Page(expr).Replace(Glue, ' ');

    /// <summary>As <see cref="Plain"/>, in the reader's language.</summary>
    public static Phrase Both(Expr expr) => new(language => Page(expr, language).Replace(Glue, ' '));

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

    private Printer Write(Expr expr, Level least) =>
        !Recursion.HasRoom ? WriteOnFreshStack(expr, least)
        : LevelOf(expr) < least ? Bracket(expr, true)
        : marked?.Contains(expr) == true ? Put($"«{Page(expr, language)}»")
        : expr switch
        {
            NumberExpr e => Put(
                language.Number(
                    e.Unit is null ? e.Digits
                    : asRule ? $"{e.Digits}<{e.Unit}>"
                    : $"{e.Digits}{Glue}{e.Unit}"
                )
            ),
            TruthExpr e => Put(e.Value ? "true" : "false"),
            NameExpr e => Put(e.Name),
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
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    private Printer WriteOnFreshStack(Expr expr, Level least) => Recursion.OnFreshStack(() => Write(expr, least));

    /// <summary>On the page a quantity is two words, so <c>215 mm^2</c> must not stand for its square.</summary>
    private Printer Tight(Expr expr, Level least) =>
        Bracket(expr, LevelOf(expr) < least || (!asRule && expr is NumberExpr { Unit: not null }));

    private Printer RightOperand(BinaryExpr parent) =>
        Bracket(parent.Right, BracketsRight(parent) || (!asRule && DividesByCompound(parent)));

    /// <summary>The end of an open form, where a match would take the arms of one further out.</summary>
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
