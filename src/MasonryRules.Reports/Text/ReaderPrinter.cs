using System.Diagnostics;
using System.Text.RegularExpressions;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using static MasonryRules.Syntax.Precedence;

namespace MasonryRules.Reports.Text;

/// <summary>Writes a formula on one line with a textbook's signs: <c>γ_M · 19,3 kgf/cm² ≤ √(x)</c>.</summary>
internal sealed partial class ReaderPrinter(Language language)
{
    private const string Figures = "0123456789-";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    /// <summary>Any formula of a document, in the way that it asks for.</summary>
    public static string Of(Maths maths, Language language) =>
        maths.IsForReader
            ? new ReaderPrinter(language).Write(maths.Formula)
            : Printer.Page(maths.Formula, language, maths.Marked);

    private static string Superscript(string whole) => string.Concat(whole.Select(c => Raised[Figures.IndexOf(c)]));

    private static bool HasPowerOfTen(Expr expr) => expr is NumberExpr number && number.Digits.AsSpan().ContainsAny('e', 'E');

    private static string Sign(string sign) =>
        sign switch
        {
            "*" => "·",
            "<=" => "≤",
            ">=" => "≥",
            "<>" => "≠",
            _ => sign,
        };

    [GeneratedRegex(@"\^(-?[0-9]+)(?![0-9.])")]
    private static partial Regex WholePower();

    private string Write(Expr expr) =>
        Recursion.Guard(() =>
            expr switch
            {
                NumberExpr e => Number(e),
                SymbolExpr e => e.Symbol.Plain.Replace(' ', Printer.Glue),
                NameExpr e => ReaderSymbol.OfIdentifier(e.Name).Plain,
                WordsExpr e => e.Text,
                UnitExpr e => Unit(e.Unit),
                SigmaExpr e => "Σ" + Write(e.Item, Level.Atom),
                UnaryExpr e => "-" + Write(e.Operand, e.Operand is BinaryExpr { Left: NumberExpr } ? Level.Atom : Level.Power),
                BinaryExpr { Sign: "^" } e => Power(e),
                BinaryExpr e => $"{Left(e)} {Sign(e.Sign)} {Right(e)}",
                CompareExpr e => string.Concat(
                    e.Operands.Select((side, at) => (at == 0 ? "" : $" {Sign(e.Signs[at - 1])} ") + Write(side))
                ),
                CallExpr { Callee.Name: "abs", Arguments: [var only] } => $"|{Write(only.Value)}|",
                CallExpr { Callee.Name: "sqrt", Arguments: [{ Value: NumberExpr { Unit: null } whole }] }
                    when whole.Digits.All(char.IsAsciiDigit) => "√" + whole.Digits,
                CallExpr e => (e.Callee.Name == "sqrt" ? "√" : e.Callee.Name)
                    + $"({string.Join(language.Separator + " ", e.Arguments.Select(argument => Write(argument.Value)))})",
                _ => throw new UnreachableException($"A reader's formula has no {expr.GetType().Name}."),
            }
        );

    private string Write(Expr expr, Level least) => Bracket(expr, LevelOf(expr) < least);

    private string Bracket(Expr expr, bool needed) => needed ? $"({Write(expr)})" : Write(expr);

    /// <summary>Without brackets, 700 daN/m / 2 would be hard to read.</summary>
    private string Left(BinaryExpr parent) =>
        parent is { Sign: "/", Left: NumberExpr { Unit: { } unit } } && unit.Contains('/')
            ? $"({Write(parent.Left)})"
            : Write(parent.Left, LevelOf(parent));

    private string Right(BinaryExpr parent) =>
        Bracket(
            parent.Right,
            BracketsRight(parent) || DividesByCompound(parent) || (parent.Sign == "/" && HasPowerOfTen(parent.Right))
        );

    /// <summary>A quantity needs brackets, or the square of 215 mm would read as 215 mm².</summary>
    private string Power(BinaryExpr power)
    {
        var isBare =
            LevelOf(power.Left) == Level.Atom
            && power.Left is not (NumberExpr { Unit: not null } or SigmaExpr or CallExpr { Callee.Name: "sqrt" });
        return Bracket(power.Left, !isBare || HasPowerOfTen(power.Left))
            + (
                power.Right is NumberExpr { Unit: null } whole && whole.Digits.All(Figures.Contains)
                    ? Superscript(whole.Digits)
                    : "^" + Bracket(power.Right, LevelOf(power.Right) < Level.Atom || HasPowerOfTen(power.Right))
            );
    }

    private string Number(NumberExpr number)
    {
        var parts = number.Digits.Split('e', 'E');
        var digits = language.Number(parts[0]) + (parts is [_, var exponent] ? "×10" + Superscript(exponent.TrimStart('+')) : "");
        return number.Unit switch
        {
            null => digits,
            "deg" => digits + "°",
            var unit => digits + Printer.Glue + Unit(unit),
        };
    }

    private string Unit(string unit) =>
        unit == "deg"
            ? "°"
            : language.Number(WholePower().Replace(unit, power => Superscript(power.Groups[1].Value))).Replace('*', '·');
}
