using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Units;

namespace MasonryRules.Cases;

/// <summary>
/// Gathers the units of one case. A <c>ton</c> is metric, but beside US units it may be the US ton, and is then refused.
/// </summary>
internal sealed class TonCheck
{
    private readonly List<Diagnostic> refusals = [];
    private bool hasUsUnit;

    /// <param name="input">The input.</param>
    /// <param name="typed">The unit that its value was typed in.</param>
    /// <param name="declared">The unit that the rules give it.</param>
    /// <param name="at">Where it was typed.</param>
    public void Add(InputName input, Unit typed, Unit declared, Span? at)
    {
        hasUsUnit |= typed.IsUs || declared.IsUs;
        if (typed.MayBeUsTon && refusals.Count < Limits.Errors)
        {
            refusals.Add(InputMessages.AmbiguousTon(input).At(at));
        }
    }

    /// <summary>A value that is not read as an input of the case, such as an end of a range.</summary>
    public void AddText(string text)
    {
        if (RawNumber.Read(text) is { } number && UnitSpellings.Read(number.Rest) is { } unit)
        {
            Add(new(text), unit, Unit.None, null);
        }
    }

    public IReadOnlyList<Diagnostic> Errors() => hasUsUnit ? refusals : [];
}
