using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Text;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;
using static MasonryRules.Reports.Layout.Maths;

namespace MasonryRules.Reports.Algebra;

/// <summary>Readings as lines on the page: equations, true statements, and what stands beside them.</summary>
internal sealed class Sentences(Figures figures)
{
    /// <summary>An iteration shows so many figures at most, the last being its answer.</summary>
    private const int MostRounds = 6;

    private const int MostInHead = 7;

    private Words Words => figures.Words;

    /// <summary>
    /// The formula, then with values put in, then its result. No side repeats another, or the value's own name.
    /// </summary>
    public List<Maths> Chain(Scalar own, Scalar formula)
    {
        // A figure that the rule wrote is shown in its own unit too. One that was read from elsewhere is the result.
        var saysMore = formula.Figures is { Operation: not null } or { IsLiteral: true, Value: NumberValue { Si: not 0 } };
        List<Expr?> sides =
        [
            own.Symbolic,
            formula.Symbolic,
            saysMore ? figures.Substituted(formula) : null,
            formula.Picks ? figures.Candidates(formula, own)
            : formula.Halfway is { } halfway ? figures.Substituted(formula with { Figures = halfway })
            : null,
            figures.Of(own.Value, own.Type),
        ];
        return
        [
            .. sides.OfType<Expr>().Select(ForReader).DistinctBy(side => Text(side).Replace(" ", "", StringComparison.Ordinal)),
        ];
    }

    /// <summary>The same on one line, for a value that is given and not worked out. A choice is said in words.</summary>
    public RichText Stated(Scalar own, Scalar? formula = null) =>
        own.Value is NamedValue ? Facts(own.Facts, opensLine: false) : RichText.Join(" = ", Chain(own, formula ?? own));

    /// <summary>An equation, after the facts that chose its branch, and then what else it needs said.</summary>
    public List<Block> Worked(Scalar own, Scalar formula)
    {
        if (own.Value is not NumberValue)
        {
            var reasons = Facts([.. formula.Asides.OfType<Fact>(), .. formula.Facts]);
            return
            [
                .. Before(formula),
                new Line(RichText.Join(" → ", [reasons, figures.Text(own.Value, own.Type)])),
                .. After(formula),
            ];
        }

        var chain = Chain(own, formula);
        var equation = new Equation(chain[0], chain[1..]);
        var before = Before(formula);
        var reason = Reason(formula);
        if (reason.IsEmpty)
        {
            return [.. before, equation, .. After(formula)];
        }

        // A branch is named before the table that it leads to, unless a table was needed to choose it.
        return before.Count > 0 && formula.Asides.First(aside => aside is not Used) is Fact
            ? [new Line(reason), .. before, equation, .. After(formula)]
            :
            [
                .. before,
                new BreakableLine($"{reason} {RichText.Join(" = ", chain)}", [new Line(reason), equation]),
                .. After(formula),
            ];
    }

    /// <summary>Why this branch, in words that lead into its formula. Empty if it has no branch.</summary>
    public RichText Reason(Reading formula)
    {
        var facts = formula.Asides.OfType<Fact>().ToList();
        return facts.Count == 0 ? RichText.Empty
            : facts[^1] is Stated { IsCase: true } ? (RichText)$"{Facts(facts)}:"
            : Words.So(Facts(facts));
    }

    /// <summary>Each fact once, as a true statement.</summary>
    public RichText Facts(IEnumerable<Fact> facts, bool opensLine = true) =>
        RichText.Join(
            "; ",
            facts
                .DistinctBy(fact => PlainTextWriter.Of(Of(fact, false), Words.Language))
                .Select((fact, at) => Of(fact, opensLine && at == 0))
        );

    /// <summary>A comparison with values put in each side's formula, and what that comes to.</summary>
    public Maths InFigures(Compared compared) =>
        compared.Sides.Any(side => side.Figures.Operation is not null)
            ? ForReader(
                Statement(compared, at =>
                    compared.Sides[at].Figures.Operation is null ? [] : [figures.Substituted(compared.Sides[at])]
                )
            )
            : ForReader(figures.Sides(compared));

    /// <summary>What must be found before a formula can be worked: a table's cell, or the root of an equation.</summary>
    public List<Block> Before(Reading formula) =>
        [
            .. formula
                .Asides.DistinctBy(aside => aside is LookedUp lookup ? LookupText(lookup) : (object)aside)
                .SelectMany(aside =>
                    aside switch
                    {
                        LookedUp lookup => new TableSentences(figures, this).Of(lookup),
                        Solved { Formula: not null } solved => Equation(solved, solved.Formula),
                        _ => [],
                    }
                ),
        ];

