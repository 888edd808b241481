using MasonryRules.Evaluation;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Algebra;

// Conditions and branches. A condition is read as the facts that settle it, which are true whichever way it comes out.
internal sealed partial record FormulaReader
{
    /// <summary>A condition on every item of a list could rest on thousands.</summary>
    private const int MostFacts = 12;

    private static Scalar Settled(Visit visit, IEnumerable<Scalar> by)
    {
        var deciding = by.ToList();
        List<Fact> facts = [.. deciding.SelectMany(each => each.Facts).Take(MostFacts + 1)];
        var settled = new Scalar(null, new(visit.Value, visit.Type))
        {
            Facts = [.. facts.Take(MostFacts)],
            Asides = facts.Count > MostFacts ? [Abridged.Instance] : [],
        };
        return (Scalar)settled.After(deciding.SelectMany(each => each.Asides));
    }

    /// <summary>
    /// The operands of <c>and</c>, <c>or</c>, <c>all</c> or <c>any</c> that decide it are those that agree with it.
    /// </summary>
    private static Scalar DecidedBy(Visit visit, IEnumerable<Reading> operands) =>
        Settled(visit, operands.Cast<Scalar>().Where(operand => operand.Value == visit.Value));

    private Scalar Decided(Visit visit) => DecidedBy(visit, Operands(visit));

    private Scalar Negated(Visit visit) => Settled(visit, Operands(visit).Cast<Scalar>());

    private Reading Compare(ComparisonChain chain, Visit visit)
    {
        var operands = Operands(visit);
        var sides = operands.OfType<Scalar>().ToList();
        if (sides.Count < operands.Count || sides[0].Value is not NumberValue)
        {
            return Settled(visit, sides);
        }

        var compared = new Scalar(null, new(visit.Value, visit.Type))
        {
            Facts = [new Compared(sides, chain.Signs)],
            IsComparison = true,
        };
        return compared.After(sides.SelectMany(side => side.Asides));
    }

    /// <summary>The method that the check took, with the others beside it.</summary>
    private Scalar BestMethod(Visit visit)
    {
        var methods = Operands(visit).Cast<Scalar>().ToList();
        var taken = methods[visit.Parts.TakeWhile(part => !ReferenceEquals(part.Term, visit.Term)).Count()];
        var others = methods.Where(method => !ReferenceEquals(method, taken));
        return (Scalar)taken.After(others.Select(method => new OtherMethod((Compared)method.Facts[0])));
    }

    /// <summary>An optional input or field. The one part that was visited is the input, or the field's record.</summary>
    private Reading Optional(Bound subject, Visit visit) =>
        subject is FieldOf field
            ? Field(Inner.Read(visit.Parts[0]), field.Name, visit.Value, visit.Type)
            : Inner.Read(visit.Parts[0]);

    private Scalar Given(Presence presence, Visit visit)
    {
        var name = presence.Subject switch
        {
            FieldOf { Target.Type: RecordType record } field => Figures.Words.Of(
                Labels.Brief(NamedValues.FieldOf(record, field.Name)!)
            ),
            var input => InputLabel(((NameRef)input).Name),
        };
        return new(null, visit.Term) { Facts = [new Stated(Figures.Words.IsGiven(name, ((TruthValue)visit.Value).Holds))] };
    }

    private Reading Branch(Visit visit)
    {
        var test = (Scalar)Inner.Read(visit.Parts[0]);
        var label = (visit.Formula.Syntax, test.Value) switch
        {
            (IfExpr branch, TruthValue truth) => truth.Holds ? branch.ThenLabel : branch.ElseLabel,
            _ => null,
        };
        IEnumerable<Aside> reasons = label is null
            ? [.. test.Asides, .. test.Facts]
            : [new Stated(Figures.Words.Of(label), IsCase: true)];
        var taken = Read(visit.Parts[1]);

        // A zero that one branch gives is a result of this case, and no longer the rule's own text.
        return (taken is Scalar { IsNothing: true } zero ? zero with { IsNothing = false } : taken).After(reasons);
    }
}
