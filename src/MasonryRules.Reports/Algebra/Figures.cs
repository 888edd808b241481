using MasonryRules.Evaluation;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Reports.Algebra;

/// <summary>
/// Figures as engineers write them: in a unit that suits their size, and compared in one unit with a true sign.
/// </summary>
internal sealed class Figures(ReportStyle style)
{
    /// <summary>Of several units, the one is taken in which the largest figure is nearest to ten to this power.</summary>
    private const double BestPowerOfTen = 1.5;

    private readonly DisplaySettings display = style.Display with { EnlargesUnits = true };

    /// <summary>For figures whose unit is already chosen.</summary>
    private readonly DisplaySettings asChosen = style.Display with { Units = UnitSystem.AsRules };

    public Words Words => style.Words;

    /// <summary>The signs of a comparison, each replaced by the true one where it is false.</summary>
    public static List<string> TrueSigns(IReadOnlyList<Scalar> sides, IReadOnlyList<string> signs) =>
        [
            .. signs.Select(
                (sign, at) =>
                    PrimitiveOperations.Comparison([sign]).Compute([sides[at].Value, sides[at + 1].Value])
                        is TruthValue { Holds: true }
                        ? sign
                        : Numbers.Compare(((NumberValue)sides[at].Value).Si, ((NumberValue)sides[at + 1].Value).Si) switch
                        {
                            < 0 => "<",
                            0 => "=",
                            > 0 => ">",
                        }
            ),
        ];

    /// <summary>A number, or the label of a choice.</summary>
    public Expr Of(Value value, RuleType type) =>
        value switch
        {
            NamedValue named => new WordsExpr(Words.Of(Labels.Of(named, type))),
            NumberValue => ValueLiterals.Write(value, type, display),
            _ => new WordsExpr("—"),
        };

    /// <summary>The same, to stand among words.</summary>
    public RichText Text(Value value, RuleType type) =>
        Of(value, type) is var figure && figure is WordsExpr words ? words.Text : Maths.ForReader(figure);

    /// <summary>Its formula in symbols, or else its figure.</summary>
    public Expr Symbolic(Scalar scalar) => scalar.Symbolic ?? Of(scalar.Value, scalar.Type);

    /// <summary>Its formula with values put in, with the digits that a reader needs to reach its result.</summary>
    public Expr Substituted(Scalar scalar) =>
        scalar.Value is NumberValue && scalar.Figures.Line(display) is { } line ? line : Of(scalar.Value, scalar.Type);

    /// <summary>A formula whose result is zero, which no number of digits would give exactly.</summary>
    public Expr Residual(Scalar scalar) => scalar.Figures.Write(display);

    /// <summary>The candidates of a least or greatest value, each worked out and in the unit of the result.</summary>
    public Expr? Candidates(Scalar formula, Scalar result) =>
        InOneUnit(formula.Figures.Operation!, formula.Figures.Operands, UnitFor([result.Figures]));

    /// <summary>The same for one that stands inside a larger formula.</summary>
    public Term WithCandidates(Term picked)
    {
        var type = new NumberType(UnitFor(picked.Operands));
        return picked.Operands.All(operand => ValueLiterals.Fit(operand.Value, type))
            ? picked with
            {
                Operands = Results(picked.Operands, type),
            }
            : picked;
    }

    /// <summary>What the sides of a comparison come to.</summary>
    public CompareExpr Sides(Compared compared)
    {
        var signs = TrueSigns(compared.Sides, compared.Signs);
        List<Term> sides = [.. compared.Sides.Select(side => side.Figures)];
        List<Term> named = [.. compared.Sides.Where(side => side.Symbol is not null).Select(side => side.Figures)];
        return InOneUnit(PrimitiveOperations.Comparison(signs), sides, UnitFor(sides, named)) as CompareExpr
            ?? new([.. sides.Select(side => Of(side.Value, side.Type))], signs);
    }

    /// <summary>
    /// The unit for a column of figures, or for the sides of a comparison. It is that of a <paramref name="named"/> one, if any
    /// is.
    /// </summary>
    public Unit UnitFor(IReadOnlyList<Term> terms, IReadOnlyList<Term>? named = null)
    {
        var largest = terms.Max(term => term.Value is NumberValue number ? Math.Abs(number.Si) : 0);
        var candidates = (named is [_, ..] ? named : terms)
            .Where(term => term.Value is NumberValue && !IsZero(term))
            .Select(term => term.Type.ShownUnit)
            .DefaultIfEmpty(terms[0].Type.ShownUnit)
            .Distinct()
            .Select(unit => display.UnitOf(new(largest), unit));
        return candidates.MinBy(unit => largest == 0 ? 0 : Math.Abs(Math.Log10(unit.FromSi(largest)) - BestPowerOfTen))!;
    }

    /// <summary>A number with no unit after it, for a column that has its unit in the heading.</summary>
    public Expr Bare(NumberValue number, Unit unit) =>
        (NumberExpr)
            ValueLiterals.Write(ValueLiterals.InOwnUnits(number, new NumberType(unit)), new NumberType(unit), asChosen) with
        {
            Unit = null,
        };

    /// <summary>A zero that the rule wrote needs no unit.</summary>
    private static bool IsZero(Term term) => term is { IsLiteral: true, Value: NumberValue { Si: 0 } };

    private static List<Term> Results(IEnumerable<Term> operands, NumberType type) =>
        [
            .. operands.Select(operand => new Term(
                IsZero(operand) ? NumberValue.Written("0", Unit.None) : ValueLiterals.InOwnUnits(operand.Value, type),
                type
            )),
        ];

    private Expr? InOneUnit(Operation operation, IReadOnlyList<Term> operands, Unit unit)
    {
        var type = new NumberType(unit);
        if (!operands.All(operand => ValueLiterals.Fit(operand.Value, type)))
        {
            return null;
        }

        var results = Results(operands, type);
        return new Term(operation.Compute(results.ConvertAll(result => result.Value)), type, operation, results).Line(asChosen);
    }
}