    /// <summary>How an iteration came to its answer, and whether anything was left out.</summary>
    public List<Block> After(Reading formula)
    {
        List<Block> lines = [.. formula.Asides.OfType<Solved>().Where(solved => solved.Formula is null).Select(Rounds)];
        lines.AddRange(
            formula.Asides.OfType<OtherMethod>().Select(other => new Line(Words.AlsoPermitted(Of(other.Comparison, false))))
        );
        if (formula.Asides.Contains(Abridged.Instance))
        {
            lines.Add(new Line(Words.Abridged));
        }

        return lines.Count == 0 ? [] : [new Remarks(lines)];
    }

    private string LookupText(LookedUp lookup) =>
        PlainTextWriter.Write(new TableSentences(figures, this).Of(lookup), Words.Language);

    private string Text(Maths maths) => ReaderPrinter.Of(maths, Words.Language);

    private RichText Of(Fact fact, bool opensLine) =>
        fact switch
        {
            Compared compared => ForReader(Statement(compared, at => Formulas(compared.Sides[at]))),
            _ => opensLine ? ((Stated)fact).Text : (RichText)Labels.InSentence(((Stated)fact).Text),
        };

    /// <summary>A side too long to work in one's head has its values put in as well.</summary>
    private Expr[] Formulas(Scalar side) =>
        side.Symbolic is null ? []
        : side.Size > MostInHead ? [side.Symbolic, figures.Substituted(side)]
        : [side.Symbolic];

    /// <summary>Each side and what it comes to, with the true sign between them: <c>A_v = 13.5 mm² &gt; 0</c>.</summary>
    private CompareExpr Statement(Compared compared, Func<int, Expr[]> formulasOf)
    {
        var values = figures.Sides(compared);
        var operands = new List<Expr>();
        var signs = new List<string>();
        void Put(string sign, Expr operand)
        {
            signs.AddRange(operands.Count == 0 ? [] : [sign]);
            operands.Add(operand);
        }

        for (var at = 0; at < compared.Sides.Count; at++)
        {
            var sign = at == 0 ? "" : values.Signs[at - 1];
            if (formulasOf(at) is [var first, .. var others])
            {
                Put(sign, first);
                Array.ForEach([.. others, values.Operands[at]], side => Put("=", side));
            }
            else if (sign != "=" || operands.Count == 1)
            {
                Put(sign, values.Operands[at]);
            }
        }

        return new(operands, signs);
    }

    private List<Block> Equation(Solved solved, Scalar formula)
    {
        var chain = Chain(solved.Unknown, solved.Note.IsRoot ? solved.Unknown : formula);
        if (!solved.Note.IsRoot)
        {
            return [new Line(Reason(formula)), new Equation(chain[0], chain[1..]), new Remarks([Rounds(solved)])];
        }

        var (low, high) = (ForReader(figures.Symbolic(solved.Range[0])), ForReader(figures.Symbolic(solved.Range[1])));
        return
        [
            new Line(Words.RootBetween(chain[0], low, high)),
            new Line(ForReader(new CompareExpr([figures.Symbolic(formula), new NumberExpr("0", null)], ["="])), "  "),
            new Line(Words.WithRoot(RichText.Join(" = ", chain))),
            new Line(Facts(formula.Asides.OfType<Fact>()), "  "),
            new Line($"{ForReader(figures.Residual(formula))} ≈ 0", "  "),
        ];
    }

    /// <summary>The trials until the printed figure stops changing.</summary>
    private Line Rounds(Solved solved)
    {
        var unit = figures.UnitFor([solved.Unknown.Figures]);
        var answer = ForReader(figures.Bare((NumberValue)solved.Unknown.Value, unit));
        List<Inline> run =
        [
            .. solved
                .Note.Rounds.Select(round => ForReader(figures.Bare((NumberValue)round.Trial, unit)))
                .TakeWhile(trial => Text(trial) != Text(answer))
                .Take(MostRounds),
        ];
        if (run.Count == MostRounds)
        {
            run[^1] = new Plain("…");
        }

        var last = ForReader((NumberExpr)answer.Formula with { Unit = unit.IsNone ? null : unit.Text });
        return new(Words.ByIteration($"{ForReader(solved.Unknown.Symbolic!)} = {RichText.Join(" → ", [.. run, last])}"));
    }
}
