using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Values;

namespace MasonryRules.Reports.Wording;

/// <summary>What a reader has asked for: a language, digits and units.</summary>
internal sealed record ReportStyle(Language Language)
{
    public Words Words { get; } = new(Language);

    public DisplaySettings Display { get; init; } = DisplaySettings.Usual;

    public Detail Detail { get; init; }

    public Expr Figure(Value value, RuleType type, int leastDigits = 0) =>
        ValueLiterals.Write(value, type, Display with { Digits = Math.Max(leastDigits, Display.Digits) });

    public string? Utilisation(TraceCheck check) =>
        check.UtilisationText(Display.Digits) is { } ratio ? Language.Number(ratio) : null;
}
