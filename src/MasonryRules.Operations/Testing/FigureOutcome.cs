using MasonryRules.Syntax;

namespace MasonryRules.Operations.Testing;

/// <summary>One <c>expect</c> or <c>printed</c> beside what the rules give.</summary>
/// <param name="Syntax">The statement.</param>
/// <param name="Name">The step, or "verdict".</param>
/// <param name="Written">The figure in the rule file.</param>
/// <param name="Computed">The rules' figure, or why there is none.</param>
/// <param name="Agrees">Null when the rules give no figure, which no erratum excuses.</param>
internal sealed record FigureOutcome(FigureStatement Syntax, string Name, string Written, Phrase Computed, bool? Agrees)
{
    public bool IsPrinted => Syntax.Keyword == "printed";

    public bool IsVerdict => Syntax.Target is null;

    /// <summary>A figure must agree, unless it carries an erratum, in which case it must not.</summary>
    public bool Holds => Agrees == (Syntax.Erratum is null);
}
