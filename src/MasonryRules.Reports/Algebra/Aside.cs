using MasonryRules.Evaluation;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Algebra;

/// <summary>Something that a formula with values put in does not show by itself.</summary>
internal abstract record Aside;

/// <summary>A true statement about the case, which chose a branch or settles a condition.</summary>
internal abstract record Fact : Aside;

/// <summary>Numbers, and the signs that the rule writes between them. Those signs may be false.</summary>
internal sealed record Compared(IReadOnlyList<Scalar> Sides, IReadOnlyList<string> Signs) : Fact;

/// <summary>A fact in words alone: what a choice is, or else, if <paramref name="IsCase"/>, the name of a branch.</summary>
internal sealed record Stated(string Text, bool IsCase = false) : Fact;

/// <summary>A method that the check permits, and did not take.</summary>
internal sealed record OtherMethod(Compared Comparison) : Aside;

/// <summary>A function or a table that was used, for its clause and its caveats.</summary>
internal sealed record Used(Declaration Rule) : Aside;

/// <summary>
/// The keys with which a table was entered, and the cells that were read. <paramref name="Result"/> is null when it is the step's
/// own.
/// </summary>
internal sealed record LookedUp(TableNote Note, IReadOnlyList<Scalar> Keys, Reading? Result) : Aside;

/// <summary>An equation that was solved for <paramref name="Unknown"/>.</summary>
/// <param name="Note">Its rounds.</param>
/// <param name="Unknown">The unknown, with the answer as its value.</param>
/// <param name="Formula">What gives the unknown back, or is zero at a root. Null when it is the step's own formula.</param>
/// <param name="Range">The two ends of a root's range, or where an iteration starts.</param>
internal sealed record Solved(IterationNote Note, Scalar Unknown, Scalar? Formula, IReadOnlyList<Scalar> Range) : Aside;

/// <summary>A step that only scaled something absent, and that the formula has dropped with it.</summary>
internal sealed record Dropped(string Step) : Aside;

/// <summary>Some part was too long to write out, and stands as its result alone.</summary>
internal sealed record Abridged : Aside
{
    public static readonly Abridged Instance = new();
}
